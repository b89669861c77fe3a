package org.gtsurvey.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.testing.Sloping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/** The ways of saving time that only a large grid takes. */
class LargeGridTest {
    /** Each height is its own coordinate, so a warped cell shows where it was taken from. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:32633, 400000, 5100000, 1, EPSG:4326",
        "EPSG:32660, 600000, 7000000, 200, EPSG:4326",
        "EPSG:4326, -60, 30, 0.05, EPSG:3857",
        "EPSG:4326, 0, -60, 0.02, EPSG:3031",
        "EPSG:4326, 3, 12, 0.02, EPSG:32633"
    })
    void aWarpedCellIsWithinAHundredthOfACellOfItsPlace(
            String source, double west, double north, double size, String target) throws Exception {
        CoordinateReferenceSystem from = CrsText.parse(source, new Warnings());
        CoordinateReferenceSystem to = CrsText.parse(target, new Warnings());
        MathTransform forward = Reprojection.between(from, to, new Warnings());
        Lattice cells = new Lattice(1100, 1100, west, north, size, size);
        Envelope inner = cells.envelope();
        inner.expandBy(-size);
        for (int axis : new int[] {0, 1}) {
            Heightfield sloping = new Sloping(cells, (x, y) -> axis == 0 ? x : y);
            Heightfield warped = WarpedField.of(
                    new WarpedField.Input(sloping, from, forward),
                    to,
                    new NewCells(OptionalDouble.empty(), Optional.of(Resampling.BILINEAR)));
            Lattice out = warped.lattice();
            double[] row = new double[out.width()];
            DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
            for (int y = 0; y < out.height(); y += 37) {
                warped.read(new CellWindow(0, y, out.width(), 1), row);
                for (int x = 0; x < out.width(); x++) {
                    double[] exact = {out.x(x), out.y(y)};
                    if (Reprojection.tryMove(forward.inverse(), exact) && inner.contains(exact[0], exact[1])) {
                        errors.accept(Math.abs(row[x] - exact[axis]) / size);
                    }
                }
            }
            assertThat(errors.getCount()).isGreaterThan(5000);
            assertThat(errors.getMax()).isBetween(0.0, 0.01);
        }
    }

    @Test
    void stripsThatAreReadAheadArriveInOrderWithTheirOwnHeights() throws IOException {
        Heightfield field = new Sloping(new Lattice(4096, 1000, 0, 0, 1, 1), (x, y) -> -y - 0.5);
        List<Double> rows = new ArrayList<>();
        StripsAhead.forEach(
                field,
                field.lattice().all(),
                (strip, heights) ->
                        IntStream.range(0, strip.height()).forEach(row -> rows.add(heights[row * 4096 + 7])));
        assertThat(rows)
                .isEqualTo(
                        IntStream.range(0, 1000).mapToObj(row -> (double) row).toList());
    }

    @Test
    void aFailureOnAnotherThreadReachesTheCallerAsItWas() {
        IOException damaged = new IOException("damaged");
        Heightfield sound = new Sloping(new Lattice(4096, 1000, 0, 0, 1, 1), (x, y) -> 0);
        Heightfield field = new DerivedField(sound, sound.lattice()) {
            @Override
            public void read(CellWindow window, double[] heights) throws IOException {
                if (window.row() > 500) {
                    throw damaged;
                }
            }
        };
        assertThatThrownBy(() -> StripsAhead.forEach(field, field.lattice().all(), (strip, heights) -> {}))
                .isSameAs(damaged);
    }
}
