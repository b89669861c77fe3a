package org.gtsurvey.crs.epsg;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The questions that are asked whenever a system is named. The {@link EpsgTable} answers them if it can, and else the database. */
public enum EpsgListing {
    /** The geographic systems. WGS 84 and ETRS89 are ensembles, which have an ellipsoid only through their members. */
    BASES("""
            SELECT DISTINCT c.coord_ref_sys_code, c.coord_ref_sys_name, c.datum_code, named.datum_name,
              e.semi_major_axis * u.factor_b / u.factor_c
            FROM epsg_coordinatereferencesystem c JOIN epsg_datum named ON named.datum_code = c.datum_code
            LEFT JOIN epsg_datumensemblemember m ON m.datum_ensemble_code = c.datum_code
            JOIN epsg_datum d ON d.datum_code = COALESCE(m.datum_code, c.datum_code)
            JOIN epsg_ellipsoid e ON e.ellipsoid_code = d.ellipsoid_code
            JOIN epsg_unitofmeasure u ON u.uom_code = e.uom_code
            WHERE c.coord_ref_sys_kind = 'geographic 2D' AND c.deprecated = 0 AND c.coord_ref_sys_code < 32768
            ORDER BY 1, 5"""),

    /** The projected systems on one base, each with the longitude of its origin, that longitude's unit, and its false easting. */
    ORIGINS("""
            SELECT c.coord_ref_sys_code, l.parameter_value, l.uom_code, x.parameter_value
            FROM epsg_coordinatereferencesystem c
            JOIN epsg_coordoperationparamvalue l ON l.coord_op_code = c.projection_conv_code
            JOIN epsg_coordoperationparamvalue x ON x.coord_op_code = c.projection_conv_code
            WHERE c.base_crs_code = ? AND c.deprecated = 0
            AND l.parameter_code + 0 IN (8802, 8812, 8822, 8833) AND x.parameter_code + 0 IN (8806, 8816, 8826)"""),

    DEPRECATED("SELECT coord_ref_sys_code FROM epsg_coordinatereferencesystem WHERE deprecated = 1"),

    /** Each unit's size in metres or radians. */
    UNITS("SELECT uom_code, factor_b / factor_c FROM epsg_unitofmeasure WHERE factor_b IS NOT NULL");

    /** All the pages together have under ten thousand short rows. */
    private static final Map<String, List<List<String>>> KEPT = new ConcurrentHashMap<>();

    private final String sql;

    EpsgListing(String sql) {
        this.sql = sql;
    }

    /** The answer, with each number as text that gives it back exactly. */
    List<List<String>> rows(Object... arguments) {
        String page = page(arguments);
        List<List<String>> rows = KEPT.get(page);
        if (rows == null) {
            rows = EpsgTable.read(page).orElseGet(() -> ask(arguments));
            // No rows may mean that the database failed, and then it should be asked again.
            if (!rows.isEmpty()) {
                KEPT.put(page, rows);
            }
        }
        return rows;
    }

    private String page(Object... arguments) {
        return name().toLowerCase(Locale.ROOT) + (arguments.length == 0 ? "" : "/" + arguments[0]);
    }

    private List<List<String>> ask(Object... arguments) {
        return EpsgDatabase.ask(sql, EpsgListing::fields, arguments);
    }

    private static List<String> fields(ResultSet row) throws SQLException {
        List<String> fields = new ArrayList<>();
        for (int column = 1; column <= row.getMetaData().getColumnCount(); column++) {
            fields.add(String.valueOf(row.getObject(column)));
        }
        return fields;
    }

    /** Copies every answer from the database into a table under the given folder. */
    public static void tabulate(Path root) throws IOException {
        for (EpsgListing whole : List.of(BASES, DEPRECATED, UNITS)) {
            List<List<String>> rows = whole.ask();
            if (rows.isEmpty()) {
                throw new IOException("the EPSG database gave no " + whole.page());
            }
            EpsgTable.write(root, whole.page(), rows);
        }
        for (List<String> base : BASES.ask()) {
            int code = Integer.parseInt(base.get(0));
            EpsgTable.write(root, ORIGINS.page(code), ORIGINS.ask(code));
        }
    }
}
