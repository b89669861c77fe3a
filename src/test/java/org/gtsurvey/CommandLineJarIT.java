package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.leveller.Document;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Jar;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class CommandLineJarIT {
    @TempDir
    Path folder;

    private Path vastTerrain(int side) throws IOException {
        return Document.sparse(
                folder.resolve("vast.ter"),
                new Document(7, side, side).put("hf_data", 4L * side * side).bytes(),
                (long) side * side,
                42);
    }

    @Test
    void theJarWorksCopiedAloneAndIsQuiet() throws IOException {
        Path jar = Files.copy(Path.of(System.getProperty("cliJar")), folder.resolve("gt-survey.jar"));
        assertThat(Outside.run(Jar.java(), "-jar", jar, "--version")).matches("gt-survey \\d+\\.\\d+\\.\\d+\n");
        List<Object> files = List.of(
                Testdata.CAVE,
                folder.resolve("cave.gpkg"),
                Testdata.HILL,
                folder.resolve("hill.tif"),
                folder.resolve("hill.tif"),
                folder.resolve("hill.hf"));
        for (int i = 0; i < files.size(); i += 2) {
            Outside.Run run = Outside.attempt(Jar.java(), "-jar", jar, "convert", files.get(i), files.get(i + 1));
            assertThat(run.err()).isEmpty();
            assertThat(run.out()).hasLineCount(1).containsPattern("EPSG:(27700|32630)");
        }
        assertThat(Grids.heights(Grids.read(Grids.open(folder.resolve("hill.hf")))))
                .containsExactly(Grids.heights(Grids.read(Grids.open(Testdata.HILL))));
    }

    /** A quick start is turned off, by naming a folder that cannot be made. */
    @Test
    void theLauncherTakesAnyFileNameInAnyLocale() {
        String script = "cp " + Testdata.CAVE
                + " \"$1/$(printf 'h\\303\\266hle 1.3d')\" && LC_ALL=C JAVA_OPTS=-Dgtsurvey.quickStart=/dev/null/none bin/gt-survey info \"$1\"/*.3d; status=$?; rm \"$1\"/*.3d; exit $status";
        assertThat(Outside.run("sh", "-c", script, "sh", folder)).contains("Curlew Pot");
    }

    @ParameterizedTest
    @CsvSource({"tr, TR, Pacific/Kiritimati", "de, DE, Pacific/Pago_Pago", "ar, EG, America/Sao_Paulo"})
    void noLocaleOrTimeZoneChangesAResult(String language, String country, String zone) throws IOException {
        Outside.sweepSeed();
        Path job = Files.writeString(
                folder.resolve("job.12da"),
                Files.readString(Testdata.ALL_TYPES)
                        + "STRING PIPE { TIME_CREATED \"04-APR-2025 23:29:30\" DIAMETER 1.5 DATA { 0 0 0 1 1 1 } }");
        String square =
                "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 +ellps=airy +datum=OSGB36";
        for (Path input : List.of(Testdata.CAVE, job)) {
            Path theirs = folder.resolve("theirs.geojson");
            Path ours = folder.resolve("ours.geojson");
            assertThat(Jar.run(
                            "-Duser.language=" + language,
                            "-Duser.country=" + country,
                            "-Duser.timezone=" + zone,
                            "convert",
                            input,
                            theirs,
                            "--overwrite",
                            "--crs",
                            square))
                    .contains("Wrote");
            Conversion.from(input).crs("EPSG:27700").overwrite(true).to(ours);
            assertThat(theirs).hasSameBinaryContentAs(ours);
        }
    }

    @Test
    void aGigabyteOfTerrainConvertsInASmallHeap() throws IOException {
        Outside.sweepSeed();
        Jar.run(Jar.LONG_RUN, "-Xmx256m", "convert", vastTerrain(16_384), folder.resolve("vast.tif"));
        assertThat(Outside.run("gdallocationinfo", "-valonly", folder.resolve("vast.tif"), 16_383, 16_383))
                .isEqualTo("42\n");
    }

    @Test
    void coverUnderAGigabyteOfTerrainNeedsOnlyASmallHeap() throws IOException {
        Path cave = Outside.cavern(folder, "a b 20 90 0\n");
        Jar.run(
                "-Xmx256m",
                "convert",
                cave,
                folder.resolve("cave.geojson"),
                "--surface",
                vastTerrain(16_384),
                "--option",
                "anchor=a,100,100,-7");
        assertThat(folder.resolve("cave.geojson")).content().contains("\"cover\":7");
    }

    @Test
    void anInterruptLeavesTheOldOutputAndNothingElse() throws Exception {
        Outside.sweepSeed();
        Path output = Files.writeString(folder.resolve("out.asc"), "precious");
        Process process =
                new ProcessBuilder(Jar.command("convert", vastTerrain(16_384), output, "--overwrite")).start();
        while (process.isAlive()
                && Stream.of(folder.toFile().listFiles())
                        .noneMatch(stage -> new File(stage, "new/out.asc").length() > 0)) {
            Thread.sleep(20);
        }
        // Java ends alike on SIGTERM and on Ctrl-C, which a child of a background job would ignore.
        process.destroy();
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(output).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("vast.ter", "out.asc");
    }

    /** A limit on the size of files refuses writes as a full disk does, and needs no privileges. */
    @ParameterizedTest
    @ValueSource(strings = {"out.gpkg", "out.12da", "out.tif"})
    void aRefusedWriteLeavesTheOldOutputAndNothingElse(String name) throws IOException {
        if (!name.endsWith("tif")) {
            // The features take seconds to reach the limit.
            Outside.sweepSeed();
        }
        Path output = Files.writeString(folder.resolve(name), "precious");
        String large = Jar.quoted(
                "convert",
                Testdata.ALL_TYPES,
                output,
                "--overwrite",
                "--option",
                name.endsWith("tif") ? "cellSize=0.005" : "tolerance=1e-9",
                "--crs=EPSG:27700",
                // An archive keeps its arcs, and so stays small, unless the projection is not conformal.
                "--to-crs=EPSG:3857");
        Outside.Run run = Outside.attempt("bash", "-c", "ulimit -f 4000; exec " + large);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).startsWith("gt-survey: " + output + ": ");
        assertThat(output).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void theClipboardIsSharedWithOtherPrograms() throws IOException {
        Outside.sweepSeed();
        Outside.requireProgram("xclip");
        Path pasted = folder.resolve("pasted.hf");
        String xclip = "xclip -selection clipboard -t daylon_elev ";
        Outside.run(
                "xvfb-run",
                "-a",
                "sh",
                "-ec",
                String.join(
                        "\n",
                        Jar.quoted("convert", Testdata.HILL, "clipboard:"),
                        xclip + "-o > " + pasted,
                        xclip + "-i " + Testdata.HILL_BLOCK,
                        Jar.quoted("convert", "clipboard:", folder.resolve("copied.tif"))));
        assertThat(Grids.heights(Grids.read(Grids.open(pasted))))
                .containsExactly(Grids.heights(Grids.read(Grids.open(Testdata.HILL))));
        assertThat(Outside.gdal(folder.resolve("copied.tif")).at("transform").numbers())
                .containsExactly(539_980, 40, 0, 6_005_020, 0, -40);
    }

    @Test
    void aTerminalShowsProgressOnLongWork() throws IOException {
        Outside.sweepSeed();
        String screen = Outside.run(
                "script", "-qec", Jar.quoted("convert", vastTerrain(5000), folder.resolve("out.asc")), "/dev/null");
        assertThat(screen).containsPattern("\r\\[#* *] \\d+% heights").contains("Wrote");
    }
}
