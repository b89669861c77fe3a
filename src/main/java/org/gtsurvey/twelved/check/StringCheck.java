package org.gtsurvey.twelved.check;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.layer.Role;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.gtsurvey.twelved.layers.ColourNames;
import org.gtsurvey.twelved.strings.PointStrings;
import org.jspecify.annotations.Nullable;

/** Finds the differences between the rows of one string and what a reader makes of the text that was written for them. */
public final class StringCheck {
    /** A vertex or segment may have one of these in place of its string's, so its row may mean what it says. */
    private static final Pattern OF_A_SEGMENT = Pattern.compile("diameter|culvert_.*");

    private static final Pattern OF_A_VERTEX = Pattern.compile("symbol_.*");

    /** The most columns that one message lists. */
    private static final int MOST_NAMES = 8;

    /** The rows that draw the string. Where there are none, its details stand on their own, and are here. */
    private final List<Row> drawn;

    private final List<Row> details;
    private final Counterparts back;
    private final Map<String, Difference> differences = new LinkedHashMap<>();

    /** By column, whether the details only repeat what their string said before it was edited. */
    private final Map<String, Boolean> outdated = new HashMap<>();

    private StringCheck(List<Row> given, List<Row> read, double slack) {
        boolean alone = given.stream().allMatch(row -> row.role().isDetail());
        drawn = given.stream().filter(row -> alone || !row.role().isDetail()).toList();
        details = given.stream().filter(row -> !alone && row.role().isDetail()).toList();
        back = new Counterparts(read, new Courses(given, slack));
    }

    /**
     * Gives each message once, with the first row that it is true of.
     *
     * @param complete the layers that were given whole, so that a row which they lack was not meant to be written
     * @param slack how much further than usual the text may lie from the rows
     */
    public static List<Difference> differences(List<Row> given, Set<Role> complete, WrittenText written, double slack) {
        if (given.isEmpty()) {
            return List.of();
        }
        // Whether a string of breakline point is drawn as lines is the reader's choice, which the rows show.
        boolean asLines = given.stream()
                        .anyMatch(row -> row.role() == ArchiveRole.LINES && "point".equals(row.value("breakline")))
                && given.stream().noneMatch(row -> row.role() == ArchiveRole.POINTS);
        try {
            List<Row> read = ReadBack.rows(written, asLines ? PointStrings.LINES : PointStrings.AUTO);
            return new StringCheck(given, read, slack).compare(complete);
        } catch (IOException unreadable) {
            return List.of(new Difference(
                    Difference.Kind.UNREADABLE, given.get(0).id(), "a string was written that cannot be read back"));
        }
    }

    private List<Difference> compare(Set<Role> complete) {
        drawn.forEach(this::compareDrawn);
        details.forEach(this::compareDetail);
        Set<@Nullable Object> labels = new HashSet<>();
        Stream.concat(drawn.stream(), details.stream())
                .filter(row -> row.role() == ArchiveRole.TEXTS)
                .forEach(row -> labels.add(row.value("text")));
        boolean misplaced = differences.values().stream()
                .anyMatch(each -> each.kind() == Difference.Kind.SHAPE || each.kind() == Difference.Kind.PLACE);
        for (Row extra : back.untaken()) {
            boolean unasked = extra.role() == ArchiveRole.TEXTS
                    ? !labels.contains(extra.value("text"))
                    : !extra.role().isDetail() && !misplaced;
            if (unasked && complete.contains(extra.role())) {
                add(
                        Difference.Kind.PLACE,
                        drawn.get(0),
                        "a string reads back with a row of " + layer(extra) + " that it was not given");
            }
        }
        return List.copyOf(differences.values());
    }

    private void compareDrawn(Row row) {
        Row found = back.take(row, other -> !other.role().isDetail() || other.role() == row.role())
                .orElse(null);
        if (found == null) {
            // Pipes follow their pits, and plain strings would lose more than they saved.
            boolean tied = drawn.stream().anyMatch(each -> each.role().isDrainage());
            misplace(tied ? Difference.Kind.PLACE : Difference.Kind.SHAPE, row);
            return;
        }
        if (found.role() != row.role() && (row.role().isDrainage() || row.role() == ArchiveRole.ALIGNMENTS)) {
            add(Difference.Kind.FORM, row, "a row of " + layer(row) + " reads back in " + layer(found));
        }
        // Whether a pipe flows along its line changes when the line is turned round.
        lose(
                row,
                Meaning.lost(row, found).stream()
                        .filter(cell ->
                                !(isTurned(row, found) && cell.column().name().startsWith("flow_dire")))
                        .toList());
    }

    private static boolean isTurned(Row row, Row found) {
        return row.points()[0].distance(found.points()[0]) > Courses.NEAR;
    }

    private void compareDetail(Row row) {
        List<Row> found = row.role() == ArchiveRole.CHAINAGES
                ? List.of()
                : back.take(row, other -> other.role() == row.role())
                        .map(List::of)
                        .orElseGet(() -> row.role() == ArchiveRole.SEGMENTS ? back.pieces(row) : List.of());
        for (Row other : found) {
            // Of the pieces of a segment, only one takes its label.
            lose(
                    row,
                    ownLost(row, other).stream()
                            .filter(cell -> !(cell.column().name().equals("text")
                                    && found.stream().anyMatch(piece -> Meaning.holds(piece, cell))))
                            .toList());
            if (!isTurned(row, other) && row.number("radius") * other.number("radius") < 0) {
                lose(row, List.of(Objects.requireNonNull(row.cells().get("radius"))));
            }
        }
        if (!found.isEmpty()) {
            return;
        }
        // A row that says no more than its string does is not missed.
        List<Row.Cell> own = ownLost(row, drawn.get(0)).stream()
                .filter(cell -> cell.value() != null && drawn.stream().noneMatch(each -> Meaning.holds(each, cell)))
                .toList();
        if (row.role() == ArchiveRole.CHAINAGES) {
            lose(row, own);
        } else if (!own.isEmpty()) {
            boolean ofCurve = own.stream().allMatch(cell -> Meaning.isOfCurve(row, cell.column()));
            misplace(ofCurve ? Difference.Kind.FORM : Difference.Kind.PLACE, row);
        }
    }

    /** The cells of a detail that are not read back, other than those which only repeat its string's. */
    private List<Row.Cell> ownLost(Row detail, Row other) {
        return Meaning.lost(detail, other).stream()
                .filter(cell -> !repeatsItsString(detail, cell, other))
                .toList();
    }

    private boolean repeatsItsString(Row detail, Row.Cell cell, Row other) {
        String name = cell.column().name();
        Object now = other.value(name);
        Row string = drawn.get(0);
        if (!Objects.equals(detail.value("string_id"), string.value("string_id"))
                && string.cells().containsKey(name)) {
            // The row was given to a line that took in its own, and repeats a string that is gone.
            return !(detail.role() == ArchiveRole.SEGMENTS
                    && OF_A_SEGMENT.matcher(name).matches());
        }
        if (name.equals("colour")) {
            // The rgb of a row still shows the colour that the row had before an edit.
            Object rgb = detail.value("rgb");
            return Objects.equals(rgb, string.value("rgb"))
                    && !(rgb != null && drawn.stream().anyMatch(row -> isStillColoured(row, rgb)));
        }
        boolean inherited = drawn.stream()
                .map(row -> row.cells().get(name))
                .anyMatch(its -> its != null && its.value() != null && (now == null || Meaning.isSame(its, now)));
        boolean mayBeOwn = switch (detail.role()) {
            case SEGMENTS -> OF_A_SEGMENT.matcher(name).matches() || name.equals("radius");
            case VERTICES -> OF_A_VERTEX.matcher(name).matches();
            case TEXTS -> name.equals("justify");
            default -> false;
        };
        return inherited && (cell.value() == null || (!mayBeOwn && outdated.computeIfAbsent(name, this::detailsAgree)));
    }

    private static boolean isStillColoured(Row row, Object rgb) {
        return rgb.equals(ColourNames.rgb(String.valueOf(row.value("colour"))));
    }

    private boolean detailsAgree(String column) {
        return details.stream()
                        .map(row -> row.value(column))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == 1;
    }

    private void misplace(Difference.Kind kind, Row row) {
        add(kind, row, "a row of " + layer(row) + " does not read back in its place and at its heights");
    }

    private void lose(Row row, List<Row.Cell> cells) {
        if (cells.isEmpty()) {
            return;
        }
        boolean ofCurve = cells.stream().allMatch(cell -> Meaning.isOfCurve(row, cell.column()));
        String names = cells.stream()
                .limit(MOST_NAMES)
                .map(cell -> cell.column().name())
                .collect(Collectors.joining(", "));
        String more = cells.size() > MOST_NAMES ? " and " + (cells.size() - MOST_NAMES) + " more" : "";
        add(
                ofCurve ? Difference.Kind.FORM : Difference.Kind.VALUE,
                row,
                "a row of " + layer(row) + " does not read back with its " + names + more);
    }

    private void add(Difference.Kind kind, Row row, String message) {
        differences.putIfAbsent(message, new Difference(kind, row.id(), message));
    }

    private static String layer(Row row) {
        return row.role() == ArchiveRole.LINES
                ? "lines or polygons"
                : row.role().name().toLowerCase(Locale.ROOT);
    }
}
