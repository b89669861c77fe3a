package org.gtsurvey.convert;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.features.LayerMerger;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What the inputs hold, as {@code info} shows it. */
final class InputDescription {
    private final InputOpener inputs;
    private final Map<String, Object> info = new LinkedHashMap<>();

    InputDescription(InputOpener inputs) {
        this.inputs = inputs;
    }

    /** Gives the inputs whose layers can be listed together. Among placed inputs, one with no CRS is reported and left out. */
    static List<LayerMerger.Input> inOneSpace(List<LayerMerger.Input> inputs, Warnings warnings) {
        if (inputs.stream().allMatch(input -> !CrsProperties.isOnEarth(Layer.crsOf(input.layers())))) {
            return inputs;
        }
        List<LayerMerger.Input> listed = new ArrayList<>();
        for (LayerMerger.Input input : inputs) {
            if (CrsProperties.isOnEarth(Layer.crsOf(input.layers()))
                    || input.layers().stream().noneMatch(Layer::isSpatial)) {
                listed.add(input);
            } else {
                warnings.accept("a file has no CRS, and others have, so the layers listed leave it out", input.label());
            }
        }
        return listed;
    }

    private void addHeading(CoordinateReferenceSystem crs) {
        if (!inputs.formatNames().isEmpty()) {
            info.put("format", inputs.formatNames());
        }
        info.put("crs", CrsText.format(crs));
        info.put("crs_name", CrsProperties.isOnEarth(crs) ? crs.getName().getCode() : "none");
        info.putAll(inputs.facts());
    }

    void addLayers(Tally tally) throws IOException {
        List<Layer> layers = tally.layers();
        CoordinateReferenceSystem crs =
                layers.get(0).isSpatial() ? layers.get(0).crs() : Layer.crsOf(layers);
        addHeading(crs);
        List<Map<String, Object>> listed = new ArrayList<>();
        for (Layer layer : layers) {
            Envelope bounds = new Envelope();
            layer.forEach(feature -> {
                if (feature.getDefaultGeometry() instanceof Geometry geometry) {
                    bounds.expandToInclude(geometry.getEnvelopeInternal());
                }
            });
            Map<String, Object> attributes = new LinkedHashMap<>();
            Schemas.columns(layer.type())
                    .forEach(column ->
                            attributes.put(column.name(), column.type().getSimpleName()));
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", layer.name());
            entry.put(
                    "geometry",
                    layer.isSpatial()
                            ? layer.type()
                                    .getType(layer.geometryIndex())
                                    .getBinding()
                                    .getSimpleName()
                            : "none");
            if (layer.isSpatial() && !layer.crs().equals(crs)) {
                entry.put("crs", CrsText.format(layer.crs()));
            }
            entry.put("features", tally.count(layer));
            entry.put("bounds", corners(bounds));
            entry.put("attributes", attributes);
            listed.add(entry);
        }
        info.put("layers", listed);
    }

    void addGrid(Heightfield field, CoordinateReferenceSystem crs) throws IOException {
        Lattice lattice = field.lattice();
        HeightStatistics statistics = HeightStatistics.of(field, lattice.all());
        addHeading(crs);
        info.put("width", lattice.width());
        info.put("height", lattice.height());
        info.put("cell_size", List.of(lattice.cellWidth(), lattice.cellHeight()));
        info.put("bounds", corners(lattice.envelope()));
        if (statistics.lowest() <= statistics.highest()) {
            info.put(
                    "lowest",
                    field.needsDoubles() ? (Object) statistics.lowest() : (Object) (float) statistics.lowest());
            info.put(
                    "highest",
                    field.needsDoubles() ? (Object) statistics.highest() : (Object) (float) statistics.highest());
        }
        if (!Double.isNaN(field.heightUnit())) {
            info.put("height_unit", HeightUnits.name(field.heightUnit()));
        }
        info.put("voids", statistics.voids());
    }

    /** The whole description, which ends with the warnings. */
    Map<String, Object> with(List<Warning> warnings) {
        info.put("warnings", warnings.stream().map(Warning::toString).toList());
        return info;
    }

    private static List<Double> corners(Envelope box) {
        return box.isNull() ? List.of() : List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }
}
