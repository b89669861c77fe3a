package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Other tables join on a GeoPackage's keys. SQLite and GDAL make the inputs and read the results. */
class KeysTest {
    @TempDir
    Path folder;

    private Path pits(String name, String key) throws IOException {
        Path csv = Files.writeString(
                folder.resolve(name + ".csv"), key + ",label,x,y\n2,A,1,1\n3,B,2,2\n7000000000,C,3,3\n");
        Path file = folder.resolve(name + ".gpkg");
        Outside.run(
                "ogr2ogr",
                file,
                csv,
                "-nln",
                "pits",
                "-lco",
                "FID=" + key,
                "-a_srs",
                "EPSG:27700",
                "-oo",
                "AUTODETECT_TYPE=YES",
                "-oo",
                "X_POSSIBLE_NAMES=x",
                "-oo",
                "Y_POSSIBLE_NAMES=y");
        return file;
    }

    private static List<String> rows(Path file, String query) throws SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
                ResultSet rows = connection.createStatement().executeQuery(query)) {
            List<String> found = new ArrayList<>();
            while (rows.next()) {
                found.add(rows.getString(1));
            }
            return found;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fid", "OBJECTID"})
    void keysOutlastEveryStep(String key) throws Exception {
        Path out = folder.resolve("out.gpkg");
        Conversion.from(pits("a", key))
                .and(Testdata.CAVE)
                .layers("pits")
                .where("label <> 'A'")
                .bbox(0, 0, 9, 9)
                .zFrom("x")
                .select("label")
                .toCrs("EPSG:32630")
                .to(out);
        assertThat(rows(out, "SELECT fid || label FROM pits")).containsExactly("3B", "7000000000C");
        assertThat(rows(out, "SELECT id FROM rtree_pits_the_geom ORDER BY minx"))
                .containsExactly("3", "7000000000");
        assertThat(rows(out, "SELECT rtreecheck('rtree_pits_the_geom')")).containsExactly("ok");
    }

    @Test
    void mergingRenumbersAndSaysSo() throws Exception {
        Path out = folder.resolve("out.gpkg");
        Result result = Conversion.from(pits("a", "fid"))
                .and(pits("b", "fid"))
                .where("label <> 'C'")
                .select("*, fid AS old_fid")
                .to(out);
        assertThat(rows(out, "SELECT fid || ' ' || source_file || ' ' || old_fid FROM pits"))
                .containsExactly("1 a.gpkg 2", "2 a.gpkg 3", "3 b.gpkg 2", "4 b.gpkg 3");
        assertThat(result.warnings().toString()).contains("layer pits: merged rows were given new keys");
    }

    @Test
    void aTableOfNothingButKeysIsCopied() throws Exception {
        Path in = pits("a", "fid");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + in)) {
            connection
                    .createStatement()
                    .executeUpdate(
                            "CREATE TABLE ids (fid INTEGER PRIMARY KEY); INSERT INTO ids VALUES (-4), (0), (9); INSERT INTO gpkg_contents (table_name, data_type) VALUES ('ids', 'attributes')");
        }
        Conversion.from(in).to(folder.resolve("out.gpkg"));
        assertThat(rows(folder.resolve("out.gpkg"), "SELECT fid FROM ids")).containsExactly("-4", "0", "9");
    }
}
