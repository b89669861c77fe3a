package org.gtsurvey.crs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.util.logging.Logging;

/**
 * Asks the host's EPSG database for candidates directly. GeoTools' own search takes seconds, and finds a system only
 * when its datum is spelt the EPSG way.
 */
final class EpsgDatabase {

    private static final Logger LOGGER = Logging.getLogger(EpsgDatabase.class);

    /** WGS 84 and ETRS89 are ensembles, which have an ellipsoid only through their members. */
    private static final String BASES = """
            SELECT DISTINCT c.coord_ref_sys_code, c.coord_ref_sys_name, c.datum_code, named.datum_name
            FROM epsg_ellipsoid e
            JOIN epsg_unitofmeasure u ON u.uom_code = e.uom_code
            JOIN epsg_datum d ON d.ellipsoid_code = e.ellipsoid_code
            LEFT JOIN epsg_datumensemblemember m ON m.datum_code = d.datum_code
            JOIN epsg_datum named ON named.datum_code = COALESCE(m.datum_ensemble_code, d.datum_code)
            JOIN epsg_coordinatereferencesystem c ON c.datum_code = named.datum_code
            WHERE ABS(e.semi_major_axis * u.factor_b / u.factor_c - ?) < 0.01
            AND c.coord_ref_sys_kind = 'geographic 2D' AND c.deprecated = 0 AND c.coord_ref_sys_code < 32768""";

    private static final String BASES_OF_DATUM = """
            SELECT coord_ref_sys_code, coord_ref_sys_name, datum_code, ''
            FROM epsg_coordinatereferencesystem WHERE datum_code = ?
            AND coord_ref_sys_kind = 'geographic 2D' AND deprecated = 0 AND coord_ref_sys_code < 32768""";

    /** Longitudes are stored in degrees, as DDD.MMSS, or in grads (9105), so this only narrows the field. */
    private static final String PROJECTED = """
            SELECT c.coord_ref_sys_code FROM epsg_coordinatereferencesystem c
            JOIN epsg_coordoperationparamvalue x ON x.coord_op_code = c.projection_conv_code
            JOIN epsg_coordoperationparamvalue l ON l.coord_op_code = c.projection_conv_code
            WHERE c.base_crs_code = ? AND c.deprecated = 0
            AND x.parameter_code + 0 IN (8806, 8816, 8826)
            AND (ABS(x.parameter_value - ?) < 0.01 OR ABS(x.parameter_value - ?) < 0.01)
            AND l.parameter_code + 0 IN (8802, 8812, 8822, 8833)
            AND (ABS(l.parameter_value - ?) < 0.5 OR l.uom_code = 9105)""";

    private static final String NAMED = """
            SELECT coord_ref_sys_code FROM epsg_coordinatereferencesystem WHERE UPPER(coord_ref_sys_name) = ?
            ORDER BY deprecated, CASE WHEN coord_ref_sys_kind IN ('geocentric', 'geographic 3D') THEN 1 ELSE 0 END""";

    private static final String ALIASED = """
            SELECT object_code FROM epsg_alias
            WHERE object_table_name = 'epsg_coordinatereferencesystem' AND UPPER(alias) = ?""";

    /** A geographic system, on which projected ones are built. */
    record Base(int code, String name, int datum, String datumName) {}

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private EpsgDatabase() {}

    static List<Base> basesOnEllipsoid(double semiMajor) {
        return query(BASES, EpsgDatabase::base, List.of(List.of(semiMajor)));
    }

    static List<Base> basesOfDatum(int datum) {
        return query(BASES_OF_DATUM, EpsgDatabase::base, List.of(List.of(datum)));
    }

    private static Base base(ResultSet row) throws SQLException {
        return new Base(row.getInt(1), row.getString(2), row.getInt(3), row.getString(4));
    }

    /** Projected systems on the bases with about this origin. The false easting may be in metres or in the unit. */
    static List<Integer> projected(List<Base> bases, double easting, double metresPerUnit, double longitude) {
        List<List<?>> runs = new ArrayList<>();
        bases.forEach(base -> runs.add(List.of(base.code(), easting, easting / metresPerUnit, longitude)));
        return query(PROJECTED, row -> row.getInt(1), runs);
    }

    static Optional<Integer> codeOfName(String name) {
        List<List<?>> run = List.of(List.of(name.toUpperCase(Locale.ROOT)));
        return query(NAMED, row -> row.getInt(1), run).stream()
                .findFirst()
                .or(() -> Optional.of(query(ALIASED, row -> row.getInt(1), run))
                        .filter(codes -> codes.size() == 1)
                        .map(codes -> codes.get(0)));
    }

    private static <T> List<T> query(String sql, RowReader<T> reader, List<List<?>> runs) {
        List<T> results = new ArrayList<>();
        try (Connection connection = connect();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (List<?> arguments : runs) {
                for (int i = 0; i < arguments.size(); i++) {
                    statement.setObject(i + 1, arguments.get(i));
                }
                try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                        results.add(reader.read(rows));
                    }
                }
            }
        } catch (SQLException e) {
            // The system stays as it was described, only without a code.
            LOGGER.log(Level.WARNING, "the EPSG database cannot be searched", e);
        }
        return results;
    }

    private static Connection connect() throws SQLException {
        for (CRSAuthorityFactory factory : ReferencingFactoryFinder.getCRSAuthorityFactories(null)) {
            // Asking whether it is available unpacks the database on first use.
            if (factory instanceof org.geotools.referencing.factory.epsg.ThreadedEpsgFactory epsg
                    && epsg.getAuthority() != null) {
                return epsg.getDataSource().getConnection();
            }
        }
        throw new SQLException("no EPSG database is on the class path");
    }
}
