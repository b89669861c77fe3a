package org.gtsurvey.gis.geopackage;

import java.sql.Date;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.support.attributes.ColumnType;
import org.gtsurvey.support.attributes.IsoTimes;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A column of a table that is being read. SQLite lets any value into any column, so a column widens to hold what is in it. */
final class GeoPackageColumn {
    /** The declared types, each with an SQL test that is true of any value that may not fit. */
    private enum Kind {
        BOOLEAN("BOOLEAN", Boolean.class, "# NOT IN (0, 1)"),
        SHORT_INTEGER(
                "(TINY|SMALL|MEDIUM)INT",
                Integer.class,
                "typeof(#) NOT IN ('integer', 'null') OR # NOT BETWEEN -2147483648 AND 2147483647"),
        INTEGER("INT|INTEGER|BIGINT", Long.class, "typeof(#) NOT IN ('integer', 'null')"),
        REAL("FLOAT|DOUBLE|REAL", Double.class, "typeof(#) NOT IN ('real', 'null')"),
        TEXT("TEXT|VARCHAR", String.class, "0"),
        DATE("DATE", Date.class, "# IS NOT date(#, '+0 days') OR CAST(# AS TEXT) < '1583'"),
        BLOB("BLOB", byte[].class, "typeof(#) NOT IN ('blob', 'null')"),
        /** Its values tell whether its times have zones. */
        DATETIME("DATETIME", Timestamp.class, "1"),
        /** This is usually an expression in a view. */
        UNDECLARED("(?s).*", String.class, "1");

        final String names;
        final Class<?> type;
        final String misfit;

        Kind(String names, Class<?> type, String misfit) {
            this.names = names;
            this.type = type;
            this.misfit = misfit;
        }
    }

    private final String name;
    private final Kind kind;
    private final ColumnType values = new ColumnType();

    GeoPackageColumn(String name, String declared) {
        String bare = declared.toUpperCase(Locale.ROOT).replaceAll(" *\\(.*", "");
        this.name = name;
        this.kind = Stream.of(Kind.values())
                .filter(each -> bare.matches(each.names))
                .findFirst()
                .orElseThrow();
    }

    /** Settles the classes of a table's columns. One query finds the few whose values must be looked at. */
    static void findTypes(SqliteSession sql, String table, List<GeoPackageColumn> columns, Warnings warnings)
            throws SQLException {
        if (columns.isEmpty()) {
            return;
        }
        String from = " FROM " + SqliteSession.name(table);
        String query = columns.stream()
                .map(column -> "max(" + column.kind.misfit.replace("#", SqliteSession.name(column.name)) + ")")
                .collect(Collectors.joining(", ", "SELECT ", from));
        List<GeoPackageColumn> doubtful = new ArrayList<>();
        try (PreparedStatement statement = sql.prepare(query);
                ResultSet row = statement.executeQuery()) {
            row.next();
            for (int i = 0; i < columns.size(); i++) {
                if (row.getBoolean(i + 1)) {
                    doubtful.add(columns.get(i));
                }
            }
        }
        for (GeoPackageColumn column : doubtful) {
            try (PreparedStatement statement = sql.prepare("SELECT " + SqliteSession.name(column.name) + from);
                    ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    column.values.include(column.typed(rows.getObject(1)));
                }
            }
        }
        columns.forEach(column -> column.settle(table, warnings));
    }

    private void settle(String table, Warnings warnings) {
        boolean byValues = kind == Kind.UNDECLARED
                || (kind == Kind.DATETIME
                        && values.type() != String.class
                        && !Number.class.isAssignableFrom(values.type()));
        if (values.isEmpty() || !byValues) {
            values.includeClass(kind.type);
            if (type() != kind.type) {
                warnings.add(table + ": " + values.widened(name));
            }
        }
    }

    String name() {
        return name;
    }

    Class<?> type() {
        return values.type();
    }

    /** What a stored value means in a column of this kind. Many programs write an empty text for a missing number or date. */
    private @Nullable Object typed(@Nullable Object stored) {
        if (stored instanceof String text && kind != Kind.TEXT && kind != Kind.UNDECLARED) {
            return text.isEmpty()
                    ? null
                    : switch (kind) {
                        case DATE -> IsoTimes.parse(text.replaceAll("[T ]00:00:00[.0Z]*$", ""));
                        case DATETIME -> IsoTimes.parse(text);
                        default -> text;
                    };
        }
        if (stored instanceof Integer whole) {
            if (kind == Kind.BOOLEAN && (whole == 0 || whole == 1)) {
                return whole == 1;
            }
            return kind == Kind.UNDECLARED ? (Object) whole.longValue() : stored;
        }
        return stored;
    }

    /** A stored value in the column's class. A column that became text has each value as it is stored. */
    @Nullable
    Object convert(@Nullable Object stored) {
        return values.convert(type() == String.class ? stored : typed(stored));
    }
}
