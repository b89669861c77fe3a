package org.gtsurvey.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.impl.PackedCoordinateSequence;
import org.locationtech.jts.geom.impl.PackedCoordinateSequenceFactory;

/**
 * Geometries over runs of x, y, z, which they take as their own. The sequences are packed, because those stay
 * three-dimensional for GeoTools even when their first height is unknown.
 */
public final class Geometries {

    private static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

    private Geometries() {}

    public static Point point(double... xyz) {
        return FACTORY.createPoint(sequence(xyz));
    }

    public static Point point(Coordinate at) {
        return point(xyz(at));
    }

    public static LineString line(List<Coordinate> points) {
        return line(xyz(points.toArray(Coordinate[]::new)));
    }

    public static LineString line(double... xyz) {
        return FACTORY.createLineString(sequence(xyz));
    }

    /** The run must end where it starts. */
    public static Polygon polygon(double... xyz) {
        return FACTORY.createPolygon(sequence(xyz));
    }

    public static double[] xyz(Coordinate... points) {
        double[] xyz = new double[3 * points.length];
        for (int i = 0; i < points.length; i++) {
            xyz[3 * i] = points[i].getX();
            xyz[3 * i + 1] = points[i].getY();
            xyz[3 * i + 2] = points[i].getZ();
        }
        return xyz;
    }

    /** The points, lines and polygons of any geometry, without the empty ones. */
    public static List<Geometry> parts(@Nullable Geometry geometry) {
        List<Geometry> parts = new ArrayList<>();
        if (geometry instanceof GeometryCollection) {
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                parts.addAll(parts(geometry.getGeometryN(i)));
            }
        } else if (geometry != null && !geometry.isEmpty()) {
            parts.add(geometry);
        }
        return parts;
    }

    /** The outer ring, then the holes. */
    public static List<LinearRing> rings(Polygon polygon) {
        List<LinearRing> rings = new ArrayList<>();
        for (int i = -1; !polygon.isEmpty() && i < polygon.getNumInteriorRing(); i++) {
            rings.add(i < 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i));
        }
        return rings;
    }

    /** The points of each ring, with the outer one running as asked and the holes the other way. */
    public static List<Coordinate[]> wound(Polygon polygon, boolean anticlockwise) {
        List<Coordinate[]> wound = new ArrayList<>();
        for (LinearRing ring : rings(polygon)) {
            Coordinate[] points = ring.getCoordinates().clone();
            if (Orientation.isCCWArea(points) != (anticlockwise == wound.isEmpty())) {
                CoordinateArrays.reverse(points);
            }
            wound.add(points);
        }
        return wound;
    }

    private static CoordinateSequence sequence(double[] xyz) {
        return new PackedCoordinateSequence.Double(xyz, 3, 0);
    }
}
