package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.gtsurvey.leveller.Block;
import org.gtsurvey.leveller.Document;
import org.gtsurvey.leveller.LevellerReader;
import org.gtsurvey.leveller.LevellerWriter;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids in and out, with GDAL making the inputs and reading the outputs. */
@Tag("crs")
class GridOutputsTest {
    private static final double[] HEIGHTS = {10, 20, 30, 40, Double.NaN, -5};

    @TempDir
    Path folder;

    /** Three by two cells of 30, with a void, in feet. */
    private Path dem(String crs, String type, double west, double north) {
        Outside.requireModule("osgeo.gdal");
        Path file = folder.resolve("dem.tif");
        Outside.run(Outside.PYTHON, "-c", """
                import struct, sys
                from osgeo import gdal, osr
                path, crs, kind, west, north = sys.argv[1:]
                data = gdal.GetDriverByName('GTiff').Create(path, 3, 2, 1, gdal.GetDataTypeByName(kind), ['COMPRESS=DEFLATE'])
                place = osr.SpatialReference()
                place.SetFromUserInput(crs)
                data.SetSpatialRef(place)
                size = 0.25 if place.IsGeographic() else 30
                data.SetGeoTransform([float(west), size, 0, float(north), 0, -size])
                band = data.GetRasterBand(1)
                band.SetNoDataValue(-9999)
                band.SetUnitType('ft')
                band.WriteRaster(0, 0, 3, 2, struct.pack('6d', 10, 20, 30, 40, -9999, -5), buf_type=gdal.GDT_Float64)
                data = None
                """, file, crs, type, west, north);
        return file;
    }

    @ParameterizedTest
    @CsvSource({
        "32630, Float32, 540000, 6005000, 30",
        "2227, Int16, 6000000, 2100000, 30",
        "4326, Float64, -3, 54, 0.25",
        "31468, Int32, 4500000, 5300000, 30"
    })
    void anyDemGoesIntoLevellerWithItsPlaceUnitsAndVoids(int code, String type, double west, double north, double size)
            throws IOException {
        Outside.sweepSeed();
        Path dem = dem("EPSG:" + code, type, west, north);
        assertThat(Cli.run("convert", dem, folder.resolve("hill.hf")).err()).isEmpty();
        assertThat(Cli.run("convert", dem, folder.resolve("hill.ter")).err())
                .contains("1 void cell was filled with the lowest height, -5.0");
        for (String name : List.of("hill.hf", "hill.ter")) {
            GridCoverage2D coverage = Grids.read(Grids.open(folder.resolve(name)));
            Stores.assertClose(
                    Grids.heights(coverage),
                    0,
                    Arrays.stream(HEIGHTS)
                            .map(height -> name.endsWith("ter") && Double.isNaN(height) ? -5 : height)
                            .toArray());
            Stores.assertClose(Grids.edges(coverage), 1e-8, west, north - 2 * size, west + 3 * size, north);
            assertThat(Stores.code(coverage.getCoordinateReferenceSystem())).isEqualTo(code);
            assertThat(Grids.unit(coverage)).isCloseTo(0.3048, within(1e-12));
        }
        // GDAL takes a document's first sample for a corner.
        Json document = Outside.gdal(folder.resolve("hill.ter"));
        Stores.assertClose(
                document.at("transform").numbers(), 1e-8, west + size / 2, size, 0, north - size / 2, 0, -size);
        assertThat(document.at("heights").numbers()).containsExactly(10, 20, 30, 40, -5, -5);
        assertThat(List.of(document.at("unit").text(), document.at("epsg").text()))
                .containsExactly("ft", "" + code);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.tif", "out.asc"})
    void gdalReadsOurGridsAndSoDoWe(String name) throws IOException {
        Conversion.from(dem("EPSG:32630", "Float32", 540_000, 6_005_000)).to(folder.resolve(name));
        Json grid = Outside.gdal(folder.resolve(name));
        Stores.assertClose(grid.at("heights").numbers(), 0, HEIGHTS);
        assertThat(grid.at("transform").numbers()).containsExactly(540_000, 30, 0, 6_005_000, 0, -30);
        assertThat(grid.at("epsg").text()).isEqualTo("32630");

        Conversion.from(folder.resolve(name)).to(folder.resolve("back.hf"));
        GridCoverage2D back = Grids.read(Grids.open(folder.resolve("back.hf")));
        Stores.assertClose(Grids.heights(back), 0, HEIGHTS);
        assertThat(Grids.edges(back)).containsExactly(540_000, 6_004_940, 540_090, 6_005_000);
        assertThat(Stores.code(back.getCoordinateReferenceSystem())).isEqualTo(32630);
    }

    @Test
    void aDemsScaleAndOffsetAreApplied() throws IOException {
        Outside.run(
                "gdal_translate",
                "-q",
                "-a_scale",
                0.5,
                "-a_offset",
                100,
                dem("EPSG:32630", "Int16", 540_000, 6_005_000),
                folder.resolve("scaled.tif"));
        Conversion.from(folder.resolve("scaled.tif")).to(folder.resolve("hill.hf"));
        Stores.assertClose(
                Grids.heights(Grids.read(Grids.open(folder.resolve("hill.hf")))),
                0,
                105,
                110,
                115,
                120,
                Double.NaN,
                97.5);
    }

    @Test
    void aDemOfPointsKeepsItsPlace() throws IOException {
        Outside.run(
                "gdal_translate",
                "-q",
                "-mo",
                "AREA_OR_POINT=Point",
                dem("EPSG:32630", "Float32", 540_000, 6_005_000),
                folder.resolve("points.tif"));
        Conversion.from(folder.resolve("points.tif")).to(folder.resolve("hill.hf"));
        assertThat(Grids.edges(Grids.read(Grids.open(folder.resolve("hill.hf")))))
                .containsExactly(540_000, 6_004_940, 540_090, 6_005_000);
    }

    @Test
    void aCrsWithNoCodeSurvivesAGeoTiff() throws IOException {
        String crs = "+proj=tmerc +lon_0=13d20 +y_0=-5200000 +datum=WGS84";
        Conversion.from(Testdata.HILL_BLOCK).crs(crs).to(folder.resolve("out.tif"));
        Stores.assertClose(
                Outside.gdaltransform(
                        Outside.gdal(folder.resolve("out.tif")).at("wkt").text(), "EPSG:4326", 1000, 2000),
                1e-9,
                Outside.gdaltransform(crs, "EPSG:4326", 1000, 2000));
    }

    @Test
    void aBoxCrops() throws IOException {
        Cli.run(
                "convert",
                dem("EPSG:32630", "Float32", 540_000, 6_005_000),
                folder.resolve("out.tif"),
                "--bbox",
                "540030,6004975,540070,6005100");
        assertThat(Outside.gdal(folder.resolve("out.tif")).at("heights").numbers())
                .containsExactly(20, 30);
    }

    @Test
    void reprojectionAgreesWithGdalwarp() throws IOException {
        Conversion.from(Testdata.HILL).to(folder.resolve("utm.tif"));
        Conversion.from(Testdata.HILL).toCrs("EPSG:27700").to(folder.resolve("ours.tif"));
        Json ours = Outside.gdal(folder.resolve("ours.tif"));
        double[] at = ours.at("transform").numbers();
        Outside.run(
                "gdalwarp",
                "-q",
                "-et",
                0,
                "-r",
                "bilinear",
                "-wo",
                "XSCALE=1",
                "-wo",
                "YSCALE=1",
                "-t_srs",
                "EPSG:27700",
                "-tr",
                at[1],
                at[1],
                "-te",
                at[0],
                at[3] + at[5] * ours.at("height").number(),
                at[0] + at[1] * ours.at("width").number(),
                at[3],
                folder.resolve("utm.tif"),
                folder.resolve("theirs.tif"));
        Stores.assertClose(
                ours.at("heights").numbers(),
                0.01,
                Outside.gdal(folder.resolve("theirs.tif")).at("heights").numbers());
    }

    @Test
    void theWriterWorksThroughTheGeoToolsApi() throws IOException {
        GridCoverage2D hill = Grids.read(Grids.open(Testdata.HILL_BLOCK));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Grids.format("Leveller").getWriter(out).write(hill, new GeneralParameterValue[0]);
        GridCoverage2D back = Grids.read(Grids.open(out.toByteArray()));
        Stores.assertClose(Grids.heights(back), 0, Grids.heights(hill));
        assertThat(Grids.edges(back)).containsExactly(539_980, 6_003_820, 541_580, 6_005_020);
    }

    @Test
    void theWriterKeepsTheGroundUnitOfACoverageWithNoCrsAndSaysWhatItLost() throws IOException {
        byte[] inYards = new Document(6, 2, 2)
                .put("hf_worldspacing", 10.0)
                .put("hf_worldspacinglabeld", "yd (yard)")
                .put("hf_data", new float[] {1, 2, Float.NaN, 4})
                .bytes();
        Path file = folder.resolve("yards.ter");
        LevellerWriter writer = new LevellerWriter(file);

        writer.write(Grids.read(Grids.open(inYards)));

        assertThat(writer.getFormat().getName()).isEqualTo("Leveller");
        assertThat(new LevellerReader(file).getFacts()).containsEntry("ground_unit", "yd");
        assertThat(writer.getWarnings().toString()).contains("1 void cell was filled with the lowest height, 10.0");
    }

    @Test
    void aMosaicWithNoCrsNeedsPlacesAndKeepsTheGroundUnitOfItsGrids() throws IOException {
        Path tiles = Files.createDirectory(folder.resolve("tiles"));
        for (String name : List.of("a.ter", "b.ter")) {
            Document tile =
                    new Document(6, 2, 2).put("hf_worldspacing", 10.0).put("hf_worldspacinglabeld", "yd (yard)");
            Files.write(
                    tiles.resolve(name),
                    tile.put("hf_data", new float[] {1, 2, 3, 4}).bytes());
        }

        assertThat(Cli.failure(1, "convert", tiles, folder.resolve("joined.ter")))
                .contains("a.ter: says nothing of where it lies");

        // What we write states a place.
        Conversion.from(tiles.resolve("a.ter")).to(folder.resolve("a.ter"));
        Conversion.from(tiles.resolve("b.ter")).to(folder.resolve("b.ter"));
        Conversion.from(folder.resolve("a.ter")).and(folder.resolve("b.ter")).to(folder.resolve("joined.ter"));

        assertThat(new LevellerReader(folder.resolve("joined.ter")).getFacts()).containsEntry("ground_unit", "yd");
    }

    @ParameterizedTest
    @CsvSource({"5, -9999", "-9999, -32768", "-40000, -99999"})
    void voidsGetAModestValueThatNoHeightHas(float lowest, double mark) throws IOException {
        Path block = Files.write(
                folder.resolve("deep.hf"), Block.of(3, lowest, Float.NaN, 7).bytes());
        Conversion.from(block).to(folder.resolve("deep.tif"));
        assertThat(Outside.run("gdalinfo", "-stats", folder.resolve("deep.tif")))
                .contains("NoData Value=" + (int) mark + "\n", "STATISTICS_MINIMUM=" + (int) lowest + "\n");
        assertThat(Grids.read(Grids.open(block)).getSampleDimension(0).getNoDataValues())
                .containsExactly(mark);
    }
}
