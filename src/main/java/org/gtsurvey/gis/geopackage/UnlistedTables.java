package org.gtsurvey.gis.geopackage;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.regex.Pattern;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** Names the tables that are not read because {@code gpkg_contents} does not list them. A table made with plain SQL is one. */
final class UnlistedTables {
    /** A virtual table has no root page, and cannot be queried without its module. */
    private static final String UNLISTED = """
            SELECT name, type = 'view' FROM sqlite_master
            WHERE (type = 'view' OR type = 'table' AND rootpage > 0)
            AND NOT EXISTS (SELECT 1 FROM gpkg_contents WHERE table_name = name COLLATE NOCASE)""";

    /** The tables in which the format, SQLite, GDAL, QGIS and NGA's libraries keep their own books. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(?is)(gpkg|gpkgext|rtree|sqlite|nga)_.*|(st_)?(spatial_ref_sys|geometry_columns)|layer_styles|qgis_projects|ogr_empty_table");

    private record Unlisted(String name, boolean isView) {}

    private UnlistedTables() {}

    static void report(SqliteSession sql, Path file, Warnings warnings) throws SQLException {
        for (Unlisted each : sql.rows(UNLISTED, row -> new Unlisted(row.getString(1), row.getBoolean(2)))) {
            // A view is not asked for its rows, as it may never end.
            if (!BOOKKEEPING.matcher(each.name()).matches() && (each.isView() || hasRows(sql, each.name()))) {
                warnings.accept(
                        "a table that gpkg_contents does not list was left out; to list every table, copy the file with: "
                                + "ogr2ogr -oo LIST_ALL_TABLES=YES OUT.gpkg " + Messages.shellWord(file),
                        "table " + each.name());
            }
        }
    }

    private static boolean hasRows(SqliteSession sql, String table) throws SQLException {
        return sql.number("SELECT EXISTS (SELECT 1 FROM " + SqliteSession.name(table) + ")") == 1;
    }
}
