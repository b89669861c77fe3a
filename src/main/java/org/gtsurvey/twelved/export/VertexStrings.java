package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.twelved.export.DetailRows.Kind;
import org.gtsurvey.twelved.export.DetailRows.Row;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.strings.PolygonCheck;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes the lines and points that share a {@code string_id} as strings of vertices. Rows with different numbers in {@code part} or
 * {@code vertex} were parts of one string, and are joined again. A row that repeats a number was split or copied, and stands alone.
 */
final class VertexStrings {
    /** The pieces of one string, by their numbers. */
    private record Parts(NavigableMap<Integer, StringPiece> runs, NavigableMap<Integer, StringPiece> points) {
        Parts() {
            this(new TreeMap<>(), new TreeMap<>());
        }

        static Parts alone(StringPiece piece) {
            Parts parts = new Parts();
            (piece.isPoint() ? parts.points : parts.runs).put(piece.lowestNumber.orElse(1), piece);
            return parts;
        }

        StringPiece head() {
            return (runs.isEmpty() ? points : runs).firstEntry().getValue();
        }
    }

    private final DetailRows details;
    private final ElementOutput output;
    private final List<StringPiece> pieces = new ArrayList<>();

    /** The rows of invisible segments, by their two ends. */
    private final Map<Set<Coordinate>, Deque<Row>> gaps = new HashMap<>();

    /** The attributes that all the rows have, and which are therefore their string's. */
    private Values sharedAttributes = Values.NONE;

    private VertexStrings(DetailRows details, ElementOutput output) {
        this.details = details;
        this.output = output;
    }

    /**
     * Writes the strings.
     *
     * @param drawn the rows of lines, polygons and points
     * @param details the rows of vertices, segments and texts
     * @return those details that found no vertex or segment
     */
    static List<ExportRow> write(List<ExportRow> drawn, List<ExportRow> details, ElementOutput output)
            throws IOException {
        if (drawn.isEmpty()) {
            return details;
        }
        VertexStrings strings = new VertexStrings(new DetailRows(details, drawn.get(0)), output);
        drawn.forEach(strings::addPieces);
        if (strings.pieces.stream().anyMatch(StringPiece::isPoint)) {
            strings.sharedAttributes = ExportRow.sharedAttributes(drawn);
            strings.warnOfPointsOnLines();
        }
        DetailSharing.share(strings.pieces, strings.details, output);
        for (Row row : strings.details.all) {
            if (row.kind == Kind.SEGMENT && row.isInvisible() && !row.placed) {
                strings.gaps
                        .computeIfAbsent(ends(row.line.start(), row.line.end()), key -> new ArrayDeque<>())
                        .add(row);
            }
        }
        List<Parts> groups = strings.group();
        groups.stream()
                .filter(parts -> !parts.head().draft.closed)
                .findFirst()
                .ifPresent(strings::addInvisibleVertices);
        for (Parts parts : groups) {
            strings.write(parts);
        }
        return strings.details.all.stream()
                .filter(row -> !row.placed)
                .map(row -> row.values)
                .toList();
    }

    private static Set<Coordinate> ends(Coordinate one, Coordinate other) {
        return Set.copyOf(List.of(one, other));
    }

    private void addPieces(ExportRow row) {
        for (DrawnLine run : PlainStrings.runs(row, output)) {
            StringPiece piece = new StringPiece(row, run);
            if (run.isRing()) {
                piece.close(details);
            }
            if (piece.isPoint()) {
                piece.draft.vertex(0).text = row.label();
            }
            pieces.add(piece);
        }
    }

    /** Points and vertices have the same columns, so in a file that stores no roles only a layer's name tells them apart. */
    private void warnOfPointsOnLines() {
        List<StringPiece> points = pieces.stream().filter(StringPiece::isPoint).toList();
        Set<Coordinate> corners = pieces.stream()
                .filter(piece -> !piece.isPoint())
                .flatMap(piece -> piece.draft.points.stream())
                .collect(Collectors.toSet());
        points.stream()
                .filter(point -> corners.contains(point.draft.point(0)))
                .forEach(point -> output.warnings.accept(
                        "a point on a vertex of its own string was written as one more vertex; if its layer was once named vertices, give it that name again",
                        point.row.id()));
    }

    private List<Parts> group() {
        if (pieces.size() == 1) {
            return List.of(Parts.alone(pieces.get(0)));
        }
        Map<List<Object>, Parts> alike = new LinkedHashMap<>();
        Map<List<Object>, Parts> named = new HashMap<>();
        List<Parts> apart = new ArrayList<>();

        // Of the rows with one number, that which kept most of the details is the original.
        for (StringPiece piece : pieces.stream()
                .sorted(Comparator.comparing(StringPiece::isPoint).thenComparingInt(each -> -each.details))
                .toList()) {
            ExportRow row = piece.row;
            double number = row.number(piece.isPoint() ? "vertex" : "part");
            if (Double.isNaN(number) || piece.draft.closed) {
                apart.add(Parts.alone(piece));
                continue;
            }
            List<Object> name = List.of(row.identity(), row.colour(), row.text("breakline"), row.number("chainage"));
            List<Object> key = piece.isPoint()
                    ? name
                    : List.of(name, row.keywords(), row.attributes().toList());
            Parts parts = piece.isPoint() && named.containsKey(name)
                    ? named.get(name)
                    : alike.computeIfAbsent(key, absent -> new Parts());
            named.putIfAbsent(name, parts);
            if ((piece.isPoint() ? parts.points() : parts.runs()).putIfAbsent((int) number, piece) != null) {
                apart.add(Parts.alone(piece));
            }
        }
        return Stream.concat(alike.values().stream(), apart.stream())
                .sorted(Comparator.comparingInt(
                        parts -> parts.head().lowestNumber.orElse(Integer.MAX_VALUE)))
                .toList();
    }

    private void write(Parts parts) throws IOException {
        StringPiece head = parts.head();
        StringDraft draft = head.draft;
        if (!draft.closed) {
            draft = join(parts);
            addGaps(draft);
            if (parts.runs().size() == 1 && parts.points().isEmpty()) {
                closeRing(draft);
            }
        }
        if (!parts.runs().isEmpty()) {
            keepDrawn(draft);
        }
        draft.keywords.keySet().removeAll(CentredStrings.shapeKeywords(head.row));
        new DraftWriter(draft, output).write();
    }

    /** An invisible vertex between invisible segments is in no layer but {@code vertices}. */
    private void addInvisibleVertices(Parts parts) {
        List<StringPiece> added = new ArrayList<>();
        for (Row row : details.all) {
            if (row.kind == Kind.VERTEX
                    && !row.placed
                    && row.isInvisible()
                    && !parts.points().containsKey(row.number)) {
                StringPiece point = new StringPiece(row.values, row.line);
                parts.points().put(row.number, point);
                added.add(point);
            }
        }
        if (!added.isEmpty()) {
            DetailSharing.share(added, details, output);
        }
    }

    private StringDraft join(Parts parts) {
        StringPiece head = parts.head();
        StringDraft draft = parts.runs().isEmpty()
                ? draftOfPoints(
                        parts.points().values().stream().map(point -> point.row).toList())
                : new StringDraft(head.row, head.draft.attributes);
        Deque<Map.Entry<Integer, StringPiece>> points =
                new ArrayDeque<>(parts.points().entrySet());
        for (StringPiece run : parts.runs().values()) {
            while (!points.isEmpty() && points.getFirst().getKey() < run.lowestNumber.orElse(draft.points.size() + 2)) {
                addPoint(draft, points.removeFirst().getValue());
            }
            draft.addGap();
            draft.append(run.draft, run == head ? head.stringStart : 0, run.draft.points.size());
        }
        points.forEach(point -> addPoint(draft, point.getValue()));
        if (head.stringStart > 0) {
            draft.addGap();
            draft.append(head.draft, 0, head.stringStart);
            draft.closed = true;
        }
        if (parts.runs().isEmpty() && isPointString(head.row)) {
            draft.segments.clear();
        }
        return draft;
    }

    private static boolean isPointString(ExportRow row) {
        return row.text("breakline").equalsIgnoreCase("point");
    }

    /** A string that has only points says what they all agree on. */
    private StringDraft draftOfPoints(List<ExportRow> points) {
        StringDraft draft = new StringDraft(points.get(0), sharedAttributes);
        boolean symbolsDiffer = points.stream()
                        .map(row -> ElementOutput.take(row.keywords(), "symbol_"))
                        .distinct()
                        .count()
                > 1;
        draft.keywords
                .keySet()
                .removeIf(name ->
                        name.matches("point_id|tinable|visible|mode") || (symbolsDiffer && name.startsWith("symbol_")));
        return draft;
    }

    private static void addPoint(StringDraft draft, StringPiece point) {
        StringDraft.Detail vertex = point.draft.vertex(0);
        vertex.keywords.putAll(point.row.keywords());
        vertex.keywords.entrySet().removeAll(draft.keywords.entrySet());
        vertex.attributes = point.row.attributesBeyond(name -> draft.attributes.get(name) != null);
        draft.addGap();
        draft.append(point.draft, 0, 1);
    }

    /** Gives the gaps their rows. A row that joins the two ends of the string shows that the string is closed. */
    private void addGaps(StringDraft draft) {
        if (gaps.isEmpty()) {
            return;
        }
        DraftDetails whole = new DraftDetails(new StringPiece(draft), details, output);
        for (int i = 0; i < draft.points.size(); i++) {
            boolean closes = i == draft.segmentCount();
            Deque<Row> rows = gaps.get(ends(draft.point(i), draft.point(i + 1)));
            if (rows != null && !rows.isEmpty() && (closes || draft.isGap(i))) {
                draft.closed |= closes;
                whole.addGap(rows.removeFirst(), i);
            }
        }
    }

    /**
     * A closed super string that makes no polygon is in {@code lines}, where it looks like an open one that ends at its start. It is
     * taken for closed unless its last vertex has data of its own.
     */
    private static void closeRing(StringDraft draft) {
        int last = draft.points.size() - 1;
        if (!draft.closed
                && EnumSet.of(StringType.SUPER, StringType.POLYLINE, StringType.FACE)
                        .contains(draft.type)
                && last > 1
                && draft.point(0).equals3D(draft.point(last))
                && draft.head.parts().size() == 1
                && !draft.vertices.containsKey(last)
                && PolygonCheck.fault(Geometries.xyz(draft.head.points())).isPresent()) {
            draft.points.remove(last);
            draft.closed = true;
        }
    }

    /** Says that a line's segments are visible, where it would otherwise read back as points or as nothing. */
    private void keepDrawn(StringDraft draft) {
        boolean allHidden = draft.keywords.get("segment_visible") instanceof Number all && all.intValue() == 0;
        boolean lostItsSegments = isPointString(draft.head)
                && !draft.closed
                && !draft.isCurved()
                && draft.segments.isEmpty()
                && (AttributeValues.flag(draft.head.feature(), "curved")
                        || details.all.stream()
                                .anyMatch(row -> row.kind == Kind.SEGMENT || row.kind == Kind.SEGMENT_LABEL));
        if (allHidden || lostItsSegments) {
            draft.segment(0).keywords.putIfAbsent("visible", 1);
        }
    }
}
