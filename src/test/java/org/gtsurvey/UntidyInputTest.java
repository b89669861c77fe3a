package org.gtsurvey;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FileDataStoreFinder;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and machines as people have them give the same result as clean ones. */
class UntidyInputTest {
    @TempDir
    Path folder;

    private static String road() throws IOException {
        return Files.readString(Testdata.ROAD);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 0", "UTF-8, 26", "UTF-16LE, 0", "UTF-16BE, 26"})
    void paddingAtTheEndIsIgnored(String charset, int pad) throws IOException {
        for (int count : new int[] {1, 2, 513}) {
            byte[] text = road().getBytes(charset);
            byte[] padded = Arrays.copyOf(text, text.length + count);
            Arrays.fill(padded, text.length, padded.length, (byte) pad);
            assertThat(Stores.contents(Stores.of(padded, ".12da"))).isEqualTo(Stores.contents(Stores.archive(road())));
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, UTF-8", "UTF-16LE, UTF-16LE", "UTF-8, UTF-16LE", "UTF-16LE, UTF-8", "UTF-16BE, UTF-16LE"})
    void twoExportsJoinedReadAsOne(String first, String second) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        joined.writeBytes(("\uFEFF" + road()).getBytes(first));
        joined.writeBytes(("\uFEFF" + road()).getBytes(second));
        assertThat(Stores.contents(Stores.of(joined.toByteArray(), ".12da")))
                .isEqualTo(Stores.contents(Stores.archive(road() + road())));
    }

    @Test
    void everyMemberOfAZipIsRead() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : List.of("jobs/ä.12DA", "read me.txt", "b.4da")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(road().getBytes(StandardCharsets.UTF_16));
            }
        }
        DataStore store = Stores.of(bytes.toByteArray(), ".12daz");
        assertThat(Stores.contents(store)).isEqualTo(Stores.contents(Stores.archive(road() + road())));
        assertThat(Stores.warnings(store)).contains("read me.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void aTextCaveTakesAnyLineEnd(String end) throws IOException {
        String text =
                "\uFEFFSurvex 3D Image File\nv0.01\nOld\n?\nmove 1 2 3\ndraw\t4.5 5 6\nname \\a.1 1 2 3\ncross 0 0 0\n\u001A"
                        .replace("\n", end);
        SimpleFeature leg = Stores.features(Stores.of(text.getBytes(StandardCharsets.UTF_8), ".3d"), "legs")
                .get(0);
        assertThat(Stores.xyz(leg)).containsExactly(1, 2, 3, 4.5, 5, 6);
        assertThat(leg.getAttribute("from_stn")).isEqualTo("a.1");
    }

    @Test
    void upperCaseNamesInAReadOnlyFolderOpen() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("My Surveys #1"));
        Path cave = Files.copy(Testdata.CAVE, inner.resolve("CAVE.3D"));
        Path job = Files.copy(Testdata.ROAD, inner.resolve("JOB 1.12DA"));
        Files.writeString(inner.resolve("JOB 1.PRJ"), "EPSG:28356");
        inner.toFile().setReadOnly();
        assertThat(Cli.run("convert", cave, folder.resolve("OUT?.GPKG")).out()).contains("45 legs");
        assertThat(Stores.code(FileDataStoreFinder.getDataStore(job.toFile())
                        .getSchema()
                        .getCoordinateReferenceSystem()))
                .isEqualTo(28356);
        assertThat(inner.toFile().list()).hasSize(3);
        inner.toFile().setWritable(true);
    }
}
