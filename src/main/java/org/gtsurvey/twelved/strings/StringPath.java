package org.gtsurvey.twelved.strings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineBuilder;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * The line that a string follows. Curves are made anew when needed, so that a path holds no more than the file did.
 *
 * @param string the string that follows this path
 * @param line the recorded vertices
 * @param onlyCurve for an arc or circle string, which is given by its centre
 * @param tolerance the largest gap between a chord and its curve
 */
public record StringPath(
        StringElement string, Polyline line, @Nullable PlanElement onlyCurve, double tolerance) {

    /** The course of any string but an alignment; one with no vertices if there is not enough to define it. */
    public static StringPath of(StringElement string, DrawingRules rules) throws IOException {
        Values own = string.fields();
        StringPath path = switch (string.type()) {
            case ARC -> arc(string, rules);
            case CIRCLE, FEATURE -> circle(string, rules);
            case PLOT_FRAME -> straight(string, frame(own), true, rules);
            case TEXT ->
                straight(string, new double[] {own.number("x"), own.number("y"), own.number("z")}, false, rules);
            default -> new StringPath(string, string.line(), null, rules.tolerance);
        };
        return path.checked(rules);
    }

    /** Counts the curves against the limits, and reports their faults once. */
    StringPath checked(DrawingRules rules) throws IOException {
        if (isCurved()) {
            BiConsumer<String, String> warnings = SegmentCurves.at(string, rules.warnings);
            double added = 0;
            for (int i = 0; i < line.segmentCount(); i++) {
                added += (onlyCurve == null ? SegmentCurves.of(line, i, string.fields(), warnings) : onlyCurve)
                                .chords(tolerance)
                        - 1;
            }
            rules.spendVertices(added, string);
        }
        return this;
    }

    private static StringPath straight(StringElement string, double[] xyz, boolean closed, DrawingRules rules) {
        boolean whole = IntStream.range(0, xyz.length).allMatch(i -> i % 3 == 2 || Double.isFinite(xyz[i]));
        return new StringPath(
                string, whole ? new Polyline(xyz, closed, List.of()) : Polyline.EMPTY, null, rules.tolerance);
    }

    private static Coordinate point(Values own, String which) {
        return new Coordinate(own.number("x" + which), own.number("y" + which), own.number("z" + which));
    }

    private static StringPath arc(StringElement string, DrawingRules rules) {
        Coordinate centre = point(string.fields(), "centre");
        Coordinate start = point(string.fields(), "start");
        Coordinate end = point(string.fields(), "end");
        double radius = string.fields().number("radius", 0);
        if (radius == 0 || !centre.isValid() || !start.isValid() || !end.isValid() || centre.equals2D(start)) {
            return straight(string, new double[0], false, rules);
        }
        if (Stream.of(start, end)
                .anyMatch(each -> Math.abs(centre.distance(each) - Math.abs(radius)) > SegmentCurves.CLOSE_ENOUGH)) {
            rules.warn("an arc's ends are not its radius from its centre, so it was approximated", string);
        }
        Polyline ends = new Polyline(Geometries.xyz(start, end), false, List.of());
        return new StringPath(string, ends, CircularArc.about(centre, start, end, radius > 0), rules.tolerance);
    }

    private static StringPath circle(StringElement string, DrawingRules rules) {
        Coordinate centre = point(string.fields(), "centre");
        double radius = string.fields().number("radius", 0);
        Coordinate east = new Coordinate(
                centre.getX() + Math.abs(radius),
                centre.getY(),
                string.type() == StringType.FEATURE ? Double.NaN : centre.getZ());
        if (!east.isValid() || east.equals2D(centre)) {
            return straight(string, new double[0], false, rules);
        }
        Polyline ends = new Polyline(Geometries.xyz(east, east), true, List.of());
        return new StringPath(string, ends, CircularArc.about(centre, east, east, radius > 0), rules.tolerance);
    }

    /** The sheet on the ground: its size is in millimetres of paper, at one to its scale. */
    private static double[] frame(Values own) {
        double width = own.number("width") * own.number("scale") / 1000;
        double height = own.number("height") * own.number("scale") / 1000;
        Pose origin = new Pose(own.number("xorigin"), own.number("yorigin"), Math.toRadians(own.number("rotation", 0)));
        return Stream.of(
                        origin,
                        origin.advance(width, 0, 0),
                        origin.advance(width, -height, 0),
                        origin.advance(0, -height, 0))
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), Double.NaN))
                .toArray();
    }

    public boolean isCurved() {
        return onlyCurve != null || line.isCurved();
    }

    /** Whether a recorded segment is an arc or a transition. */
    public boolean isCurved(int segment) {
        return !(line.segment(segment) instanceof Segment.Straight);
    }

    /** An invisible segment is a gap: 12d Model neither draws nor triangulates it. */
    public boolean isVisible(int segment) {
        return string.segments().number("visible", segment, string.fields().number("segment_visible", 1)) != 0;
    }

    boolean hasGaps() {
        return (!string.segments().isEmpty() || string.fields().get("segment_visible") != null)
                && IntStream.range(0, line.segmentCount()).anyMatch(segment -> !isVisible(segment));
    }

    /** Whether a vertex is visible, and no visible segment meets it. */
    public boolean isAlone(int vertex) {
        int segments = line.segmentCount();
        // The last vertex of a closed string may only repeat the first.
        if (line.closed() && vertex == segments) {
            return false;
        }
        int before = vertex == 0 && line.closed() ? segments - 1 : vertex - 1;
        return (before < 0 || !isVisible(before))
                && (vertex >= segments || !isVisible(vertex))
                && string.vertices().number("visible", vertex, string.fields().number("vertex_visible", 1)) != 0;
    }

    /** The distance along the string, in plan, between two positions. */
    double length(double from, double to) {
        double length = 0;
        for (int segment = (int) from; segment < to; segment++) {
            length += element(segment).length() * (Math.min(1, to - segment) - Math.max(0, from - segment));
        }
        return length;
    }

    /** The centre of a feature string, which alone has its height. */
    static StringPath centre(StringElement string, DrawingRules rules) {
        return straight(string, Geometries.xyz(point(string.fields(), "centre")), false, rules);
    }

    public PlanElement element(int segment) {
        return onlyCurve != null
                ? onlyCurve
                : SegmentCurves.of(line, segment, string.fields(), (message, detail) -> {});
    }

    public Coordinate vertex(int index) {
        return new Coordinate(line.x(index), line.y(index), line.z(index));
    }

    /** The point at a position: a segment's index plus the fraction of its length. */
    public Coordinate at(double position) {
        int segment = (int) position;
        return segment == position ? vertex(segment) : at(element(segment), segment, position - segment);
    }

    private Coordinate at(PlanElement element, int segment, double fraction) {
        Pose pose = element.at(fraction * element.length());
        return new Coordinate(pose.x(), pose.y(), line.z(segment) + fraction * (line.z(segment + 1) - line.z(segment)));
    }

    /** The x, y, z of the whole course, ending at its start if it is closed. */
    public double[] trace() {
        if (isCurved()) {
            return Geometries.xyz(trace(0, line.segmentCount()).toArray(Coordinate[]::new));
        }
        double[] xyz = Arrays.copyOf(line.xyz(), 3 * (line.segmentCount() + 1));
        System.arraycopy(Geometries.xyz(vertex(line.segmentCount())), 0, xyz, xyz.length - 3, 3);
        return xyz;
    }

    /** The line between two positions, with the detail that is wanted. Its measures count on from the chainage given for its start. */
    LineString draw(double from, double to, double chainage, Set<LineDetail.Kind> wanted) {
        LineBuilder drawn = new LineBuilder(tolerance).add(LineBuilder.measured(at(from), chainage));
        double reached = chainage;
        for (int segment = (int) from; segment < to; segment++) {
            double first = Math.max(from, segment);
            double last = Math.min(to, segment + 1);
            double length = length(first, last);
            boolean arc = wanted.contains(LineDetail.Kind.ARCS) && element(segment) instanceof CircularArc;
            List<Coordinate> points = arc ? definingPoints(first, last) : trace(first, last);
            for (int i = 1; i < points.size(); i++) {
                points.set(i, LineBuilder.measured(points.get(i), reached + length * i / (points.size() - 1)));
                if (!arc) {
                    drawn.add(points.get(i));
                } else if (i % 2 == 0) {
                    drawn.arcTo(points.get(i - 1), points.get(i));
                }
            }
            reached += length;
        }
        return drawn.build(wanted);
    }

    /** The line between two positions, with its arcs if they are wanted. */
    public LineString draw(double from, double to, DrawingRules rules) {
        return rules.shapeDetail().isEmpty()
                ? Geometries.line(trace(from, to))
                : draw(from, to, Double.NaN, rules.shapeDetail());
    }

    /** The area that a closed string encloses, with its arcs if they are wanted. */
    public Polygon enclose(DrawingRules rules) {
        return isCurved() && !rules.shapeDetail().isEmpty()
                ? Geometries.polygonWithin(List.of(draw(0, line.segmentCount(), rules)), message -> {})
                : Geometries.polygon(trace());
    }

    /** The ends and the middle of an arc. A whole circle has five points, because three would not say which way it runs. */
    private List<Coordinate> definingPoints(double from, double to) {
        int steps = at(from).equals2D(at(to)) ? 4 : 2;
        List<Coordinate> points = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            points.add(at(from + (to - from) * step / steps));
        }
        points.add(at(to));
        return points;
    }

    /** The points between two positions, with every recorded vertex as it is. */
    public List<Coordinate> trace(double from, double to) {
        List<Coordinate> points = new ArrayList<>();
        points.add(at(from));
        for (int segment = (int) from; segment < to; segment++) {
            PlanElement element = element(segment);
            double first = Math.max(0, from - segment);
            double last = Math.min(1, to - segment);
            int steps = (int) Math.ceil(element.chords(tolerance) * (last - first));
            for (int step = 1; step < steps; step++) {
                points.add(at(element, segment, first + (last - first) * step / steps));
            }
            if (segment + 1 < to) {
                points.add(vertex(segment + 1));
            }
        }
        points.add(at(to));
        return points;
    }
}
