package org.gtsurvey.gis.geojson;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.json.JsonText;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** Writes RFC 7946 GeoJSON. It has no layers, so with several each feature names its own in a property. */
final class GeoJsonOutput {
    static final String LAYER = "layer";

    private final StringBuilder text = new StringBuilder();
    private String separator = "\n";
    private int withHeight;
    private int withoutHeight;

    void write(List<Layer> layers, Path file, Warnings warnings) throws IOException {
        if (layers.stream().anyMatch(layer -> layer.isSpatial() && !CrsProperties.isOnEarth(layer.crs()))) {
            warnings.add(
                    "the input has no CRS, so its coordinates were written as they are, and not as the WGS 84 that GeoJSON means");
        }
        String layerKey = new UniqueNames(layers.stream()
                        .flatMap(layer -> layer.type().getAttributeDescriptors().stream())
                        .map(AttributeDescriptor::getLocalName)
                        .toList())
                .claim(LAYER);
        try (Writer out =
                new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8))) {
            out.write("{\"type\":\"FeatureCollection\",\"features\":[");
            for (Layer layer : layers) {
                int[] columns = layer.columns();
                layer.forEach(feature -> {
                    Map<String, @Nullable Object> properties =
                            new LinkedHashMap<>(layers.size() > 1 ? Map.of(layerKey, layer.name()) : Map.of());
                    for (int column : columns) {
                        Object value = feature.getAttribute(column);
                        if (value instanceof Number number && Double.isInfinite(number.doubleValue())) {
                            warnings.accept(
                                    layer.name() + ": an infinite value was left out, as JSON holds none",
                                    feature.getID());
                        }
                        boolean plain = value == null || value instanceof Number || value instanceof Boolean;
                        properties.put(
                                layer.type().getDescriptor(column).getLocalName(),
                                plain ? value : AttributeValues.plainText(Objects.requireNonNull(value)));
                    }
                    out.append(feature(feature, properties, warnings));
                });
            }
            out.write("\n]}\n");
        }
    }

    private StringBuilder feature(SimpleFeature feature, Map<String, ?> properties, Warnings warnings) {
        text.setLength(0);
        withHeight = 0;
        withoutHeight = 0;
        JsonText.append(text.append(separator).append("{\"type\":\"Feature\",\"id\":"), feature.getID());
        JsonText.append(text.append(",\"properties\":"), properties);
        Geometry geometry = (Geometry) feature.getDefaultGeometry();
        JsonText.append(
                text.append(",\"geometry\":"), geometry == null || geometry.isEmpty() ? null : geometry(geometry));
        if (withHeight > 0 && withoutHeight > 0) {
            warnings.accept(
                    "a point of unknown height was written with two numbers, which some programs read as height 0; --2d leaves all heights out, and --fill-z gives these one",
                    feature.getID());
        }
        separator = ",\n";
        return text.append('}');
    }

    private Map<String, Object> geometry(Geometry geometry) {
        Map<String, Object> object = new LinkedHashMap<>();
        if (geometry instanceof Puntal || geometry instanceof Lineal || geometry instanceof Polygonal) {
            String kind = geometry instanceof Puntal ? "Point" : geometry instanceof Lineal ? "LineString" : "Polygon";
            boolean multi = geometry instanceof GeometryCollection;
            object.put("type", multi ? "Multi" + kind : kind);
            object.put(
                    "coordinates",
                    multi
                            ? Geometries.parts(geometry).stream()
                                    .map(this::coordinates)
                                    .toList()
                            : coordinates(geometry));
        } else {
            object.put("type", "GeometryCollection");
            object.put(
                    "geometries",
                    Geometries.parts(geometry).stream().map(this::geometry).toList());
        }
        return object;
    }

    private List<?> coordinates(Geometry part) {
        if (part instanceof Polygon polygon) {
            return Geometries.wound(polygon, true).stream().map(this::positions).toList();
        }
        return part instanceof Point ? position(part.getCoordinate()) : positions(part.getCoordinates());
    }

    private List<List<Double>> positions(Coordinate[] points) {
        return Arrays.stream(points).map(this::position).toList();
    }

    private List<Double> position(Coordinate point) {
        if (Double.isNaN(point.getZ())) {
            withoutHeight++;
            return List.of(point.getX(), point.getY());
        }
        withHeight++;
        return List.of(point.getX(), point.getY(), point.getZ());
    }
}
