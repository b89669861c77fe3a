package org.gtsurvey.twelved.export;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.twelved.export.DetailRows.Kind;
import org.gtsurvey.twelved.export.DetailRows.Row;

/** Shares out the details of a string among its pieces. A GIS edits one layer at a time, so a piece may have left its details behind. */
final class DetailSharing {
    private final DetailRows rows;
    private final ElementOutput output;
    private final List<StringPiece> lines;

    /** The marks that have their places on some piece. */
    private final Set<Mark> standing = new HashSet<>();

    /** The rows that no piece has all the marks of. */
    private final Set<Row> homeless = new LinkedHashSet<>();

    private DetailSharing(List<StringPiece> pieces, DetailRows rows, ElementOutput output) {
        this.rows = rows;
        this.output = output;
        this.lines = pieces.stream().filter(piece -> !piece.isPoint()).toList();
    }

    static void share(List<StringPiece> pieces, DetailRows rows, ElementOutput output) {
        DetailSharing sharing = new DetailSharing(pieces, rows, output);
        sharing.labelPoints(pieces.stream().filter(StringPiece::isPoint).toList());
        sharing.shareAmongLines();
    }

    /** A point has its number in its own row, so its label finds it wherever either of them now is. */
    private void labelPoints(List<StringPiece> points) {
        Map<Integer, List<StringPiece>> byNumber =
                points.stream().collect(Collectors.groupingBy(point -> point.lowestNumber.orElse(0)));
        for (Row row : rows.all) {
            if (row.placed || (row.kind != Kind.VERTEX_LABEL && row.kind != Kind.VERTEX)) {
                continue;
            }
            byNumber.getOrDefault(row.number, List.of()).stream()
                    .filter(point -> row.kind == Kind.VERTEX
                            || point.draft.vertex(0).annotation.isEmpty())
                    .min(Comparator.comparingDouble(
                            point -> point.draft.point(0).distance(row.line.start())))
                    .ifPresent(point -> {
                        if (!point.draft.point(0).equals2D(row.line.start())) {
                            DraftDetails.reportMove(row.values, output);
                        }
                        if (row.kind == Kind.VERTEX) {
                            new DraftDetails(point, rows, output).addVertex(row, 0);
                        } else {
                            new DraftDetails(point, rows, output).addLabel(row, 0);
                        }
                        standing.addAll(row.marks);
                    });
        }
    }

    private void shareAmongLines() {
        List<Row> open = rows.all.stream()
                .filter(row -> !row.placed && !row.marks.isEmpty())
                .toList();
        open.stream()
                .filter(row -> row.kind != Kind.SEGMENT || !row.isInvisible())
                .forEach(homeless::add);
        Set<StringPiece> settled = lines.stream().filter(this::settle).collect(Collectors.toSet());
        for (StringPiece piece : lines) {
            if (!settled.contains(piece) && !touchesHomeless(piece)) {
                followMove(piece);
            } else if (lines.size() == 1 && !homeless.isEmpty()) {
                // A line that was turned about a vertex, or slid along itself, still meets some of its marks.
                List<Mark> marks = DetailRows.marksOf(open);
                piece.slots
                        .motionFrom(marks)
                        .filter(motion -> motion.keepsNumbers() && motion.met() == marks.size())
                        .ifPresent(motion -> moveBack(piece, motion));
            }
        }
        lines.forEach(this::describe);
    }

    /** Notes the marks that stand on a piece, and tells whether it has all those of any row. */
    private boolean settle(StringPiece piece) {
        boolean any = false;
        for (Row row : rows.within(piece.slots.box)) {
            List<Mark> here = row.marks.stream().filter(piece.slots::holds).toList();
            standing.addAll(here);
            if (!here.isEmpty() && here.size() == row.marks.size()) {
                homeless.remove(row);
                any = true;
            }
        }
        return any;
    }

    private boolean touchesHomeless(StringPiece piece) {
        return rows.within(piece.slots.box).stream()
                .anyMatch(row -> homeless.contains(row) && row.marks.stream().anyMatch(piece.slots::holds));
    }

    /** A piece was moved if it has the shape of rows that are left without one. It is a copy if other pieces have those rows. */
    private void followMove(StringPiece piece) {
        Optional<LineSlots.Motion> move = piece.slots.motionFrom(DetailRows.marksOf(List.copyOf(homeless)));
        if (move.isPresent()) {
            moveBack(piece, move.get());
        } else if (lines.size() > 1 && AttributeValues.flag(piece.row.feature(), "curved")) {
            piece.slots.motionFrom(DetailRows.marksOf(rows.all)).ifPresent(motion -> {
                piece.slots = piece.slots.before(motion);
                piece.isCopy = true;
            });
        }
    }

    private void moveBack(StringPiece piece, LineSlots.Motion motion) {
        DraftDetails.reportMove(piece.row, output);
        output.movedWhole = true;
        piece.slots = piece.slots.before(motion);
        settle(piece);
    }

    private void describe(StringPiece piece) {
        List<Row> candidates = Stream.concat(rows.within(piece.slots.box).stream(), homeless.stream())
                .distinct()
                .sorted(Comparator.comparingInt(row -> row.number))
                .toList();
        List<Mark> marks = DetailRows.marksOf(candidates);
        List<Mark> here = marks.stream().filter(piece.slots::holds).toList();
        LineMatch match =
                new LineMatch(piece.slots, here, rows, mark -> standing.contains(mark) && !piece.slots.holds(mark));
        if (lines.size() == 1 && standing.isEmpty() && numbersFit(piece, marks)) {
            match.trustNumbers(marks);
        }
        new DraftDetails(piece, rows, output).add(candidates, match);

        // A piece that was split from a curved string may be straight, but then it meets the rows of the curves.
        if (AttributeValues.flag(piece.row.feature(), "curved")
                && !piece.draft.isCurved()
                && (here.isEmpty() || rows.all.stream().noneMatch(Row::isCurved))) {
            output.warnings.accept(StringDraft.CHORDS, piece.row.id());
        }
    }

    /** Whether a piece could still be the whole string. Segments that are all elsewhere must end just where it does. */
    private boolean numbersFit(StringPiece piece, List<Mark> marks) {
        if (marks.isEmpty() || piece.row.number("part") > 1) {
            return false;
        }
        int highest = marks.get(marks.size() - 1).slot();
        return rows.all.stream().anyMatch(row -> row.kind == Kind.SEGMENT)
                ? highest == 2 * piece.slots.segments()
                : highest < piece.slots.size();
    }
}
