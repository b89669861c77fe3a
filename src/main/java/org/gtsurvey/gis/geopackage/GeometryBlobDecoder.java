package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.gtsurvey.support.geometry.ArcChords;
import org.gtsurvey.support.geometry.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Decodes a GeoPackage's geometries, with Z and M in ISO's form or PostGIS's. JTS's own reader knows no curves. */
final class GeometryBlobDecoder {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_CURVE_POINTS = 5_000_000;

    /** The bytes of the envelope after the header, by the three bits that say which it is. */
    private static final List<Integer> ENVELOPES = List.of(0, 32, 48, 48, 64);

    private final ByteBuffer in;
    private final double tolerance;
    private final Consumer<String> warnings;
    private int curvePoints;

    private GeometryBlobDecoder(byte[] blob, double tolerance, Consumer<String> warnings) {
        this.in = ByteBuffer.wrap(blob);
        this.tolerance = tolerance;
        this.warnings = warnings;
    }

    /** The tolerance is the largest gap between a chord and its arc. */
    static Geometry decode(byte[] blob, double tolerance, Consumer<String> warnings) throws IOException {
        try {
            if (blob[0] != 'G' || blob[1] != 'P') {
                throw new IOException("a geometry is not in GeoPackage's form");
            }
            GeometryBlobDecoder decoder = new GeometryBlobDecoder(blob, tolerance, warnings);
            decoder.in.position(8 + ENVELOPES.get(blob[3] >> 1 & 7));
            return decoder.geometry(0);
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ClassCastException
                | ArrayStoreException e) {
            throw new IOException("a geometry is damaged", e);
        }
    }

    private Geometry geometry(int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IOException("a geometry is nested past the limit of " + MAX_DEPTH);
        }
        in.order(in.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int code = in.getInt();
        int thousands = (code & 0xFFFF) / 1000;
        boolean z = code < 0 || thousands % 2 == 1;
        boolean m = (code & 0x4000_0000) != 0 || thousands >= 2;
        if ((code & 0x2000_0000) != 0) {
            in.getInt();
        }
        GeometryFactory factory = Geometries.FACTORY;
        int kind = (code & 0xFFFF) % 1000;
        return switch (kind) {
            case 1 -> point(run(1, z, m));
            case 2 -> Geometries.anyLine(finite(run(count(), z, m)));
            case 3, 17 -> polygon(z, m);
            case 4 -> factory.createMultiPoint(parts(depth).toArray(Point[]::new));
            case 5, 11 -> factory.createMultiLineString(parts(depth).toArray(LineString[]::new));
            case 6, 12, 15, 16 -> factory.createMultiPolygon(parts(depth).toArray(Polygon[]::new));
            case 7 -> factory.createGeometryCollection(parts(depth).toArray(Geometry[]::new));
            case 8 -> arcs(Geometries.anyLine(finite(run(count(), z, m))).getCoordinates());
            case 9 -> joined(parts(depth));
            case 10 ->
                Geometries.polygon(
                        parts(depth).stream()
                                .map(ring -> Geometries.xyz(ring.getCoordinates()))
                                .toList(),
                        warnings);
            default -> throw new IOException("the geometry type " + kind + " is unknown");
        };
    }

    private int count() {
        int count = in.getInt();
        if (count < 0 || count > in.remaining() / 4) {
            throw new BufferUnderflowException();
        }
        return count;
    }

    private double[] run(int count, boolean z, boolean m) {
        double[] xyz = new double[3 * count];
        boolean measured = false;
        for (int at = 0; at < xyz.length; at += 3) {
            xyz[at] = in.getDouble();
            xyz[at + 1] = in.getDouble();
            xyz[at + 2] = z ? in.getDouble() : Double.NaN;
            measured |= m && in.getDouble() > -1e38;
        }
        if (measured) {
            warnings.accept("measures (M) were left out");
        }
        return xyz;
    }

    private static double[] finite(double[] xyz) throws IOException {
        for (int at = 0; at < xyz.length; at += 3) {
            if (!Double.isFinite(xyz[at] + xyz[at + 1])) {
                throw new IOException("a coordinate is no number");
            }
        }
        return xyz;
    }

    /** An empty point is written as NaN. */
    private static Point point(double[] xyz) {
        return Double.isFinite(xyz[0] + xyz[1]) ? Geometries.point(xyz) : Geometries.FACTORY.createPoint();
    }

    private Polygon polygon(boolean z, boolean m) throws IOException {
        List<double[]> rings = new ArrayList<>();
        for (int i = count(); i > 0; i--) {
            rings.add(finite(run(count(), z, m)));
        }
        return Geometries.polygon(rings, warnings);
    }

    private List<Geometry> parts(int depth) throws IOException {
        List<Geometry> parts = new ArrayList<>();
        for (int i = count(); i > 0; i--) {
            parts.add(geometry(depth + 1));
        }
        return parts;
    }

    private LineString arcs(Coordinate[] points) throws IOException {
        List<Coordinate> chords = new ArrayList<>();
        for (int i = 2; i < points.length; i += 2) {
            List<Coordinate> arc = ArcChords.of(points[i - 2], points[i - 1], points[i], tolerance);
            chords.addAll(chords.isEmpty() ? arc : arc.subList(1, arc.size()));
            curvePoints += arc.size();
            if (curvePoints > MAX_CURVE_POINTS) {
                throw new IOException(
                        "a geometry's arcs need more than the limit of " + MAX_CURVE_POINTS + " vertices");
            }
        }
        warnings.accept("an arc was drawn as chords, within a millimetre");
        return Geometries.line(chords);
    }

    private static LineString joined(List<Geometry> parts) {
        List<Coordinate> points = new ArrayList<>();
        for (Geometry part : parts) {
            Arrays.stream(((LineString) part).getCoordinates())
                    .skip(points.isEmpty() ? 0 : 1)
                    .forEach(points::add);
        }
        return Geometries.line(points);
    }
}
