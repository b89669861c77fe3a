package org.gtsurvey.twelved;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.twelved.format.Fitting;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.Element;
import org.gtsurvey.twelved.geometry.Pose;
import org.jspecify.annotations.Nullable;

/** Places the pits, pipes and connections of one drainage string along its course. Pipe i joins pits i and i + 1. */
final class Drain {

    /**
     * A pit, pipe or connection in its place.
     *
     * @param string the drainage string
     * @param fitting as recorded
     * @param xyz makes its geometry
     * @param upstream a pipe's upstream pit
     * @param downstream a pipe's downstream pit
     */
    record Placed(
            StringElement string,
            Fitting fitting,
            Supplier<double[]> xyz,
            @Nullable String upstream,
            @Nullable String downstream) {}

    private static final double ON_COURSE = 0.01;

    /** Pits come in order, so the next is near the last. This bounds the search when it is not. */
    private static final int SEARCHED_SEGMENTS = 500;

    final List<Placed> pits = new ArrayList<>();
    final List<Placed> pipes = new ArrayList<>();
    final List<Placed> connections = new ArrayList<>();

    private final Course course;
    private final StringElement string;
    private final Drawing drawing;
    private double covered;
    private boolean gaps;

    Drain(Course course, Drawing drawing) throws IOException {
        this.course = course;
        this.string = course.string();
        this.drawing = drawing;
        List<Fitting> pitRecords = of("pit");
        double[] positions = new double[pitRecords.size()];
        List<double[]> tops = new ArrayList<>();
        double reached = 0;
        for (int i = 0; i < positions.length; i++) {
            Values pit = pitRecords.get(i).fields();
            positions[i] = position(pit, reached, i);
            reached = Double.isNaN(positions[i]) ? reached : Math.max(reached, positions[i]);
            double[] top = point(pit, positions[i], pit.number("z"));
            tops.add(top);
            place(pits, pitRecords.get(i), top);
        }
        List<Fitting> pipeRecords = of("pipe");
        for (int i = 0; i < pipeRecords.size(); i++) {
            if (pitRecords.isEmpty() && i < course.line().segmentCount()) {
                pipe(pipeRecords.get(i), i, i + 1, new double[0], null, null);
            } else if (i + 1 < positions.length) {
                double[] direct = DoubleStream.of(
                                tops.get(i)[0],
                                tops.get(i)[1],
                                Double.NaN,
                                tops.get(i + 1)[0],
                                tops.get(i + 1)[1],
                                Double.NaN)
                        .toArray();
                pipe(
                        pipeRecords.get(i),
                        positions[i],
                        positions[i + 1],
                        direct,
                        pitRecords.get(i),
                        pitRecords.get(i + 1));
            } else {
                skip(pipeRecords.get(i));
            }
        }
        for (Fitting fitting : string.fittings()) {
            if (fitting.kind().equals("property_control")) {
                control(fitting);
            } else if (fitting.kind().equals("house_connection")) {
                house(fitting);
            }
        }
    }

    /** Whether the pipes show all of the string, so that it need not be a line as well. */
    boolean coversCourse() {
        return !gaps && covered >= course.line().segmentCount() && !(pits.isEmpty() && pipes.isEmpty());
    }

    private List<Fitting> of(String kind) {
        return string.fittings().stream()
                .filter(fitting -> fitting.kind().equals(kind))
                .toList();
    }

    private void skip(Fitting fitting) {
        drawing.warn("a drainage " + fitting.kind() + " without enough data to place it was skipped", string);
    }

    private void place(List<Placed> list, Fitting fitting, double[] xyz) {
        if (xyz.length == 0 || Double.isNaN(xyz[0] + xyz[1])) {
            skip(fitting);
        } else {
            list.add(new Placed(string, fitting, xyz::clone, null, null));
        }
    }

    /** Its recorded x and y, else the point at its position. */
    private double[] point(Values fields, double position, double z) {
        boolean recorded = !Double.isNaN(fields.number("x") + fields.number("y"));
        double[] xy = recorded || Double.isNaN(position)
                ? new double[] {fields.number("x"), fields.number("y")}
                : course.at(position);
        return new double[] {xy[0], xy[1], z};
    }

    /** Where a fitting is along the course: by its vertex and ratio if they agree with its x and y; NaN if nowhere. */
    private double position(Values fields, double searchFrom, double otherwise) {
        int segments = course.line().segmentCount();
        double x = fields.number("x");
        double y = fields.number("y");
        double stated = fields.number("ip", Double.isNaN(x + y) ? otherwise : Double.NaN) + fields.number("ratio", 0);
        stated = stated >= 0 && stated <= segments && course.line().size() > 0 ? stated : Double.NaN;
        if (Double.isNaN(x + y)
                || (!Double.isNaN(stated)
                        && Math.hypot(course.at(stated)[0] - x, course.at(stated)[1] - y) <= ON_COURSE)) {
            return stated;
        }
        for (int i = (int) searchFrom; i < Math.min(segments, searchFrom + SEARCHED_SEGMENTS); i++) {
            Element element = course.element(i);
            double along = element.nearest(x, y);
            if (element.length() > 0 && element.at(along).distance(x, y) <= ON_COURSE) {
                return i + (along < 1e-6 ? 0 : along > element.length() - 1e-6 ? 1 : along / element.length());
            }
        }
        return stated;
    }

    private void pipe(
            Fitting pipe, double from, double to, double[] direct, @Nullable Fitting first, @Nullable Fitting last) {
        // A pipe that went back over the course could make each of many draw all of it.
        boolean follows = from < to && from >= covered;
        if (!follows && (direct.length == 0 || Double.isNaN(direct[0] + direct[1] + direct[3] + direct[4]))) {
            skip(pipe);
            return;
        }
        if (follows) {
            gaps |= from > covered;
            covered = to;
        } else if (course.line().size() > 0) {
            drawing.warn("a pipe whose pits are not on its string was drawn straight between them", string);
        }
        boolean rises = follows && course.at(to)[2] > course.at(from)[2];
        boolean downhill = string.fields().number("flow_direction", rises ? 0 : 1) != 0;
        double start = pipe.fields().number(downhill ? "us_level" : "ds_level");
        double end = pipe.fields().number(downhill ? "ds_level" : "us_level");
        pipes.add(new Placed(
                string,
                pipe,
                () -> graded(follows ? course.trace(from, to) : direct.clone(), start, end),
                name(downhill ? first : last),
                name(downhill ? last : first)));
    }

    private static @Nullable String name(@Nullable Fitting pit) {
        return pit == null ? null : pit.fields().text("name");
    }

    /** Lays a line on an even grade between two levels. Where one is unknown the line's own end stands in. */
    private static double[] graded(double[] xyz, double start, double end) {
        if (Double.isNaN(start) && Double.isNaN(end)) {
            return xyz;
        }
        double first = Double.isNaN(start) ? xyz[2] : start;
        double last = Double.isNaN(end) ? xyz[xyz.length - 1] : end;
        double length = Geometries.line(xyz).getLength();
        double run = 0;
        for (int i = 3; i < xyz.length; i += 3) {
            run += Math.hypot(xyz[i] - xyz[i - 3], xyz[i + 1] - xyz[i - 2]);
            xyz[i + 2] = first + (last - first) * run / length;
        }
        xyz[2] = first;
        xyz[xyz.length - 1] = last;
        return xyz;
    }

    private void control(Fitting fitting) throws IOException {
        if (fitting.line().size() < 2) {
            double[] joint = point(fitting.fields(), position(fitting.fields(), 0, Double.NaN), Double.NaN);
            double[] only = fitting.line().size() == 1 ? fitting.line().xyz() : joint;
            place(connections, fitting, new double[] {joint[0], joint[1], joint[2], only[0], only[1], only[2]});
        } else {
            Course own = new Course(string, fitting.line(), null, drawing.tolerance).checked(drawing);
            connections.add(new Placed(string, fitting, own::trace, null, null));
        }
    }

    /** Only its joint is recorded. It is drawn square to the sewer, on its side and to its length. */
    private void house(Fitting fitting) {
        Values fields = fitting.fields();
        double position = position(fields, 0, Double.NaN);
        double level = fields.number("adopted_level", fields.number("level"));
        double[] joint = point(fields, position, level);
        Pose end = new Pose(joint[0], joint[1], 0);
        String side = fields.text("side", "").toLowerCase(Locale.ROOT);
        if (!Double.isNaN(position) && course.line().segmentCount() > 0 && side.matches("left|right")) {
            int segment = Math.min((int) position, course.line().segmentCount() - 1);
            Element sewer = course.element(segment);
            double heading = sewer.at((position - segment) * sewer.length()).heading();
            end = new Pose(joint[0], joint[1], heading)
                    .advance(0, (side.equals("left") ? -1 : 1) * fields.number("length", 0), 0);
        }
        drawing.warn("a house connection records no course, and was approximated square to its sewer", string);
        place(connections, fitting, new double[] {joint[0], joint[1], level, end.x(), end.y(), level});
    }
}
