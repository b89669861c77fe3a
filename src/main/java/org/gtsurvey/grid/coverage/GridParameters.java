package org.gtsurvey.grid.coverage;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.MovedBounds;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The parameters of one read. GeoServer rebuilds their descriptors and may pass nulls and text, so they are matched
 * by name and read as text.
 *
 * @param values by name
 */
public record GridParameters(Map<String, Object> values) {

    public static final GridParameters NONE = new GridParameters(Map.of());

    public static GridParameters of(@Nullable GeneralParameterValue @Nullable [] given) {
        Map<String, Object> values = new HashMap<>();
        for (int i = 0; given != null && i < given.length; i++) {
            if (given[i] instanceof ParameterValue<?> parameter && parameter.getValue() != null) {
                values.put(parameter.getDescriptor().getName().getCode(), parameter.getValue());
            }
        }
        return new GridParameters(values);
    }

    /** The value of a parameter as text; empty if it is missing or blank. */
    public Optional<String> text(ParameterDescriptor<?> parameter) {
        return Optional.ofNullable(values.get(parameter.getName().getCode()))
                .map(value -> value.toString().strip())
                .filter(text -> !text.isEmpty());
    }

    /** The option that a parameter names, in any case; the first if it names none. */
    public <T> T choice(ParameterDescriptor<?> parameter, List<T> options) throws IOException {
        return ParameterValues.choose(
                parameter.getName().getCode(),
                text(parameter).orElse(options.get(0).toString()),
                options);
    }

    /** The cells of a lattice that {@code READ_GRIDGEOMETRY2D} asks for; null if it misses them all. */
    @Nullable
    CellWindow window(Lattice lattice, CoordinateReferenceSystem crs) throws IOException {
        if (!(values.get(AbstractGridFormat.READ_GRIDGEOMETRY2D.getName().getCode())
                instanceof GridGeometry2D wanted)) {
            return lattice.all();
        }
        ReferencedEnvelope box = ReferencedEnvelope.reference(wanted.getEnvelope2D());
        GridEnvelope2D pixels = wanted.getGridRange2D();
        CoordinateReferenceSystem theirs = box.getCoordinateReferenceSystem();
        if (!CrsProperties.isOnEarth(theirs)
                || !CrsProperties.isOnEarth(crs)
                || CRS.equalsIgnoreMetadata(theirs, crs)) {
            return lattice.window(box, box.getWidth() / pixels.width, box.getHeight() / pixels.height);
        }
        // A map of the world does not fit in a local projection, so it is cut to the data in its own CRS first.
        Envelope data = MovedBounds.of(lattice.envelope(), Reprojection.between(crs, theirs, new Warnings()), theirs);
        // Data across the antimeridian shows at both sides of a map.
        if (data.getMaxX() > CrsProperties.fullTurn(theirs) / 2) {
            data.expandToInclude(data.getMinX() - CrsProperties.fullTurn(theirs), data.getMinY());
        }
        Envelope shown = data.intersection(box);
        if (shown.isNull()) {
            return null;
        }
        Envelope own = MovedBounds.of(shown, Reprojection.between(theirs, crs, new Warnings()), crs);
        if (own.getMaxX() < lattice.west() && crs instanceof GeographicCRS) {
            own.translate(CrsProperties.fullTurn(crs), 0);
        }
        double columns = pixels.width * shown.getWidth() / box.getWidth();
        double rows = pixels.height * shown.getHeight() / box.getHeight();
        // The axes may be swapped or turned, so neither direction may be coarser than the finer of the two.
        double size = Math.min(
                Math.min(own.getWidth() / columns, own.getHeight() / rows),
                Math.sqrt(own.getArea() / (columns * rows)));
        return lattice.window(own, size, size);
    }
}
