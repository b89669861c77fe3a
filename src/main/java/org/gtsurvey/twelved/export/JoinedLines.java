package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the strings that were joined to others. A GIS keeps one row of the two, and leaves the other's details with no string. */
final class JoinedLines {
    /** A row of {@code lines}, and all the rows of its string. */
    private record Line(ExportRow row, List<ExportRow> string) {}

    private JoinedLines() {}

    /**
     * Moves the details of each string whose row is gone to a line that runs through them all and goes on beyond them.
     *
     * @param strings the rows of each string; a list whose rows are moved is left empty
     * @param isLost whether a row details a string whose own row is missing, if no other row of that string draws it
     */
    static void adoptDetails(List<List<ExportRow>> strings, Predicate<ExportRow> isLost, ElementOutput output) {
        List<List<ExportRow>> lost = strings.stream()
                .filter(rows -> rows.stream().allMatch(isLost.and(DetailRows::takes)))
                .toList();
        if (lost.isEmpty()) {
            return;
        }
        STRtree lines = new STRtree();
        for (List<ExportRow> string : strings) {
            for (ExportRow row : string) {
                if (row.layer() == ArchiveRole.LINES
                        && row.parts().size() == 1
                        && row.parts().get(0) instanceof LineString line) {
                    lines.insert(line.getEnvelopeInternal(), new Line(row, string));
                }
            }
        }
        for (List<ExportRow> details : lost) {
            List<Mark> marks = DetailRows.marksOf(new DetailRows(details, details.get(0)).all);
            List<Line> near = new ArrayList<>();
            lines.query(new Envelope(details.get(0).points()[0]), each -> near.add((Line) each));
            near.removeIf(each -> !wasJoined(each.row(), marks));
            if (near.size() == 1) {
                Line line = near.get(0);
                output.warnings.accept(
                        "the labels and details of a string whose row is gone were given to the line that runs through them",
                        CheckedStrings.named(details.get(0).id(), details) + ", now on "
                                + CheckedStrings.named(line.row().id(), line.string()));
                line.string().addAll(details);
                details.clear();
            }
        }
    }

    /** A line that only meets a deleted string, or is its double, was not joined to it. */
    private static boolean wasJoined(ExportRow row, List<Mark> marks) {
        DrawnLine line = DrawnLine.of(row.parts().get(0));
        LineSlots slots = new LineSlots(line.points(), false);
        List<Coordinate> places = marks.stream().map(Mark::place).distinct().toList();
        if (places.size() < 2 || !marks.stream().allMatch(slots::holds)) {
            return false;
        }
        int last = marks.get(marks.size() - 1).slot();
        return slots.segments() > (last + 1) / 2;
    }
}
