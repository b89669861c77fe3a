package org.gtsurvey.gis.geopackage;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** Statements on one SQLite connection. Values are always bound, and names always quoted. */
final class SqliteSession implements Closeable {

    /** SQLite's code for a full disk. */
    private static final int FULL = 13;

    /** SQLite's flags to read, write and create, and to take no lock for each call, since the driver holds one already. */
    private static final int OPEN_MODE = 0x2 | 0x4 | 0x8000;

    private static final String DRIVER = "org.sqlite.JDBC";

    /** Makes something of a row. */
    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Connection connection;

    SqliteSession(Connection connection) {
        this.connection = connection;
    }

    /** The driver is loaded by name, as a web application's drivers are not registered, and asking all others is slow. */
    static SqliteSession open(String location) throws IOException, SQLException {
        try {
            Driver driver = Class.forName(DRIVER)
                    .asSubclass(Driver.class)
                    .getConstructor()
                    .newInstance();
            Properties properties = new Properties();
            properties.setProperty("jdbc.get_generated_keys", "false");
            properties.setProperty("open_mode", Integer.toString(OPEN_MODE));
            return new SqliteSession(driver.connect("jdbc:sqlite:" + location, properties));
        } catch (ReflectiveOperationException e) {
            throw new IOException("a GeoPackage needs org.xerial:sqlite-jdbc on the class path", e);
        }
    }

    static String name(String identifier) {
        return '"' + identifier.replace("\"", "\"\"").replace('\0', '_') + '"';
    }

    static IOException failure(SQLException e) {
        return new IOException(e.getErrorCode() == FULL ? "No space left on device" : Messages.cause(e), e);
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    PreparedStatement prepare(String statement) throws SQLException {
        return connection.prepareStatement(statement);
    }

    void run(String statement, @Nullable Object... values) throws SQLException {
        try (PreparedStatement prepared = prepare(statement)) {
            run(prepared, values, values.length);
        }
    }

    static void run(PreparedStatement prepared, @Nullable Object[] values, int count) throws SQLException {
        for (int i = 0; i < count; i++) {
            prepared.setObject(i + 1, values[i]);
        }
        prepared.execute();
    }

    <T> List<T> rows(String query, RowReader<T> reader, Object... values) throws SQLException {
        try (PreparedStatement prepared = prepare(query)) {
            for (int i = 0; i < values.length; i++) {
                prepared.setObject(i + 1, values[i]);
            }
            List<T> results = new ArrayList<>();
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    results.add(reader.read(rows));
                }
            }
            return results;
        }
    }

    boolean hasTable(String table) throws SQLException {
        return !rows("SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE", row -> true, table)
                .isEmpty();
    }

    int number(String query) throws SQLException {
        return rows(query, row -> row.getInt(1)).get(0);
    }

    /** Runs a resource whose statements are set apart by blank lines. Each {@code <key>suffix} becomes a quoted name. */
    void script(String resource, Map<String, String> names) throws IOException, SQLException {
        try (InputStream in = Objects.requireNonNull(SqliteSession.class.getResourceAsStream(resource))) {
            Pattern placeholder = Pattern.compile("<(\\w+)>(\\w*)");
            for (String statement : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R", -1)) {
                run(placeholder
                        .matcher(statement)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(name(names.get(found.group(1)) + found.group(2)))));
            }
        }
    }
}
