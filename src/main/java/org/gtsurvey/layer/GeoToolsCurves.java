package org.gtsurvey.layer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.geometry.jts.CompoundCurvedGeometry;
import org.geotools.geometry.jts.CurvedGeometry;
import org.geotools.geometry.jts.SingleCurvedGeometry;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineBuilder;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.geometry.ThreePointArc;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;

/** Turns GeoTools' curved geometries, which other stores give, into plain ones with a {@link LineDetail}. */
final class GeoToolsCurves {
    private GeoToolsCurves() {}

    /** A plain copy of a geometry that has curves, with chords within the tolerance. Any other geometry is returned as it is. */
    static Geometry redrawn(Geometry geometry, double tolerance) {
        if (!isCurved(geometry)) {
            return geometry;
        }
        if (geometry instanceof LineString curve) {
            return line(curve, tolerance);
        }
        if (geometry instanceof Polygon polygon) {
            return Geometries.polygonWithin(
                    Geometries.rings(polygon).stream()
                            .map(ring -> line(ring, tolerance))
                            .toList(),
                    message -> {});
        }
        List<Geometry> parts =
                members(geometry).map(part -> redrawn(part, tolerance)).toList();
        if (geometry instanceof MultiLineString) {
            return Geometries.FACTORY.createMultiLineString(parts.toArray(LineString[]::new));
        }
        return geometry instanceof MultiPolygon
                ? Geometries.FACTORY.createMultiPolygon(parts.toArray(Polygon[]::new))
                : Geometries.FACTORY.createGeometryCollection(parts.toArray(Geometry[]::new));
    }

    private static boolean isCurved(Geometry geometry) {
        return geometry instanceof CurvedGeometry
                || (geometry instanceof Polygon polygon
                        && Geometries.rings(polygon).stream().anyMatch(GeoToolsCurves::isCurved))
                || (geometry instanceof GeometryCollection && members(geometry).anyMatch(GeoToolsCurves::isCurved));
    }

    private static Stream<Geometry> members(Geometry collection) {
        return IntStream.range(0, collection.getNumGeometries()).mapToObj(collection::getGeometryN);
    }

    /** GeoTools' arcs have no heights. One that meets straights takes theirs at its ends, and runs on an even grade between them. */
    private static LineString line(LineString curve, double tolerance) {
        List<Coordinate> points = new ArrayList<>();
        BitSet middles = new BitSet();
        collect(curve, points, middles);
        LineBuilder line = new LineBuilder(tolerance);
        for (int i = 0; i < points.size(); i++) {
            if (i > 0 && middles.get(i - 1)) {
                ThreePointArc arc = new ThreePointArc(points.get(i - 2), points.get(i - 1), points.get(i));
                arc.middle().setZ(arc.heightOnGrade(arc.start(), arc.middle(), arc.end()));
                line.arcTo(arc.middle(), arc.end());
            } else if (!middles.get(i)) {
                line.add(points.get(i));
            }
        }
        return line.build(Set.of(LineDetail.Kind.ARCS));
    }

    private static void collect(LineString curve, List<Coordinate> points, BitSet middles) {
        if (curve instanceof CompoundCurvedGeometry<?> compound) {
            compound.getComponents().forEach(component -> collect(component, points, middles));
        } else if (curve instanceof SingleCurvedGeometry<?> arcs) {
            double[] xy = arcs.getControlPoints();
            for (int i = points.isEmpty() ? 0 : 1; 2 * i < xy.length; i++) {
                middles.set(points.size(), i % 2 == 1);
                points.add(new Coordinate(xy[2 * i], xy[2 * i + 1]));
            }
        } else if (!curve.isEmpty()) {
            if (!points.isEmpty()) {
                points.remove(points.size() - 1);
            }
            Collections.addAll(points, curve.getCoordinates());
        }
    }
}
