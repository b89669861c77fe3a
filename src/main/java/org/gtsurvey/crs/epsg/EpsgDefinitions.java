package org.gtsurvey.crs.epsg;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads the parts of the systems that GeoTools cannot put together by itself. */
public final class EpsgDefinitions {
    private static final String SYSTEM = """
            SELECT c.coord_ref_sys_name, c.base_crs_code, c.projection_conv_code, a.uom_code
            FROM epsg_coordinatereferencesystem c JOIN epsg_coordinateaxis a ON a.coord_sys_code = c.coord_sys_code
            WHERE c.coord_ref_sys_code = ? AND c.coord_ref_sys_kind = 'projected' AND a.coord_axis_order = 1""";

    private static final String METHOD = """
            SELECT m.coord_op_method_name FROM epsg_coordoperation o
            JOIN epsg_coordoperationmethod m ON m.coord_op_method_code = o.coord_op_method_code
            WHERE o.coord_op_code = ?""";

    private static final String PARAMETERS = """
            SELECT p.parameter_name, u.unit_of_meas_type, v.parameter_value, v.uom_code, u.factor_b / u.factor_c
            FROM epsg_coordoperationparamvalue v JOIN epsg_coordoperationparam p ON p.parameter_code = v.parameter_code
            JOIN epsg_unitofmeasure u ON u.uom_code = v.uom_code WHERE v.coord_op_code = ?""";

    /** A projected system, as the codes of its geographic system, its projection and its unit. */
    public record Projected(String name, int base, int conversion, int unit) {}

    /** A projection, with its parameters by name, in degrees and metres. */
    public record Conversion(String method, Map<String, Double> parameters) {}

    private EpsgDefinitions() {}

    public static Optional<Projected> projected(int code) {
        return EpsgDatabase.first(
                SYSTEM, row -> new Projected(row.getString(1), row.getInt(2), row.getInt(3), row.getInt(4)), code);
    }

    public static Optional<Conversion> conversion(int code) {
        Map<String, Double> parameters = new LinkedHashMap<>();
        EpsgDatabase.ask(PARAMETERS, EpsgDefinitions::parameter, code)
                .forEach(each -> parameters.put(each.getKey(), each.getValue()));
        return EpsgDatabase.first(METHOD, row -> new Conversion(row.getString(1), parameters), code);
    }

    private static Map.Entry<String, Double> parameter(ResultSet row) throws SQLException {
        double value = EpsgDatabase.measure(row, 3);
        return Map.entry(
                row.getString(1),
                row.getString(2).equals("angle") ? Math.rint(Math.toDegrees(value) * 1e12) / 1e12 : value);
    }

    /** The size of a unit in metres or radians. */
    public static Optional<Double> unit(int code) {
        return EpsgListing.UNITS.rows().stream()
                .filter(row -> Integer.parseInt(row.get(0)) == code)
                .map(row -> Double.valueOf(row.get(1)))
                .findFirst();
    }
}
