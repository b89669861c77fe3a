package org.gtsurvey.crs.move;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.support.report.Warnings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("crs")
class KeptTransformsTest {
    private final KeptTransforms kept = new KeptTransforms();
    private final List<Integer> built = new ArrayList<>();

    @Test
    void theTransformThatWasUsedLongestAgoMakesRoom() throws IOException {
        DefaultGeographicCRS world = DefaultGeographicCRS.WGS84;
        int beyond = KeptTransforms.CAPACITY;
        List<DefaultGeographicCRS> systems = IntStream.rangeClosed(0, beyond)
                .mapToObj(i -> new DefaultGeographicCRS(
                        Map.of("name", "s" + i), world.getDatum(), world.getCoordinateSystem()))
                .toList();
        for (int i : IntStream.concat(IntStream.range(0, beyond), IntStream.of(0, beyond, 0, 1))
                .toArray()) {
            kept.get(systems.get(i), world, new Warnings(), warnings -> {
                built.add(i);
                return IdentityTransform.create(2);
            });
        }
        assertThat(built.subList(beyond, built.size())).containsExactly(beyond, 1);
    }

    /** The warnings are of the place, of the projection, and of the two together. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:27700, EPSG:3857, 374210, 473580, needs the grid",
        "EPSG:27700, EPSG:3857, 3000000, 473580, outside the area",
        "EPSG:31300, EPSG:4326, 150000, 170000, leaves out its rotation"
    })
    void eachCallerGetsThePointsAndWarningsOfANewTransform(String from, String to, double x, double y, String warning)
            throws Exception {
        CoordinateReferenceSystem source = CRS.decode(from, true);
        CoordinateReferenceSystem target = CRS.decode(to, true);
        Warnings ofNew = new Warnings();
        double[] expected = moved(Reprojection.between(source, target, ShiftGrids.NONE, ofNew), x, y);
        assertThat(ofNew.list().toString()).contains(warning);

        for (int caller = 0; caller < 2; caller++) {
            Warnings own = new Warnings();
            MathTransform transform = Reprojection.between(source, target, own);
            assertThat(own.list().toString()).doesNotContain("datum shift");
            assertThat(moved(transform, x, y)).containsExactly(expected);
            assertThat(own.list()).isEqualTo(ofNew.list());
        }
    }

    private static double[] moved(MathTransform transform, double... point) {
        assertThat(Reprojection.tryMove(transform, point)).isTrue();
        return point;
    }
}
