package org.gtsurvey.crs.epsg;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Searches for coordinate systems. */
public final class EpsgSystems {
    private static final String GRAD = "9105";

    private static final String HORIZONTAL = """
            SELECT coord_ref_sys_code FROM epsg_coordinatereferencesystem
            WHERE coord_ref_sys_kind IN ('projected', 'geographic 2D') AND deprecated = 0 AND coord_ref_sys_code < 32768
            ORDER BY 1""";

    private static final String NAMED = """
            SELECT coord_ref_sys_code FROM epsg_coordinatereferencesystem WHERE UPPER(coord_ref_sys_name) = ?
            ORDER BY deprecated, CASE WHEN coord_ref_sys_kind IN ('geocentric', 'geographic 3D') THEN 1 ELSE 0 END""";

    private static final String ALIASED = """
            SELECT object_code FROM epsg_alias
            WHERE object_table_name = 'epsg_coordinatereferencesystem' AND UPPER(alias) = ?""";

    private static final String ALIASES =
            "SELECT alias FROM epsg_alias WHERE object_code = ? AND object_table_name = ?";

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

    /** The codes of all the projected and geographic systems that are in use. */
    public static List<Integer> horizontalCodes() {
        return EpsgDatabase.ask(HORIZONTAL, row -> row.getInt(1));
    }

    public static List<Base> basesOnEllipsoid(double semiMajor) {
        return bases(row -> Math.abs(Double.parseDouble(row.get(4)) - semiMajor) < 0.1);
    }

    public static List<Base> basesOfDatum(int datum) {
        String code = Integer.toString(datum);
        return bases(row -> row.get(2).equals(code));
    }

    private static List<Base> bases(Predicate<List<String>> wanted) {
        Map<String, Base> byCode = new LinkedHashMap<>();
        for (List<String> row : EpsgListing.BASES.rows()) {
            if (wanted.test(row)) {
                byCode.put(
                        row.get(0),
                        new Base(Integer.parseInt(row.get(0)), row.get(1), Integer.parseInt(row.get(2)), row.get(3)));
            }
        }
        return List.copyOf(byCode.values());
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
        SortedSet<Integer> found = new TreeSet<>();
        for (Base base : bases) {
            for (List<String> row : EpsgListing.ORIGINS.rows(base.code())) {
                // Longitudes are stored in degrees, as DDD.MMSS, or in grads, so this only narrows the field.
                boolean near = Math.abs(Double.parseDouble(row.get(1)) - longitude) < 0.5
                        || row.get(2).equals(GRAD);
                double listed = Double.parseDouble(row.get(3));
                if (near && (Math.abs(listed - easting) < 0.01 || Math.abs(listed - easting / metresPerUnit) < 0.01)) {
                    found.add(Integer.parseInt(row.get(0)));
                }
            }
        }
        return List.copyOf(found);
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
        return EpsgListing.DEPRECATED.rows().contains(List.of(Integer.toString(code)));
    }

    /** What EPSG put in the place of a deprecated system. */
    public static List<Integer> replacements(int code) {
        return EpsgDatabase.ask(REPLACEMENTS, row -> row.getInt(1), code);
    }
}
