package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.files.FileBytes;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.report.Messages;

/** Reads the features and attribute tables of a GeoPackage, without changing it, even while another program has it open. */
final class GeoPackageInput {
    private static final int HEADER_BYTES = 100;

    private static final String CONTENTS = """
            SELECT c.table_name, c.data_type, m.type = 'view' AND m.sql LIKE '%with%select%select%'
            FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name COLLATE NOCASE
            WHERE c.table_name <> 'layer_styles' ORDER BY c.rowid""";

    private record Listed(String table, String kind, boolean mayRecurse) {}

    private GeoPackageInput() {}

    static List<Layer> open(ReadRequest request) throws IOException {
        Path file = request.file();
        boolean logged = Stream.of("-wal", "-journal")
                .anyMatch(suffix -> Files.exists(file.resolveSibling(FileLocations.name(file) + suffix)));
        checkWhole(file, logged);
        try {
            // SQLite would make a log and leave it behind, which fails in a read-only folder.
            SqliteSession sql = SqliteSession.open(
                    FileLocations.hostlessUri(file.toUri()) + (logged ? "?mode=ro" : "?mode=ro&immutable=1"));
            request.resources().add(sql);
            return layers(sql, request);
        } catch (SQLException e) {
            throw damaged(e);
        }
    }

    /** Refuses a file that was cut short, as SQLite would read its missing pages as zeros. */
    private static void checkWhole(Path file, boolean logged) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer header = FileBytes.read(channel, 0, HEADER_BYTES);
            if (!TextFiles.start(file, 15).equals("SQLite format 3")) {
                throw new IOException("byte 0: this is no GeoPackage");
            }
            long page = header.getShort(16) == 1 ? 1 << 16 : Short.toUnsignedInt(header.getShort(16));
            boolean counted = !logged && header.getInt(24) == header.getInt(92);
            if (counted && page * Integer.toUnsignedLong(header.getInt(28)) > channel.size()) {
                throw FileBytes.cutShort(channel.size());
            }
        }
    }

    private static List<Layer> layers(SqliteSession sql, ReadRequest request) throws IOException, SQLException {
        sql.run("PRAGMA trusted_schema = OFF");
        // One transaction gives every pass the same rows, whatever is saved meanwhile.
        sql.run("BEGIN");
        if (!sql.hasTable("gpkg_contents")) {
            throw new IOException("byte 0: this is an SQLite database, but no GeoPackage");
        }
        List<Layer> layers = new ArrayList<>();
        for (Listed each : sql.rows(
                CONTENTS, row -> new Listed(row.getString(1), String.valueOf(row.getString(2)), row.getBoolean(3)))) {
            if (!each.kind().matches("features|attributes|aspatial") || each.mayRecurse()) {
                request.warnings()
                        .add(each.table() + " was left out, as it "
                                + (each.mayRecurse()
                                        ? "is a view that may never end"
                                        : "holds " + each.kind() + "; gdal_translate can make a GeoTIFF of it"));
                continue;
            }
            try {
                layers.add(new GeoPackageLayer(sql, each.table(), request).layer());
            } catch (SQLException e) {
                if (!Messages.cause(e).contains("no such function")) {
                    throw e;
                }
                request.warnings()
                        .add(
                                each.table()
                                        + " was left out, as it is a view that needs SpatiaLite; ogr2ogr can copy it to a table");
            }
        }
        return layers;
    }

    static IOException damaged(SQLException e) {
        return new IOException(
                "the GeoPackage cannot be read: " + Messages.cause(e).replaceAll("^\\[\\w+] *", ""), e);
    }
}
