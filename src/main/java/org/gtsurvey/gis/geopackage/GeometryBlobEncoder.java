package org.gtsurvey.gis.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.gtsurvey.support.geometry.Geometries;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Encodes geometries for a GeoPackage: its header, then ISO WKB. JTS writes only the PostGIS flavour of Z. */
final class GeometryBlobEncoder {

    private static final int LITTLE_ENDIAN = 1;
    private static final int HAS_ENVELOPE = 2;
    private static final int EMPTY = 16;
    private static final int ISO_Z = 1000;

    private final int srs;
    private final boolean alwaysZ;
    private ByteBuffer buffer = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    private boolean z;
    private boolean anyWithZ;
    private boolean anyWithoutZ;
    private boolean measures;
    private boolean unknownHeight;

    GeometryBlobEncoder(int srs, boolean alwaysZ) {
        this.srs = srs;
        this.alwaysZ = alwaysZ;
    }

    private static boolean hasHeights(Geometry geometry) {
        return Arrays.stream(geometry.getCoordinates()).anyMatch(point -> !Double.isNaN(point.getZ()));
    }

    byte[] encode(Geometry geometry) {
        z = alwaysZ || hasHeights(geometry);
        unknownHeight = false;
        anyWithZ |= z;
        anyWithoutZ |= !z;
        // An envelope would be as long as the geometry of a point or a single leg.
        boolean enveloped = geometry.getNumPoints() > 2;
        buffer.clear().put((byte) 'G').put((byte) 'P').put((byte) 0);
        buffer.put((byte) (LITTLE_ENDIAN | (enveloped ? HAS_ENVELOPE : 0) | (geometry.isEmpty() ? EMPTY : 0)))
                .putInt(srs);
        if (enveloped) {
            Envelope box = geometry.getEnvelopeInternal();
            buffer.putDouble(box.getMinX())
                    .putDouble(box.getMaxX())
                    .putDouble(box.getMinY())
                    .putDouble(box.getMaxY());
        }
        put(geometry);
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private void put(Geometry geometry) {
        if (geometry instanceof Point point) {
            start(1);
            Point written = point.isEmpty() ? Geometries.point(Double.NaN, Double.NaN, Double.NaN) : point;
            putPoints(written.getCoordinateSequence());
        } else if (geometry instanceof LineString line) {
            start(2);
            putLine(line);
        } else if (geometry instanceof Polygon polygon) {
            List<LinearRing> rings = Geometries.rings(polygon);
            start(3).putInt(rings.size());
            rings.forEach(this::putLine);
        } else {
            int kind = geometry instanceof MultiPoint
                    ? 4
                    : geometry instanceof MultiLineString ? 5 : geometry instanceof MultiPolygon ? 6 : 7;
            start(kind).putInt(geometry.getNumGeometries());
            for (int i = 0; i < geometry.getNumGeometries(); i++) {
                put(geometry.getGeometryN(i));
            }
        }
    }

    private ByteBuffer start(int kind) {
        reserve(9);
        return buffer.put((byte) LITTLE_ENDIAN).putInt(kind + (z ? ISO_Z : 0));
    }

    private void putLine(LineString line) {
        reserve(4);
        buffer.putInt(line.getNumPoints());
        putPoints(line.getCoordinateSequence());
    }

    private void putPoints(CoordinateSequence points) {
        reserve(24 * points.size());
        measures |= points.hasM();

        for (int i = 0; i < points.size(); i++) {
            buffer.putDouble(points.getX(i)).putDouble(points.getY(i));
            if (z) {
                buffer.putDouble(points.getZ(i));
                unknownHeight |= Double.isNaN(points.getZ(i)) && !Double.isNaN(points.getX(i));
            }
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

    /** Whether the geometry that was encoded last had a vertex with an unknown height. */
    boolean wroteUnknownHeight() {
        return unknownHeight;
    }

    boolean droppedMeasures() {
        return measures;
    }
}
