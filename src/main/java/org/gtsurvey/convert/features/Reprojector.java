package org.gtsurvey.convert.features;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.TargetSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.layer.FeatureMover;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Provenance;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Warnings;

/** The step that moves layers into the output's CRS. */
final class Reprojector {
    private final TargetSystem target;
    private final Optional<CoordinateReferenceSystem> required;
    private final Warnings warnings;
    private final Map<List<CoordinateReferenceSystem>, MathTransform> transforms = new HashMap<>();

    /** The required system is the one that the output's format prescribes. */
    Reprojector(TargetSystem target, Optional<CoordinateReferenceSystem> required, Warnings warnings) {
        this.target = target;
        this.required = required;
        this.warnings = warnings;
    }

    /**
     * Moves a layer to the system that was asked for or is required, and otherwise to a home system.
     *
     * @param columns the choice of columns, which is made once the directions have turned, as it may rename them
     */
    Layer apply(Layer layer, CoordinateReferenceSystem home, UnaryOperator<Layer> columns) throws IOException {
        CoordinateReferenceSystem to = destination(layer, home);
        if (!layer.isSpatial()) {
            return columns.apply(layer);
        }
        MathTransform transform = transforms.get(List.of(layer.crs(), to));
        if (transform == null) {
            transform = Reprojection.between(layer.crs(), to, target.grids(), warnings);
            transforms.put(List.of(layer.crs(), to), transform);
        }
        warnOfHeightUnit(layer, to);
        Layer moved = FeatureMover.withGeometryMoved(
                columns.apply(FeatureMover.withDirectionsTurned(layer, to, transform)), to, transform, warnings);
        return moved.madeOf(List.of(new Provenance(columns.apply(layer), transform)));
    }

    private CoordinateReferenceSystem destination(Layer layer, CoordinateReferenceSystem home) throws IOException {
        CoordinateReferenceSystem asked = target.of(layer.origin(), home);
        if (required.isEmpty() || !CrsProperties.isOnEarth(home)) {
            return asked;
        }
        if (target.asked().isPresent()
                && !CRS.equalsIgnoreMetadata(asked, required.get())
                && !CrsText.format(asked).equals("EPSG:4326")) {
            throw new InvalidRequest("to-crs: this output is always in " + CrsProperties.label(required.get()));
        }
        return required.get();
    }

    /** Whoever reads the output will take its heights to be in the unit of its CRS. */
    private void warnOfHeightUnit(Layer layer, CoordinateReferenceSystem to) {
        double from = layer.heightUnit().orElse(CrsProperties.metresPerUnit(layer.crs()));
        if (layer.hasZ()
                && Math.abs(from / CrsProperties.metresPerUnit(to) - 1) > 0.01
                && !layer.crs().equals(to)) {
            warnings.addOnce("heights were not converted, though the coordinates went from " + HeightUnits.name(from)
                    + " to " + HeightUnits.name(CrsProperties.metresPerUnit(to)));
        }
    }
}
