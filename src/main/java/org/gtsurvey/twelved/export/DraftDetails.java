package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.export.DetailRows.Kind;
import org.gtsurvey.twelved.export.DetailRows.Row;
import org.gtsurvey.twelved.export.SegmentSpans.Change;
import org.gtsurvey.twelved.export.SegmentSpans.Span;
import org.locationtech.jts.geom.Coordinate;

/** Gives one piece of a string the curves, data and labels of those rows that belong to it. */
final class DraftDetails {
    private final StringPiece piece;
    private final StringDraft draft;
    private final DetailRows rows;
    private final ElementOutput output;
    private final BitSet labelledSegments = new BitSet();

    /** The ratio of the drawn radii to the recorded ones, once a curve has shown it. */
    private double scale = 1;

    DraftDetails(StringPiece piece, DetailRows rows, ElementOutput output) {
        this.piece = piece;
        this.draft = piece.draft;
        this.rows = rows;
        this.output = output;
    }

    /** Takes those of some rows that a match finds on the piece. */
    void add(List<Row> candidates, LineMatch match) {
        Map<Row, Span> spans = SegmentSpans.of(piece, match, ofKind(candidates, Kind.SEGMENT));

        // A curve of one chord cannot show the scale, so it waits for the longer ones.
        spans.entrySet().stream()
                .filter(entry -> entry.getKey().isCurved())
                .sorted(Comparator.comparing(entry -> entry.getKey().line.steps() == 1))
                .forEach(entry -> addCurve(entry.getKey(), entry.getValue()));
        if (piece.isCopy) {
            return;
        }
        spans.forEach(this::addSegment);
        findStringStart(spans);
        placeEach(ofKind(candidates, Kind.VERTEX), match, this::addVertex);
        placeEach(ofKind(candidates, Kind.VERTEX_LABEL), match, this::addLabel);
        placeEach(ofKind(candidates, Kind.SEGMENT_LABEL), match, this::addLabel);
    }

    private static List<Row> ofKind(List<Row> all, Kind kind) {
        return all.stream()
                .filter(row -> row.kind == kind && !row.marks.isEmpty())
                .toList();
    }

    /** Gives each row a vertex or segment that no other of them has. The rows that are surest of theirs choose first. */
    private void placeEach(List<Row> some, LineMatch match, ObjIntConsumer<Row> add) {
        BitSet taken = new BitSet();
        for (Row row : some.stream()
                .sorted(Comparator.comparing(each -> !match.isChained(each.marks.get(0))))
                .toList()) {
            // The vertex at a split is in both pieces, but its label is wanted only once.
            if (row.placed && row.kind != Kind.VERTEX) {
                continue;
            }
            Mark mark = row.marks.get(0);
            match.indexes(mark).stream()
                    .filter(index -> !taken.get(index) && !draft.onArcs.get(index))
                    .findFirst()
                    .ifPresent(index -> {
                        taken.set(index);
                        if (piece.slots.distance(2 * index + (mark.isVertex() ? 0 : 1), mark.place())
                                > LineSlots.NEAR) {
                            reportMove(row.values, output);
                        }
                        add.accept(row, index);
                    });
        }
    }

    /** Says that a line and its details are no longer in the same place. */
    static void reportMove(ExportRow row, ElementOutput output) {
        output.disagree(row, "the place of a vertex", "that of its string");
    }

    private double distance(Row label, int segment) {
        return piece.slots.distance(2 * segment + 1, label.line.start());
    }

    private void addCurve(Row row, Span span) {
        if (IntStream.range(span.first(), span.end()).allMatch(draft.arcs::containsKey)) {
            return;
        }
        int first = span.first();
        int end = span.end();
        if (span.change() == Change.CUT) {
            // A split is made on a chord, and so leaves a short straight at the end of the curve.
            first += isPointOf(row, first) ? 0 : 1;
            end -= isPointOf(row, end) ? 0 : 1;
        }
        boolean whole = span.change() == Change.NONE;
        Optional<SegmentFit> fit = Optional.empty();
        if (end <= piece.slots.segments()
                && (end - first > 1 || (whole && row.line.arcs().isEmpty()))
                && IntStream.range(first, end).noneMatch(draft.arcs::containsKey)) {
            fit = fit(
                    row,
                    IntStream.rangeClosed(first, end).mapToObj(draft::point).toList(),
                    span.direction());
        }
        if (fit.isPresent()) {
            draft.addCurve(first, end, fit.get());
        }
        if (fit.isEmpty() || first > span.first() || end < span.end()) {
            output.warnings.accept(StringDraft.CHORDS, piece.row.id());
        }
    }

    private boolean isPointOf(Row row, int index) {
        return row.line.points().stream().anyMatch(point -> piece.slots.isAt(2 * index, point));
    }

    private Optional<SegmentFit> fit(Row row, List<Coordinate> points, int direction) {
        EvenChords chords = new EvenChords(points);
        if (chords.steps() == 1) {
            return Optional.of(SegmentFit.Arc.over(chords, direction * scale * row.values.number("radius"), false));
        }
        SegmentFit.Recorded recorded = rows.recorded(row);
        Optional<SegmentFit> fit = SegmentFit.of(chords, recorded);
        fit.ifPresent(curve -> {
            if (curve.hasMapScale(recorded)) {
                scale = CurveFit.isNear(curve.scale(recorded), 1) ? 1 : curve.scale(recorded);
            } else {
                reportRadius(row.values, output);
            }
        });
        return fit;
    }

    /** Says that a curve is not of the size that its column records, by more than a change of grid explains. */
    static void reportRadius(ExportRow row, ElementOutput output) {
        output.warnings.accept(
                "a curve is not drawn at the radius in its column; the drawn radius was written", row.id());
    }

    private void addSegment(Row row, Span span) {
        List<Integer> indexes = IntStream.range(span.first(), span.end())
                .map(index -> index % piece.slots.segments())
                .boxed()
                .toList();
        indexes.stream()
                .filter(index -> !draft.onArcs.get(index))
                .forEach(index -> describe(draft.segment(index), row));
        if (span.change() == Change.RESHAPED && !row.marks.stream().allMatch(piece.slots::holds)) {
            reportMove(row.values, output);
        }
        if (rows.labelsOf(row).isEmpty() && !row.placed) {
            draft.segment(draft.onArcs.previousClearBit(indexes.get(indexes.size() / 2))).text = row.values.label();
        }
        for (Row label : rows.labelsOf(row)) {
            int nearest = Collections.min(indexes, Comparator.comparingDouble(index -> distance(label, index)));
            int index = draft.onArcs.previousClearBit(nearest);
            // Of the two halves of a split segment, the label goes to that which it lies on. A true arc does not lie on
            // its chord.
            boolean isHere = span.change() != Change.CUT
                    || distance(label, nearest) < LineSlots.NEAR
                    || draft.arcs.containsKey(nearest);
            if (!label.placed && isHere && !labelledSegments.get(index)) {
                draft.segment(index).text = row.values.label();
                addLabel(label, index);
            }
        }
        piece.take(row);
    }

    /** Gives an invisible segment of the draft the data and the curve of a row that has the same ends. */
    void addGap(Row row, int index) {
        describe(draft.segment(index), row);
        draft.segment(index).keywords.put("visible", 0);
        draft.segment(index).text = row.values.label();
        row.placed = true;
        if (row.isCurved()) {
            List<Coordinate> points = new ArrayList<>(row.line.asChords());
            boolean forward = row.line.start().equals2D(draft.point(index));
            if (!forward) {
                Collections.reverse(points);
            }
            fit(row, points, forward ? 1 : -1)
                    .ifPresentOrElse(
                            curve -> draft.addCurve(index, index + 1, curve),
                            () -> output.warnings.accept(StringDraft.CHORDS, row.values.id()));
        }
    }

    /** A run that leads into the first segment of its string from a later one comes from a closed string. */
    private void findStringStart(Map<Row, Span> spans) {
        spans.forEach((row, span) -> {
            if (row.number == 1
                    && span.direction() > 0
                    && spans.entrySet().stream()
                            .anyMatch(other -> other.getValue().end() == span.first()
                                    && other.getValue().direction() > 0
                                    && other.getKey().number > 2
                                    && other.getKey().values.text("string_id").equals(row.values.text("string_id")))) {
                piece.stringStart = span.first();
            }
        });
    }

    void addVertex(Row row, int index) {
        describe(draft.vertex(index), row);
        if (!row.placed) {
            draft.vertex(index).text = row.values.label();
        }
        piece.take(row);
    }

    /** A row repeats what its string says, and that is left to the string. */
    private void describe(StringDraft.Detail detail, Row row) {
        row.values.keywords().forEach((name, value) -> {
            Object ofString = draft.keywords.get(name);
            if (ofString == null || (!ofString.equals(value) && rows.varies(row.kind, name))) {
                detail.keywords.put(name, value);
            }
        });
        detail.attributes =
                row.values.attributesBeyond(name -> draft.attributes.get(name) != null || rows.onlyRepeat(name));
        if (row.kind == Kind.SEGMENT && !row.values.takesColourOf(draft.head)) {
            detail.keywords.put("colour", row.values.colour());
        } else if (row.kind == Kind.SEGMENT
                && !row.isCurved()
                && detail.keywords.isEmpty()
                && detail.attributes.size() == 0) {
            // A straight has a row only if it has data, so this one named the colour that its string has too.
            detail.keywords.put("colour", draft.head.colour());
        }
    }

    void addLabel(Row label, int index) {
        ExportRow row = label.values;
        boolean onVertex = label.kind == Kind.VERTEX_LABEL;
        StringDraft.Detail detail = onVertex ? draft.vertex(index) : draft.segment(index);
        if (!detail.text.isEmpty() && !detail.text.equals(row.text("text"))) {
            output.disagree(row, "a label", "that in texts");
        }
        detail.text = row.text("text");
        detail.annotation = annotation(row);
        // On a line, justify is that of a pipe. Every other keyword that both have is the string's.
        detail.annotation.keySet().removeIf(name -> !name.equals("justify") && draft.keywords.containsKey(name));
        if (!row.takesColourOf(draft.head)) {
            detail.annotation.put("colour", row.colour());
        }
        double angle = row.number("angle") + Math.toDegrees(piece.slots.turn);
        if (!onVertex) {
            labelledSegments.set(index);
            double own = Double.isNaN(angle) ? 0 : angle - Math.toDegrees(draft.headingAtMiddle(index));
            detail.annotation.put("angle", Math.rint(Math.IEEEremainder(own, 360) * 1e8) / 1e8 + 0.0);
        } else {
            put(detail.annotation, "angle", angle);
        }
        piece.take(label);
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
