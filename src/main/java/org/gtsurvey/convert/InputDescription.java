package org.gtsurvey.convert;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.report.Warnings;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** What an input holds, as {@code info} shows it. */
final class InputDescription {

    private InputDescription() {}

    static Map<String, Object> of(ConversionSettings settings) throws IOException {

        Warnings warnings = settings.newWarnings();
        Map<String, Object> info = new LinkedHashMap<>();
        InputFiles files = InputFiles.of(settings.inputs, InputFiles.Kind.EITHER, null, warnings);
        if (FeatureInput.canOpen(settings, files.first())) {
            try (FeatureInput input = FeatureInput.open(settings, files, warnings)) {
                features(input, info);
                warnings = input.warnings();
            }
        } else {
            try (GridInput input = GridInput.open(settings, files, warnings)) {
                grid(input, info);
            }
        }
        info.put("warnings", warnings.list().stream().map(Warning::toString).toList());
        return info;
    }

    private static void features(FeatureInput input, Map<String, Object> info) throws IOException {
        List<Layer> layers = input.select(null);
        if (!input.formatName().isEmpty()) {
            info.put("format", input.formatName());
        }
        crs(layers.get(0).crs(), info);
        info.putAll(input.facts());
        List<Map<String, Object>> listed = new ArrayList<>();
        for (Layer layer : layers) {
            Envelope bounds = new Envelope();
            long[] count = {0};
            layer.forEach(feature -> {
                count[0]++;
                if (feature.getDefaultGeometry() instanceof Geometry geometry) {
                    bounds.expandToInclude(geometry.getEnvelopeInternal());
                }
            });
            Map<String, Object> attributes = new LinkedHashMap<>();
            for (int column : layer.columns()) {
                attributes.put(
                        layer.type().getDescriptor(column).getLocalName(),
                        layer.type().getType(column).getBinding().getSimpleName());
            }
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("name", layer.name());
            entry.put(
                    "geometry",
                    layer.geometryIndex() < 0
                            ? "none"
                            : layer.type()
                                    .getType(layer.geometryIndex())
                                    .getBinding()
                                    .getSimpleName());
            if (layer.geometryIndex() >= 0 && !layer.crs().equals(layers.get(0).crs())) {
                entry.put("crs", CrsProperties.text(layer.crs()));
            }
            entry.put("features", count[0]);
            entry.put("bounds", corners(bounds));
            entry.put("attributes", attributes);
            listed.add(entry);
        }
        info.put("layers", listed);
    }

    private static void grid(GridInput input, Map<String, Object> info) throws IOException {
        Heightfield field = input.field();
        Lattice lattice = field.lattice();
        HeightStatistics statistics = HeightStatistics.of(field, lattice.all());
        input.requireHeights();
        info.put("format", input.formatName());
        crs(input.crs(), info);
        info.putAll(input.facts());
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

    private static void crs(CoordinateReferenceSystem crs, Map<String, Object> info) {
        info.put("crs", CrsProperties.text(crs));
        info.put("crs_name", CrsProperties.isOnEarth(crs) ? crs.getName().getCode() : "none");
    }

    private static List<Double> corners(Envelope box) {
        return box.isNull() ? List.of() : List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }
}
