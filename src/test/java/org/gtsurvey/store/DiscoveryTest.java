package org.gtsurvey.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.geotools.api.coverage.grid.Format;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FileDataStoreFinder;
import org.geotools.coverage.grid.io.GridFormatFinder;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
    @TempDir
    Path folder;

    @Test
    void theFindersKnowEachFormatByItsLastingName() throws IOException {
        assertThat(DataStoreFinder.getAvailableDataStores())
                .toIterable()
                .extracting(DataStoreFactorySpi::getDisplayName)
                .contains("Survex", "12d");
        assertThat(FileDataStoreFinder.getDataStore(Testdata.CAVE.toFile())
                        .getSchema()
                        .getTypeName())
                .isEqualTo("legs");
        assertThat(FileDataStoreFinder.getDataStore(Testdata.ROAD.toFile())
                        .getSchema()
                        .getTypeName())
                .isEqualTo("lines");
        assertThat(GridFormatFinder.findFormats(Testdata.HILL.toFile()))
                .extracting(Format::getName)
                .containsExactly("Leveller");
        assertThat(GridFormatFinder.findFormats(Testdata.HILL_BLOCK.toFile()))
                .extracting(Format::getName)
                .containsExactly("Leveller");
        assertThat(GridFormatFinder.findFormats(Testdata.ROAD.toFile()))
                .extracting(Format::getName)
                .containsExactly("12dTin");
    }

    @Test
    void aFileMayBeNamedInAnyWay() throws IOException {
        Path file = Files.copy(Testdata.CAVE, folder.resolve("my 100% cave+1.3d"));
        for (Object url : List.of(
                file, file.toFile(), file.toString(), file.toUri(), file.toUri().toURL(), "file:" + file)) {
            assertThat(DataStoreFinder.getDataStore(Map.of("url", url)).getTypeNames())
                    .as("%s", url)
                    .contains("legs");
        }
    }

    @Test
    void nothingForeignIsClaimedAndNothingThrows() throws IOException {
        List<Object> foreign = Arrays.asList(
                null,
                7,
                "",
                "\0",
                "file:",
                "file:%zz",
                folder,
                Files.createDirectory(folder.resolve("dir.3d")),
                Files.writeString(folder.resolve("mesh.3d"), "3D mesh v2"),
                Files.writeString(folder.resolve("a.shp"), "x"),
                Files.writeString(folder.resolve("a.ter"), "TERRAGENTERRAIN "),
                Files.writeString(folder.resolve("b.txt"), "trrn is a word"),
                Files.createFile(folder.resolve("empty.hf")),
                new URL("ftp://localhost/cave.3d"),
                new byte[0]);
        for (Object source : foreign) {
            for (String extension : List.of(".3d", ".12da")) {
                assertThat(FileDataStoreFinder.getDataStoreFactory(extension)
                                .canProcess(Collections.singletonMap("url", source)))
                        .as("%s", source)
                        .isFalse();
            }
            assertThat(Grids.format("Leveller").accepts(source)
                            || Grids.format("12dTin").accepts(source))
                    .as("%s", source)
                    .isFalse();
        }
        assertThat(FileDataStoreFinder.getDataStoreFactory(".3d")
                        .canProcess(Map.of("url", Testdata.CAVE, "dbtype", "geopkg")))
                .isFalse();
        assertThat(Grids.format("12dTin")
                        .accepts(Files.writeString(folder.resolve("flat.12da"), "string 3d { data { 0 0 0 } }")))
                .isFalse();
    }
}
