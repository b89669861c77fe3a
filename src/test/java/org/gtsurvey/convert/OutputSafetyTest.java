package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputSafetyTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "survex/demo.3d, out.gpkg",
        "survex/demo.3d, out.geojson",
        "survex/demo.3d, out.3d",
        "12d/road.12da, out.12daz",
        "leveller/hill.ter, out.tif",
        "leveller/hill.hf, out.ter",
        "leveller/hill.hf, out.asc"
    })
    void anOutputIsReplacedOnlyWhenAskedAndOnlyWhole(String sample, String name) throws IOException {
        Path input = Path.of("testdata", sample);
        Path output = Files.writeString(folder.resolve(name), "precious");
        assertThat(Cli.failure(1, "convert", input, output)).contains(name, "--overwrite");
        Progress failing = (stage, fraction) -> {
            if (stage.matches("stations|polygons|heights")) {
                throw new UncheckedIOException(new IOException("halfway"));
            }
        };
        assertThatThrownBy(() ->
                        Conversion.from(input).overwrite(true).progress(failing).to(output))
                .hasMessageContaining("halfway");
        assertThat(output).hasContent("precious");
        assertThat(folder.toFile().list()).containsExactly(name);

        Cli.run("convert", input, output, "--overwrite");
        assertThat(Files.size(output)).isGreaterThan(1000);
    }

    @Test
    void theInputIsNeverOverwritten() throws IOException {
        Path input = Files.copy(Testdata.CAVE, folder.resolve("cave.3d"));
        for (Path output : List.of(
                input, folder.resolve("./cave.3d"), Files.createSymbolicLink(folder.resolve("link.3d"), input))) {
            assertThat(Cli.failure(1, "convert", input, output, "--overwrite")).contains("is the input");
        }
        assertThat(input).hasSameBinaryContentAs(Testdata.CAVE);
    }

    @Test
    void aSidecarThatWouldMoveTheInputIsRefused() throws IOException {
        Path input = Files.copy(Testdata.CAVE, folder.resolve("cave.3d"));
        assertThat(Cli.failure(
                        1, "convert", input, folder.resolve("cave.shp"), "--layer", "legs", "--to-crs", "EPSG:32630"))
                .contains("cave.prj");
        assertThat(folder.toFile().list()).containsExactly("cave.3d");
    }

    @Test
    void anOutputThatAnotherFilesSidecarWouldMoveIsRefused() throws IOException {
        Path grid = Files.copy(Testdata.MOOR, folder.resolve("a.asc"));
        Files.writeString(folder.resolve("a.prj"), "EPSG:27700");
        Map<String, Path> inputs = Map.of("a.tif", grid, "a.ter", grid, "a.3d", Testdata.CAVE);

        inputs.forEach((output, input) -> assertThat(
                        Cli.failure(1, "convert", input, folder.resolve(output), "--to-crs", "EPSG:32630"))
                .contains("a.prj", "another name"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.asc", "a.prj");
        assertThat(Cli.run("convert", grid, folder.resolve("a.tif")).err()).doesNotContain("a.prj");
    }

    @Test
    void aFolderOfOtherFilesIsNotReplaced() throws IOException {
        Path notes = Files.writeString(
                Files.createDirectory(folder.resolve("out.shp")).resolve("notes.txt"), "mine");
        assertThat(Cli.failure(1, "convert", Testdata.CAVE, folder.resolve("out.shp"), "--overwrite"))
                .contains("folder of other files");
        assertThat(notes).hasContent("mine");
    }
}
