package org.gtsurvey.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is not read is named, and the commands that the messages suggest are run. */
class UnreadDataTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeGrid() throws IOException {
        Files.writeString(
                folder.resolve("a.asc"), "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 4\n");
    }

    private String shell(String command) {
        return Outside.run("sh", "-c", "cd \"$0\" && " + command, folder);
    }

    private void assertAdviceWorks(Path input, String name) throws IOException {
        String message =
                Cli.failure(1, "convert", input, folder.resolve("out.ter")).strip();
        assertThat(message).contains(name);
        List<String> header = Pattern.compile("\"([A-Z]+ \\w+)\"")
                .matcher(message)
                .results()
                .map(line -> line.group(1))
                .toList();
        if (!header.isEmpty()) {
            Files.write(folder.resolve("b c.hdr"), header);
        }
        shell(message.substring(message.lastIndexOf("with: ") + "with: ".length()));
        assertThat(shell("gdallocationinfo -valonly OUT.tif 0 1").strip()).isEqualTo("3");
    }

    @ParameterizedTest
    @CsvSource({
        "gpkg, -of GPKG -ot Float32 -a_srs EPSG:27700, GeoPackage raster",
        "r16, -of EHdr -ot UInt16, raw heightfield"
    })
    void theSuggestedCommandConvertsAGrid(String extension, String options, String name) throws IOException {
        Outside.requireProgram("gdal_translate");
        shell("gdal_translate -q " + options + " a.asc 'b c." + extension + "' && rm -f *.hdr");
        assertAdviceWorks(folder.resolve("b c." + extension), name);
    }

    @Test
    void theSuggestedCommandConvertsAZippedGrid() throws IOException {
        Outside.requireProgram("gdal_translate");
        assertAdviceWorks(zip(folder.resolve("a.asc")), "is a ZIP of a.asc");
    }

    private Path zip(Path... files) throws IOException {
        Path zip = folder.resolve("all.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (Path file : files) {
                out.putNextEntry(new ZipEntry(file.getFileName().toString()));
                Files.copy(file, out);
            }
        }
        return zip;
    }

    private void touch(String names) throws IOException {
        for (String name : names.split(" ", -1)) {
            Files.writeString(folder.resolve(name), "{}");
        }
    }

    @Test
    void gridsThatOnlyTheirHeadersRevealAreNamed() throws IOException {
        Outside.requireProgram("gdal_translate");
        shell(
                "gdal_translate -q -of ENVI a.asc b.dat && cp a.asc c.txt && echo notes > d.txt && gdal_translate -q -ot Float32 -a_srs EPSG:27700 a.asc e.gpkg");
        assertThat(Cli.run("convert", folder, folder.resolve("out.ter")).err())
                .contains("b.dat was left out, as it is an ENVI grid", "c.txt was left out", "GeoPackage raster")
                .doesNotContain("d.txt");
    }

    @Test
    void dataInAFolderIsNamedButNotItsSidecarsOrDocuments() throws IOException {
        touch(
                "2.bil 2.hdr 2.bil.aux.xml roads.shp roads.dbf roads.shx notes.txt photo.jpg cave.svx cave.err settings.json all.vrt");
        assertThat(Conversion.from(folder).to(folder.resolve("out.tif")).warnings().stream()
                        .map(Object::toString)
                        .filter(text -> text.contains("left out")))
                .satisfiesExactly(
                        grid -> assertThat(grid).contains("2.bil was left out", "gdal_translate"),
                        features -> assertThat(features).contains("roads.shp was left out, as it holds features"));
    }

    @Test
    void aGridAmongFeaturesIsNamed() throws IOException {
        Conversion.from(Files.writeString(folder.resolve("p.json"), "{\"type\": \"Point\", \"coordinates\": [1, 2]}"))
                .to(folder.resolve("p.shp"));
        assertThat(Converted.of(folder).warnings())
                .isEqualTo("a.asc was left out, as it is a grid, and features are being read");
        Path zip = zip(Stream.of("p.shp", "p.dbf", "p.prj", "a.asc")
                .map(folder::resolve)
                .toArray(Path[]::new));
        assertThat(Converted.of(zip).warnings()).contains("a.asc was left out").doesNotContain("p.dbf");
    }
}
