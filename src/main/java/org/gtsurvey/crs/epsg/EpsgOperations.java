package org.gtsurvey.crs.epsg;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.gtsurvey.support.lazy.LazyValue;
import org.locationtech.jts.geom.Envelope;
import si.uom.SI;

/** Reads the operations between datums. */
public final class EpsgOperations {
    private static final String BETWEEN = """
            SELECT o.coord_op_code, s.coord_ref_sys_kind FROM epsg_coordinatereferencesystem s
            JOIN epsg_coordoperation o ON o.source_crs_code = s.coord_ref_sys_code
            JOIN epsg_coordinatereferencesystem t ON t.coord_ref_sys_code = o.target_crs_code
            WHERE s.datum_code = ? AND t.datum_code + 0 = ? AND o.deprecated = 0""";

    private static final String LINKS = """
            SELECT DISTINCT s.datum_code, t.datum_code FROM epsg_coordoperation o
            JOIN epsg_coordinatereferencesystem s ON s.coord_ref_sys_code = o.source_crs_code
            JOIN epsg_coordinatereferencesystem t ON t.coord_ref_sys_code = o.target_crs_code
            WHERE o.deprecated = 0 AND s.coord_ref_sys_kind LIKE 'geo%' AND t.coord_ref_sys_kind LIKE 'geo%'""";

    private static final String OPERATION = """
            SELECT o.coord_op_name, o.coord_op_accuracy, o.coord_op_method_code, m.coord_op_method_name,
            s.datum_code, t.datum_code FROM epsg_coordoperation o
            JOIN epsg_coordinatereferencesystem s ON s.coord_ref_sys_code = o.source_crs_code
            JOIN epsg_coordinatereferencesystem t ON t.coord_ref_sys_code = o.target_crs_code
            LEFT JOIN epsg_coordoperationmethod m ON m.coord_op_method_code = o.coord_op_method_code
            WHERE o.coord_op_code = ?""";

    private static final String PATH = """
            SELECT single_operation_code FROM epsg_coordoperationpath WHERE concat_operation_code = ?
            ORDER BY op_path_step + 0""";

    private static final String VALUES = """
            SELECT v.parameter_code, v.param_value_file_ref, v.parameter_value, v.uom_code, u.factor_b / u.factor_c
            FROM epsg_coordoperationparamvalue v LEFT JOIN epsg_unitofmeasure u ON u.uom_code = v.uom_code
            WHERE v.coord_op_code = ?""";

    private static final String AREA = """
            SELECT u.object_table_name, e.bbox_west_bound_lon, e.bbox_east_bound_lon, e.bbox_south_bound_lat,
            e.bbox_north_bound_lat, e.extent_name FROM epsg_usage u JOIN epsg_extent e ON e.extent_code = u.extent_code
            WHERE u.object_code = ?""";

    private static final String SUCCESSORS = """
            SELECT superseded_by FROM epsg_supersession
            WHERE object_code = ? AND object_table_name = 'epsg_coordoperation'""";

    private static final String DATUM = """
            SELECT e.semi_major_axis, e.inv_flattening, e.semi_minor_axis, u.factor_b / u.factor_c,
            p.greenwich_longitude, p.uom_code, a.factor_b / a.factor_c FROM epsg_datum d
            JOIN epsg_ellipsoid e ON e.ellipsoid_code = d.ellipsoid_code
            JOIN epsg_unitofmeasure u ON u.uom_code = e.uom_code
            JOIN epsg_primemeridian p ON p.prime_meridian_code = d.prime_meridian_code
            JOIN epsg_unitofmeasure a ON a.uom_code = p.uom_code WHERE d.datum_code = ?""";

    private static final String MEMBERS =
            "SELECT datum_code FROM epsg_datumensemblemember WHERE datum_ensemble_code = ?";

    private static final Map<List<Integer>, List<EpsgOperation>> KNOWN = new ConcurrentHashMap<>();
    private static final Supplier<List<List<Integer>>> ALL_LINKS =
            LazyValue.of(() -> EpsgDatabase.ask(LINKS, row -> List.of(row.getInt(1), row.getInt(2))));

    private record Listed(int code, boolean flat, boolean backwards) {}

    private record Extent(Envelope area, boolean offshore) {}

    private record Heading(String name, double accuracy, int method, String methodName, int source, int target) {}

    private final EpsgDatabase database;
    private final Map<Integer, EpsgOperation.Datum> datums = new HashMap<>();

    private EpsgOperations(EpsgDatabase database) {
        this.database = database;
    }

    /** The operations from one datum straight to another, whichever way EPSG lists them. */
    public static List<EpsgOperation> between(int source, int target) {
        return KNOWN.computeIfAbsent(
                List.of(source, target),
                key -> EpsgDatabase.ask(database -> new EpsgOperations(database).read(source, target)));
    }

    /** The datums that have an operation to or from this one. */
    public static Set<Integer> neighbours(int datum) {
        return ALL_LINKS.get().stream()
                .filter(link -> link.contains(datum))
                .flatMap(List::stream)
                .filter(other -> other != datum)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private List<EpsgOperation> read(int source, int target) throws SQLException {
        List<Listed> listed = listed(source, target, false);
        listed.addAll(listed(target, source, true));
        // Geocentric operations mostly depend on the date, which a survey file does not give.
        boolean anyFlat = listed.stream().anyMatch(Listed::flat);
        Map<Integer, EpsgOperation> operations = new LinkedHashMap<>();
        for (Listed each : listed) {
            if (each.flat() || !anyFlat) {
                EpsgOperation operation = operation(each.code()).orElseThrow(SQLException::new);
                operations.put(each.code(), each.backwards() ? operation.reverse() : operation);
            }
        }
        List<EpsgOperation> current = new ArrayList<>();
        for (Map.Entry<Integer, EpsgOperation> each : operations.entrySet()) {
            // A successor that needs a grid cannot always stand in for one that does not.
            boolean superseded = database.rows(SUCCESSORS, row -> row.getInt(1), each.getKey()).stream()
                    .map(operations::get)
                    .anyMatch(
                            successor -> successor != null && (each.getValue().needsGrid() || !successor.needsGrid()));
            current.add(superseded ? each.getValue().superseded() : each.getValue());
        }
        return List.copyOf(current);
    }

    private List<Listed> listed(int source, int target, boolean backwards) throws SQLException {
        return database.rows(
                BETWEEN,
                row -> new Listed(row.getInt(1), row.getString(2).equals("geographic 2D"), backwards),
                source,
                target);
    }

    /** Empty for a step of a chain that only changes the kind of coordinates. */
    private Optional<EpsgOperation> operation(int code) throws SQLException {
        List<Heading> found = database.rows(OPERATION, EpsgOperations::heading, code);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Heading heading = found.get(0);
        Extent extent = extent(code);

        List<EpsgOperation.Step> steps = new ArrayList<>();
        // An operation has either a method of its own or a path through other operations.
        if (heading.method() != 0) {
            steps.add(step(code, heading));
        }
        double summed = steps.isEmpty() ? 0 : heading.accuracy();
        int reached = heading.source();
        for (int link : database.rows(PATH, row -> row.getInt(1), code)) {
            for (EpsgOperation single : operation(link).stream().toList()) {
                EpsgOperation.Step step = single.steps().get(0);
                steps.add(step.from() == reached ? step : step.reverse());
                reached = steps.get(steps.size() - 1).to();
                summed += single.accuracy();
            }
        }
        return Optional.of(new EpsgOperation(
                heading.name(),
                Double.isFinite(heading.accuracy()) ? heading.accuracy() : summed,
                extent.area(),
                extent.offshore(),
                steps,
                standing(code)));
    }

    /** EPSG has given out codes from 10,000 since 2022. Those from 15,000 are far older. */
    private static EpsgOperation.Standing standing(int code) {
        return code > 10_100 && code < 15_000 ? EpsgOperation.Standing.RECENT : EpsgOperation.Standing.ESTABLISHED;
    }

    private static Heading heading(ResultSet row) throws SQLException {
        return new Heading(
                row.getString(1),
                row.getObject(2) == null ? Double.POSITIVE_INFINITY : row.getDouble(2),
                row.getInt(3),
                String.valueOf(row.getString(4)),
                row.getInt(5),
                row.getInt(6));
    }

    private EpsgOperation.Step step(int code, Heading heading) throws SQLException {
        Map<Integer, Double> values = new HashMap<>();
        List<String> files = database.rows(
                VALUES,
                row -> {
                    values.put(row.getInt(1), EpsgDatabase.measure(row, 3));
                    return Objects.requireNonNullElse(row.getString(2), "");
                },
                code);
        Optional<String> grid = files.stream().filter(name -> !name.isBlank()).findFirst();
        return new EpsgOperation.Step(
                heading.method(),
                heading.methodName(),
                values,
                grid,
                datum(heading.source()),
                datum(heading.target()),
                false);
    }

    private Extent extent(int code) throws SQLException {
        return database.rows(AREA, EpsgOperations::extent, code).stream()
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(new Extent(new Envelope(-180, 180, -90, 90), false));
    }

    /** Empty for a row about something else that has the operation's code. */
    private static Optional<Extent> extent(ResultSet row) throws SQLException {
        double west = row.getDouble(2);
        double east = row.getDouble(3);
        Envelope area = new Envelope(west, east < west ? east + 360 : east, row.getDouble(4), row.getDouble(5));
        return row.getString(1).equals("epsg_coordoperation")
                ? Optional.of(new Extent(area, row.getString(6).contains("- offshore")))
                : Optional.empty();
    }

    private EpsgOperation.Datum datum(int code) throws SQLException {
        EpsgOperation.Datum known = datums.get(code);
        if (known == null) {
            // An ensemble has its members' ellipsoid.
            int member = database.rows(MEMBERS, row -> row.getInt(1), code).stream()
                    .findFirst()
                    .orElse(code);
            known = database.rows(DATUM, row -> datum(code, row), member).stream()
                    .findFirst()
                    .orElseThrow(SQLException::new);
            datums.put(code, known);
        }
        return known;
    }

    private static EpsgOperation.Datum datum(int code, ResultSet row) throws SQLException {
        double major = row.getDouble(1);
        double minor = row.getObject(2) == null ? row.getDouble(3) : major * (1 - 1 / row.getDouble(2));
        double metres = row.getDouble(4);
        Ellipsoid shape = DefaultEllipsoid.createEllipsoid("unnamed", major * metres, minor * metres, SI.METRE);
        return new EpsgOperation.Datum(code, shape, Math.toDegrees(EpsgDatabase.measure(row, 5)));
    }
}
