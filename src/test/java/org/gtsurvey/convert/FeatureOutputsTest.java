package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.gtsurvey.survex.CaveBytes;
import org.gtsurvey.testing.Cli;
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
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/** Each output as GDAL reads it. */
@Tag("crs")
class FeatureOutputsTest {
    private static final String AWKWARD = """
            model "../x'\\"; DROP TABLE gpkg_contents; <&>"
            string super { name "洞 \\"q\\" \u001b[31m" time_created "04-Dec-2025 20:29:30" data_3d { 0 0 null  1 1 5 } attributes {
              integer "a long name one" 2147483647  real "a long name two" 1e-20  uid fid 9007199254740993  text note "%s" } }
            """.formatted("é".repeat(200));

    @TempDir
    Path folder;

    private Json convert(Path input, String name, Object... flags) throws IOException {
        Path output = folder.resolve(name);
        Cli.run(Stream.concat(Stream.of("convert", input, output), Stream.of(flags))
                .toArray());
        if (name.endsWith(".gpkg")) {
            Outside.requireModule("osgeo_utils");
            Outside.run(Outside.PYTHON, "-m", "osgeo_utils.samples.validate_gpkg", output);
        }
        return Outside.gdal(output);
    }

    @Test
    void realFilesOfEachFamily() throws IOException {
        Json cave = convert(Outside.corpus("survex/v8_dowprov_epsg7405.3d"), "cave.gpkg");
        assertThat(cave.at("legs", "features").list()).hasSize(759);
        assertThat(cave.at("stations", "features").list()).hasSize(802);
        assertThat(List.of(
                        cave.at("legs", "epsg").text(), cave.at("legs", "type").text()))
                .containsExactly("27700", "3D Line String");

        Json lines =
                convert(Outside.corpus("12d/roma_street.12daz"), "roma.gpkg").at("lines");
        assertThat(lines.at("features").list()).hasSize(43);
        assertThat(lines.at("length").number()).isCloseTo(11639.349, within(0.0005));
        assertThat(lines.at("features").list().stream()
                        .flatMapToDouble(line -> Arrays.stream(line.at("points").numbers()))
                        .filter(Double::isNaN)
                        .count())
                .isEqualTo(1145);

        Json tin =
                convert(Outside.corpus("12d/north_drain_tin.12da"), "tin.gpkg").at("triangles");
        assertThat(tin.at("features").list()).hasSize(2124);
        assertThat(tin.at("area").number()).isCloseTo(3188.814, within(0.0005));

        Json terrain = convert(Outside.corpus("leveller/ter6test.ter"), "ter6.tif");
        DoubleSummaryStatistics heights =
                Arrays.stream(terrain.at("heights").numbers()).summaryStatistics();
        Stores.assertClose(
                new double[] {
                    terrain.at("width").number(), terrain.at("height").number(), heights.getMin(), heights.getMax()
                },
                0.0005,
                64,
                96,
                11.385,
                96.722);
        assertThat(terrain.at("unit").text()).isEqualTo("ft");

        Json block = convert(Outside.corpus("leveller/vtp_utm10n.clip"), "clip.tif");
        assertThat(block.at("transform").numbers()).containsExactly(500_000 - 15, 30, 0, 4_100_000 + 15, 0, -30);
        assertThat(block.at("epsg").text()).isEqualTo("32610");
    }

    @ParameterizedTest
    @CsvSource({
        "survex/demo.3d, out.gpkg",
        "survex/demo.3d, out.shp",
        "12d/all_types.12da, out.gpkg",
        "12d/all_types.12da, out.shp"
    })
    void everyCoordinateAndValueArrives(String sample, String name) throws IOException {
        DataStore store = Stores.open(Path.of("testdata", sample));
        Json written = convert(Path.of("testdata", sample), name);
        assertThat(written.keys()).containsExactlyInAnyOrder(store.getTypeNames());
        for (String layer : store.getTypeNames()) {
            List<SimpleFeature> features = Stores.features(store, layer);
            ReferencedEnvelope bounds = store.getFeatureSource(layer).getBounds();
            Stores.assertClose(
                    written.at(layer, "extent").numbers(),
                    1e-6,
                    bounds.getMinX(),
                    bounds.getMaxX(),
                    bounds.getMinY(),
                    bounds.getMaxY());
            assertThat(written.at(layer, "features").list()).hasSameSizeAs(features);
            for (int i = 0; i < features.size(); i++) {
                Json feature = written.at(layer, "features", i);
                // A shapefile prescribes which way a ring runs.
                assertThat(Arrays.stream(feature.at("points").numbers())
                                .sorted()
                                .toArray())
                        .isEqualTo(Arrays.stream(Stores.xyz(features.get(i)))
                                .sorted()
                                .toArray());
                assertThat(feature.at("values").keys().stream()
                                .map(key -> plain(feature.at("values", key).value())))
                        .isEqualTo(features.get(i).getAttributes().stream()
                                .skip(1)
                                .map(FeatureOutputsTest::plain)
                                .toList());
            }
        }
    }

    private static String plain(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        return value instanceof Number
                ? new BigDecimal(value.toString()).stripTrailingZeros().toPlainString()
                : String.valueOf(value).replaceAll("(\\d{4})/(\\d\\d)/", "$1-$2-");
    }

    /** The second file is large enough to get large pages. */
    @ParameterizedTest
    @CsvSource({"9000, 4096", "50000, 16384"})
    void theRTreeIsSoundAndFindsWhatAScanFinds(int stations, int pageBytes) throws Exception {
        Random random = new Random(1);
        CaveBytes cave = new CaveBytes();
        int inside = 0;
        for (int i = 0; i < stations; i++) {
            int x = random.nextInt(100_000);
            int y = random.nextInt(100_000);
            cave.station("s" + i, x, y, 0);
            inside += x > 20_000 && x < 45_000 && y > 60_000 && y < 90_000 ? 1 : 0;
        }
        Path output = folder.resolve("many.gpkg");
        Conversion.from(Files.write(folder.resolve("many.3d"), cave.bytes())).to(output);
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + output);
                Statement sql = database.createStatement()) {
            assertThat(sql.executeQuery("PRAGMA page_size").getInt(1)).isEqualTo(pageBytes);
            assertThat(sql.executeQuery("SELECT rtreecheck('rtree_stations_the_geom')")
                            .getString(1))
                    .isEqualTo("ok");
            assertThat(sql.executeQuery(
                                    "SELECT count(*) FROM rtree_stations_the_geom WHERE minx > 200 AND maxx < 450 AND miny > 600 AND maxy < 900")
                            .getInt(1))
                    .isEqualTo(inside);
        }
        // An edit in GDAL or QGIS must keep the index in step.
        Outside.run("ogrinfo", "-q", output, "-sql", "DELETE FROM stations WHERE fid > 10");
        assertThat(Outside.run("ogrinfo", "-q", output, "-sql", "SELECT count(*) FROM rtree_stations_the_geom"))
                .contains("= 10\n");
    }

    @Test
    void aCrsWithNoCodeReachesGdal() throws IOException {
        String square = "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=100000 +y_0=-500000 +datum=OSGB36";
        for (String name : List.of("legs.gpkg", "legs.shp")) {
            String wkt = convert(Testdata.CAVE, name, "--crs", square, "--layer", "legs")
                    .at("legs", "wkt")
                    .text();
            Stores.assertClose(Outside.gdaltransform(wkt, "EPSG:4326", 67479.42, 78365.19), 1e-7, -2.5, 54.2);
        }
    }

    @Test
    void geoJsonIsInWgs84WithRingsAnticlockwise() throws IOException {
        convert(Testdata.CAVE, "cave.geojson");
        List<Json> features = Json.parse(Files.readString(folder.resolve("cave.geojson")))
                .at("features")
                .list();
        Json entrance = features.stream()
                .filter(each -> "curlew.entrance.1"
                                .equals(each.at("properties", "station").text())
                        && each.at("properties", "layer").text().equals("stations"))
                .findFirst()
                .orElseThrow();
        double[] truth = Outside.gdaltransform("EPSG:27700", "EPSG:4326", 374_210, 473_580);
        Stores.assertClose(entrance.at("geometry", "coordinates").numbers(), 1e-7, truth[0], truth[1], 392);
        assertThat(features)
                .filteredOn(each -> each.at("geometry", "type").text().equals("Polygon"))
                .hasSize(32)
                .allMatch(each -> Orientation.isCCW(each.at("geometry", "coordinates", 0).list().stream()
                        .map(xy -> new Coordinate(xy.at(0).number(), xy.at(1).number()))
                        .toArray(Coordinate[]::new)));
    }

    @Test
    void aShapefileSaysWhatItShortens() throws IOException {
        Path input = Files.writeString(folder.resolve("in.12da"), AWKWARD);
        String warnings = Cli.run("convert", input, folder.resolve("out.shp")).err();
        Json values = Outside.gdal(folder.resolve("out.shp")).at("out", "features", 0, "values");
        assertThat(warnings)
                .contains(
                        "a_long_name_one is a_long_nam, a_long_name_two is a_long_n_2",
                        "note was cut to the 254 bytes");
        assertThat(Stream.of("a_long_nam", "a_long_n_2", "fid", "note", "time_creat")
                        .map(key -> values.at(key).text()))
                .containsExactly("2147483647", "1.0E-20", "9007199254740993", "é".repeat(127), "2025-12-04T20:29:30Z");
        assertThat(folder.resolve("out.cpg")).hasContent("UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.gpkg", "out.geojson", "out.shp"})
    void namesFromAFileStayText(String name) throws IOException {
        Path input = Files.writeString(folder.resolve("in.12da"), AWKWARD + "string 3d { model .. data { 0 0 0 } }");
        Files.createDirectory(folder.resolve("inner"));
        Json written = convert(input, "inner/" + name, "--option", "byModel=true");
        assertThat(written.keys().stream()
                        .map(layer -> written.at(layer, "features", 0, "values"))
                        .map(values -> values.at("model").text()
                                + values.at(name.endsWith("shp") ? "string_nam" : "string_name")
                                        .text()))
                .contains("../x'\"; DROP TABLE gpkg_contents; <&>洞 \"q\" \u001b[31m");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.12da", "inner");
        assertThat(folder.resolve("inner").toFile().list()).containsExactly(name);
    }
}
