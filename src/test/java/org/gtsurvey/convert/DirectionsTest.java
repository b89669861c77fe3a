package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What reprojection does to directions and lengths. */
@Tag("crs")
class DirectionsTest {
    @TempDir
    Path folder;

    /** The bearing that PROJ gives to a short step north. */
    private static double gridNorth(String from, String to, double x, double y) {
        double[] ends = Outside.gdaltransform(from, to, x, y, x, y + 1);
        return Math.toDegrees(Math.atan2(ends[2] - ends[0], ends[3] - ends[1]));
    }

    private Json convert(Path input, String from, String to) throws IOException {
        Conversion.from(input).crs(from).toCrs(to).to(folder.resolve("out.gpkg"));
        return Outside.gdal(folder.resolve("out.gpkg"));
    }

    @Test
    void bearingsAndTextAnglesTurnWithTheGridAndAUsersOwnColumnsDoNot() throws IOException {
        Path job = Files.writeString(folder.resolve("job.12da"), """
                string alignment { hipdata { 200000 6250000 0  200000 6250005 0 } }
                string text { x 200000 y 6250000 text "A" angle 30 }
                string 3d { attributes { real "bearing" 12 } data { 200000 6250000 0  200001 6250000 0 } }""");
        double north = gridNorth("EPSG:7856", "EPSG:7855", 200_000, 6_250_000);

        Json layers = convert(job, "EPSG:7856", "EPSG:7855");

        assertThat(north).isGreaterThan(3);
        assertThat(layers.at("chainages", "features", 0, "values", "bearing").number())
                .isCloseTo(north, within(1e-4));
        assertThat(layers.at("texts", "features", 0, "values", "angle").number())
                .isCloseTo(30 - north, within(1e-4));
        assertThat(layers.at("lines", "features", 0, "values", "bearing").number())
                .isEqualTo(12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"EPSG:32633", "EPSG:5513"})
    void aLegsBearingTurns(String to) throws IOException {
        Path cave = Outside.cavern(folder, "*fix 1 800000 5550000 0\n1 2 10 0 0\n");

        assertThat(convert(cave, "EPSG:32632", to)
                        .at("legs", "features", 0, "values", "bearing")
                        .number())
                .isCloseTo((gridNorth("EPSG:32632", to, 800_000, 5_550_005) + 360) % 360, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.3d", "out.12da"})
    void aSystemThatStretchesLengthsIsReported(String name) throws IOException {
        Path cave = Outside.cavern(folder, "*fix 1 500000 5200000 0\n1 2 10 0 0\n");
        double[] ends =
                Outside.gdaltransform("EPSG:32632", "EPSG:3857", 500_000, 5_200_000, 500_000, 5_200_000 + 0.9996);

        assertThat(Cli.run("convert", cave, folder.resolve(name), "--crs", "EPSG:32632", "--to-crs", "EPSG:3857")
                        .err())
                .contains(String.format(Locale.ROOT, "is %.3f here", ends[3] - ends[1]));
        assertThat(Cli.run("convert", cave, folder.resolve(name), "--crs", "EPSG:32632", "--overwrite")
                        .err())
                .doesNotContain("scale");
    }
}
