package org.gtsurvey.crs.epsg;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.util.factory.Hints;
import org.geotools.util.logging.Logging;

/** One connection to the database. A host that has none gives no rows, and systems then stay as they were described. */
final class EpsgDatabase implements AutoCloseable {
    private static final Logger LOGGER = Logging.getLogger(EpsgDatabase.class);
    private static final int SEXAGESIMAL = 9110;

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    interface Work<T> {
        List<T> on(EpsgDatabase database) throws SQLException;
    }

    private final Connection connection;
    private final Map<String, PreparedStatement> statements = new HashMap<>();

    private EpsgDatabase(Connection connection) {
        this.connection = connection;
    }

    static <T> List<T> ask(Work<T> work) {
        try (EpsgDatabase database = new EpsgDatabase(connect())) {
            return work.on(database);
        } catch (SQLException e) {
            LOGGER.log(Level.WARNING, "the EPSG database cannot be searched", e);
            return List.of();
        }
    }

    static <T> List<T> ask(String sql, RowReader<T> reader, Object... arguments) {
        return ask(database -> database.rows(sql, reader, arguments));
    }

    /** The first row of a query, if it has any. */
    static <T> Optional<T> first(String sql, RowReader<T> reader, Object... arguments) {
        return ask(sql, reader, arguments).stream().findFirst();
    }

    <T> List<T> rows(String sql, RowReader<T> reader, Object... arguments) throws SQLException {
        PreparedStatement statement = statements.get(sql);
        if (statement == null) {
            statement = connection.prepareStatement(sql);
            statements.put(sql, statement);
        }
        for (int i = 0; i < arguments.length; i++) {
            statement.setObject(i + 1, arguments[i]);
        }
        List<T> results = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                results.add(reader.read(rows));
            }
        }
        return results;
    }

    /** Metres, radians or a plain ratio, from three columns: a value, its unit's code, and that unit's factor. */
    static double measure(ResultSet row, int first) throws SQLException {
        double value = row.getDouble(first);
        if (row.getInt(first + 1) != SEXAGESIMAL) {
            return value * row.getDouble(first + 2);
        }
        // DDD.MMSSsss, in ten-millionths of a second.
        long digits = Math.round(Math.abs(value) * 1e11);
        double seconds = Math.floorDiv(digits, 100_000_000_000L) * 3600.0
                + Math.floorDiv(digits, 1_000_000_000L) % 100 * 60.0
                + digits % 1_000_000_000L / 1e7;
        return Math.toRadians(Math.copySign(seconds / 3600, value));
    }

    private static Connection connect() throws SQLException {
        // GeoServer forces longitude first for the whole JVM, which hides the database's own factory.
        Hints anyOrder = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
        for (CRSAuthorityFactory factory : ReferencingFactoryFinder.getCRSAuthorityFactories(anyOrder)) {
            // Asking for its authority unpacks the database on first use.
            if (factory instanceof ThreadedEpsgFactory epsg && epsg.getAuthority() != null) {
                return epsg.getDataSource().getConnection();
            }
        }
        throw new SQLException("no EPSG database is on the class path");
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
