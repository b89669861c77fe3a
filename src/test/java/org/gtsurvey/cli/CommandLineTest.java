package org.gtsurvey.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void helpHasExamplesAndNoCommandIsAnError() {
        assertThat(Cli.run("--help").out()).contains("Examples:", "gt-survey convert cave.3d cave.gpkg");
        assertThat(Cli.run("convert", "--help").out())
                .contains("--layer", "--where", "--bbox", "--crs", "--to-crs", "--option", "--overwrite", "--store");
        assertThat(Cli.attempt().status()).isEqualTo(2);
    }

    @Test
    void infoDescribesEachKindOfFile() throws IOException {
        assertThat(Cli.run("info", Testdata.CAVE).out())
                .contains(
                        "Curlew Pot",
                        "v8",
                        "EPSG:27700",
                        "surveyed length",
                        "depth range",
                        "curlew.inlet.7",
                        "legs: 45 LineString");
        Json road = Json.parse(Cli.run("info", Testdata.ROAD, "--json").out());
        assertThat(road.at("layers").list())
                .extracting(
                        layer -> layer.at("name").text() + layer.at("features").text())
                .contains("lines4", "polygons8", "pits4", "triangles120");
        Json hill = Json.parse(Cli.run("info", Testdata.HILL_BLOCK, "--json").out());
        assertThat(Stream.of("format", "crs", "width", "height", "voids", "height_unit")
                        .map(key -> hill.at(key).text()))
                .containsExactly("Leveller", "EPSG:32630", "40", "30", "1", "m");
    }

    @Test
    void aMinorWarningIsMarkedForAProgramOnly() {
        Path profile = Path.of("testdata/cases/survex/extended.3d");
        assertThat(Cli.run("convert", profile, folder.resolve("a.gpkg"), "--progress")
                        .err())
                .contains("warning: [minor] this is an extended elevation");
        assertThat(Cli.run("convert", profile, folder.resolve("b.gpkg")).err())
                .contains("warning: this is an extended elevation");
    }

    @Test
    void aGivenCrsDrawsAWarningOnlyIfTheFileStatesAnother() {
        assertThat(Cli.run("info", Testdata.CAVE, "--crs", "EPSG:32630").err())
                .contains("stated to be in EPSG:27700", "taken as EPSG:32630");
        assertThat(Cli.run("info", Testdata.HILL, "--crs", "EPSG:32631").err())
                .contains("stated to be in EPSG:32630", "taken as EPSG:32631");
        assertThat(Cli.run("info", Testdata.CAVE, "--crs", "EPSG:27700").err()).doesNotContain("stated");
        assertThat(Cli.run("info", Testdata.HILL, "--crs", "+proj=utm +zone=30 +datum=WGS84")
                        .err())
                .doesNotContain("stated");
    }

    @Test
    void progressComesInWholeLinesThatNeverRepeat() {
        Outside.Run run = Cli.run("convert", Testdata.HILL, folder.resolve("hill.asc"), "--progress");
        assertThat(run.out()).hasLineCount(1);
        assertThat(run.err()).startsWith("progress: 0% heights");

        StringWriter err = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(err))) {
            bar.inLines();
            DoubleStream.of(Double.NaN, 0.25, 0.251, 1.2).forEach(fraction -> bar.report("legs", fraction));
        }
        assertThat(err.toString().lines()).containsExactly("progress: 25% legs", "progress: 100% legs");
    }

    @Test
    void flagsChooseLayersAndFeatures() {
        Path output = folder.resolve("out.gpkg");
        assertThat(Cli.run("convert", Testdata.CAVE, output, "--layer", "legs", "--where", "splay = true")
                        .out())
                .isEqualToIgnoringNewLines("Wrote " + output + ": 8 legs; EPSG:27700");
        assertThat(Cli.run(
                                "convert",
                                Testdata.ROAD,
                                output,
                                "--overwrite",
                                "--layer",
                                "pits",
                                "--layer",
                                "polygons",
                                "--bbox",
                                "498200,6955380,498265,6955410",
                                "--crs",
                                "EPSG:7856",
                                "--to-crs",
                                "EPSG:7844")
                        .out())
                .contains("2 pits, 2 polygons; EPSG:7844");
        assertThat(Cli.run("convert", Testdata.CAVE, output, "--overwrite", "--where", "entrance = true")
                        .err())
                .contains("layer legs was left out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | survex/demo.3d    | a.xyz  |                      | .gpkg .shp
            2 | survex/demo.3d    | a.gpkg | --nonsense           | --nonsense
            2 | survex/demo.3d    | a.gpkg | --option depth=1     | lenient, survey
            2 | survex/demo.3d    | a.gpkg | --option lenient=yes | true, false
            2 | survex/demo.3d    | a.gpkg | --option charset=zz  | charset zz
            2 | survex/demo.3d    | a.gpkg | --layer roads        | legs, stations
            2 | survex/demo.3d    | a.gpkg | --where ((           | where
            2 | survex/demo.3d    | a.gpkg | --bbox 1,2,3         | four numbers
            2 | survex/demo.3d    | a.gpkg | --crs EPSG:1         | EPSG:1
            2 | 12d/road.12da     | a.gpkg | --option tolerance=0 | at least
            2 | 12d/road.12da     | a.tif  | --option size=1      | tin, cellSize
            2 | leveller/hill.ter | a.tif  | --option alpha=none  | zeroIsVoid
            1 | 12d/all_types.12da | a.gpkg | --to-crs EPSG:4326  | has no CRS
            1 | absent.3d         | a.gpkg |                      | absent.3d: no such file
            1 | survex/demo.svx   | a.gpkg |                      | run cavern
            1 | survex/demo.3d    | a.tif  |                      | holds features
            1 | leveller/hill.ter | a.gpkg |                      | is a grid
            1 | survex/demo.3d    | no/a.gpkg |                   | a.gpkg: no such file or folder
            """)
    void aFailureIsOneLineWithItsStatus(int status, String input, String output, String flags, String message) {
        Stream<Object> command = Stream.of("convert", Path.of("testdata", input), folder.resolve(output));
        assertThat(Cli.failure(
                        status,
                        Stream.concat(command, flags == null ? Stream.empty() : Stream.of(flags.split(" ")))
                                .toArray()))
                .contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void warningsGoToStandardErrorAndNamesCannotSteerTheTerminal() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.12da"), "model \"\u001b[2J\" string \"\u001b]0;x\" { } string 3d { data { 0 0 0 } }");
        Outside.Run run = Cli.run("info", file);
        assertThat(run.out()).contains("\\u001b[2J").doesNotContain("\u001b", "warning");
        assertThat(run.err()).startsWith("warning: line 1: ").doesNotContain("\u001b");
    }
}
