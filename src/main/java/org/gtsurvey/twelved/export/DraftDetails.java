package org.gtsurvey.twelved.export;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;

/**
 * Gives a draft the rows of {@code vertices}, {@code segments} and {@code texts} that belong to it. A row is found by its place, which outlasts the adding and removing of vertices; and else by its number, which outlasts moving them.
 */
final class DraftDetails {
    private final StringDraft draft;
    private final Map<Coordinate, NavigableSet<Integer>> places = new HashMap<>();

    /** The index of each vertex and segment by its number, for those whose numbers still hold. */
    private final Map<Integer, Integer> numbers;

    private final ElementOutput output;

    private int lastVertex = -1;
    private int lastSegment = -1;
    private int lastLabel = -1;

    DraftDetails(StringDraft draft, Map<Integer, Integer> numbers, ElementOutput output) {
        this.draft = draft;
        this.numbers = numbers;
        this.output = output;
        for (int i = 0; i < draft.points.size(); i++) {
            places.computeIfAbsent(draft.points.get(i), key -> new TreeSet<>()).add(i);
        }
    }

    /** Of several points at one place, the one with the row's number, else the next. -1 if there is none. */
    private int find(ExportRow row, String column, int after) {
        Coordinate at = row.points()[0];
        NavigableSet<Integer> here = places.getOrDefault(at, Collections.emptyNavigableSet());
        int own = numbers.getOrDefault((int) row.number(column), -1);
        if (here.isEmpty() && own >= 0) {
            output.disagree(row, "the place of a vertex", "that of its string");
        }
        return here.isEmpty() || here.contains(own)
                ? own
                : Objects.requireNonNullElse(here.higher(after), here.first());
    }

    /** Each gives false for a row that has no place in the draft. */
    boolean addVertex(ExportRow row) {
        int index = find(row, "vertex", lastVertex);
        if (index >= 0) {
            lastVertex = index;
            describe(draft.vertex(index), row);
        }
        return index >= 0;
    }

    /** A row repeats what its string says, and that is left to the string. */
    private void describe(StringDraft.Detail detail, ExportRow row) {
        row.keywords().forEach((name, value) -> {
            if (!draft.keywords.containsKey(name)) {
                detail.keywords.put(name, value);
            }
        });
        detail.text = row.label();
        detail.attributes = row.attributesBeyond(draft.head.columns()::hasAttribute);
    }

    boolean addSegment(ExportRow row) {
        Coordinate[] run = row.points();
        int first = find(row, "segment", lastSegment);
        if (first < 0 || first >= draft.segmentCount()) {
            return false;
        }
        boolean gap = row.number("visible") == 0;
        if (gap && !draft.point(first + 1).equals2D(run[run.length - 1])) {
            return false;
        }
        lastSegment = first;
        int end = Math.min(draft.segmentCount(), gap ? first + 1 : first + run.length - 1);
        Coordinate[] own =
                IntStream.rangeClosed(first, end).mapToObj(draft::point).toArray(Coordinate[]::new);
        CurveFit.arc(own, row.number("radius"), CurveFit::follows).ifPresent(arc -> {
            draft.arcs.put(first, arc);
            draft.onArcs.set(first + 1, end);
        });
        for (int i = first; i < end; i++) {
            describe(draft.segment(i), row);
            if (!row.takesColourOf(draft.head)) {
                draft.segment(i).keywords.put("colour", row.colour());
            }
        }
        return true;
    }

    /** To be called once the arcs are known. */
    boolean addLabel(ExportRow row) {
        boolean onVertex = Double.isNaN(row.number("segment"));
        int index = onVertex ? find(row, "vertex", lastLabel) : segmentUnder(row);
        if (index < 0 || draft.onArcs.get(index)) {
            return false;
        }
        lastLabel = index;
        StringDraft.Detail detail = onVertex ? draft.vertex(index) : draft.segment(index);
        if (!detail.text.isEmpty() && !detail.text.equals(row.text("text"))) {
            output.disagree(row, "a label", "that in texts");
        }
        detail.text = row.text("text");
        detail.annotation = annotation(row);
        detail.annotation
                .keySet()
                .removeAll(draft.keywords.keySet().stream()
                        .filter(name -> !name.equals("justify"))
                        .toList());
        if (!row.takesColourOf(draft.head)) {
            detail.annotation.put("colour", row.colour());
        }
        if (!onVertex) {
            // At its middle an arc runs as its chord does.
            double along =
                    Math.toDegrees(Angle.angle(draft.point(index), draft.point(draft.onArcs.nextClearBit(index + 1))));
            double own = Math.IEEEremainder(Double.isNaN(row.number("angle")) ? 0 : row.number("angle") - along, 360);
            detail.annotation.put("angle", Math.rint(own * 1e8) / 1e8);
        }
        return true;
    }

    private int segmentUnder(ExportRow row) {
        int own = numbers.getOrDefault((int) row.number("segment"), -1);
        if (own >= 0 && own < draft.segmentCount()) {
            return own;
        }
        Coordinate at = row.points()[0];
        for (int step = 1; step <= draft.segmentCount(); step++) {
            int index = (lastLabel + step) % draft.segmentCount();
            if (Distance.pointToSegment(at, draft.point(index), draft.point(index + 1)) < 0.01) {
                return draft.onArcs.previousClearBit(index);
            }
        }
        return -1;
    }

    /** How a row of {@code texts} is drawn, as keywords. */
    static Map<String, Object> annotation(ExportRow row) {
        Map<String, Object> keywords = row.keywords();
        String unit = row.text("size_unit");
        put(keywords, (unit.matches("paper|screen") ? unit : "world") + "size", row.number("size"));
        put(keywords, "angle", row.number("angle"));
        if (!row.text("justify").isEmpty()) {
            keywords.put("justify", row.text("justify"));
        }
        return keywords;
    }

    private static void put(Map<String, Object> keywords, String keyword, double number) {
        if (!Double.isNaN(number)) {
            keywords.put(keyword, number);
        }
    }
}
