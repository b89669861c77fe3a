package org.gtsurvey.crs.epsg;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Searches for coordinate systems. */
public final class EpsgSystems {
    /** WGS 84 and ETRS89 are ensembles, which have an ellipsoid only through their members. */
    private static final String BASES = """
            SELECT DISTINCT c.coord_ref_sys_code, c.coord_ref_sys_name, c.datum_code, named.datum_name
            FROM epsg_ellipsoid e JOIN epsg_unitofmeasure u ON u.uom_code = e.uom_code
            JOIN epsg_datum d ON d.ellipsoid_code = e.ellipsoid_code
            LEFT JOIN epsg_datumensemblemember m ON m.datum_code = d.datum_code
            JOIN epsg_datum named ON named.datum_code = d.datum_code OR named.datum_code = m.datum_ensemble_code
            JOIN epsg_coordinatereferencesystem c ON c.datum_code = named.datum_code
            WHERE ABS(e.semi_major_axis * u.factor_b / u.factor_c - ?) < 0.1
            AND c.coord_ref_sys_kind = 'geographic 2D' AND c.deprecated = 0 AND c.coord_ref_sys_code < 32768""";

    private static final String BASES_OF_DATUM = """
            SELECT coord_ref_sys_code, coord_ref_sys_name, datum_code, '' FROM epsg_coordinatereferencesystem
            WHERE datum_code = ? AND coord_ref_sys_kind = 'geographic 2D' AND deprecated = 0
            AND coord_ref_sys_code < 32768""";

    /** Longitudes are stored in degrees, as DDD.MMSS, or in grads (9105), so this only narrows the field. */
    private static final String PROJECTED = """
            SELECT c.coord_ref_sys_code, c.base_crs_code FROM epsg_coordoperationparamvalue l
            JOIN epsg_coordinatereferencesystem c ON c.projection_conv_code = l.coord_op_code
            JOIN epsg_coordoperationparamvalue x ON x.coord_op_code = l.coord_op_code
            WHERE l.parameter_code = ? AND (ABS(l.parameter_value - ?) < 0.5 OR l.uom_code = 9105)
            AND c.deprecated = 0 AND x.parameter_code + 0 IN (8806, 8816, 8826)
            AND (ABS(x.parameter_value - ?) < 0.01 OR ABS(x.parameter_value - ?) < 0.01)""";

    private static final List<Integer> LONGITUDE_PARAMETERS = List.of(8802, 8812, 8822, 8833);

    private static final String NAMED = """
            SELECT coord_ref_sys_code FROM epsg_coordinatereferencesystem WHERE UPPER(coord_ref_sys_name) = ?
            ORDER BY deprecated, CASE WHEN coord_ref_sys_kind IN ('geocentric', 'geographic 3D') THEN 1 ELSE 0 END""";

    private static final String ALIASED = """
            SELECT object_code FROM epsg_alias
            WHERE object_table_name = 'epsg_coordinatereferencesystem' AND UPPER(alias) = ?""";

    private static final String ALIASES =
            "SELECT alias FROM epsg_alias WHERE object_code = ? AND object_table_name = ?";

    private static final String DEPRECATED =
            "SELECT deprecated FROM epsg_coordinatereferencesystem WHERE coord_ref_sys_code = ?";

    private static final String REPLACEMENTS = """
            SELECT DISTINCT c.coord_ref_sys_code FROM epsg_deprecation d
            JOIN epsg_coordinatereferencesystem c ON c.coord_ref_sys_code = d.replaced_by
            WHERE d.object_code = ? AND d.object_table_name = 'epsg_coordinatereferencesystem'""";

    private static final String AREA_NAME = """
            SELECT e.extent_name FROM epsg_usage u JOIN epsg_extent e ON e.extent_code = u.extent_code
            WHERE u.object_code = ? AND u.object_table_name = 'epsg_coordinatereferencesystem'""";

    /** A geographic system, on which projected ones are built. */
    public record Base(int code, String name, int datum, String datumName) {}

    private EpsgSystems() {}

    public static List<Base> basesOnEllipsoid(double semiMajor) {
        return EpsgDatabase.ask(BASES, EpsgSystems::base, semiMajor);
    }

    public static List<Base> basesOfDatum(int datum) {
        return EpsgDatabase.ask(BASES_OF_DATUM, EpsgSystems::base, datum);
    }

    private static Base base(ResultSet row) throws SQLException {
        return new Base(row.getInt(1), row.getString(2), row.getInt(3), row.getString(4));
    }

    /** The bases that have such an alias, for themselves or for their datum. */
    public static List<Base> withAlias(List<Base> bases, Predicate<String> wanted) {
        return EpsgDatabase.ask(database -> {
            List<Base> found = new ArrayList<>();
            for (Base base : bases) {
                List<String> names = database.rows(ALIASES, row -> row.getString(1), base.datum(), "epsg_datum");
                names.addAll(
                        database.rows(ALIASES, row -> row.getString(1), base.code(), "epsg_coordinatereferencesystem"));
                if (names.stream().anyMatch(wanted)) {
                    found.add(base);
                }
            }
            return found;
        });
    }

    /** Projected systems on the bases with about this origin. The false easting may be in metres or in the unit. */
    public static List<Integer> projected(List<Base> bases, double easting, double metresPerUnit, double longitude) {
        Set<Integer> codes = bases.stream().map(Base::code).collect(Collectors.toSet());
        return EpsgDatabase.ask(database -> {
            SortedSet<Integer> found = new TreeSet<>();
            for (int parameter : LONGITUDE_PARAMETERS) {
                database.rows(
                        PROJECTED,
                        row -> codes.contains(row.getInt(2)) && found.add(row.getInt(1)),
                        parameter,
                        longitude,
                        easting,
                        easting / metresPerUnit);
            }
            return List.copyOf(found);
        });
    }

    /** The code of the system with this name, or of the only system with this alias, in any case. */
    public static Optional<Integer> codeOfName(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        return EpsgDatabase.first(NAMED, row -> row.getInt(1), upper)
                .or(() -> Optional.of(EpsgDatabase.ask(ALIASED, row -> row.getInt(1), upper))
                        .filter(codes -> codes.size() == 1)
                        .map(codes -> codes.get(0)));
    }

    /** The short name of the area in which a system is used. */
    public static Optional<String> areaName(int code) {
        return EpsgDatabase.first(AREA_NAME, row -> row.getString(1), code);
    }

    public static boolean isDeprecated(int code) {
        return EpsgDatabase.ask(DEPRECATED, row -> row.getInt(1), code).contains(1);
    }

    /** What EPSG put in the place of a deprecated system. */
    public static List<Integer> replacements(int code) {
        return EpsgDatabase.ask(REPLACEMENTS, row -> row.getInt(1), code);
    }

    /** Opens the database ahead of its first question. */
    public static void start() {
        EpsgDatabase.ask(database -> List.of());
    }
}
