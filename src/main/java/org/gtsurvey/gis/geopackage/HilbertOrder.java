package org.gtsurvey.gis.geopackage;

import java.util.Arrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Sorts boxes along a Hilbert curve, so that neighbours in the order are neighbours on the map. */
final class HilbertOrder {
    private static final int HILBERT_LEVEL = 15;
    private static final int DIGIT_BITS = 10;

    private HilbertOrder() {}

    /** The numbers of the boxes, in order. Each box is minimum x, maximum x, minimum y and maximum y. One of NaN is left out. */
    static int[] of(float[] boxes, int size, Envelope bounds) {
        int side = HilbertCode.maxOrdinate(HILBERT_LEVEL);
        double scale = side / Math.max(1e-30, Math.max(bounds.getWidth(), bounds.getHeight()));
        long[] places = new long[size];
        int kept = 0;
        for (int row = 0; row < size; row++) {
            if (!Float.isNaN(boxes[4 * row])) {
                int x = (int) Math.max(
                        0,
                        Math.min(side, (boxes[4 * row] / 2.0 + boxes[4 * row + 1] / 2.0 - bounds.getMinX()) * scale));
                int y = (int) Math.max(
                        0,
                        Math.min(
                                side,
                                (boxes[4 * row + 2] / 2.0 + boxes[4 * row + 3] / 2.0 - bounds.getMinY()) * scale));
                places[kept++] = (long) HilbertCode.encode(HILBERT_LEVEL, x, y) << 32 | row;
            }
        }
        long[] sorted = sortedByCode(places, kept);
        int[] order = new int[kept];
        Arrays.setAll(order, i -> (int) sorted[i]);
        return order;
    }

    /** Sorts by the Hilbert code in the upper half of each number, a digit at a time. That is quicker than comparing. */
    private static long[] sortedByCode(long[] places, int count) {
        long[] from = places;
        long[] to = new long[count];
        int mask = (1 << DIGIT_BITS) - 1;
        for (int shift = 32; shift < 32 + 2 * HILBERT_LEVEL; shift += DIGIT_BITS) {
            int[] starts = new int[mask + 2];
            for (int i = 0; i < count; i++) {
                starts[((int) (from[i] >> shift) & mask) + 1]++;
            }
            for (int digit = 0; digit < mask; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int i = 0; i < count; i++) {
                to[starts[(int) (from[i] >> shift) & mask]++] = from[i];
            }
            long[] spare = from;
            from = to;
            to = spare;
        }
        return from;
    }
}
