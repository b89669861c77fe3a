package org.gtsurvey.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GIS files that are unusual in one way. */
class VectorInputsTest {
    private static final String LOTS = """
            {"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"name": "Zoë", "lot no": 1}, "geometry": {"type": "Polygon",
             "coordinates": [[[0, 0], [9, 0], [9, 9], [0, 9], [0, 0]], [[2, 2], [2, 4], [4, 4], [4, 2], [2, 2]]]}},
            {"type": "Feature", "properties": {"name": "b", "lot no": 2}, "geometry": {"type": "Polygon",
             "coordinates": [[[10, 0], [11, 0], [11, 1], [10, 0]]]}}]}
            """;

    @TempDir
    Path folder;

    private Path byOgr(String name, Object... options) throws IOException {
        Path source = Files.writeString(folder.resolve("source.json"), LOTS);
        Outside.run(
                Stream.concat(Stream.of("ogr2ogr", folder.resolve(name), source, "-nln", "lots"), Stream.of(options))
                        .toArray());
        return folder.resolve(name);
    }

    private static void assertIsLots(Converted read) throws IOException {
        assertThat(read.column("name")).containsExactly("Zoë", "b");
        assertThat(read.features().stream().map(lot -> Stores.geometry(lot).getArea()))
                .containsExactly(77.0, 0.5);
    }

    private static void patch(Path file, int at, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[at] = (byte) value;
        Files.write(file, bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "ISO-8859-1"})
    void aShapefileInCapitalsNeedsNoIndexSystemOrEncoding(String encoding) throws IOException {
        byOgr("lots.shp", "-lco", "ENCODING=" + encoding);
        Path bare = Files.createDirectory(folder.resolve("bare"));
        Files.copy(folder.resolve("lots.shp"), bare.resolve("LOTS.SHP"));
        Files.copy(folder.resolve("lots.dbf"), bare.resolve("LOTS.DBF"));

        assertIsLots(Converted.of(bare.resolve("LOTS.SHP")));
        assertThat(Converted.of(bare).column("source_file")).containsOnly("LOTS.SHP");
    }

    @Test
    void aDeletedRecordIsPassedOver() throws IOException {
        Path lots = byOgr("lots.shp");
        patch(folder.resolve("lots.dbf"), 32 * 3 + 1, '*');

        assertThat(Converted.of(lots).column("name")).containsExactly("b");
    }

    /** The two rings of the first lot have five points each, after a header of 160 bytes. */
    @ParameterizedTest
    @ValueSource(strings = {"5 6 7 8 9 0 1 2 3 4", "4 3 2 1 0 9 8 7 6 5", "0 1 2 3 4 9 8 7 6 5"})
    void aHoleIsFoundWhateverTheOrderAndWindingOfTheRings(String order) throws IOException {
        Path lots = byOgr("lots.shp");
        byte[] written = Files.readAllBytes(lots);
        ByteBuffer changed = ByteBuffer.wrap(written.clone()).position(160);
        Stream.of(order.split(" ")).forEach(point -> changed.put(written, 160 + 16 * Integer.parseInt(point), 16));
        Files.write(lots, changed.array());

        assertIsLots(Converted.of(lots));
    }

    /** The count of a DBF's records is at byte 4. */
    @Test
    void shapesThatOutnumberTheirRecordsAreRefused() throws IOException {
        Path lots = byOgr("lots.shp");
        patch(folder.resolve("lots.dbf"), 4, 1);

        assertThatThrownBy(() -> Converted.of(lots)).hasMessageContaining("not as many as the records of its .dbf");
    }

    @Test
    void aGeoPackageThatSqliteCannotReadIsNamed() throws IOException {
        Path lots = byOgr("lots.gpkg");
        patch(lots, 100, 0xFF); // The type of the first page.

        assertThatThrownBy(() -> Converted.of(lots)).hasMessageContaining("lots.gpkg: the GeoPackage cannot be read");
    }

    @Test
    void aGeoJsonCollectionKeepsItsParts() throws IOException {
        Converted read = Converted.of(Files.writeString(folder.resolve("parts.json"), """
                {"type": "GeometryCollection", "geometries": [{"type": "MultiPoint", "coordinates": [[1, 2]]},
                {"type": "MultiLineString", "coordinates": [[[3, 4], [5, 6]]]},
                {"type": "MultiPolygon", "coordinates": [[[[0, 0], [1, 0], [1, 1], [0, 0]]]]}]}"""));

        assertThat(Stores.geometry(read.features().get(0)).toText())
                .isEqualTo(
                        "GEOMETRYCOLLECTION (MULTIPOINT ((1 2)), MULTILINESTRING ((3 4, 5 6)), MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0))))");
    }

    /** Byte 111 ends the place of the second shape, and byte 27 the length of the index. */
    @ParameterizedTest
    @CsvSource({"111, 63", "111, 50", "108, 9", "27, 54", "27, 99", "0, 1"})
    void aFaultyIndexIsSetAside(int at, int value) throws IOException {
        Path lots = byOgr("lots.shp");
        patch(folder.resolve("lots.shx"), at, value);
        Converted read = Converted.of(lots);
        assertIsLots(read);
        assertThat(read.warnings()).contains("lots.shx is damaged");
    }

    @Test
    void aLinkHasTheSidecarsOfItsTarget() throws IOException {
        Converted read = Converted.of(
                Files.createSymbolicLink(folder.resolve("link.shp"), byOgr("lots.shp", "-a_srs", "EPSG:27700")));
        assertIsLots(read);
        assertThat(Stores.code(Stores.crs(read.store()))).isEqualTo(27700);
    }

    @Test
    void foreignMembersArePassedOver() throws IOException {
        assertIsLots(Converted.of(Files.writeString(
                folder.resolve("lots.geojson"),
                LOTS.replace("{\"type\"", "{\"attributes\": {\"type\": 1}, \"bbox\": [], \"type\"")
                        .replace("\"Feature\",", "\"Feature\", \"coordinates\": \"by GPS\","))));
    }

    @Test
    void onlyAViewThatNeverEndsIsLeftOut() throws Exception {
        Outside.sweepSeed();
        Path lots = byOgr("lots.gpkg");
        String counting = " AS WITH RECURSIVE c(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM c";
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + lots)) {
            sql(
                    connection,
                    "CREATE VIEW with_count AS SELECT fid, (SELECT count(*) FROM lots) AS n FROM lots",
                    "CREATE VIEW three" + counting + " WHERE n < 3) SELECT n FROM c",
                    "CREATE VIEW unlisted" + counting + ") SELECT max(n) AS n FROM c",
                    "CREATE VIEW endless AS SELECT n FROM unlisted",
                    "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('endless', 'attributes'), ('with_count', 'attributes'), ('three', 'attributes')");
        }
        Converted read = Converted.of(lots);
        assertThat(Stores.column(read.store(), "with_count", "n")).containsExactly(2L, 2L);
        assertThat(Stores.column(read.store(), "three", "n")).containsExactly(1L, 2L, 3L);
        assertThat(read.warnings()).contains("endless was left out");
    }

    @Test
    void aZipOfShapefilesIsRead() throws IOException {
        assertIsLots(Converted.of(byOgr("lots.shp.zip", "-f", "ESRI Shapefile")));
    }

    @Test
    void aMultipatchIsItsFaces() throws IOException {
        assertIsLots(Converted.of(byOgr("lots.shp", "-lco", "SHPT=MULTIPATCH")));
    }

    @Test
    void aNameWithASpaceCanBeFilteredOn() throws IOException {
        assertThat(Converted.of(Conversion.from(byOgr("lots.gpkg")).where("\"lot no\" > 1"))
                        .column("name"))
                .containsExactly("b");
    }

    private static void sql(Connection connection, String... statements) throws SQLException {
        for (String text : statements) {
            try (Statement statement = connection.createStatement()) {
                statement.execute(text);
            }
        }
    }

    @Test
    void aGeoPackageThatIsOpenElsewhereShowsWhatWasSavedInItsLog() throws Exception {
        Path lots = byOgr("lots.gpkg", "-lco", "SPATIAL_INDEX=NO");
        try (Connection qgis = DriverManager.getConnection("jdbc:sqlite:" + lots)) {
            sql(qgis, "PRAGMA journal_mode = WAL", "UPDATE lots SET name = 'edited' WHERE fid = 2");
            assertThat(Path.of(lots + "-wal")).isNotEmptyFile();
            assertThat(Converted.of(Files.createSymbolicLink(folder.resolve("link.gpkg"), lots))
                            .column("name"))
                    .containsExactly("Zoë", "edited");

            assertThat(Converted.of(lots).column("name")).containsExactly("Zoë", "edited");
        }
        assertThat(Converted.of(lots).column("name")).containsExactly("Zoë", "edited");
        assertThat(Path.of(lots + "-wal")).doesNotExist();
    }

    @Test
    void viewsAndPlainTablesAreLayersAndAnUndefinedSystemIsNone() throws Exception {
        Path lots = byOgr("lots.gpkg", "-a_srs", "None");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + lots)) {
            sql(
                    connection,
                    "CREATE VIEW large AS SELECT geom, name, \"lot no\" * 1.5 AS rate FROM lots WHERE fid = 1",
                    "CREATE TABLE owners (id INTEGER PRIMARY KEY, age INTEGER)",
                    "INSERT INTO owners VALUES (7, 40), (9, 'old')",
                    "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('large', 'features'), ('owners', 'attributes')",
                    "INSERT INTO gpkg_geometry_columns VALUES ('large', 'geom', 'POLYGON', 0, 0, 0)");
        }

        Result result = Conversion.from(lots).to(folder.resolve("out.gpkg"));

        Json out = Outside.gdal(folder.resolve("out.gpkg"));
        assertThat(out.at("large", "features", 0, "values", "rate").number()).isEqualTo(1.5);
        assertThat(out.at("large", "area").number()).isEqualTo(77);
        assertThat(out.at("lots", "epsg").value()).isNull();
        assertThat(out.at("owners", "features", 1, "values", "id").number()).isEqualTo(9);
        assertThat(out.at("owners", "features", 1, "values", "age").value()).isEqualTo("old");
        assertThat(result.warnings().toString()).contains("owners: age was read as text");
        assertThat(Conversion.from(lots)
                        .to(folder.resolve("out.12da"))
                        .warnings()
                        .toString())
                .contains("layer owners was left out");
    }

    @Test
    void arcsBecomeChordsWithinAMillimetre() throws IOException {
        Path csv = Files.writeString(folder.resolve("arcs.csv"), """
                n,WKT
                1,"CURVEPOLYGON(CIRCULARSTRING(0 0,20 0,0 0))"
                2,"MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,10 10,20 0),(20 0,0 0))))"
                """);
        Outside.run("ogr2ogr", "-a_srs", "EPSG:28356", folder.resolve("arcs.gpkg"), csv);

        Converted read = Converted.of(folder.resolve("arcs.gpkg"));

        assertClose(
                read.features().stream()
                        .mapToDouble(each -> Stores.geometry(each).getArea())
                        .toArray(),
                0.001 * 20 * Math.PI,
                100 * Math.PI,
                50 * Math.PI);
        assertThat(read.warnings()).contains("an arc was drawn as chords");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void geoJsonInAnyEncodingWithAnyLineEnds(String encoding, boolean marked) throws IOException {
        for (String end : List.of("\r\n", "\r")) {
            assertIsLots(Converted.of(Files.writeString(
                    folder.resolve("lots.geojson"),
                    (marked ? "\uFEFF" : "") + LOTS.replace("\n", end),
                    Charset.forName(encoding))));
        }
    }

    @Test
    void mixedGeoJsonKeepsEveryValue() throws IOException {
        Converted read = Converted.of(Files.writeString(folder.resolve("mixed.json"), """
                {"features": [
                {"id": "a7", "properties": {"n": 1, "any": 2, "deep": {"a": [1, null]}}, "geometry": {"type": "Point", "coordinates": [4e5, 3e5]}},
                {"id": 8, "properties": {"n": 2.5, "any": "2024-01-02", "late": true}, "geometry": {"type": "LineString", "coordinates": [[1, 2, 3], [4, 5]]}}],
                "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::27700"}}, "type": "FeatureCollection"}"""));

        assertThat(Stores.code(Stores.crs(read.store()))).isEqualTo(27700);
        assertThat(read.features().stream().map(each -> Stores.values(each, "id n any deep late")))
                .containsExactly(
                        Arrays.asList("a7", 1.0, "2", "{\"a\":[1,null]}", null),
                        Arrays.asList("8", 2.5, "2024-01-02", null, true));
        assertClose(Stores.xyz(read.features().get(1)), 0, 1, 2, 3, 4, 5, Double.NaN);
    }

    @Test
    void geoJsonThatCannotBeInDegreesHasNoCrs() throws IOException {
        Converted read = Converted.of(Files.writeString(
                folder.resolve("grid.json"), "{\"type\": \"Point\", \"coordinates\": [400000, 300000]}"));

        assertThat(Stores.code(Stores.crs(read.store()))).isEqualTo(404000);
        assertThat(read.warnings()).contains("cannot be the degrees");
    }

    @ParameterizedTest
    @CsvSource({
        "lots.shp, lots.shp, 1",
        "lots.shp, lots.dbf, 1",
        "lots.geojson, lots.geojson, 1",
        "lots.shp.zip, lots.shp.zip, 1",
        "lots.gpkg, lots.gpkg, 97"
    })
    void aFileThatIsCutAnywhereGivesANamedError(String name, String part, int step) throws IOException {
        Path file = byOgr(name);
        byte[] whole = Files.readAllBytes(folder.resolve(part));
        // A DBF's end mark and a text's last line end carry nothing.
        for (int length = 0;
                length < whole.length - (part.matches(".*(dbf|json)") ? 1 : 0);
                length += step * Outside.stride()) {
            Files.write(folder.resolve(part), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Conversion.from(file).describe())
                    .as("%d bytes", length)
                    .isInstanceOf(IOException.class)
                    .hasMessageMatching(".*" + part + ": (byte|line) \\d+: .+");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "job.12dxml, export it from 12d Model as .12da",
        "cave.svx, run cavern",
        "cave.lox, Therion",
        "plan.dxf, ogr2ogr",
        "walk.kml, ogr2ogr"
    })
    void whatIsNotReadIsNamedWithTheWayForward(String name, String advice) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "<xml/>");

        assertThat(Cli.failure(1, "info", file)).contains(advice);
        assertThat(Cli.failure(1, "convert", file, folder.resolve("out.gpkg"))).contains(advice);
    }
}
