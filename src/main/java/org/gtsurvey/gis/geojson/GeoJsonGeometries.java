package org.gtsurvey.gis.geojson;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.gtsurvey.support.geometry.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Parsed GeoJSON geometries as JTS ones. What is no geometry throws an IllegalArgumentException. */
final class GeoJsonGeometries {
    private boolean heights;
    private final Consumer<String> warnings;

    GeoJsonGeometries(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    /** Whether any position so far had a third number. */
    boolean hadHeights() {
        return heights;
    }

    Geometry read(@Nullable Object value) {
        if (!(value instanceof Map<?, ?> object)) {
            throw new IllegalArgumentException("a geometry is no object");
        }
        GeometryFactory factory = Geometries.FACTORY;
        Object coordinates = object.get("coordinates");
        return switch (String.valueOf(object.get("type")).toLowerCase(Locale.ROOT)) {
            case "point" -> point(coordinates);
            case "linestring" -> Geometries.anyLine(run(coordinates));
            case "polygon" -> polygon(coordinates);
            case "multipoint" ->
                factory.createMultiPoint(
                        items(coordinates).stream().map(this::point).toArray(Point[]::new));
            case "multilinestring" ->
                factory.createMultiLineString(items(coordinates).stream()
                        .map(this::run)
                        .map(Geometries::anyLine)
                        .toArray(LineString[]::new));
            case "multipolygon" ->
                factory.createMultiPolygon(
                        items(coordinates).stream().map(this::polygon).toArray(Polygon[]::new));
            case "geometrycollection" ->
                factory.createGeometryCollection(
                        items(object.get("geometries")).stream().map(this::read).toArray(Geometry[]::new));
            default -> throw new IllegalArgumentException(object.get("type") + " is no type of GeoJSON geometry");
        };
    }

    private static List<?> items(@Nullable Object value) {
        if (value != null && !(value instanceof List)) {
            throw new IllegalArgumentException("a geometry's coordinates are not nested as its type needs");
        }
        return value == null ? List.of() : (List<?>) value;
    }

    private Point point(@Nullable Object position) {
        return items(position).isEmpty()
                ? Geometries.FACTORY.createPoint()
                : Geometries.point(run(List.of(items(position))));
    }

    private Polygon polygon(@Nullable Object rings) {
        return Geometries.polygon(items(rings).stream().map(this::run).toList(), warnings);
    }

    private double[] run(@Nullable Object value) {
        List<?> positions = items(value);
        boolean measured = false;
        double[] xyz = new double[3 * positions.size()];
        for (int i = 0; i < positions.size(); i++) {
            List<?> position = items(positions.get(i));
            if (position.size() < 2
                    || !(position.get(0) instanceof Number x)
                    || !(position.get(1) instanceof Number y)
                    || !Double.isFinite(x.doubleValue() + y.doubleValue())
                    || (position.size() > 2 && position.get(2) instanceof String)) {
                throw new IllegalArgumentException("a position is not two or three numbers");
            }
            xyz[3 * i] = x.doubleValue();
            xyz[3 * i + 1] = y.doubleValue();
            xyz[3 * i + 2] =
                    position.size() > 2 && position.get(2) instanceof Number z && Double.isFinite(z.doubleValue())
                            ? z.doubleValue()
                            : Double.NaN;
            heights |= position.size() > 2;
            measured |= position.size() > 3;
        }
        if (measured) {
            warnings.accept("measures (M) were left out");
        }
        return xyz;
    }
}
