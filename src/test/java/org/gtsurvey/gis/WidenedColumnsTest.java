package org.gtsurvey.gis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.twelved.TwelveDFolderDataStoreFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that do not fit the type that their file declares. */
class WidenedColumnsTest {
    @TempDir
    Path folder;

    private Path geoJson(String name, String... values) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(
                file,
                Stream.of(values)
                        .map(value -> "{\"type\": \"Feature\", \"properties\": {\"v\": " + value
                                + "}, \"geometry\": {\"type\": \"Point\", \"coordinates\": [1, 2]}}")
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            INTEGER   | 3            | 87.061           | [3.0, 87.061]
            INTEGER   | 3            | ''               | [3, null]
            INTEGER   | 0.5          | 9007199254740993 | [0.5, 9007199254740993]
            MEDIUMINT | 3            | 5000000000       | [3, 5000000000]
            BOOLEAN   | 1            | 2                | [1, 2]
            BOOLEAN   | 1            | 0                | [true, false]
            REAL      | 1.5          | 'dry'            | [1.5, dry]
            DATE      | '2024-01-02' | '2024-02-30'     | [2024-01-02, 2024-02-30]
            DATE      | '2024-01-02' | '1582-10-10'     | [2024-01-02, 1582-10-10]
            DATE      | '2024-01-02' | 2460000          | [2024-01-02, 2460000]
            DATETIME  | 'spring'     | '2024-01-02T03:04:05+01:00' | [spring, 2024-01-02T03:04:05+01:00]
            BLOB      | 7            | 'seven'          | [7, seven]
            """)
    void aGeoPackageColumnWidens(String type, String first, String second, String expected) throws Exception {
        Path file = folder.resolve("a.gpkg");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement sql = connection.createStatement()) {
            sql.executeUpdate("CREATE TABLE gpkg_contents AS SELECT 't' AS table_name, 'attributes' AS data_type;"
                    + "CREATE TABLE t (fid INTEGER PRIMARY KEY, v " + type + "); INSERT INTO t (v) VALUES (" + first
                    + "), (" + second + ")");
        }
        assertThat(Converted.of(file).column("v")).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            N | 9  | 3        | 87.061               | [3.0, 87.061]
            N | 9  | 3        | 12 to 15             | [3, 12 to 15]
            N | 9  | 3        | *********            | [3, null]
            N | 9  | 3        | 1e10                 | [3, 10000000000]
            N | 20 | 3        | 9007199254740993     | [3, 9007199254740993]
            N | 20 | 3        | 99999999999999999999 | [3, 99999999999999999999]
            N | 20 | 3        | nan                  | [3.0, null]
            D | 8  | 20240102 | 00000000             | [2024-01-02, null]
            D | 8  | 20240102 | 20240000             | [20240102, 20240000]
            L | 1  | T        | n                    | [true, false]
            L | 1  | T        | 2                    | [T, 2]
            """)
    void aDbfFieldWidens(char type, int width, String first, String second, String expected) throws IOException {
        Path shapes = folder.resolve("a.shp");
        Conversion.from(geoJson("a.geojson", "1", "2")).to(shapes);
        ByteBuffer table = ByteBuffer.allocate(67 + 2 * width).order(ByteOrder.LITTLE_ENDIAN);
        table.put((byte) 3).putInt(4, 2).putShort(8, (short) 65).putShort(10, (short) (width + 1));
        table.put(32, (byte) 'v').put(43, (byte) type).put(48, (byte) width);
        table.put(
                64,
                ("\r" + (" %" + width + "s").repeat(2).formatted(first, second)).getBytes(StandardCharsets.US_ASCII));
        Files.write(folder.resolve("a.dbf"), table.array());
        assertThat(Converted.of(shapes).column("v")).hasToString(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"9007199254740993 | [9007199254740993, 0.5]", "5000000000 | [5.0E9, 0.5]"})
    void longIntegersMergeWithRealsOnlyIfRealsHoldThem(String whole, String expected) throws IOException {
        geoJson("a/x.geojson", whole);
        geoJson("b/x.geojson", "0.5");
        assertThat(Converted.of(folder).column("v")).hasToString(expected);
    }

    @Test
    void aFolderStoreKeepsLongIntegersAmongReals() throws IOException {
        String point = "string super { name p data_3d { 1 2 3 } attributes { %s } }";
        Files.writeString(folder.resolve("a.12da"), point.formatted("uid v 9007199254740993"));
        Files.writeString(folder.resolve("b.12da"), point.formatted("real v 0.5"));
        DataStore store = new TwelveDFolderDataStoreFactory().createDataStore(Map.of("folder", folder.toString()));
        try {
            assertThat(Stores.column(store, "points", "v")).containsExactly("9007199254740993", "0.5");
        } finally {
            store.dispose();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"b.shp", "b.geojson"})
    void anInfiniteValueIsReadAndItsLossIsReported(String output) throws IOException {
        Path file = geoJson("a.geojson", "-Infinity", "1");
        assertThat(Converted.of(file).column("v")).containsExactly(Double.NEGATIVE_INFINITY, 1.0);
        assertThat(Conversion.from(file).to(folder.resolve(output)).warnings().toString())
                .contains("an infinite value was left out");
    }

    @Test
    void aTimeKeepsItsMicroseconds() throws IOException {
        Conversion.from(geoJson("a.geojson", "\"2024-01-02T03:04:05.123456Z\"")).to(folder.resolve("a.gpkg"));
        Conversion.from(folder.resolve("a.gpkg")).to(folder.resolve("b.geojson"));
        assertThat(folder.resolve("b.geojson")).content().contains("2024-01-02T03:04:05.123456Z");
    }
}
