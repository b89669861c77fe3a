package org.gtsurvey.twelved.move;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.Block;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.geometry.Alignment;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.gtsurvey.twelved.geometry.Transition;
import org.gtsurvey.twelved.strings.AlignmentBuilder;
import org.locationtech.jts.geom.Coordinate;

/** Moves the text of one alignment: first its plan, and then all that goes by chainage, as the new lengths ask. */
final class AlignmentMover {
    private static final Set<String> BLOCKS = Set.of(
            "horizontal_data",
            "horizontal_parts",
            "hipdata",
            "vertical_data",
            "vertical_parts",
            "vipdata",
            "geometry_modifiers");
    private static final String[] LENGTHS = {
        "r", "l", "l1", "l2", "approaching_transition", "departing_transition", "relative_start", "relative_end"
    };
    private static final Set<String> PART_KEYWORDS = Set.of(
            "id",
            "active",
            "x",
            "y",
            "x1",
            "y1",
            "x2",
            "y2",
            "x3",
            "y3",
            "r",
            "l",
            "l1",
            "l2",
            "s",
            "approaching_transition",
            "departing_transition",
            "relative_start",
            "relative_end");

    /** Elements that meet at a smaller angle, in radians, were meant to be tangent. */
    private static final double TANGENT = 2e-4;

    private static final int SAMPLES = 8;

    private final StringElement string;
    private final PlaneMove plane;
    private final MoveReport report;
    private final Optional<Alignment> original;

    /** The last point of the plan that was met, for a part that has none of its own. */
    private Optional<Coordinate> lastPoint = Optional.empty();

    AlignmentMover(StringElement string, PlaneMove plane, MoveReport report) {
        this.string = string;
        this.plane = plane;
        this.report = report;
        this.original = AlignmentBuilder.of(string, new Warnings());
    }

    /** False if the alignment cannot be moved. The block is then of no further use. */
    boolean move(Block block) throws IOException {
        report.leaveOutUnknown(
                block,
                inner -> BLOCKS.contains(inner.keyword())
                        || (inner.keyword().equals("additional_geometry")
                                && !inner.text("hg").matches("t.*|1")));
        for (Block inner : block.blocks()) {
            switch (inner.keyword()) {
                case "horizontal_data" -> {
                    if (!moveSolved(inner)) {
                        return false;
                    }
                }
                case "horizontal_parts" -> moveParts(inner);
                case "hipdata" -> moveRows(inner);
                case "geometry_modifiers" -> moveModifiers(inner);
                default -> {}
            }
        }
        if (original.isPresent()) {
            return followLengths(block, original.get());
        }
        // An alignment that does not solve has no lengths to measure, so one scale serves for all of it.
        double start = string.fields().number("chainage", 0);
        double scale = lastPoint.isPresent() ? plane.near(lastPoint.get()).scale() : 1;
        new ProfileMover(
                        new ChainageScale(new double[] {start, start + 1}, new double[] {start, start + scale}), report)
                .move(block);
        return true;
    }

    static boolean isRows(Block block) {
        return block.keyword().equals("data_2d") || block.keyword().equals("data_3d");
    }

    static int width(Block rows) {
        return rows.keyword().equals("data_2d") ? 2 : 3;
    }

    private boolean moveSolved(Block solved) throws IOException {
        for (Block rows :
                solved.blocks().stream().filter(AlignmentMover::isRows).toList()) {
            List<Coordinate> vertices = StringMover.points(rows, width(rows));
            if (vertices.size() * width(rows) != rows.size()
                    || !vertices.stream().allMatch(Coordinate::isValid)) {
                return false;
            }
            List<Similarity> moves = segmentMoves(vertices);
            for (int i = 0; i < vertices.size(); i++) {
                rows.set(width(rows) * i, moves.get(i).to().getX());
                rows.set(width(rows) * i + 1, moves.get(i).to().getY());
            }
            SegmentMover.move(solved, moves);
        }
        SegmentMover.reportUnknown(solved, report);
        report.leaveOutUnknown(solved, inner -> isRows(inner) || SegmentMover.moves(inner));
        return true;
    }

    /** For each vertex, the move of the segment that starts there. A repeated vertex starts no element. */
    private List<Similarity> segmentMoves(List<Coordinate> vertices) throws IOException {
        List<PlanElement> elements =
                vertices.size() > 1 ? original.map(Alignment::elements).orElse(List.of()) : List.of();
        List<Coordinate> joints = new ArrayList<>();
        List<TangentFit.Span> spans = new ArrayList<>();
        Map<Integer, Double> kinks = new HashMap<>();
        for (int i = 0; i < elements.size(); i++) {
            joints.add(plane.point(point(elements.get(i), 0)));
            spans.add(new TangentFit.Span(elements.get(i), scaleOf(elements, i)));
            if (i > 0 && Math.abs(TangentFit.kink(elements.get(i - 1), elements.get(i))) < TANGENT) {
                kinks.put(i, TangentFit.kink(elements.get(i - 1), elements.get(i)));
            }
        }
        if (!elements.isEmpty()) {
            joints.add(plane.point(point(elements.get(elements.size() - 1), 1)));
            joints = TangentFit.of(spans, joints, kinks);
        }
        List<Similarity> moves = new ArrayList<>();
        int joint = 0;
        for (int i = 0; i < vertices.size(); i++) {
            Coordinate start = vertices.get(i);
            Coordinate end = vertices.get((i + 1) % vertices.size());
            if (joint < elements.size() && !start.equals2D(end)) {
                moves.add(Similarity.between(start, end, joints.get(joint), joints.get(joint + 1))
                        .withScale(spans.get(joint).scaleBetween(joints.get(joint), joints.get(joint + 1))));
                joint++;
            } else {
                Similarity near = plane.near(start);
                moves.add(
                        joints.isEmpty() ? near : new Similarity(start, joints.get(joint), near.scale(), near.turn()));
            }
        }
        return moves;
    }

    /** A transition takes the scale of the arc that it leads to, or else of its sharper end, so that radii which were equal stay so. */
    private double scaleOf(List<PlanElement> elements, int index) throws IOException {
        PlanElement element = elements.get(index);
        if (element instanceof Transition) {
            // A transition turns more in its sharper half.
            double middle = element.at(element.length() / 2).heading();
            boolean leading = Math.abs(middle - element.at(0).heading())
                    < Math.abs(element.at(element.length()).heading() - middle);
            int next = index + (leading ? 1 : -1);
            return next >= 0 && next < elements.size() && elements.get(next) instanceof CircularArc
                    ? scaleOf(elements, next)
                    : plane.near(point(element, leading ? 1 : 0)).scale();
        }
        return plane.near(point(element, 0.5)).scale();
    }

    private static Coordinate point(PlanElement element, double fraction) {
        Pose pose = element.at(fraction * element.length());
        return new Coordinate(pose.x(), pose.y());
    }

    private void moveParts(Block parts) throws IOException {
        for (Block part : parts.blocks()) {
            for (String suffix : List.of("1", "2", "3", "")) {
                Coordinate point = StringMover.point(part, suffix);
                lastPoint = point.isValid() ? Optional.of(point) : lastPoint;
                plane.move(part, "x" + suffix, "y" + suffix);
            }
            double scale = scaleOfCurve(part.number("r"));
            part.change(length -> length * scale, LENGTHS);
            reportUnknown(part, PART_KEYWORDS, report);
        }
    }

    static void reportUnknown(Block part, Set<String> known, MoveReport report) {
        part.numberedKeywords().stream()
                .filter(keyword -> !known.contains(keyword))
                .forEach(keyword -> report.warn("the unknown keyword \"" + keyword
                        + "\" in an alignment's construction was kept as it was, and may need reprojecting"));
        report.leaveOutUnknown(part, inner -> false);
    }

    /** A part takes the scale of the nearest solved arc of its radius, so that both still give the same radius. */
    private double scaleOfCurve(double radius) throws IOException {
        List<PlanElement> elements = original.map(Alignment::elements).orElse(List.of());
        Optional<Coordinate> near =
                lastPoint.or(() -> elements.stream().findFirst().map(first -> point(first, 0)));
        if (near.isEmpty()) {
            return 1;
        }
        return plane.near(elements.stream()
                        .filter(each -> each instanceof CircularArc
                                && Math.abs(Math.abs(each.radius()) - Math.abs(radius)) < 1e-6)
                        .map(arc -> point(arc, 0.5))
                        .min(Comparator.comparingDouble(near.get()::distance))
                        .orElse(near.get()))
                .scale();
    }

    /** A row is an x, a y and a radius, which the lengths of two transitions may follow, each after a word. */
    private void moveRows(Block rows) throws IOException {
        for (int i = 0; i + 1 < rows.size(); ) {
            Coordinate point = new Coordinate(rows.number(i), rows.number(i + 1));
            if (point.isValid()) {
                lastPoint = Optional.of(point);
                Coordinate moved = plane.point(point);
                rows.set(i, moved.getX());
                rows.set(i + 1, moved.getY());
            }
            double scale = scaleOfCurve(rows.number(i + 2));
            rows.change(i + 2, radius -> radius * scale);
            for (i += 3; rows.word(i).startsWith("spil"); i += 2) {
                rows.change(i + 1, length -> length * scale);
            }
        }
    }

    /** Exports give an x and a y whatever the mode, but they are a place on the plan only in the modes that use them. */
    private void moveModifiers(Block modifiers) throws IOException {
        for (Block chainage : modifiers.blocks("chainage")) {
            if (chainage.text("mode").equals("control_point")) {
                plane.move(chainage, "x", "y");
            }
        }
        report.leaveOutUnknown(
                modifiers,
                inner -> List.of("chainage", "default_hip", "default_vip").contains(inner.keyword())
                        || inner.text("horz_mode").equals("default"));
    }

    private boolean followLengths(Block block, Alignment before) throws IOException {
        Optional<Alignment> solved = solve(block);
        // Curves that just touched may now overlap by a hair, so they are tightened until they fit.
        for (double shrink = 1e-7; solved.isEmpty() && shrink < 1e-2; shrink *= 2) {
            tighten(block, 1 - shrink);
            solved = solve(block);
        }
        if (solved.isEmpty()) {
            return false;
        }
        double length = solved.get().endChainage() - solved.get().startChainage();
        ChainageScale scale = chainages(before).endingAt(before.startChainage() + length);
        new ProfileMover(scale, report).move(block);
        // The string's own chainage may be that of its end or of a control point, and must still imply the same start.
        double own = string.fields().number("chainage", 0);
        double drift = solved.get().startChainage() - before.startChainage();
        if (drift != 0) {
            block.put("chainage", own - drift);
        } else if (block.blocks("geometry_modifiers").stream()
                .flatMap(modifiers -> modifiers.blocks("chainage").stream())
                .anyMatch(anchor -> anchor.text("mode").matches("(end|control)_point"))) {
            block.put("chainage", scale.of(own));
        }
        Alignment after = solve(block).orElseThrow();
        for (double shrink = 1e-7;
                after.profile().isEmpty() && !before.profile().isEmpty() && shrink < 1e-2;
                shrink *= 2) {
            ProfileMover.tighten(block, 1 - shrink);
            after = solve(block).orElseThrow();
        }
        measure(before, after, scale);
        return true;
    }

    private Optional<Alignment> solve(Block block) throws IOException {
        return AlignmentBuilder.of(block.readAgain(string), new Warnings());
    }

    private static void tighten(Block block, double factor) {
        block.blocks("horizontal_parts")
                .forEach(parts -> parts.blocks().forEach(part -> part.change(length -> length * factor, LENGTHS)));
        for (Block rows : block.blocks("hipdata")) {
            for (int i = 2; i < rows.size(); i += rows.word(i + 1).startsWith("spil") ? 2 : 3) {
                rows.change(i, length -> length * factor);
            }
        }
    }

    /** Adds up the scale along the alignment, so that each height stays over its own spot on the ground. */
    private ChainageScale chainages(Alignment before) throws IOException {
        double[] old = samples(before).toArray();
        double[] moved = old.clone();
        for (int i = 1; i < old.length; i++) {
            Alignment.Location middle = before.at((old[i - 1] + old[i]) / 2);
            moved[i] = moved[i - 1]
                    + (old[i] - old[i - 1])
                            * plane.near(new Coordinate(middle.x(), middle.y())).scale();
        }
        return new ChainageScale(old, moved);
    }

    /** The chainages of all joints, and of some points between them. */
    private static DoubleStream samples(Alignment alignment) {
        DoubleStream.Builder chainages = DoubleStream.builder();
        for (int i = 0; i < alignment.elements().size(); i++) {
            double length = alignment.joint(i + 1) - alignment.joint(i);
            int steps = length < 1 ? 1 : SAMPLES;
            for (int step = 0; step < steps; step++) {
                chainages.add(alignment.joint(i) + length * step / steps);
            }
        }
        return chainages.add(alignment.endChainage()).build().distinct();
    }

    private void measure(Alignment before, Alignment after, ChainageScale scale) throws IOException {
        DoubleStream middles = before.profile().stream()
                .mapToDouble(element -> (element.from().getX() + element.to().getX()) / 2)
                .filter(chainage -> chainage > before.startChainage() && chainage < before.endChainage());
        for (double chainage : DoubleStream.concat(samples(before), middles).toArray()) {
            Alignment.Location at = before.at(chainage);
            Coordinate exact = plane.point(new Coordinate(at.x(), at.y()));
            exact.setZ(at.z());
            Foot foot = Foot.of(exact, after, scale.of(chainage));
            report.departs(Math.max(foot.offset(), Double.isFinite(foot.rise()) ? foot.rise() : 0));
        }
        if (after.profile().isEmpty() && !before.profile().isEmpty()) {
            report.warn(
                    "the vertical curves of an alignment no longer fit between their neighbours, so it has no heights");
        }
    }
}
