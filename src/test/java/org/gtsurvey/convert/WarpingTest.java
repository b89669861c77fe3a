package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reprojecting and resampling grids. Each source is a tilted plane, so that a cell in the wrong place has the wrong height. */
@Tag("crs")
class WarpingTest {
    @TempDir
    Path folder;

    private Path plane(String crs, double west, double south, double size) throws IOException {
        String heights = IntStream.range(0, 1600)
                .mapToObj(i -> Integer.toString(i % 40 + 3 * (i / 40)))
                .collect(Collectors.joining(" "));
        Path text = Files.writeString(
                folder.resolve("plane.asc"),
                "ncols 40 nrows 40 xllcorner " + west + " yllcorner " + south + " cellsize " + size + "\n" + heights);
        Conversion.from(text).crs(crs).to(folder.resolve("plane.tif"));
        return folder.resolve("plane.tif");
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, 237, 37.9, 0.0025, EPSG:32610, 0.7",
        "EPSG:4326, 179.95, -16.8, 0.0025, EPSG:32760, 0.9",
        "EPSG:4326, -180.05, -16.8, 0.0025, EPSG:32760, 0.9",
        "EPSG:32760, 815000, 8135000, 250, EPSG:4326, 0.9",
        "EPSG:3031, -100000, -100000, 5000, EPSG:4326, 0.3",
        "EPSG:28356, 330000, 6249900, 5, EPSG:7856, 0.9"
    })
    void everyCellHasTheHeightOfThePlaceWhereProjPutsIt(
            String from, double west, double south, double size, String to, double leastKnown) throws IOException {
        Outside.sweepSeed();
        Cli.run(Stream.concat(
                        Stream.of("convert", plane(from, west, south, size), folder.resolve("out.tif"), "--to-crs", to),
                        from.equals("EPSG:3031") ? Stream.of("--cell-size", "0.33") : Stream.empty())
                .toArray());

        Json out = Outside.gdal(folder.resolve("out.tif"));
        double[] at = out.at("transform").numbers();
        double[] heights = out.at("heights").numbers();
        int width = (int) out.at("width").number();
        double[] back = Outside.gdaltransform(
                to,
                from,
                IntStream.range(0, 2 * heights.length)
                        .mapToDouble(i -> i % 2 == 0
                                ? at[0] + (i / 2 % width + 0.5) * at[1]
                                : at[3] + (i / 2 / width + 0.5) * at[5])
                        .toArray());
        for (int i = 0; i < heights.length; i++) {
            double column =
                    (from.equals("EPSG:4326") ? Math.IEEEremainder(back[2 * i] - west, 360) : back[2 * i] - west) / size
                            - 0.5;
            double row = 39.5 - (back[2 * i + 1] - south) / size;
            if (Math.min(column, row) > 0 && Math.max(column, row) < 39) {
                assertThat(heights[i]).isCloseTo(column + 3 * row, within(0.01));
            }
        }
        assertThat(Arrays.stream(heights).filter(Double::isFinite).count())
                .isGreaterThan((long) (leastKnown * Math.max(1600, heights.length)));
    }

    @Test
    void cellSizeResamples() throws IOException {
        Cli.run("convert", plane("EPSG:32633", 0, 0, 5), folder.resolve("out.tif"), "--cell-size", "100");

        Json out = Outside.gdal(folder.resolve("out.tif"));
        assertThat(out.at("transform").numbers()).containsExactly(0, 100, 0, 200, 0, -100);
        assertThat(out.at("heights").numbers())
                .containsExactly(9.5 + 3 * 9.5, 29.5 + 3 * 9.5, 9.5 + 3 * 29.5, 29.5 + 3 * 29.5);
    }

    @Test
    void aResultWithNoKnownCellIsAnErrorAndLeavesNothing() throws IOException {
        assertThat(Cli.failure(
                        1, "convert", plane("EPSG:32633", 0, 0, 5), folder.resolve("out.tif"), "--cell-size", "1000"))
                .contains("no cell of the result has a height");
        assertThat(folder.resolve("out.tif")).doesNotExist();
    }

    /** A second of arc at 60 degrees north is 15.500 m by 30.948 m, and Web Mercator doubles lengths there. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:2227, 6000000, 2100000, 5, 1.524003, 1.524003",
        "EPSG:4326, 10, 59.99444444, 0.000277777777778, 15.500, 30.948",
        "EPSG:3857, 0, 8399538, 10, 5.0126, 5.0042"
    })
    void aLocalLevellerFileHasNoCrsAndTrueCells(
            String crs, double west, double south, double size, double across, double down) throws IOException {
        Outside.Run run = Cli.run(
                "convert", plane(crs, west, south, size), folder.resolve("out.ter"), "--write-option", "local=true");

        assertThat(run.out().strip()).endsWith("cells; no CRS");
        assertThat(Outside.gdal(folder.resolve("out.ter")).at("epsg").value()).isNull();
        assertClose(cellsInMetres(folder.resolve("out.ter")), 1e-3, across, down);
    }

    @Test
    void takingTheCrsAwayKeepsTheUnit() throws IOException {
        Cli.run("convert", plane("EPSG:2227", 6e6, 2.1e6, 5), folder.resolve("out.ter"), "--crs", "EPSG:404000");

        assertClose(cellsInMetres(folder.resolve("out.ter")), 1e-9, 5 * 1200.0 / 3937, 5 * 1200.0 / 3937);
    }

    private static double[] cellsInMetres(Path document) throws IOException {
        double[] at = Outside.gdal(document).at("transform").numbers();
        double unit = Conversion.from(document).describe().get("ground_unit").equals("sft") ? 1200.0 / 3937 : 1;
        return new double[] {at[1] * unit, -at[5] * unit};
    }

    @Test
    void anUnknownWriteOptionListsTheKnownOnes() {
        assertThat(Cli.failure(2, "convert", Testdata.HILL, folder.resolve("out.ter"), "--write-option", "flat=true"))
                .contains("are local");
    }

    @Test
    void aWorldGridReachesBothEdgesOfAWorldMap() throws IOException {
        Path world = Files.writeString(
                folder.resolve("world.asc"),
                "ncols 36 nrows 12 xllcorner 0 yllcorner -60 cellsize 10\n" + "5 ".repeat(432));
        Cli.run("convert", world, folder.resolve("out.tif"), "--crs", "EPSG:4326", "--to-crs", "EPSG:3857");

        assertThat(Outside.gdal(folder.resolve("out.tif")).at("transform", 0).number())
                .isCloseTo(-Math.PI * 6_378_137, within(1.0));
    }

    @Test
    void aRegionThatAMapsEdgeWouldTearIsRefused() throws IOException {
        assertThat(Cli.failure(
                        1,
                        "convert",
                        plane("EPSG:4326", 178, -18, 0.1),
                        folder.resolve("out.tif"),
                        "--to-crs",
                        "EPSG:3857"))
                .contains("crosses the edge of EPSG:3857");
    }

    @ParameterizedTest
    @CsvSource({"'179,-18,-179,-14', 179, 20", "'-179.5,-18,-179,-14', 180.5, 5"})
    void aBoxMayCrossTheAntimeridian(String box, double west, int width) throws IOException {
        Cli.run("convert", plane("EPSG:4326", 178, -18, 0.1), folder.resolve("out.tif"), "--bbox=" + box);

        Json out = Outside.gdal(folder.resolve("out.tif"));
        assertClose(
                new double[] {out.at("transform", 0).number(), out.at("width").number()}, 1e-9, west, width);
    }
}
