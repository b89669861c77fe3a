package org.gtsurvey.gis.shapefile;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** The {@code .shp} and {@code .shx} of one layer. An unknown height is written as NaN. */
final class ShpWriter {

    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int WITH_Z = 10;
    private static final int HEADER_BYTES = 100;

    private final String layer;
    private final Warnings warnings;
    private final Envelope bounds = new Envelope();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final boolean declaresZ;
    private int kind;
    private long shapes;
    private long nulls;
    private long parts;
    private long points;
    private int written;
    private long offset = HEADER_BYTES;

    ShpWriter(Layer features, Warnings warnings) {
        this.warnings = warnings;
        layer = features.name();
        declaresZ = features.hasZ();
        kind = features.geometryIndex() < 0
                ? 0
                : kindOf(features.type().getType(features.geometryIndex()).getBinding());
    }

    private static int kindOf(Class<?> type) {
        if (Puntal.class.isAssignableFrom(type)) {
            return type == MultiPoint.class ? MULTIPOINT : POINT;
        }
        return Lineal.class.isAssignableFrom(type) ? LINE : Polygonal.class.isAssignableFrom(type) ? POLYGON : 0;
    }

    /** The runs of points of a feature; outer rings clockwise and holes the other way. */
    private static List<Coordinate[]> runs(SimpleFeature feature) {
        List<Coordinate[]> runs = new ArrayList<>();
        for (Geometry part : Geometries.parts((Geometry) feature.getDefaultGeometry())) {
            runs.addAll(
                    part instanceof Polygon polygon
                            ? Geometries.wound(polygon, false)
                            : List.<Coordinate[]>of(part.getCoordinates()));
        }
        return runs;
    }

    void measure(SimpleFeature feature) throws IOException {
        List<Coordinate[]> runs = runs(feature);
        if (runs.isEmpty()) {
            nulls++;
            return;
        }
        int own = kindOf(feature.getDefaultGeometry().getClass());
        boolean bothPoints = own + kind == POINT + MULTIPOINT;
        if (own == 0 || (kind != 0 && own != kind && !bothPoints)) {
            throw new IOException("a shapefile holds one kind of geometry, and " + layer
                    + " has several; use a GeoPackage, or pick one with --where \"dimension(the_geom) = 1\"");
        }
        kind = bothPoints ? MULTIPOINT : own;
        shapes++;
        parts += runs.size();
        for (Coordinate[] run : runs) {
            points += run.length;
            include(run, bounds, heights);
        }
    }

    private static void include(Coordinate[] run, Envelope box, DoubleSummaryStatistics range) {
        for (Coordinate point : run) {
            box.expandToInclude(point);
            if (!Double.isNaN(point.getZ())) {
                range.accept(point.getZ());
            }
        }
    }

    private boolean hasZ() {
        return declaresZ || heights.getCount() > 0;
    }

    private int type() {
        return kind + (hasZ() && kind != 0 ? WITH_Z : 0);
    }

    /** The size of the content of so many records. A point with Z must also have a measure. */
    private long bytes(long records, long partCount, long pointCount) {
        if (kind == POINT) {
            return records * (hasZ() ? 36 : 20);
        }
        long flat = kind == MULTIPOINT ? 40 * records : 44 * records + 4 * partCount;
        return flat + 16 * pointCount + (hasZ() ? 16 * records + 8 * pointCount : 0);
    }

    void writeHeaders(OutputStream shp, OutputStream shx) throws IOException {
        long size = HEADER_BYTES + 8 * (shapes + nulls) + 4 * nulls + bytes(shapes, parts, points);
        if (size > Integer.MAX_VALUE) {
            throw new IOException("a shapefile holds up to 2 GB, and " + layer + " needs more; use a GeoPackage");
        }
        shp.write(header(size));
        shx.write(header(HEADER_BYTES + 8 * (shapes + nulls)));
    }

    private byte[] header(long size) {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES)
                .putInt(9994)
                .putInt(24, (int) (size / 2))
                .position(28);
        header.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(type());
        return range(box(header, bounds.isNull() ? new Envelope(0, 0, 0, 0) : bounds), heights)
                .array();
    }

    private static ByteBuffer box(ByteBuffer out, Envelope box) {
        return out.putDouble(box.getMinX())
                .putDouble(box.getMinY())
                .putDouble(box.getMaxX())
                .putDouble(box.getMaxY());
    }

    private static ByteBuffer range(ByteBuffer out, DoubleSummaryStatistics range) {
        return out.putDouble(range.getCount() == 0 ? 0 : range.getMin())
                .putDouble(range.getCount() == 0 ? 0 : range.getMax());
    }

    void write(SimpleFeature feature, OutputStream shp, OutputStream shx) throws IOException {
        List<Coordinate[]> runs = runs(feature);
        Coordinate[] all = runs.stream().flatMap(Arrays::stream).toArray(Coordinate[]::new);
        if (hasZ() && Arrays.stream(all).anyMatch(point -> Double.isNaN(point.getZ()))) {
            warnings.accept(FeatureDriver.NAN_HEIGHTS, feature.getID());
        }
        if (kind == POLYGON && runs.size() > 1 && runs.stream().anyMatch(ShpWriter::isUpright)) {
            warnings.accept(
                    "a shapefile cannot tell an upright face from a hole, so other programs may mistake it; use a GeoPackage",
                    feature.getID());
        }
        int size = runs.isEmpty() ? 4 : (int) bytes(1, runs.size(), all.length);
        ByteBuffer out =
                ByteBuffer.allocate(8 + size).putInt(++written).putInt(size / 2).order(ByteOrder.LITTLE_ENDIAN);
        out.putInt(runs.isEmpty() ? 0 : type());
        if (kind == POINT && !runs.isEmpty()) {
            out.putDouble(all[0].getX()).putDouble(all[0].getY());
            if (hasZ()) {
                out.putDouble(all[0].getZ()).putDouble(-Double.MAX_VALUE);
            }
        } else if (!runs.isEmpty()) {
            putRuns(out, runs, all);
        }
        shp.write(out.array());
        shx.write(ByteBuffer.allocate(8)
                .putInt((int) (offset / 2))
                .putInt(size / 2)
                .array());
        offset += 8 + size;
    }

    /** Whether a ring has heights that differ but no area in plan, and so no winding. A sliver that rounding leaves counts as none. */
    private static boolean isUpright(Coordinate[] ring) {
        Envelope box = new Envelope();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        include(ring, box, range);
        return range.getMax() > range.getMin() && Area.ofRing(ring) <= 1e-6 * box.getDiameter() * box.getDiameter();
    }

    private void putRuns(ByteBuffer out, List<Coordinate[]> runs, Coordinate[] all) {
        Envelope box = new Envelope();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        include(all, box, range);
        box(out, box);
        if (kind == MULTIPOINT) {
            out.putInt(all.length);
        } else {
            out.putInt(runs.size()).putInt(all.length);
            int start = 0;
            for (Coordinate[] run : runs) {
                out.putInt(start);
                start += run.length;
            }
        }
        Arrays.stream(all).forEach(point -> out.putDouble(point.getX()).putDouble(point.getY()));
        if (hasZ()) {
            range(out, range);
            Arrays.stream(all).forEach(point -> out.putDouble(point.getZ()));
        }
    }
}
