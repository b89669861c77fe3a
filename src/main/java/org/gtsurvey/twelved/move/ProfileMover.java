package org.gtsurvey.twelved.move;

import java.util.List;
import java.util.Set;
import org.gtsurvey.twelved.format.Block;

/** Gives new chainages to the blocks of an alignment whose x is a chainage: its profile, superelevation, widening and speed. */
record ProfileMover(ChainageScale scale, MoveReport report) {
    private static final Set<String> PART_KEYWORDS = Set.of(
            "id",
            "active",
            "x",
            "x1",
            "x2",
            "y",
            "y1",
            "y2",
            "l",
            "l1",
            "l2",
            "k",
            "r",
            "s",
            "ratio",
            "relative_start",
            "relative_end");

    void move(Block alignment) {
        alignment.blocks("vertical_data").forEach(this::moveSolved);
        alignment.blocks("vertical_parts").forEach(this::moveParts);
        alignment.blocks("vipdata").forEach(this::moveRows);
        for (Block extra : alignment.blocks("additional_geometry")) {
            extra.blocks("horizontal_data").forEach(this::moveSolved);
            extra.blocks("horizontal_parts").forEach(this::moveParts);
            report.leaveOutUnknown(
                    extra,
                    inner -> List.of("horizontal_data", "horizontal_parts").contains(inner.keyword()));
        }
    }

    /** Shortens each vertical curve that is given by its intersection point, for curves that just touched and now overlap. */
    static void tighten(Block alignment, double factor) {
        for (Block parts : alignment.blocks("vertical_parts")) {
            parts.blocks().forEach(part -> part.change(size -> size * factor, "l", "l1", "l2", "r", "k"));
        }
        for (Block rows : alignment.blocks("vipdata")) {
            for (int i = 0; i < rows.size(); i += rowWidth(rows, i)) {
                rows.change(i + 2, size -> size * factor);
            }
        }
    }

    private void moveSolved(Block solved) {
        for (Block rows : solved.blocks()) {
            if (!AlignmentMover.isRows(rows)) {
                continue;
            }
            int width = AlignmentMover.width(rows);
            for (Block geometry : solved.blocks("geometry_data")) {
                List<Block> segments = geometry.blocks();
                for (int i = 0; i < segments.size() && (i + 1) * width < rows.size(); i++) {
                    double from = rows.number(i * width);
                    double to = rows.number((i + 1) * width);
                    segments.get(i).change(apex -> scale.between(from, apex, to), "chainage");
                    segments.get(i).change(radius -> scale.verticalRadius(radius, (from + to) / 2), "radius");
                }
            }
            for (int i = 0; i * width < rows.size(); i++) {
                double chainage = rows.number(i * width);
                for (Block radii : solved.blocks("radius_data")) {
                    radii.change(i, radius -> scale.verticalRadius(radius, chainage));
                }
                rows.change(i * width, scale::of);
            }
        }
        report.leaveOutUnknown(solved, inner -> AlignmentMover.isRows(inner) || SegmentMover.moves(inner));
    }

    /** A part without a chainage of its own lies near the part before it. */
    private void moveParts(Block parts) {
        double last = 0;
        for (Block part : parts.blocks()) {
            for (String x : List.of("x1", "x2", "x")) {
                last = Double.isNaN(part.number(x)) ? last : part.number(x);
            }
            double chainage = last;
            part.change(scale::of, "x", "x1", "x2");
            part.change(length -> length * scale.slope(chainage), "l", "l1", "l2", "relative_start", "relative_end");
            part.change(radius -> scale.verticalRadius(radius, chainage), "r", "k");
            AlignmentMover.reportUnknown(part, PART_KEYWORDS, report);
        }
    }

    /** A row is a chainage, a height, and a length or radius, which the word {@code parabola} or {@code circle} may follow. */
    private void moveRows(Block rows) {
        for (int i = 0; i < rows.size(); i += rowWidth(rows, i)) {
            double chainage = rows.number(i);
            String shape = rows.word(i + 3);
            rows.change(i, scale::of);
            rows.change(
                    i + 2,
                    size -> shape.equals("circle")
                            ? scale.verticalRadius(size, chainage)
                            : size * scale.slope(chainage));
        }
    }

    private static int rowWidth(Block rows, int first) {
        return List.of("circle", "parabola").contains(rows.word(first + 3)) ? 4 : 3;
    }
}
