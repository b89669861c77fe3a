package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that the manual gives on our own samples, run as they stand. */
@Tag("crs")
class ManualTest {
    @TempDir
    Path folder;

    private List<String> run(String page, String heading) throws IOException {
        String text = Files.readString(Path.of("docs", page));
        List<String> printed = new ArrayList<>();
        for (String line : text.substring(text.indexOf(heading))
                .split("\n## ", 2)[0]
                .lines()
                .filter(each -> each.matches("(gt-survey|ogr2ogr) .*"))
                .toList()) {
            List<Object> words = Pattern.compile("\"([^\"]*)\"|\\S+")
                    .matcher(line)
                    .results()
                    .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
                    .<Object>map(word -> word.matches("\\w+\\.(3d|gpkg|dxf|kml|gpx)") ? folder.resolve(word) : word)
                    .toList();
            printed.add(
                    line.startsWith("ogr2ogr")
                            ? Outside.run(words.toArray())
                            : Cli.run(words.subList(1, words.size()).toArray()).out());
        }
        return printed;
    }

    @Test
    void theJobsOfACaver() throws IOException {
        assertThat(run("survex.md", "# Survex"))
                .satisfiesExactly(
                        placed -> assertThat(placed).contains("5 legs", "EPSG:27700"),
                        joined -> assertThat(joined).contains("50 legs"),
                        plan -> assertThat(plan).contains("34 legs", "xsections"),
                        register -> assertThat(register).contains("1 surveys"),
                        shallow -> assertThat(shallow).containsPattern(": [1-3]?\\d legs"));
    }

    @Test
    void onToDxfKmlAndGpx() throws IOException {
        Files.copy(Testdata.CAVE, folder.resolve("cave.3d"));
        assertThat(run("gis-files.md", "## On to DXF")).hasSize(4);
        assertThat(Outside.run("ogrinfo", "-al", folder.resolve("cave.dxf")))
                .contains("Feature Count: 45", "Layer (String) = curlew.entrance", "374210 473580 392");
        assertThat(Outside.run("ogrinfo", "-al", folder.resolve("cave.kml")))
                .contains("Feature Count: 45", "LINESTRING Z (-2.39");
        assertThat(folder.resolve("cave.gpx")).content().contains("<name>curlew.entrance.1</name>", "<ele>392");
    }
}
