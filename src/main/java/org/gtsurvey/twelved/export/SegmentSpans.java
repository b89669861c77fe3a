package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.twelved.export.DetailRows.Row;
import org.gtsurvey.twelved.format.Segment;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** Finds the stretch of a piece that each row of {@code segments} has become. */
final class SegmentSpans {
    /** The point where a GIS splits a line lies this near it, even if the line is the chords of a true arc. */
    private static final double ON_LINE = 0.002;

    /** How a stretch differs from its row. */
    enum Change {
        NONE,
        /** It has both the row's ends, but a point was moved, added or removed. */
        RESHAPED,
        /** It is a part of the row, which was split. */
        CUT,
        /** It stands for several rows that say the same, and the vertices between them were deleted. */
        MERGED
    }

    /**
     * A stretch of a piece.
     *
     * @param first the index of the point at which it starts, in the order of the piece
     * @param end the index at which it ends; past the last point if it passes the start of a ring
     * @param direction 1 if the row runs as the piece does, and -1 if it runs the other way
     * @param change how it differs from the row
     */
    record Span(int first, int end, int direction, Change change) {
        private Span as(Change other) {
            return new Span(first, end, direction, other);
        }
    }

    private final StringPiece piece;
    private final LineSlots line;
    private final LineMatch match;
    private final BitSet taken = new BitSet();
    private final Map<Row, Span> spans = new LinkedHashMap<>();

    private SegmentSpans(StringPiece piece, LineMatch match) {
        this.piece = piece;
        this.line = piece.slots;
        this.match = match;
    }

    /** The stretches of those rows that have one. No two overlap, except that merged rows share theirs. */
    static Map<Row, Span> of(StringPiece piece, LineMatch match, List<Row> rows) {
        SegmentSpans found = new SegmentSpans(piece, match);

        // Where rows lie on one another in plan, those whose ends are both in the string's order choose first.
        for (Row row : rows.stream()
                .sorted(Comparator.comparing(each -> !each.marks.stream().allMatch(match::isChained)))
                .toList()) {
            found.keep(row, found.routes(row, row).filter(span -> found.isExact(row, span)));
        }

        // An invisible row is a gap between pieces, unless a piece draws just that row.
        for (Row row : found.visibleWithoutSpan(rows)) {
            found.keep(row, found.routes(row, row).filter(found::passesNoVertex).map(span -> span.as(Change.RESHAPED)));
        }
        found.merge(found.visibleWithoutSpan(rows));
        for (Row row : found.visibleWithoutSpan(rows)) {
            found.keep(row, found.cuts(row));
        }
        return found.spans;
    }

    private List<Row> visibleWithoutSpan(List<Row> rows) {
        return rows.stream()
                .filter(row -> !row.isInvisible() && !spans.containsKey(row))
                .toList();
    }

    private void keep(Row row, Stream<Span> candidates) {
        candidates
                .filter(span -> segments(span).noneMatch(taken::get))
                .findFirst()
                .ifPresent(span -> {
                    segments(span).forEach(taken::set);
                    spans.put(row, span);
                });
    }

    private IntStream segments(Span span) {
        return IntStream.range(span.first(), span.end()).map(index -> index % line.segments());
    }

    /** The ways from the start of one row to the end of another. Those that run as the string does come first. */
    private Stream<Span> routes(Row from, Row to) {
        List<Span> routes = new ArrayList<>();
        for (int direction : new int[] {match.direction(), -match.direction()}) {
            for (int start : match.indexes(from.marks.get(0))) {
                for (int end : match.indexes(to.marks.get(1))) {
                    int steps = line.wrap(2 * direction * (end - start)) / 2;
                    int first = direction > 0 ? start : end;
                    if (steps > 0) {
                        routes.add(new Span(first, first + steps, direction, Change.NONE));
                    }
                }
            }
        }
        return routes.stream();
    }

    private boolean isExact(Row row, Span span) {
        int start = span.direction() > 0 ? span.first() : span.end();
        // The two halves of a ring of true arcs have the same ends, and only their sides tell them apart.
        double side = side(piece.draft.arcs.get(span.first())) * span.direction();
        return span.end() - span.first() == row.line.steps()
                && side == side(row.line.arcs().get(0))
                && IntStream.rangeClosed(0, row.line.steps())
                        .allMatch(i -> line.isAt(
                                2 * (start + span.direction() * i),
                                row.line.points().get(i)));
    }

    private static double side(Segment.@Nullable Arc arc) {
        return arc == null ? 0 : Math.signum(arc.radius());
    }

    private boolean passesNoVertex(Span span) {
        return IntStream.range(span.first() + 1, span.end()).noneMatch(match::isVertex);
    }

    /** Joins each run of rows that has lost the vertices within it, if the rows agree on all that they say. */
    private void merge(List<Row> rows) {
        List<Row> ordered = new ArrayList<>(rows);
        if (line.closed) {
            // The vertex that was deleted may be the one at which the ring began.
            ordered.addAll(rows);
        }
        for (int first = 0; first < rows.size(); first++) {
            Row from = ordered.get(first);
            int last = first;
            while (last + 1 < Math.min(ordered.size(), first + rows.size())
                    && !match.indexes(from.marks.get(0)).isEmpty()
                    && continues(ordered.get(last), ordered.get(last + 1))) {
                last++;
            }
            if (last > first && !spans.containsKey(from)) {
                keep(
                        from,
                        routes(from, ordered.get(last))
                                .filter(this::passesNoVertex)
                                .map(span -> span.as(Change.MERGED)));
                for (Row row : ordered.subList(first + 1, last + 1)) {
                    Optional.ofNullable(spans.get(from)).ifPresent(span -> spans.put(row, span));
                }
            }
        }
    }

    private boolean continues(Row row, Row next) {
        return row.line.end().equals2D(next.line.start())
                && match.indexes(row.marks.get(1)).isEmpty()
                && row.values.colour().equals(next.values.colour())
                && row.values.keywords().equals(next.values.keywords())
                && row.values
                        .attributes()
                        .toList()
                        .equals(next.values.attributes().toList());
    }

    /** The stretches that lie along a row, from one of its ends or from the start of the piece. The longest comes first. */
    private Stream<Span> cuts(Row row) {
        Coordinate[] course = row.values.points();
        return Stream.concat(row.marks.stream().flatMap(mark -> match.indexes(mark).stream()), Stream.of(0))
                .map(seed -> {
                    int first = seed;
                    int end = seed;
                    while (end - first < line.segments() && liesAlong(end, course)) {
                        end++;
                    }
                    while (end - first < line.segments() && liesAlong(first - 1, course)) {
                        first--;
                    }
                    int lap = first < 0 ? line.segments() : 0;
                    return new Span(first + lap, end + lap, match.direction(), Change.CUT);
                })
                .filter(span -> span.end() > span.first())
                .sorted(Comparator.comparingInt(span -> span.first() - span.end()));
    }

    private boolean liesAlong(int segment, Coordinate[] course) {
        int index = line.wrap(2 * segment + 1) / 2;
        if (!line.has(2 * segment + 1) || taken.get(index) || course.length < 2) {
            return false;
        }
        Coordinate start = line.point(segment);
        Coordinate end = line.point(segment + 1);
        Coordinate middle = piece.draft.arcs.containsKey(index) ? start : LineSegment.midPoint(start, end);
        double reach = Math.min(ON_LINE, start.distance(end) / 10);
        return Stream.of(start, middle, end).allMatch(point -> Distance.pointToSegmentString(point, course) < reach);
    }
}
