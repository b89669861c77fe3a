package org.gtsurvey.support.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
import org.locationtech.jts.geom.util.GeometryEditor;

/**
 * Geometries over runs of x, y, z, which they take as their own. The sequences are packed, because those stay
 * three-dimensional for GeoTools even when their first height is unknown.
 */
public final class Geometries {

    public static final GeometryFactory FACTORY = new GeometryFactory(PackedCoordinateSequenceFactory.DOUBLE_FACTORY);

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

    /** A ring through the points, with the first point repeated at the end if need be. Null if there are too few points. */
    private static @Nullable LinearRing ring(double[] xyz) {
        boolean closed = xyz.length > 3 && xyz[0] == xyz[xyz.length - 3] && xyz[1] == xyz[xyz.length - 2];
        double[] whole = closed || xyz.length == 0 ? xyz : Arrays.copyOf(xyz, xyz.length + 3);
        System.arraycopy(xyz, 0, whole, xyz.length, whole.length - xyz.length);
        return whole.length < 9 ? null : FACTORY.createLinearRing(sequence(whole));
    }

    /** A line of one point, which other programs allow, has that point twice. */
    public static LineString anyLine(double[] xyz) {
        return xyz.length == 3 ? line(xyz[0], xyz[1], xyz[2], xyz[0], xyz[1], xyz[2]) : line(xyz);
    }

    /** The runs as rings. A run that is too short for a ring is left out, and reported unless it is empty. */
    public static List<LinearRing> rings(List<double[]> runs, Consumer<String> warnings) {
        List<LinearRing> rings = new ArrayList<>();
        for (double[] run : runs) {
            LinearRing ring = ring(run);
            if (ring != null) {
                rings.add(ring);
            } else if (run.length > 0) {
                warnings.accept("a ring with too few points was left out");
            }
        }
        return rings;
    }

    /** The first run is the outline, and the others its holes. The polygon is empty if its outline is too short for a ring. */
    public static Polygon polygon(List<double[]> runs, Consumer<String> warnings) {
        List<LinearRing> rings = rings(runs, warnings);
        if (rings.isEmpty()) {
            return FACTORY.createPolygon();
        }
        if (ring(runs.get(0)) == null) {
            warnings.accept("the holes of a polygon that has no outline were left out");
            return FACTORY.createPolygon();
        }
        return FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    /** The polygon whose outline is the first line, and whose holes are the others. Its rings keep the lines' {@link LineDetail}. */
    public static Polygon polygonWithin(List<LineString> lines, Consumer<String> warnings) {
        List<double[]> runs =
                lines.stream().map(line -> xyz(line.getCoordinates())).toList();
        Polygon polygon = polygon(runs, warnings);
        Iterator<LineString> sources = IntStream.range(0, runs.size())
                .filter(i -> ring(runs.get(i)) != null)
                .mapToObj(lines::get)
                .iterator();
        rings(polygon).forEach(ring -> LineDetail.carried(sources.next(), ring));
        return polygon;
    }

    /** A polygon without holes. The last point must equal the first. */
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

    /** A copy with x, y and z, each of whose points has been through a change. */
    public static Geometry mapped(Geometry geometry, Consumer<Coordinate> change) {
        return edit(geometry, points -> {
            Coordinate[] copies = new Coordinate[points.size()];
            Arrays.setAll(copies, i -> new Coordinate(points.getX(i), points.getY(i), points.getZ(i)));
            Arrays.stream(copies).forEach(change);
            return sequence(xyz(copies));
        });
    }

    /** A copy with x and y alone. */
    public static Geometry flat(Geometry geometry) {
        return edit(geometry, points -> {
            double[] xy = new double[2 * points.size()];
            Arrays.setAll(xy, i -> points.getOrdinate(i / 2, i % 2));
            return new PackedCoordinateSequence.Double(xy, 2, 0);
        });
    }

    private static Geometry edit(Geometry geometry, UnaryOperator<CoordinateSequence> change) {
        GeometryEditor.GeometryEditorOperation ofPoints = new GeometryEditor.CoordinateSequenceOperation() {
            @Override
            public CoordinateSequence edit(CoordinateSequence points, Geometry part) {
                return change.apply(points);
            }
        };
        return new GeometryEditor(FACTORY)
                .edit(geometry, (part, factory) -> LineDetail.carried(part, ofPoints.edit(part, factory)));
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
