package org.gtsurvey.twelved;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.Element;
import org.gtsurvey.twelved.geometry.Pose;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * The line that a string follows. Its curves are made anew when needed, so that it holds no more than the file did.
 *
 * @param string whose it is
 * @param line its recorded vertices
 * @param onlyCurve for an arc or circle string, which is given by its centre
 * @param tolerance the largest gap between a chord and its curve
 */
record Course(StringElement string, Polyline line, @Nullable Element onlyCurve, double tolerance) {

    /** The course of any string but an alignment; one with no vertices if there is not enough to define it. */
    static Course of(StringElement string, Drawing drawing) throws IOException {
        Values own = string.fields();
        Course course = switch (string.type()) {
            case "arc" -> arc(string, drawing);
            case "circle", "feature" -> circle(string, drawing);
            case "plot_frame" -> straight(string, frame(own), true, drawing);
            case "text" ->
                straight(string, new double[] {own.number("x"), own.number("y"), own.number("z")}, false, drawing);
            default -> new Course(string, string.line(), null, drawing.tolerance);
        };
        return course.checked(drawing);
    }

    /** Counts the curves against the limits, and reports their faults once. */
    Course checked(Drawing drawing) throws IOException {
        if (isCurved()) {
            BiConsumer<String, String> warnings = Elements.at(string, drawing.warnings);
            double added = 0;
            for (int i = 0; i < line.segmentCount(); i++) {
                added += (onlyCurve == null ? Elements.of(line, i, string.fields(), warnings) : onlyCurve)
                                .chords(tolerance)
                        - 1;
            }
            drawing.spendVertices(added, string);
        }
        return this;
    }

    private static Course straight(StringElement string, double[] xyz, boolean closed, Drawing drawing) {
        boolean whole = IntStream.range(0, xyz.length).allMatch(i -> i % 3 == 2 || Double.isFinite(xyz[i]));
        return new Course(
                string, whole ? new Polyline(xyz, closed, List.of()) : Polyline.EMPTY, null, drawing.tolerance);
    }

    private static Coordinate point(Values own, String which) {
        return new Coordinate(own.number("x" + which), own.number("y" + which), own.number("z" + which));
    }

    private static Course arc(StringElement string, Drawing drawing) {
        Coordinate centre = point(string.fields(), "centre");
        Coordinate start = point(string.fields(), "start");
        Coordinate end = point(string.fields(), "end");
        double radius = string.fields().number("radius", 0);
        if (radius == 0 || !centre.isValid() || !start.isValid() || !end.isValid() || centre.equals2D(start)) {
            return straight(string, new double[0], false, drawing);
        }
        if (Stream.of(start, end)
                .anyMatch(each -> Math.abs(centre.distance(each) - Math.abs(radius)) > Elements.CLOSE_ENOUGH)) {
            drawing.warn("an arc's ends are not its radius from its centre, so it was approximated", string);
        }
        Polyline ends = new Polyline(Geometries.xyz(start, end), false, List.of());
        return new Course(string, ends, CircularArc.about(centre, start, end, radius > 0), drawing.tolerance);
    }

    private static Course circle(StringElement string, Drawing drawing) {
        Coordinate centre = point(string.fields(), "centre");
        double radius = string.fields().number("radius", 0);
        Coordinate east = new Coordinate(centre.getX() + Math.abs(radius), centre.getY(), centre.getZ());
        if (!east.isValid() || east.equals2D(centre)) {
            return straight(string, new double[0], false, drawing);
        }
        Polyline ends = new Polyline(Geometries.xyz(east, east), true, List.of());
        return new Course(string, ends, CircularArc.about(centre, east, east, radius > 0), drawing.tolerance);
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

    boolean isCurved() {
        return onlyCurve != null || line.isCurved();
    }

    Element element(int segment) {
        return onlyCurve != null ? onlyCurve : Elements.of(line, segment, string.fields(), (message, detail) -> {});
    }

    double[] vertex(int index) {
        return new double[] {line.x(index), line.y(index), line.z(index)};
    }

    /** The point at a position: a segment's index plus the fraction of its length. */
    double[] at(double position) {
        int segment = (int) position;
        return segment == position ? vertex(segment) : at(element(segment), segment, position - segment);
    }

    private double[] at(Element element, int segment, double fraction) {
        Pose pose = element.at(fraction * element.length());
        return new double[] {pose.x(), pose.y(), line.z(segment) + fraction * (line.z(segment + 1) - line.z(segment))};
    }

    /** The x, y, z of the whole course, ending at its start if it is closed. */
    double[] trace() {
        if (isCurved()) {
            return trace(0, line.segmentCount());
        }
        double[] xyz = Arrays.copyOf(line.xyz(), 3 * (line.segmentCount() + 1));
        System.arraycopy(vertex(line.segmentCount()), 0, xyz, xyz.length - 3, 3);
        return xyz;
    }

    /** The x, y, z between two positions, with every recorded vertex as it is. */
    double[] trace(double from, double to) {
        DoubleStream.Builder xyz = DoubleStream.builder();
        Arrays.stream(at(from)).forEach(xyz);
        for (int segment = (int) from; segment < to; segment++) {
            Element element = element(segment);
            double first = Math.max(0, from - segment);
            double last = Math.min(1, to - segment);
            int steps = (int) Math.ceil(element.chords(tolerance) * (last - first));
            for (int step = 1; step < steps; step++) {
                for (double ordinate : at(element, segment, first + (last - first) * step / steps)) {
                    xyz.add(ordinate);
                }
            }
            if (segment + 1 < to) {
                Arrays.stream(vertex(segment + 1)).forEach(xyz);
            }
        }
        Arrays.stream(at(to)).forEach(xyz);
        return xyz.build().toArray();
    }
}
