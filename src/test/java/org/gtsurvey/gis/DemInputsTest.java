package org.gtsurvey.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.coverage.grid.GridCoverage2D;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** DEMs that are unusual in one way. */
@Tag("crs")
class DemInputsTest {
    private static final String HEADER = "ncols 2\nnrows 1\nxllcorner 400000\nyllcorner 300000\ncellsize 1\n";

    @TempDir
    Path folder;

    private Path create(String name, Object... options) {
        Path file = folder.resolve(name);
        Outside.run(Stream.of(
                        Stream.of("gdal_create", "-q", "-outsize", 20, 20, "-burn", 330, "-a_ullr", 0, 100, 100, 0),
                        Stream.of(options),
                        Stream.of(file))
                .flatMap(words -> words)
                .toArray());
        return file;
    }

    private GridCoverage2D read(Path dem, Object... flags) throws IOException {
        Cli.run(Stream.concat(Stream.of("convert", dem, folder.resolve("out.hf"), "--overwrite"), Stream.of(flags))
                .toArray());
        return Grids.read(Grids.open(folder.resolve("out.hf")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "'.5 7' | 0.5 | 7",
                "'NODATA_value nan\n1 nan' | 1 | NaN",
                "'nan\r\n-1e2\u001A' | NaN | -100",
                "'1,5\t2,25' | 1.5 | 2.25",
                "'nodata_value -3.4028234663852886e+38 -3.40282e+38 +4.' | NaN | 4",
                "'1234.56789012 2' | 1234.56789012 | 2"
            })
    void asciiValuesInAnyEncoding(String body, double first, double second) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            Path dem = Files.writeString(folder.resolve("dem.asc"), "\uFEFF" + HEADER + body, charset);
            assertClose(Grids.heights(read(dem)), 0, first, second);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EPSG:27700 | 27700",
                "wkt2 | 27700",
                "wkt_esri | 27700",
                "'Projection UTM\nZone 30\nDatum WGS84\nUnits METERS\nParameters\n' | 32630",
                "'Projection UTM\nZone 55\nDatum GDA94\nYshift 10000000.0\nParameters' | 28355",
                "'Projection ALBERS\nDatum NAD83\nUnits METERS\nParameters\n29 30 0.0 /* 1st\n45 30 0.0\n-96 0 0.0\n23 0 0.0\n0.0\n0.0' | 5070"
            })
    void anyPrjPlacesAGrid(String text, int code) throws IOException {
        Files.writeString(
                folder.resolve("dem.prj"),
                text.startsWith("wkt") ? Outside.run("gdalsrsinfo", "-o", text, "EPSG:27700") : text);

        assertThat(Stores.code(read(Files.writeString(folder.resolve("dem.asc"), HEADER + "1 2"))
                        .getCoordinateReferenceSystem()))
                .isEqualTo(code);
    }

    @Test
    void aPrjThatContradictsTheFileIsReported() throws IOException {
        Files.writeString(folder.resolve("dem.prj"), "EPSG:27700");

        assertThat(Cli.run("info", create("dem.tif", "-a_srs", "EPSG:32630")).err())
                .contains("dem.prj overrides the other CRS");
    }

    @Test
    void theNoDataOptionOverridesTheFile() throws IOException {
        Path dem = Files.writeString(folder.resolve("dem.asc"), HEADER + "NODATA_value 1\n1 0");

        assertClose(Grids.heights(read(dem, "--option", "nodata=0")), 0, 1, Double.NaN);
        assertClose(Grids.heights(read(dem, "--option", "nodata=none")), 0, 1, 0);
        assertThat(Cli.failure(2, "info", dem, "--option", "nodata=low")).contains("nodata must be a number");
    }

    @Test
    void gdalsLevellerFileKeepsItsVoidsInItsSidecar() throws IOException {
        Path dem = Files.writeString(
                folder.resolve("dem.asc"), HEADER.replace("nrows 1", "nrows 2") + "NODATA_value -9999\n1.5 -9999 3 4");
        Outside.run(
                "gdal_translate",
                "-q",
                "-of",
                "Leveller",
                "-a_srs",
                "EPSG:32630",
                "-co",
                "MINUSERPIXELVALUE=0",
                dem,
                folder.resolve("dem.ter"));

        assertClose(Grids.heights(Grids.read(Grids.open(folder.resolve("dem.ter")))), 0, 1.5, Double.NaN, 3, 4);
        assertClose(
                Grids.heights(read(folder.resolve("dem.ter"), "--option", "nodata=3")), 0, 1.5, -9999, Double.NaN, 4);
    }

    @Test
    void jpegIsDecoded() throws IOException {
        assertThat(Grids.heights(read(create("dem.tif", "-co", "COMPRESS=JPEG"))))
                .containsOnly(255);
    }

    @ParameterizedTest
    @CsvSource({
        "-co, COMPRESS=LERC, LERC compression",
        "-co, COMPRESS=LZMA, LZMA compression",
        "-ot, CFloat32, complex samples"
    })
    void whatCannotBeDecodedIsRefusedWithACureThatWorks(String flag, String value, String cause) throws IOException {
        Path dem = create("dem.tif", "-ot", "Float32", flag, value);

        String message = Cli.failure(1, "info", dem);

        assertThat(message).contains(cause);
        Outside.run(Stream.of(message.substring(message.indexOf("gdal_translate"))
                        .strip()
                        .split(" "))
                .map(word -> word.equals("IN") ? dem : word.equals("OUT.tif") ? folder.resolve(word) : word)
                .toArray());
        assertThat(Grids.heights(read(folder.resolve("OUT.tif")))).containsOnly(330);
    }

    @ParameterizedTest
    @ValueSource(strings = {"COMPRESS=NONE", "COMPRESS=LZW", "COMPRESS=DEFLATE"})
    void aGeoTiffThatIsCutOrChangedAnywhereGivesANamedErrorOrItsSize(String packing) throws IOException {
        byte[] whole = Files.readAllBytes(create("dem.tif", "-co", packing));
        Path damaged = folder.resolve("damaged.tif");
        for (int at = 0; at < whole.length; at += Outside.stride()) {
            Files.write(damaged, Arrays.copyOf(whole, at));
            assertThatThrownBy(() -> Conversion.from(damaged).describe())
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("damaged.tif: byte ");
            byte[] changed = whole.clone();
            changed[at] ^= (byte) 0x81;
            Files.write(damaged, changed);
            try {
                assertThat(Conversion.from(damaged).describe()).containsKey("width");
            } catch (IOException refused) {
                assertThat(refused)
                        .hasMessageContaining("damaged.tif: ")
                        .hasMessageNotContainingAny("Exception", "out of bounds");
            }
        }
    }

    @Test
    void aShortAsciiGridIsAnError() throws IOException {
        assertThat(Cli.failure(1, "info", Files.writeString(folder.resolve("dem.asc"), HEADER + "1")))
                .contains("cut short");
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:26910+6360, 0.3048006096",
        "wkt_esri, 0.3048006096",
        "wkt1, 0.3048006096",
        "wkt2, 0.3048006096",
        "EPSG:7405, 1"
    })
    void aCompoundSystemGivesTheHeightsTheirUnit(String text, double metres) throws IOException {
        Files.writeString(
                folder.resolve("dem.prj"),
                text.startsWith("wkt") ? Outside.run("gdalsrsinfo", "-o", text, "EPSG:26910+6360") : text);

        assertThat(Grids.unit(read(Files.writeString(folder.resolve("dem.asc"), HEADER + "1 2"))))
                .isCloseTo(metres, within(1e-9));
    }

    @Test
    void depthsAreReported() {
        assertThat(Cli.run("info", create("dem.tif", "-a_srs", "EPSG:32633+5715"))
                        .err())
                .contains("its values are depths");
    }

    @Test
    void aTextGridHasItsMaskAndArcGisSystem() throws IOException {
        Path dem = Files.writeString(folder.resolve("dem.asc"), HEADER + "0 2");
        Outside.run("gdal_translate", "-q", "-ot", "Byte", "-of", "GTiff", dem, dem + ".msk");
        Files.writeString(
                Path.of(dem + ".aux.xml"),
                "<PAMDataset><Metadata domain=\"xml:ESRI\"><GeodataXform><SpatialReference><WKT>"
                        + Outside.run("gdalsrsinfo", "-o", "wkt_esri", "EPSG:27700")
                        + "</WKT></SpatialReference></GeodataXform></Metadata></PAMDataset>");

        assertClose(Grids.heights(read(dem)), 0, Double.NaN, 2);
        assertThat(Stores.code(read(dem).getCoordinateReferenceSystem())).isEqualTo(27700);
    }
}
