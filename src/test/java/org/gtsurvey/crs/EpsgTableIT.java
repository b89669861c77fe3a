package org.gtsurvey.crs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gtsurvey.testing.Jar;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command-line jar has the EPSG table, and the plugin jar has only GeoTools' database. */
class EpsgTableIT {
    @TempDir
    Path folder;

    private static List<String> report(String classPath, int step) {
        return Outside.run(
                        Jar.java(),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        EpsgReport.class.getName(),
                        step)
                .lines()
                .toList();
    }

    @Test
    void everyCodeGivesWhatTheDatabaseGives() {
        Outside.sweepSeed();
        CompletableFuture<List<String>> tabled = CompletableFuture.supplyAsync(
                () -> report(System.getProperty("cliJar") + File.pathSeparator + "target/test-classes", 1));
        List<String> listed = report(System.getProperty("java.class.path"), 1);
        assertThat(listed.stream().filter(line -> line.contains("PROJCS")).count())
                .isGreaterThan(5000);
        assertThat(tabled.join()).hasSameSizeAs(listed);
        for (int i = 0; i < listed.size(); i++) {
            assertThat(tabled.join().get(i)).isEqualTo(listed.get(i));
        }
    }

    /** Whether a command unpacks the database in a temporary folder of its own. */
    private boolean opensTheDatabase(String expected, Object... arguments) throws IOException {
        Path temporary = Files.createTempDirectory(folder, "temporary");
        assertThat(Jar.run(Stream.concat(Stream.of("-Djava.io.tmpdir=" + temporary), Stream.of(arguments))
                        .toArray()))
                .contains(expected);
        try (Stream<Path> files = Files.walk(temporary)) {
            return files.anyMatch(file -> file.toString().endsWith(".data"));
        }
    }

    @Test
    void aCodeNeedsNoDatabase() throws IOException {
        assertThat(opensTheDatabase("EPSG:27700", "convert", Testdata.CAVE, folder.resolve("cave.gpkg")))
                .isFalse();
    }

    @Test
    void otherFormsNeedNoDatabaseButADatumShiftDoes() throws IOException {
        Outside.sweepSeed();
        Path tiff = folder.resolve("hill.tif");
        assertThat(opensTheDatabase("EPSG:32630", "convert", Testdata.HILL, tiff))
                .as("WKT")
                .isFalse();
        assertThat(opensTheDatabase("EPSG:32630", "info", tiff))
                .as("GeoTIFF keys")
                .isFalse();
        Outside.requireProgram("gdalsrsinfo");
        for (String form : List.of("wkt_esri", "proj4")) {
            String text = Outside.run("gdalsrsinfo", "--single-line", "-o", form, "EPSG:32756");
            assertThat(opensTheDatabase("EPSG:32756", "info", Testdata.ROAD, "--crs", text))
                    .as(form)
                    .isFalse();
        }
        assertThat(opensTheDatabase("EPSG:4326", "info", Testdata.CAVE, "--to-crs", "EPSG:4326"))
                .isTrue();
    }
}
