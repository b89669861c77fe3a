package org.gtsurvey.gis.geopackage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
            SELECT c.table_name, c.data_type, m.type = 'view'
            FROM gpkg_contents c JOIN sqlite_master m ON m.name = c.table_name COLLATE NOCASE
            WHERE c.table_name <> 'layer_styles' ORDER BY c.rowid""";

    private record Listed(String table, String kind, boolean isView) {
        boolean isLayer() {
            return kind.matches("features|attributes|aspatial");
        }

        boolean isGrid() {
            return kind.matches("tiles|2d-gridded-coverage");
        }
    }

    private GeoPackageInput() {}

    static List<Layer> open(ReadRequest request) throws IOException {
        try {
            SqliteSession sql = connect(request.file());
            request.resources().add(sql);
            return layers(sql, request);
        } catch (SQLException e) {
            throw damaged(e);
        }
    }

    /** What to tell of the first grid in a file, which is not read; empty if it holds none. */
    static Optional<String> gridAdvice(Path file) throws IOException {
        try (SqliteSession sql = connect(file)) {
            return contents(sql).stream().filter(Listed::isGrid).findFirst().map(grid -> gridAdvice(file, grid));
        } catch (SQLException e) {
            throw damaged(e);
        }
    }

    private static String gridAdvice(Path file, Listed grid) {
        return "holds the GeoPackage raster " + grid.table()
                + ", which is not read; convert it first, with: gdal_translate -oo "
                + Messages.shellWord("TABLE=" + grid.table()) + " " + Messages.shellWord(file) + " OUT.tif";
    }

    private static SqliteSession connect(Path given) throws IOException, SQLException {
        // The log lies beside the file itself, and not beside a link to it.
        Path file = given.toRealPath();
        boolean logged = Stream.of("-wal", "-journal")
                .anyMatch(suffix -> Files.exists(file.resolveSibling(FileLocations.name(file) + suffix)));
        checkWhole(file, logged);
        // SQLite would make a log and leave it behind, which fails in a read-only folder.
        return SqliteSession.open(
                FileLocations.hostlessUri(file.toUri()) + (logged ? "?mode=ro" : "?mode=ro&immutable=1"));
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

    private static List<Listed> contents(SqliteSession sql) throws IOException, SQLException {
        sql.run("PRAGMA trusted_schema = OFF");
        // One transaction gives every pass the same rows, whatever is saved meanwhile.
        sql.run("BEGIN");
        if (!sql.hasTable("gpkg_contents")) {
            throw new IOException("byte 0: this is an SQLite database, but no GeoPackage");
        }
        return sql.rows(
                CONTENTS, row -> new Listed(row.getString(1), String.valueOf(row.getString(2)), row.getBoolean(3)));
    }

    private static List<Layer> layers(SqliteSession sql, ReadRequest request) throws IOException, SQLException {
        List<Listed> contents = contents(sql);
        if (!contents.isEmpty() && contents.stream().allMatch(Listed::isGrid)) {
            throw new IOException(gridAdvice(request.file(), contents.get(0)));
        }
        List<Layer> layers = new ArrayList<>();
        for (Listed each : contents) {
            if (!each.isLayer()) {
                request.warnings()
                        .add(each.table() + " was left out, as "
                                + (each.isGrid()
                                        ? "the file " + gridAdvice(request.file(), each)
                                        : "it holds " + each.kind()));
                continue;
            }
            try {
                if (each.isView() && RecursiveViews.mayNeverEnd(sql, each.table())) {
                    request.warnings().add(each.table() + " was left out, as it is a view that may never end");
                } else {
                    layers.add(new GeoPackageLayer(sql, each.table(), request).layer());
                }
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
        UnlistedTables.report(sql, request.file(), request.warnings());
        return layers;
    }

    static IOException damaged(SQLException e) {
        return new IOException(
                "the GeoPackage cannot be read: " + Messages.cause(e).replaceAll("^\\[\\w+] *", ""), e);
    }
}
