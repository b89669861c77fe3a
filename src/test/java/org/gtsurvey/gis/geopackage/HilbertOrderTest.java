package org.gtsurvey.gis.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

class HilbertOrderTest {
    /** The points lie on the curve's own lattice, and many share a place. */
    @Test
    void theOrderIsThatOfJtsCodesAndThenOfTheRows() {
        int side = HilbertCode.maxOrdinate(15);
        Random random = new Random(1);
        float[] boxes = new float[4 * 3000];
        for (int at = 0; at < boxes.length; at += 4) {
            boolean shared = random.nextInt(5) == 0;
            Arrays.fill(boxes, at, at + 2, shared ? 7 : random.nextInt(side + 1));
            Arrays.fill(boxes, at + 2, at + 4, shared ? 9 : random.nextInt(side + 1));
        }
        boxes[0] = Float.NaN;

        assertThat(HilbertOrder.of(boxes, 3000, new Envelope(0, side, 0, side)))
                .containsExactly(IntStream.range(1, 3000)
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                row -> HilbertCode.encode(15, (int) boxes[4 * row], (int) boxes[4 * row + 2])))
                        .mapToInt(row -> row)
                        .toArray());
    }
}
