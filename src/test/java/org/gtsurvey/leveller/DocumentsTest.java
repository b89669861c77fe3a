package org.gtsurvey.leveller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    private static final float[] SAMPLES = {1, 2, 3, 4, 5, 6};

    private static GridCoverage2D read(Document document) throws IOException {
        return Grids.read(Grids.open(document.put("hf_data", SAMPLES).bytes()));
    }

    /** Columns at 100, 110 and 120, and rows at 50 and 45, in each style. */
    @ParameterizedTest
    @CsvSource({"7, 0, 120, 45", "8, 1, 20, -5", "9, 2, 10, -5", "10, 0, 120, 45", "11, 1, 20, -5", "12, 2, 10, -5"})
    void everyVersionAndAxisStyleGivesTheSamePlace(int version, int style, double east, double south)
            throws IOException {
        GridCoverage2D coverage = read(new Document(version, 3, 2)
                .put("csclass", 1)
                .axis(1, style, 0, 100, east)
                .axis(0, style, 0, 50, south)
                .put("coordsys_haselevm", 1)
                .put("coordsys_em_scale", -2.0)
                .put("coordsys_em_base", 20.0)
                .put("coordsys_em_units", 0x6B6D0000));
        assertThat(Grids.edges(coverage)).containsExactly(95, 42.5, 125, 52.5);
        assertThat(Grids.heights(coverage)).containsExactly(18, 16, 14, 12, 10, 8);
        assertThat(Grids.unit(coverage)).isEqualTo(1000);
    }

    @Test
    void anAxisFixedAtItsFarEndFollowsGdalAndSaysSo() throws IOException {
        Path file = Files.write(
                Stores.scratch(".ter"),
                new Document(7, 3, 2)
                        .put("csclass", 1)
                        .axis(1, 1, 1, 40, 140)
                        .axis(0, 2, 1, -5, 50)
                        .put("hf_data", SAMPLES)
                        .bytes());
        double[] gdal = Outside.gdal(file).at("transform").numbers();
        double[] edges = Grids.edges(Grids.read(Grids.open(file)));
        assertThat(new double[] {edges[0] + gdal[1] / 2, edges[3] + gdal[5] / 2})
                .containsExactly(gdal[0], gdal[3]);
        assertThat(Stores.warnings(Grids.open(file))).contains("fixed at its far end");
    }

    @Test
    void paddingAfterTheLastTagIsPassedOverButATagIsNot() throws IOException {
        // The length of this tag's name is the byte of a line feed.
        byte[] tags = new Document(7, 3, 2)
                .put("hf_data", SAMPLES)
                .put("ten_letter", 1)
                .put("coordsys_haselevm", 1)
                .put("coordsys_em_scale", 2.0)
                .bytes();
        byte[] padded = Arrays.copyOf(tags, tags.length + 100);
        padded[tags.length] = 0x1A;

        assertThat(Grids.heights(Grids.read(Grids.open(padded)))).containsExactly(2, 4, 6, 8, 10, 12);
    }

    @Test
    void theOldSpacingScalesGroundAndHeights() throws IOException {
        GridCoverage2D coverage =
                read(new Document(6, 3, 2).put("hf_worldspacing", 10.0).put("hf_worldspacinglabeld", "yd (yard)"));
        assertThat(Grids.edges(coverage)).containsExactly(-15, -10, 15, 10);
        assertThat(Grids.heights(coverage)).containsExactly(10, 20, 30, 40, 50, 60);
        assertThat(Grids.unit(coverage)).isCloseTo(0.9144, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 13})
    void otherVersionsAreRefusedByNumber(int version) {
        assertThatThrownBy(() -> read(new Document(version, 3, 2))).hasMessageContaining("version " + version);
    }

    @Test
    void theHintThenASidecarOverrideTheFilesCrs(@TempDir Path folder) throws Exception {
        Path file = Files.copy(Testdata.HILL, folder.resolve("hill.bin"));
        assertThat(Stores.code(Grids.open(file).getCoordinateReferenceSystem())).isEqualTo(32630);
        Files.writeString(folder.resolve("hill.prj"), "EPSG:25830");
        assertThat(Stores.code(Grids.open(file).getCoordinateReferenceSystem())).isEqualTo(25830);
        Hints hints = new Hints(Hints.DEFAULT_COORDINATE_REFERENCE_SYSTEM, CRS.decode("EPSG:23030"));
        assertThat(Stores.code(
                        Grids.format("Leveller").getReader(file.toFile(), hints).getCoordinateReferenceSystem()))
                .isEqualTo(23030);
    }
}
