package org.gtsurvey.gis.geopackage;

import java.sql.Date;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.Locale;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.ColumnType;
import org.gtsurvey.support.attributes.IsoTimes;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table that is being read. SQLite lets any value into any column, so each is checked.
 *
 * @param name as the table has it
 * @param type the class of its values
 */
record GeoPackageColumn(String name, Class<?> type) {

    /** Finds a column's class from its declared type. For a time, or an expression in a view, a sample of its values decides. */
    static GeoPackageColumn of(SqliteSession sql, String table, String name, String declared) throws SQLException {
        String kind = declared.toUpperCase(Locale.ROOT).replaceAll(" *\\(.*", "");
        Class<?> type = switch (kind) {
            case "BOOLEAN" -> Boolean.class;
            case "TINYINT", "SMALLINT", "MEDIUMINT" -> Integer.class;
            case "INT", "INTEGER", "BIGINT" -> Long.class;
            case "FLOAT", "DOUBLE", "REAL" -> Double.class;
            case "TEXT", "VARCHAR" -> String.class;
            case "DATE" -> Date.class;
            case "BLOB" -> byte[].class;
            default -> null;
        };
        if (type != null) {
            return new GeoPackageColumn(name, type);
        }
        ColumnType found = new ColumnType();
        String quoted = SqliteSession.name(name);
        String query = "SELECT min(" + quoted + ") FROM " + SqliteSession.name(table) + " WHERE " + quoted
                + " IS NOT NULL GROUP BY typeof(" + quoted + "), "
                + (kind.equals("DATETIME") ? quoted + " GLOB '*:*[Z+-]*', length(" + quoted + ") > 10" : "NULL");
        for (Object value : sql.rows(query, row -> row.getObject(1))) {
            found.include(
                    value instanceof Integer whole
                            ? (Object) whole.longValue()
                            : kind.equals("DATETIME") && value instanceof String text ? IsoTimes.parse(text) : value);
        }
        return new GeoPackageColumn(name, found.isEmpty() && kind.equals("DATETIME") ? Timestamp.class : found.type());
    }

    /** Converts a stored value to the column's class; null if it does not fit. */
    @Nullable
    Object convert(Object value) {
        if (type.isInstance(value)) {
            return value;
        }
        if (type == String.class) {
            return AttributeValues.plainText(value);
        }
        if (value instanceof String text) {
            Object time = IsoTimes.parse(type == Date.class ? text.replaceAll("[T ]00:00:00[.0Z]*$", "") : text);
            return type.isInstance(time) ? time : null;
        }
        if (!(value instanceof Number number) || (value instanceof Double && type != Double.class)) {
            return null;
        }
        if (type == Boolean.class) {
            return number.longValue() != 0;
        }
        return type == Double.class
                ? (Object) number.doubleValue()
                : type == Long.class ? (Object) number.longValue() : null;
    }
}
