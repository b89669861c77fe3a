package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.TransitionType;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** The rows of {@code vertices}, {@code segments} and {@code texts} that one string has, and the marks that they leave. */
final class DetailRows {
    /** What a row describes. */
    enum Kind {
        VERTEX,
        SEGMENT,
        VERTEX_LABEL,
        SEGMENT_LABEL
    }

    /** One row, and whether it has found its vertex or segment. */
    static final class Row {
        final ExportRow values;
        final Kind kind;

        /** That of its vertex or segment, from 1; 0 if it has none. */
        final int number;

        final DrawnLine line;

        /** A segment has one at each end. Its label has none if the segment has a row, which it then follows. */
        final List<Mark> marks = new ArrayList<>(2);

        boolean placed;

        private Row(ExportRow values, int numberedFrom) {
            this.values = values;
            boolean ofSegment = values.layer() == ArchiveRole.SEGMENTS
                    || (values.layer() == ArchiveRole.TEXTS && !Double.isNaN(values.number("segment")));
            if (values.layer() == ArchiveRole.TEXTS) {
                this.kind = ofSegment ? Kind.SEGMENT_LABEL : Kind.VERTEX_LABEL;
            } else {
                this.kind = ofSegment ? Kind.SEGMENT : Kind.VERTEX;
            }
            double given = values.number(ofSegment ? "segment" : "vertex");
            this.number = given >= 1 && numberedFrom + given < MAX_NUMBER ? numberedFrom + (int) given : 0;
            this.line = DrawnLine.of(values.parts().get(0));
        }

        /** Whether the vertex or segment is invisible, by its own flag or else by its string's. */
        boolean isInvisible() {
            Map<String, Object> keywords = values.keywords();
            return keywords.getOrDefault(
                                    "visible",
                                    keywords.get(kind == Kind.SEGMENT ? "segment_visible" : "vertex_visible"))
                            instanceof Number flag
                    && flag.intValue() == 0;
        }

        boolean isCurved() {
            return kind == Kind.SEGMENT && Math.abs(values.number("radius")) > 0;
        }
    }

    /** A greater number is no vertex's, and its slot would overflow. */
    private static final int MAX_NUMBER = 1 << 28;

    /** In the order of their numbers. */
    final List<Row> all = new ArrayList<>();

    private final Map<Integer, Row> segments = new HashMap<>();
    private final Map<Integer, List<Row>> segmentLabels = new HashMap<>();
    private final NavigableMap<Integer, Set<Mark>> marks = new TreeMap<>();
    private final Set<List<Object>> varying = new HashSet<>();
    private final Set<String> repeated = new HashSet<>();
    private final STRtree index = new STRtree();

    /** Rows of other strings, which were joined to this one, are numbered on from its own. */
    DetailRows(List<ExportRow> rows, ExportRow string) {
        Map<String, List<ExportRow>> byString = new LinkedHashMap<>();
        byString.put(string.text("string_id"), new ArrayList<>());
        rows.forEach(row -> byString.computeIfAbsent(row.text("string_id"), key -> new ArrayList<>())
                .add(row));
        for (List<ExportRow> own : byString.values()) {
            int numberedFrom = all.isEmpty() ? 0 : all.get(all.size() - 1).number + 1;
            own.forEach(row -> all.add(new Row(row, numberedFrom)));
            all.sort(Comparator.comparingInt(row -> row.number));
        }
        all.stream()
                .filter(row -> row.kind == Kind.SEGMENT && row.number > 0)
                .forEach(row -> segments.putIfAbsent(row.number, row));

        // The chords of a curve are points of the line, and put off the slots of all that follows.
        int chordPoints = 0;
        int pending = 0;
        int number = 0;
        for (int i = 0; i < all.size(); i++) {
            Row row = all.get(i);
            if (row.number > number) {
                number = row.number;
                chordPoints += pending;
                pending =
                        segments.containsKey(number) ? segments.get(number).line.steps() - 1 : 0;
            }
            mark(row, 2 * (number - 1 + chordPoints));
            index.insert(row.values.parts().get(0).getEnvelopeInternal(), i);
        }
        noteVarying(Kind.VERTEX);
        noteVarying(Kind.SEGMENT);
        for (List<ExportRow> own : byString.values()) {
            List<String> names = own.isEmpty() ? List.of() : own.get(0).attributesOfString();
            Values shared = names.isEmpty() ? Values.NONE : ExportRow.sharedAttributes(own);
            names.stream().filter(name -> shared.get(name) != null).forEach(repeated::add);
        }
    }

    /** Whether a row is from one of the three layers. */
    static boolean takes(ExportRow row) {
        return row.layer() == ArchiveRole.VERTICES
                || row.layer() == ArchiveRole.SEGMENTS
                || row.layer() == ArchiveRole.TEXTS;
    }

    private void mark(Row row, int slot) {
        if (row.kind != Kind.SEGMENT_LABEL) {
            row.marks.add(new Mark(slot, row.line.start()));
        } else if (segments.containsKey(row.number)) {
            segmentLabels.computeIfAbsent(row.number, key -> new ArrayList<>()).add(row);
        } else {
            row.marks.add(new Mark(slot + 1, row.line.start()));
        }
        if (row.kind == Kind.SEGMENT) {
            row.marks.add(new Mark(row.number > 0 ? slot + 2 * row.line.steps() : slot, row.line.end()));
        }
        row.marks.stream()
                .filter(Mark::isNumbered)
                .forEach(mark -> marks.computeIfAbsent(mark.slot(), key -> new LinkedHashSet<>(2))
                        .add(mark));
    }

    private void noteVarying(Kind kind) {
        Map<String, Object> first = new HashMap<>();
        all.stream()
                .filter(row -> row.kind == kind)
                .forEach(row -> row.values.keywords().forEach((name, value) -> {
                    if (!Objects.equals(first.computeIfAbsent(name, key -> value), value)) {
                        varying.add(List.of(kind, name));
                    }
                }));
    }

    /** Whether the rows of a kind differ in a keyword, so that they cannot all be repeating their string's value. */
    boolean varies(Kind kind, String keyword) {
        return varying.contains(List.of(kind, keyword));
    }

    /** Whether the rows all have an attribute only because their string had it. */
    boolean onlyRepeat(String attribute) {
        return repeated.contains(attribute);
    }

    /** The rows that reach into a box, in the order of their numbers. */
    List<Row> within(Envelope box) {
        List<Integer> found = new ArrayList<>();
        index.query(box, row -> found.add((Integer) row));
        return found.stream().sorted().map(all::get).toList();
    }

    List<Row> labelsOf(Row segment) {
        return segmentLabels.getOrDefault(segment.number, List.of());
    }

    /** What the rows say of a curved segment. */
    SegmentFit.Recorded recorded(Row segment) {
        return new SegmentFit.Recorded(
                Math.abs(segment.values.number("radius")),
                Stream.of(segment.number - 1, segment.number + 1)
                        .flatMap(number -> Stream.ofNullable(segments.get(number)))
                        .filter(Row::isCurved)
                        .map(row -> Math.abs(row.values.number("radius")))
                        .toList(),
                TransitionType.named(String.valueOf(segment.values.keywords().get("spiral_type")))
                        .orElse(TransitionType.CLOTHOID));
    }

    /** The numbered marks of some rows, in the order of their slots. */
    static List<Mark> marksOf(List<Row> rows) {
        return rows.stream()
                .flatMap(row -> row.marks.stream())
                .filter(Mark::isNumbered)
                .distinct()
                .sorted(Comparator.comparingInt(Mark::slot))
                .toList();
    }

    Stream<Mark> between(Mark first, Mark last) {
        return flat(marks.subMap(first.slot(), false, last.slot(), false));
    }

    /** The marks before one, with the nearest first. */
    Stream<Mark> before(Mark mark) {
        return flat(marks.headMap(mark.slot(), false).descendingMap());
    }

    Stream<Mark> after(Mark mark) {
        return flat(marks.tailMap(mark.slot(), false));
    }

    /** The stream is made from an iterator, because a part of a tree would first count all its entries. */
    private static Stream<Mark> flat(Map<Integer, Set<Mark>> part) {
        return StreamSupport.stream(
                        Spliterators.spliteratorUnknownSize(part.values().iterator(), Spliterator.ORDERED), false)
                .flatMap(Set::stream);
    }
}
