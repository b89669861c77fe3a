package org.gtsurvey.gis.shapefile;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gtsurvey.support.geometry.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** One record of a {@code .shp} as a geometry. Running off the record's end throws what ByteBuffer throws. */
final class ShapeDecoder {
    private static final int BOX = 32;
    private static final int RANGE = 16;
    private static final int TRIANGLE_STRIP = 0;
    private static final int TRIANGLE_FAN = 1;

    /** A height or measure below this means "no value". */
    private static final double LEAST = -1e38;

    private final ByteBuffer in;
    private final Consumer<String> warnings;

    ShapeDecoder(ByteBuffer record, Consumer<String> warnings) {
        this.in = record.order(ByteOrder.LITTLE_ENDIAN);
        this.warnings = warnings;
    }

    /** Null for a null shape. */
    @Nullable
    Geometry read(ShapeType expected) throws IOException {
        int code = in.getInt();
        if (code == ShapeType.NULL.code) {
            return null;
        }
        if (ShapeType.of(code) != expected) {
            throw new IOException("a shape is of type " + code + ", which the file's is not");
        }
        if (expected == ShapeType.POINT) {
            double[] xyz = points(1, code, 0);
            return Double.isFinite(xyz[0] + xyz[1]) && xyz[0] > LEAST ? Geometries.point(xyz) : null;
        }
        in.position(in.position() + BOX);
        int partCount = expected == ShapeType.MULTIPOINT ? 0 : count(4);
        int pointCount = count(16);
        int[] starts = wholes(partCount);
        int[] kinds = wholes(expected == ShapeType.MULTIPATCH ? partCount : 0);
        double[] xyz = points(pointCount, code, RANGE);
        List<double[]> runs = new ArrayList<>();
        for (int i = 0; i < partCount; i++) {
            int end = i + 1 < partCount ? starts[i + 1] : pointCount;
            if (starts[i] < 0 || starts[i] > end || end > pointCount) {
                throw new IOException("a shape's parts are out of order");
            }
            runs.add(partCount == 1 ? xyz : Arrays.copyOfRange(xyz, 3 * starts[i], 3 * end));
        }
        return switch (expected) {
            case MULTIPOINT ->
                Geometries.FACTORY.createMultiPoint(IntStream.range(0, pointCount)
                        .mapToObj(i -> Geometries.point(Arrays.copyOfRange(xyz, 3 * i, 3 * i + 3)))
                        .toArray(Point[]::new));
            case LINE ->
                Geometries.FACTORY.createMultiLineString(runs.stream()
                        .filter(run -> run.length > 0)
                        .map(Geometries::anyLine)
                        .toArray(LineString[]::new));
            default ->
                Geometries.FACTORY.createMultiPolygon((expected == ShapeType.POLYGON
                                ? RingAssembler.polygons(Geometries.rings(runs, warnings), warnings)
                                : patches(runs, kinds))
                        .toArray(Polygon[]::new));
        };
    }

    private int count(int bytesEach) {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private int[] wholes(int count) {
        int[] values = new int[count];
        Arrays.setAll(values, i -> in.getInt());
        return values;
    }

    /** Heights and measures follow all the plan positions, each after their range. */
    private double[] points(int count, int code, int rangeBytes) throws IOException {
        double[] xyz = new double[3 * count];
        for (int at = 0; at < xyz.length; at += 3) {
            xyz[at] = in.getDouble();
            xyz[at + 1] = in.getDouble();
            xyz[at + 2] = Double.NaN;
            if (rangeBytes > 0 && !Double.isFinite(xyz[at] + xyz[at + 1])) {
                throw new IOException("a coordinate is no number");
            }
        }
        if (ShapeType.hasZ(code)) {
            in.position(in.position() + rangeBytes);
            for (int at = 2; at < xyz.length; at += 3) {
                double z = in.getDouble();
                xyz[at] = Math.abs(z) < -LEAST ? z : Double.NaN;
            }
        }
        if (code > 10
                && in.remaining() >= rangeBytes + 8L * count
                && IntStream.range(0, count).anyMatch(i -> in.getDouble(in.position() + rangeBytes + 8 * i) > LEAST)) {
            warnings.accept("measures (M) were left out");
        }
        return xyz;
    }

    /** The faces of a 3D shape. Walls have no area in plan, so each ring's kind is taken at its word. */
    private List<Polygon> patches(List<double[]> runs, int[] kinds) {
        List<List<double[]>> faces = new ArrayList<>();
        boolean takesHoles = false;
        for (int i = 0; i < runs.size(); i++) {
            double[] run = runs.get(i);
            for (int last = 6; kinds[i] <= TRIANGLE_FAN && last < run.length; last += 3) {
                faces.add(List.of(IntStream.of(kinds[i] == TRIANGLE_STRIP ? last - 6 : 0, last - 3, last)
                        .boxed()
                        .flatMapToDouble(at -> Arrays.stream(run, at, at + 3))
                        .toArray()));
            }
            // Outer and first rings have the even numbers; inner and further ones follow them.
            if (kinds[i] > TRIANGLE_FAN && kinds[i] % 2 == 1 && takesHoles) {
                faces.get(faces.size() - 1).add(run);
            } else if (kinds[i] > TRIANGLE_FAN) {
                faces.add(new ArrayList<>(List.of(run)));
            }
            takesHoles = kinds[i] > TRIANGLE_FAN && (takesHoles || kinds[i] % 2 == 0);
        }
        return faces.stream().map(face -> Geometries.polygon(face, warnings)).toList();
    }
}
