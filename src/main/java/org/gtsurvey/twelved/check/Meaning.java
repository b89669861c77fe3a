package org.gtsurvey.twelved.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;

/** Says which columns hold what a user can have meant, and when a value has come back. */
public final class Meaning {
    /** These number or describe what the geometry and the other columns already say. */
    private static final Set<String> FOLLOWING = andCutShort("""
            source_file string_id string_type rgb curved part vertex segment us_pit ds_pit
            xcentre ycentre zcentre xstart ystart zstart xend yend zend xorigin yorigin rotation""");

    private static final Map<ArchiveRole, Set<String>> FOLLOWING_IN = Map.of(
            ArchiveRole.ALIGNMENTS, andCutShort("end_ch chainage"),
            ArchiveRole.ELEMENTS, andCutShort("start_ch end_ch chainage"),
            ArchiveRole.PROFILES, andCutShort("start_ch end_ch chainage"),
            ArchiveRole.CHAINAGES, andCutShort("chainage bearing"),
            ArchiveRole.SEGMENTS, andCutShort("symbol_rotation"),
            ArchiveRole.TEXTS, andCutShort("symbol_rotation"),
            ArchiveRole.PITS, andCutShort("chainage flow_direction"),
            ArchiveRole.CONNECTIONS, andCutShort("chainage flow_direction"),
            ArchiveRole.PIPES, andCutShort("chainage"));

    /** The file cannot leave these empty, or gives them to every vertex or segment once one has them. */
    private static final Set<String> DEFAULTED = andCutShort(
            "model colour style breakline tinable visible mode flow_direction angle size_unit kind top_level start_ch");

    /** These say what curve a row draws, and the numbers among them change a little with the scale of the map. */
    private static final Set<String> OF_CURVES = andCutShort(
            "radius k start_grade end_grade width height scale spiral_type valid_horizontal valid_vertical");

    /** Map scales differ by less than this. */
    private static final double SCALES = 0.005;

    private static final Set<String> CASELESS = Set.of("model", "colour", "breakline", "size_unit");

    private Meaning() {}

    /** Some names, in full and as a shapefile has them. */
    private static Set<String> andCutShort(String names) {
        return Stream.of(names.split("\\s+"))
                .flatMap(name -> Stream.of(name, name.substring(0, Math.min(10, name.length()))))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Whether a column only follows from the geometry or from other columns. */
    public static boolean follows(ArchiveRole role, Column column) {
        return column.originalName() == null
                && (FOLLOWING.contains(column.name())
                        || FOLLOWING_IN.getOrDefault(role, Set.of()).contains(column.name()));
    }

    /** Whether a column says what curve a row draws. */
    static boolean isOfCurve(Row row, Column column) {
        return column.originalName() == null
                && (OF_CURVES.contains(column.name())
                        || ((row.role() == ArchiveRole.ELEMENTS || row.role() == ArchiveRole.PROFILES)
                                && row.role().fixedColumns().contains(column.name())));
    }

    /** The cells of a row that another does not give back. */
    static List<Row.Cell> lost(Row given, Row back) {
        List<Row.Cell> lost = new ArrayList<>(0);
        for (Row.Cell cell : given.cells().values()) {
            if (!follows(given.role(), cell.column())
                    && !(cell.value() == null ? staysEmpty(cell, given, back) : holds(back, cell))) {
                lost.add(cell);
            }
        }
        return lost;
    }

    static boolean holds(Row back, Row.Cell cell) {
        if (cell.column().name().equals("start_ch") && back.role() == ArchiveRole.LINES) {
            // An alignment that was written as vertices starts at its chainage, which is 0 if there is none.
            return isSame(cell, Objects.requireNonNullElse(back.value("chainage"), 0));
        }
        return isSame(cell, back.value(cell.column().name()))
                || back.cells().values().stream()
                        .anyMatch(other -> cell.mayBecome(other.column()) && isSame(cell, other.value()));
    }

    private static boolean staysEmpty(Row.Cell cell, Row given, Row back) {
        String name = cell.column().name();
        Row.Cell other = back.cells().get(name);
        return other == null
                || other.value() == null
                || DEFAULTED.contains(name)
                || OF_CURVES.contains(name)
                || name.startsWith("model_")
                || given.cells().values().stream()
                        .anyMatch(each -> each.mayBecome(other.column()) && isSame(each, other.value()));
    }

    static boolean isSame(Row.Cell cell, @Nullable Object back) {
        Object given = cell.value();
        if (given == null || back == null || given.equals(back)) {
            return Objects.equals(given, back);
        }
        String one = text(given);
        String other = text(back);
        String keyword = cell.column().originalName() == null ? cell.column().name() : "";
        return (CASELESS.contains(keyword) ? one.equalsIgnoreCase(other) : one.equals(other))
                || (!(given instanceof String && back instanceof String)
                        && !(given instanceof Long && back instanceof Long)
                        && isNear(keyword, number(one), number(other)));
    }

    private static boolean isNear(String keyword, double given, double back) {
        if (keyword.equals("angle")) {
            return Math.abs(Math.IEEEremainder(given - back, 360)) < 1e-6;
        }
        if (OF_CURVES.contains(keyword)) {
            // The sign of a radius follows from the way that its line runs.
            double gap = keyword.equals("radius") ? Math.abs(given) - Math.abs(back) : given - back;
            return Math.abs(gap) <= SCALES * Math.abs(given) + 1e-9;
        }
        return Math.abs(given - back) <= (keyword.isEmpty() ? 0 : 1e-9) + 1e-12 * Math.abs(given);
    }

    /** A file or a store may have turned a flag into a digit, and any value into text. */
    private static String text(Object value) {
        String text = AttributeValues.plainText(value).strip();
        return text.equals("true") ? "1" : text.equals("false") ? "0" : text;
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException words) {
            return Double.NaN;
        }
    }
}
