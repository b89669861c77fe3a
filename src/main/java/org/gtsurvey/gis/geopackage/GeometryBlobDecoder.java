package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineBuilder;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.report.WarningKind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Decodes a GeoPackage's geometries, with Z and M in ISO's form or PostGIS's. JTS's own reader knows no curves. */
final class GeometryBlobDecoder {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_CURVE_POINTS = 5_000_000;

    /** Data that was once in a shapefile marks a missing measure with a number below this. */
    private static final double NO_MEASURE = -1e38;

    /** The bytes of the envelope after the header, by the three bits that say which it is. */
    private static final List<Integer> ENVELOPES = List.of(0, 32, 48, 48, 64);

    private final ByteBuffer in;
    private final double tolerance;
    private final Set<LineDetail.Kind> wanted;
    private final BiConsumer<WarningKind, String> warnings;
    private int curvePoints;

    private GeometryBlobDecoder(
            byte[] blob, double tolerance, Set<LineDetail.Kind> wanted, BiConsumer<WarningKind, String> warnings) {
        this.in = ByteBuffer.wrap(blob);
        this.tolerance = tolerance;
        this.wanted = wanted;
        this.warnings = warnings;
    }

    /**
     * Decodes one geometry.
     *
     * @param tolerance the largest gap between a chord and its arc
     * @param wanted the detail that its lines are to keep
     *
     */
    static Geometry decode(
            byte[] blob, double tolerance, Set<LineDetail.Kind> wanted, BiConsumer<WarningKind, String> warnings)
            throws IOException {
        try {
            if (blob[0] != 'G' || blob[1] != 'P') {
                throw new IOException("a geometry is not in GeoPackage's form");
            }
            GeometryBlobDecoder decoder = new GeometryBlobDecoder(blob, tolerance, wanted, warnings);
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
            case 2 -> line(z, m);
            case 3, 17 -> polygon(z, m);
            case 4 -> factory.createMultiPoint(parts(depth).toArray(Point[]::new));
            case 5, 11 -> factory.createMultiLineString(parts(depth).toArray(LineString[]::new));
            case 6, 12, 15, 16 -> factory.createMultiPolygon(parts(depth).toArray(Polygon[]::new));
            case 7 -> factory.createGeometryCollection(parts(depth).toArray(Geometry[]::new));
            case 8 -> arcs(points(z, m));
            case 9 -> joined(parts(depth));
            case 10 ->
                Geometries.polygonWithin(
                        parts(depth).stream().map(LineString.class::cast).toList(), this::warn);
            default -> throw new IOException("the geometry type " + kind + " is unknown");
        };
    }

    private void warn(String message) {
        warnings.accept(WarningKind.GENERAL, message);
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
            measured |= m && in.getDouble() > NO_MEASURE;
        }
        if (measured) {
            warnings.accept(new WarningKind.MeasuresLeftOut(), "measures (M) were left out");
        }
        return xyz;
    }

    /** The points of a line, with their measures if those are wanted. */
    private List<Coordinate> points(boolean z, boolean m) throws IOException {
        boolean measured = m && wanted.contains(LineDetail.Kind.MEASURES);
        List<Coordinate> points = new ArrayList<>();
        for (int i = count(); i > 0; i--) {
            double[] xyz = finite(run(1, z, m && !measured));
            double measure = measured ? in.getDouble() : Double.NaN;
            points.add(new CoordinateXYZM(xyz[0], xyz[1], xyz[2], measure > NO_MEASURE ? measure : Double.NaN));
        }
        return points;
    }

    private LineString line(boolean z, boolean m) throws IOException {
        if (!m) {
            return Geometries.anyLine(finite(run(count(), z, false)));
        }
        LineBuilder line = new LineBuilder(tolerance);
        points(z, true).forEach(line::add);
        return line.build(wanted);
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
        if (m) {
            List<LineString> lines = new ArrayList<>();
            for (int i = count(); i > 0; i--) {
                lines.add(line(z, true));
            }
            return Geometries.polygonWithin(lines, this::warn);
        }
        List<double[]> rings = new ArrayList<>();
        for (int i = count(); i > 0; i--) {
            rings.add(finite(run(count(), z, false)));
        }
        return Geometries.polygon(rings, this::warn);
    }

    private List<Geometry> parts(int depth) throws IOException {
        List<Geometry> parts = new ArrayList<>();
        for (int i = count(); i > 0; i--) {
            parts.add(geometry(depth + 1));
        }
        return parts;
    }

    private LineString arcs(List<Coordinate> points) throws IOException {
        LineBuilder line = new LineBuilder(tolerance);
        points.stream().limit(1).forEach(line::add);
        for (int i = 2; i < points.size(); i += 2) {
            line.arcTo(points.get(i - 1), points.get(i));
            if (curvePoints + line.size() > MAX_CURVE_POINTS) {
                throw new IOException(
                        "a geometry's arcs need more than the limit of " + MAX_CURVE_POINTS + " vertices");
            }
        }
        if (!points.isEmpty() && points.size() % 2 == 0) {
            throw new IOException("a circular string has an even number of points");
        }
        curvePoints += line.size();
        if (!wanted.contains(LineDetail.Kind.ARCS)) {
            warn("an arc was drawn as chords, within a millimetre");
        }
        return line.build(wanted);
    }

    private LineString joined(List<Geometry> parts) {
        LineBuilder line = new LineBuilder(tolerance);
        parts.forEach(part -> line.append((LineString) part));
        return line.build(wanted);
    }
}
