package org.gtsurvey.twelved.tin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gtsurvey.grid.Stretch;
import org.gtsurvey.twelved.format.Tin;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** The triangles of a surface that have area and heights, indexed by place. */
final class TinIndex {
    /** A point on a shared edge must not fall between two triangles. As a fraction of a triangle. */
    static final double EDGE = -1e-9;

    /** One triangle in an array of x, y and z by corner. */
    @SuppressWarnings("ArrayRecordComponent") // It is a view, and is never compared.
    record Face(double[] corners, int index) {
        double at(int corner, int axis) {
            return corners[9 * index + 3 * corner + axis];
        }

        /** Twice the area, positive when the corners run anticlockwise. */
        double cross() {
            return (at(1, 0) - at(0, 0)) * (at(2, 1) - at(0, 1)) - (at(2, 0) - at(0, 0)) * (at(1, 1) - at(0, 1));
        }

        Envelope bounds() {
            Envelope bounds = new Envelope(at(0, 0), at(1, 0), at(0, 1), at(1, 1));
            bounds.expandToInclude(at(2, 0), at(2, 1));
            return bounds;
        }

        /** The part of a line that lies in this triangle; null if none does. Each corner's weight changes evenly along the line, and none is negative inside. */
        @Nullable
        Stretch under(LineSegment line) {
            double x = at(0, 0);
            double y = at(0, 1);
            double x1 = at(1, 0) - x;
            double y1 = at(1, 1) - y;
            double x2 = at(2, 0) - x;
            double y2 = at(2, 1) - y;
            double inverse = 1 / (x1 * y2 - x2 * y1);
            double second = ((line.p0.x - x) * y2 - (line.p0.y - y) * x2) * inverse;
            double third = ((line.p0.y - y) * x1 - (line.p0.x - x) * y1) * inverse;
            double secondGain = ((line.p1.x - line.p0.x) * y2 - (line.p1.y - line.p0.y) * x2) * inverse;
            double thirdGain = ((line.p1.y - line.p0.y) * x1 - (line.p1.x - line.p0.x) * y1) * inverse;
            double first = 1 - second - third;
            double firstGain = -secondGain - thirdGain;
            double from =
                    Math.max(entry(first, firstGain), Math.max(entry(second, secondGain), entry(third, thirdGain)));
            double to = Math.min(exit(first, firstGain), Math.min(exit(second, secondGain), exit(third, thirdGain)));
            if (!(from < to)) {
                return null;
            }
            double z = at(0, 2);
            double height = z + second * (at(1, 2) - z) + third * (at(2, 2) - z);
            double slope = secondGain * (at(1, 2) - z) + thirdGain * (at(2, 2) - z);
            return new Stretch(from, to, height + slope * from, height + slope * to, 0);
        }

        /** The share of the line from which a weight is not negative. */
        private static double entry(double weight, double gain) {
            return weight >= EDGE ? 0 : gain > 0 ? -weight / gain : 1;
        }

        private static double exit(double weight, double gain) {
            return weight + gain >= EDGE ? 1 : gain < 0 ? -weight / gain : 0;
        }
    }

    private record Crossing(int rank, Stretch stretch) {}

    private static final int HILBERT_LEVEL = 15;

    /** The triangles in the order of a Hilbert curve, so that those near each other on the ground are near in memory too. */
    private final double[] corners;

    /** The place of each triangle in the file. Of two that overlap, the later lies on top. */
    private final int[] ranks;

    private final BoxTree tree;
    private final Envelope bounds = new Envelope();
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private final double medianArea;

    TinIndex(List<Tin> tins) {
        int most = tins.stream().mapToInt(Tin::size).sum();
        double[] asRead = new double[Math.multiplyExact(9, most)];
        double[] areas = new double[most];
        int count = 0;
        for (Tin tin : tins) {
            for (int i = 0; i < tin.size(); i++) {
                for (int number = 0; number < 9; number++) {
                    asRead[9 * count + number] = tin.ordinate(i, number / 3, number % 3);
                }
                Face face = new Face(asRead, count);
                bounds.expandToInclude(face.bounds());
                if (Math.abs(face.cross()) > 0 && Double.isFinite(face.at(0, 2) + face.at(1, 2) + face.at(2, 2))) {
                    areas[count++] = Math.abs(face.cross()) / 2;
                    for (int corner = 0; corner < 3; corner++) {
                        heights.accept(face.at(corner, 2));
                    }
                }
            }
        }
        Arrays.sort(areas, 0, count);
        medianArea = count == 0 ? 0 : areas[count / 2];
        ranks = inHilbertOrder(asRead, count);
        corners = new double[9 * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(asRead, 9 * ranks[i], corners, 9 * i, 9);
        }
        tree = new BoxTree(corners);
    }

    private int[] inHilbertOrder(double[] asRead, int count) {
        double scale = HilbertCode.maxOrdinate(HILBERT_LEVEL) / bounds.maxExtent() / 3;
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            Face face = new Face(asRead, i);
            double x = face.at(0, 0) + face.at(1, 0) + face.at(2, 0) - 3 * bounds.getMinX();
            double y = face.at(0, 1) + face.at(1, 1) + face.at(2, 1) - 3 * bounds.getMinY();
            keys[i] = (long) HilbertCode.encode(HILBERT_LEVEL, (int) (x * scale), (int) (y * scale)) << 32 | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    Envelope bounds() {
        return bounds;
    }

    double medianArea() {
        return medianArea;
    }

    DoubleSummaryStatistics heights() {
        return heights;
    }

    /** The parts of a line that lie in each triangle, the uppermost first. */
    List<Stretch> along(LineSegment line) {
        List<Crossing> met = new ArrayList<>();
        tree.near(line, index -> {
            Stretch stretch = new Face(corners, index).under(line);
            if (stretch != null) {
                met.add(new Crossing(ranks[index], stretch));
            }
        });
        met.sort((one, other) -> Integer.compare(other.rank(), one.rank()));
        return met.stream().map(Crossing::stretch).toList();
    }

    /** The triangles that may meet a box, the uppermost last. */
    List<Face> facesIn(Envelope box) {
        List<Face> faces = new ArrayList<>();
        tree.near(box, index -> faces.add(new Face(corners, index)));
        faces.sort(Comparator.comparingInt(face -> ranks[face.index()]));
        return faces;
    }
}
