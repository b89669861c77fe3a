package org.gtsurvey.twelved.move;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.format.Block;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.gtsurvey.twelved.strings.SegmentCurves;
import org.locationtech.jts.geom.Coordinate;

/** Moves the text of a string that is not an alignment. Each vertex goes to its exact place, and each curve keeps its shape. */
final class StringMover {
    private static final Set<String> ROWS = Set.of("data", "data_2d", "data_3d");
    private static final Set<String> FITTINGS = Set.of("pit", "pit_v2", "pipe", "property_control", "house_connection");
    private static final Set<String> TURNED = Set.of(
            "vertex_annotate_value", "vertex_annotate_data", "vertex_annotation_data", "symbol_value", "symbol_data");

    /** A shorter chord does not tell how the plan is scaled and turned. */
    private static final double SHORTEST_CHORD = 1e-3;

    private static final int SAMPLES = 6;

    private final PlaneMove plane;
    private final MoveReport report;

    /** The numbers of a block of rows cannot be told apart, so its string cannot be moved. */
    private static final class Misshapen extends Exception {
        private static final long serialVersionUID = 1;
    }

    StringMover(PlaneMove plane, MoveReport report) {
        this.plane = plane;
        this.report = report;
    }

    /** False if the string's rows are incomplete. The block is then of no further use. */
    boolean move(StringElement string, Block block) throws IOException {
        try {
            turnLabels(string, block);
            switch (string.type()) {
                case ARC, CIRCLE, FEATURE -> moveRound(block);
                case PLOT_FRAME -> moveFrame(block);
                default -> {}
            }
            moveLine(block, string.type());
            if (string.type() == StringType.DRAINAGE) {
                moveFittings(string, block);
            }
        } catch (Misshapen e) {
            return false;
        }
        report.leaveOutUnknown(
                block,
                inner -> isLine(inner) || (string.type() == StringType.DRAINAGE && FITTINGS.contains(inner.keyword())));
        measure(string, block);
        return true;
    }

    private static boolean isLine(Block block) {
        return ROWS.contains(block.keyword()) || SegmentMover.moves(block);
    }

    /** The angle of segment text is measured from its segment, so it turns with the segment. */
    private void turnLabels(StringElement string, Block block) throws IOException {
        Coordinate middle = string.line().size() > 0
                ? vertex(string.line(), string.line().size() / 2)
                : new Coordinate(block.number("x"), block.number("y"));
        if (!middle.isValid()) {
            return;
        }
        turn(block, middle);
        for (Block inner : block.blocks()) {
            if (TURNED.contains(inner.keyword())) {
                turn(inner, middle);
                List<Block> each = inner.blocks();
                for (int i = 0; i < Math.min(each.size(), string.line().size()); i++) {
                    turn(each.get(i), vertex(string.line(), i));
                }
            }
        }
    }

    private void turn(Block block, Coordinate at) throws IOException {
        for (String angle : List.of("angle", "rotation", "hatch_angle")) {
            if (!Double.isNaN(block.number(angle))) {
                block.change(plane.near(at)::angle, angle);
            }
        }
    }

    /** The centre of an arc follows its ends, so that both stay on the circle. */
    private void moveRound(Block block) throws IOException {
        Coordinate centre = point(block, "centre");
        Coordinate start = point(block, "start");
        Coordinate end = point(block, "end");
        plane.move(block, "xstart", "ystart");
        plane.move(block, "xend", "yend");
        if (centre.isValid()) {
            Similarity move = start.isValid() && end.isValid()
                    ? chordMove(start, end, point(block, "start"), point(block, "end"))
                    : plane.near(centre);
            block.put("xcentre", move.point(centre).getX());
            block.put("ycentre", move.point(centre).getY());
            block.change(move::length, "radius");
        }
    }

    /** A frame covers the same ground afterwards, on the same sheet of paper. */
    private void moveFrame(Block block) throws IOException {
        Coordinate origin = point(block, "origin");
        if (origin.isValid()) {
            Similarity move = plane.near(origin);
            double rotation = block.number("rotation");
            block.put("rotation", move.angle(Double.isNaN(rotation) ? 0 : rotation));
            block.change(move::length, "scale");
            plane.move(block, "xorigin", "yorigin");
        }
    }

    private void moveFittings(StringElement string, Block block) throws IOException, Misshapen {
        double start = string.fields().number("chainage", 0);
        for (Block fitting : block.blocks()) {
            if (!FITTINGS.contains(fitting.keyword())) {
                continue;
            }
            Coordinate own = point(fitting, "");
            Coordinate first = string.line().size() > 0 ? vertex(string.line(), 0) : own;
            if (first.isValid()) {
                Similarity here = plane.near(own.isValid() ? own : first);
                double scale = (plane.near(first).scale() + here.scale()) / 2;
                fitting.change(chainage -> start + (chainage - start) * scale, "chainage");
                fitting.change(here::angle, "angle", "rotation");
                // A pit's length is a size, like its diameter, and not a distance on the plan.
                if (fitting.keyword().equals("house_connection")) {
                    fitting.change(here::length, "length");
                }
            }
            moveLine(fitting, fitting.keyword().equals("pipe") ? StringType.PIPE : StringType.POLYLINE);
            report.leaveOutUnknown(fitting, StringMover::isLine);
        }
    }

    /** Moves the points of a string or fitting, and the curves between them. */
    private void moveLine(Block owner, StringType type) throws IOException, Misshapen {
        for (String name : new HashSet<>(owner.numberedKeywords())) {
            if (name.equals("x") || name.endsWith("_x")) {
                plane.move(owner, name, name.substring(0, name.length() - 1) + "y");
            }
        }
        for (Block rows : owner.blocks()) {
            if (!ROWS.contains(rows.keyword())) {
                continue;
            }
            int width = type.rowWidth(rows.keyword());
            List<Coordinate> before = points(rows, width);
            if (before.size() * width != rows.size()
                    || !before.stream().allMatch(Coordinate::isValid)
                    || (width == 5 && hasOddFlags(rows))) {
                throw new Misshapen();
            }
            List<Coordinate> after = new ArrayList<>();
            for (int i = 0; i < before.size(); i++) {
                after.add(plane.point(before.get(i)));
                rows.set(width * i, after.get(i).getX());
                rows.set(width * i + 1, after.get(i).getY());
            }
            if (width == 5 || owner.blocks().stream().anyMatch(SegmentMover::moves)) {
                List<Similarity> moves = new ArrayList<>();
                for (int i = 0; i < before.size(); i++) {
                    int next = (i + 1) % before.size();
                    moves.add(chordMove(before.get(i), before.get(next), after.get(i), after.get(next)));
                    if (width == 5) {
                        rows.change(width * i + 3, moves.get(i)::length);
                    }
                }
                SegmentMover.move(owner, moves);
                SegmentMover.reportUnknown(owner, report);
            }
        }
    }

    /** Rows of three numbers that are taken for rows of five have a coordinate where the flag should be. */
    private static boolean hasOddFlags(Block rows) {
        return IntStream.range(0, rows.size() / 5).anyMatch(row -> Math.abs(rows.number(5 * row + 4)) > 1);
    }

    private Similarity chordMove(Coordinate start, Coordinate end, Coordinate newStart, Coordinate newEnd)
            throws IOException {
        return start.distance(end) < SHORTEST_CHORD
                ? plane.near(start)
                : Similarity.between(start, end, newStart, newEnd);
    }

    private void measure(StringElement string, Block moved) throws IOException {
        Polyline line = string.line();
        for (int i = 0; i < line.segmentCount(); i++) {
            if (!(line.segment(i) instanceof Segment.Straight)) {
                PlanElement curve = SegmentCurves.of(line, i, string.fields(), (message, detail) -> {});
                if (report.canDepart(curve.length())) {
                    Coordinate start = vertex(line, i);
                    Coordinate end = vertex(line, i + 1);
                    measure(curve, chordMove(start, end, plane.point(start), plane.point(end)));
                }
            }
        }
        Coordinate centre = point(string, "centre");
        double radius = string.fields().number("radius", 0);
        if (centre.isValid() && radius != 0) {
            Coordinate start = point(string, "start");
            Coordinate end = point(string, "end");
            if (start.isValid() && end.isValid()) {
                measure(
                        CircularArc.about(centre, start, end, radius > 0),
                        chordMove(start, end, point(moved, "start"), point(moved, "end")));
            } else {
                Coordinate east = new Coordinate(centre.getX() + radius, centre.getY());
                measure(CircularArc.about(centre, east, east, true), plane.near(centre));
            }
        }
    }

    /** Compares points of a curve, moved with the curve and moved exactly. A slip along the curve is no departure from it. */
    private void measure(PlanElement curve, Similarity move) throws IOException {
        for (int i = 1; i < SAMPLES && report.canDepart(curve.length()); i++) {
            Pose pose = curve.at(curve.length() * i / SAMPLES);
            Coordinate before = new Coordinate(pose.x(), pose.y());
            Coordinate exact = plane.point(before);
            Coordinate kept = move.point(before);
            double heading = pose.heading() + move.turn();
            report.departs(Math.abs((exact.getY() - kept.getY()) * Math.cos(heading)
                    - (exact.getX() - kept.getX()) * Math.sin(heading)));
        }
    }

    /** The x and y at the start of each whole row. */
    static List<Coordinate> points(Block rows, int width) {
        List<Coordinate> points = new ArrayList<>();
        for (int i = 0; i + width <= rows.size(); i += width) {
            points.add(new Coordinate(rows.number(i), rows.number(i + 1)));
        }
        return points;
    }

    static Coordinate vertex(Polyline line, int index) {
        return new Coordinate(line.x(index), line.y(index));
    }

    static Coordinate point(Block block, String suffix) {
        return new Coordinate(block.number("x" + suffix), block.number("y" + suffix));
    }

    static Coordinate point(StringElement string, String suffix) {
        return new Coordinate(
                string.fields().number("x" + suffix), string.fields().number("y" + suffix));
    }
}
