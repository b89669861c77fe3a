package org.gtsurvey.gis.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gtsurvey.support.geometry.ArcRun;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineDetail;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Encodes geometries for a GeoPackage: its header, then ISO WKB. JTS writes only the PostGIS flavour of Z. */
final class GeometryBlobEncoder {

    private static final int LITTLE_ENDIAN = 1;
    private static final int HAS_ENVELOPE = 2;
    private static final int EMPTY = 16;
    private static final int ISO_Z = 1000;
    private static final int ISO_M = 2000;

    private final int srs;
    private final boolean alwaysZ;
    private final boolean curves;
    private final boolean keepsMeasures;
    private final Set<WkbType> written = EnumSet.noneOf(WkbType.class);
    private ByteBuffer buffer = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    private boolean z;
    private boolean anyWithZ;
    private boolean anyWithoutZ;
    private boolean m;
    private boolean anyWithM;
    private boolean anyWithoutM;
    private boolean measures;
    private boolean unknownHeight;

    /** If the detail includes arcs, every line and polygon is written as a curve, since a table's rows must be of its type. */
    GeometryBlobEncoder(int srs, boolean alwaysZ, Set<LineDetail.Kind> detail) {
        this.srs = srs;
        this.alwaysZ = alwaysZ;
        this.curves = detail.contains(LineDetail.Kind.ARCS);
        this.keepsMeasures = detail.contains(LineDetail.Kind.MEASURES);
    }

    int srs() {
        return srs;
    }

    /** The type to declare for a column. One of a store's own classes of geometry has no type among the plain ones. */
    String typeName(Class<?> geometry) {
        boolean standard = WkbType.of(geometry).name().equalsIgnoreCase(geometry.getSimpleName());
        return (standard || curves ? type(geometry) : WkbType.GEOMETRY).name();
    }

    private WkbType type(Class<?> geometry) {
        return curves ? WkbType.of(geometry).curved() : WkbType.of(geometry);
    }

    /** The box of a geometry as it is written. */
    Envelope bounds(Geometry geometry) {
        return curves ? LineDetail.bounds(geometry) : geometry.getEnvelopeInternal();
    }

    private static boolean hasHeights(Geometry geometry) {
        return Arrays.stream(geometry.getCoordinates()).anyMatch(point -> !Double.isNaN(point.getZ()));
    }

    byte[] encode(Geometry geometry) {
        // GDAL takes a curved ring whose heights are NaN to be unclosed.
        z = (alwaysZ && !(curves && geometry.getDimension() == 2)) || hasHeights(geometry);
        unknownHeight = false;
        anyWithZ |= z;
        anyWithoutZ |= !z;
        m = keepsMeasures && LineDetail.hasMeasures(geometry);
        anyWithM |= m;
        anyWithoutM |= !m;
        // An envelope would be as long as the geometry of a point or a single leg.
        boolean enveloped = geometry.getNumPoints() > 2;
        buffer.clear().put((byte) 'G').put((byte) 'P').put((byte) 0);
        buffer.put((byte) (LITTLE_ENDIAN | (enveloped ? HAS_ENVELOPE : 0) | (geometry.isEmpty() ? EMPTY : 0)))
                .putInt(srs);
        if (enveloped) {
            Envelope box = bounds(geometry);
            buffer.putDouble(box.getMinX())
                    .putDouble(box.getMaxX())
                    .putDouble(box.getMinY())
                    .putDouble(box.getMaxY());
        }
        put(geometry);
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private void put(Geometry geometry) {
        start(type(geometry.getClass()));
        if (geometry instanceof Point point) {
            Point place = point.isEmpty() ? Geometries.point(Double.NaN, Double.NaN, Double.NaN) : point;
            putPoint(place, place.getCoordinateSequence(), 0);
        } else if (geometry instanceof LineString line) {
            if (curves) {
                putCompoundCurve(line);
            } else {
                putLine(line);
            }
        } else if (geometry instanceof Polygon polygon) {
            List<LinearRing> rings = Geometries.rings(polygon);
            putCount(rings.size());
            rings.forEach(curves ? this::put : this::putLine);
        } else {
            putCount(geometry.getNumGeometries());
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                put(geometry.getGeometryN(i));
            }
        }
    }

    private void start(WkbType type) {
        reserve(5);
        written.add(type);
        buffer.put((byte) LITTLE_ENDIAN).putInt(type.code + (z ? ISO_Z : 0) + (m ? ISO_M : 0));
    }

    private void putCount(int count) {
        reserve(4);
        buffer.putInt(count);
    }

    private void putLine(LineString line) {
        CoordinateSequence points = line.getCoordinateSequence();
        putCount(points.size());
        for (int i = 0; i < points.size(); i++) {
            putPoint(line, points, i);
        }
    }

    /** Writes each arc as a circular string of three points, and the vertices between arcs as line strings. */
    private void putCompoundCurve(LineString line) {
        List<Map.Entry<WkbType, int[]>> parts = new ArrayList<>();
        int reached = 0;
        for (ArcRun arc : LineDetail.arcs(line)) {
            addStraights(reached, arc.first(), parts);
            parts.add(Map.entry(WkbType.CIRCULARSTRING, new int[] {arc.first(), arc.middle(), arc.last()}));
            reached = arc.last();
        }
        addStraights(reached, line.getNumPoints() - 1, parts);
        putCount(parts.size());
        for (Map.Entry<WkbType, int[]> part : parts) {
            start(part.getKey());
            putCount(part.getValue().length);
            for (int vertex : part.getValue()) {
                putPoint(line, line.getCoordinateSequence(), vertex);
            }
        }
    }

    private static void addStraights(int first, int last, List<Map.Entry<WkbType, int[]>> parts) {
        if (first < last) {
            parts.add(Map.entry(
                    WkbType.LINESTRING, IntStream.rangeClosed(first, last).toArray()));
        }
    }

    private void putPoint(Geometry owner, CoordinateSequence points, int index) {
        reserve(32);
        measures |= points.hasM();
        buffer.putDouble(points.getX(index)).putDouble(points.getY(index));
        if (z) {
            buffer.putDouble(points.getZ(index));
            unknownHeight |= Double.isNaN(points.getZ(index)) && !Double.isNaN(points.getX(index));
        }
        if (m) {
            buffer.putDouble(LineDetail.measure(owner, index));
        }
    }

    private void reserve(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.position() + bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(buffer.flip());
        }
    }

    /** As {@code gpkg_geometry_columns} has it: 0 for never, 1 for always, 2 for sometimes. */
    int zFlag() {
        return alwaysZ || anyWithZ ? (anyWithoutZ ? 2 : 1) : 0;
    }

    /** Whether measures were written: 0 for never, 1 for always, 2 for sometimes. */
    int mFlag() {
        return anyWithM ? (anyWithoutM ? 2 : 1) : 0;
    }

    /** The types written so far that a GeoPackage must register. */
    List<WkbType> curvedTypes() {
        return written.stream().filter(WkbType::isExtension).toList();
    }

    /** Whether the geometry that was encoded last had a vertex with an unknown height. */
    boolean wroteUnknownHeight() {
        return unknownHeight;
    }

    boolean droppedMeasures() {
        return measures;
    }
}
