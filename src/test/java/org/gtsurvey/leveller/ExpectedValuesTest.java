package org.gtsurvey.leveller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.CRS;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each corpus sample against the stored values that its {@code EXPECTED.json} lists. */
@Tag("crs")
class ExpectedValuesTest {
    private static final String TRANSFORM = "body/coordsys/pixelmapping/transform/";
    private static final Map<Integer, Double> UNITS =
            Map.of(9001, 1.0, 0x6D000000, 1.0, 0x66740000, 0.3048, 0x73667400, 1200.0 / 3937, 0, Double.NaN);

    private static Json expected(Path file) throws IOException {
        return Json.parse(Files.readString(Outside.corpus("leveller/EXPECTED.json")))
                .at(file.getFileName().toString());
    }

    private static void assertCrsAndUnit(GridCoverage2D coverage, Json wkt, Json unit) {
        Matcher code = Pattern.compile("\"(\\d+)\"]]$").matcher(String.valueOf(wkt.text()));
        assertThat(Stores.code(coverage.getCoordinateReferenceSystem()))
                .isEqualTo(code.find() && !wkt.text().startsWith("LOCAL") ? Integer.parseInt(code.group(1)) : 404000);
        assertThat(CRS.getAxisOrder(coverage.getCoordinateReferenceSystem())).isNotEqualTo(CRS.AxisOrder.NORTH_EAST);
        assertThat(Grids.unit(coverage)).isCloseTo(UNITS.get((int) unit.number(0)), within(1e-12));
    }

    @TestFactory
    Stream<DynamicTest> blocks() throws IOException {
        return Outside.eachInCorpus("leveller", ".*\\.clip", file -> {
            Json tags = expected(file).at("values");
            double[] heights = expected(file).at("storedRowsNorthFirst").numbers();
            for (int i = 0; i < heights.length; i++) {
                boolean masked = expected(file).at("alphaRows").value() != null
                        && expected(file).at("alphaRows").numbers()[i] == 0;
                heights[i] = masked
                                || heights[i]
                                        == tags.at("body/heixels/specialelevs/void")
                                                .number()
                        ? Double.NaN
                        : heights[i]
                                        / Math.pow(
                                                2,
                                                tags.at("body/heixels/format/fracsize")
                                                        .number(0))
                                        * tags.at("body/coordsys/altitude/scale")
                                                .number(1)
                                + tags.at("body/coordsys/altitude/offset").number(0);
            }
            double x = tags.at(TRANSFORM + "origin/x").number(0);
            double y = tags.at(TRANSFORM + "origin/z").number(0);
            double across = tags.at(TRANSFORM + "scale/x").number(1);
            double down = tags.at(TRANSFORM + "scale/z").number(-1);

            GridCoverage2D coverage = Grids.read(Grids.open(file));
            Stores.assertClose(Grids.heights(coverage), 0, heights);
            Stores.assertClose(
                    Grids.edges(coverage), 1e-9, x - across / 2, y + 3.5 * down, x + 4.5 * across, y - down / 2);
            assertCrsAndUnit(
                    coverage, tags.at("body/coordsys/projection/data"), tags.at("body/coordsys/altitude/units"));
        });
    }

    @TestFactory
    Stream<DynamicTest> documentsOpenWhereGdalsInputLay() throws IOException {
        return Outside.eachInCorpus("leveller", "gdal(?!.*zeroscale).*", file -> {
            Json tags = expected(file).at("values");
            double[] rows = expected(file)
                    .at(expected(file).at("scaledRows").value() == null ? "rawRows" : "scaledRows")
                    .numbers();
            double x = tags.at("coordsys_da1_v0").number(0);
            double y = tags.at("coordsys_da0_v0").number(4);
            double down = tags.at("coordsys_da0_v1").number(-1);

            GridCoverage2D coverage = Grids.read(Grids.open(file));
            Stores.assertClose(
                    Grids.heights(coverage),
                    2e-6,
                    IntStream.range(0, 20)
                            .mapToDouble(i -> rows[down < 0 ? i : (3 - i / 5) * 5 + i % 5])
                            .toArray());
            Stores.assertClose(
                    Grids.edges(coverage),
                    1e-9,
                    x,
                    Math.min(y, y + 4 * down),
                    x + 5 * tags.at("coordsys_da1_v1").number(1),
                    Math.max(y, y + 4 * down));
            assertCrsAndUnit(coverage, tags.at("coordsys_wktd"), tags.at("coordsys_em_units"));
        });
    }

    @TestFactory
    Stream<DynamicTest> oldDocuments() throws IOException {
        return Outside.eachInCorpus(
                "leveller",
                "daylonlib.*",
                file -> assertThat(Grids.heights(Grids.read(Grids.open(file))))
                        .containsExactly(expected(file).at("rawRows").numbers()));
    }

    @Test
    void levellersOwnDocument() throws IOException {
        Path file = Outside.corpus("leveller/ter6test.ter");
        Json raw = expected(file).at("raw");
        double[] heights = Grids.heights(Grids.read(Grids.open(file)));
        Stores.assertClose(
                new double[] {heights[0], heights[63], heights[95 * 64], heights[96 * 64 - 1]},
                1e-5,
                Stream.of("firstRowFirst", "firstRowLast", "lastRowFirst", "lastRowLast")
                        .mapToDouble(key -> 10 * raw.at(key).number())
                        .toArray());
    }

    @Test
    void aZeroScaleAndTerragenAreRefusedWithTheCause() {
        Path terragen = Outside.corpus("leveller/terragen_not_leveller.ter");
        assertThat(Grids.format("Leveller").accepts(terragen.toFile())).isFalse();
        assertThat(Cli.failure(1, "info", terragen)).contains("Terragen");
        assertThat(Cli.failure(1, "info", Outside.corpus("leveller/gdalfixed_utm10n_zeroscale_em.ter")))
                .contains("elevation scale is zero");
    }
}
