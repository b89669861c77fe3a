package org.gtsurvey.twelved.strings;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.PrimitiveIterator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.twelved.format.Fitting;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/** Places the pits, pipes and connections of one drainage string along its path. Pipe i joins pits i and i + 1. */
public final class DrainageLayout {
    /**
     * A pit, pipe or connection in its place.
     *
     * @param string the drainage string
     * @param fitting as recorded
     * @param line makes the geometry; a pit is at the line's start
     * @param upstream a pipe's upstream pit
     * @param downstream a pipe's downstream pit
     * @param along whether a pipe flows the way that its string runs
     * @param chainage as recorded; for a pipe with none, that of its start
     */
    public record Placed(
            StringElement string,
            Fitting fitting,
            Supplier<LineString> line,
            @Nullable String upstream,
            @Nullable String downstream,
            boolean along,
            double chainage) {}

    /** One end of a pipe: its position along the path, which may be NaN, and its place in plan, which may be invalid. */
    private record PipeEnd(
            double position, Coordinate plan, @Nullable String pitName, double chainage) {
        static PipeEnd atVertex(int vertex) {
            return new PipeEnd(vertex, new Coordinate(Double.NaN, Double.NaN), null, Double.NaN);
        }
    }

    private static final double ON_PATH = 0.01;

    /** Pits come in order, so the next is near the last. This bounds the search when it is not. */
    private static final int SEARCHED_SEGMENTS = 500;

    public final List<Placed> pits = new ArrayList<>();
    public final List<Placed> pipes = new ArrayList<>();
    public final List<Placed> connections = new ArrayList<>();

    private final StringPath path;
    private final StringElement string;
    private final DrawingRules rules;
    private double covered;
    private double coveredLength;
    private boolean gaps;

    DrainageLayout(StringPath path, DrawingRules rules) throws IOException {
        this.path = path;
        this.string = path.string();
        this.rules = rules;
        List<PipeEnd> ends = placePits();
        List<Fitting> pipeRecords = of(Fitting.Kind.PIPE::equals);
        for (int i = 0; i < pipeRecords.size(); i++) {
            if (ends.isEmpty() && i < path.line().segmentCount()) {
                pipe(pipeRecords.get(i), PipeEnd.atVertex(i), PipeEnd.atVertex(i + 1));
            } else if (i + 1 < ends.size()) {
                pipe(pipeRecords.get(i), ends.get(i), ends.get(i + 1));
            } else {
                skip(pipeRecords.get(i));
            }
        }
        for (Fitting fitting : string.fittings()) {
            if (fitting.kind() == Fitting.Kind.PROPERTY_CONTROL) {
                control(fitting);
            } else if (fitting.kind() == Fitting.Kind.HOUSE_CONNECTION) {
                house(fitting);
            }
        }
    }

    private List<PipeEnd> placePits() {
        List<PipeEnd> ends = new ArrayList<>();
        double reached = 0;
        for (Fitting pit : of(Fitting.Kind::isPit)) {
            double position = position(pit.fields(), reached, ends.size());
            reached = Double.isNaN(position) ? reached : Math.max(reached, position);
            Coordinate top = point(pit.fields(), position, pit.fields().number("z"));
            place(pits, pit, top);
            ends.add(new PipeEnd(
                    position,
                    new Coordinate(top.getX(), top.getY()),
                    pit.fields().text("name"),
                    pit.fields().number("chainage")));
        }
        return ends;
    }

    public StringPath path() {
        return path;
    }

    /** Whether the pipes cover the whole string, in which case the string is not also drawn as a line. */
    boolean coversPath() {
        return !gaps && covered >= path.line().segmentCount() && !(pits.isEmpty() && pipes.isEmpty());
    }

    private List<Fitting> of(Predicate<Fitting.Kind> wanted) {
        return string.fittings().stream()
                .filter(fitting -> wanted.test(fitting.kind()))
                .toList();
    }

    private void skip(Fitting fitting) {
        rules.warn("a drainage " + fitting.kind() + " without enough data to place it was skipped", string);
    }

    private void place(List<Placed> list, Fitting fitting, Coordinate... points) {
        if (points[0].isValid()) {
            list.add(new Placed(
                    string,
                    fitting,
                    () -> Geometries.anyLine(Geometries.xyz(points)),
                    null,
                    null,
                    true,
                    fitting.fields().number("chainage")));
        } else {
            skip(fitting);
        }
    }

    /** A fitting's recorded x and y, or else the point at the given position along the path. */
    private Coordinate point(Values fields, double position, double z) {
        Coordinate recorded = new Coordinate(fields.number("x"), fields.number("y"));
        Coordinate plan = recorded.isValid() || Double.isNaN(position) ? recorded : path.at(position);
        return new Coordinate(plan.getX(), plan.getY(), z);
    }

    /** A fitting's position along the path, or NaN. The recorded vertex and ratio are used if they agree with the recorded x and y. */
    private double position(Values fields, double searchFrom, double otherwise) {
        int segments = path.line().segmentCount();
        Coordinate recorded = new Coordinate(fields.number("x"), fields.number("y"));
        double stated = fields.number("ip", recorded.isValid() ? Double.NaN : otherwise) + fields.number("ratio", 0);
        stated = stated >= 0 && stated <= segments && path.line().size() > 0 ? stated : Double.NaN;
        if (!recorded.isValid() || (!Double.isNaN(stated) && path.at(stated).distance(recorded) <= ON_PATH)) {
            return stated;
        }
        for (int i = (int) searchFrom; i < Math.min(segments, searchFrom + SEARCHED_SEGMENTS); i++) {
            PlanElement element = path.element(i);
            double along = element.nearest(recorded.getX(), recorded.getY());
            if (element.length() > 0 && element.at(along).distance(recorded.getX(), recorded.getY()) <= ON_PATH) {
                return i + (along < 1e-6 ? 0 : along > element.length() - 1e-6 ? 1 : along / element.length());
            }
        }
        return stated;
    }

    private void pipe(Fitting pipe, PipeEnd first, PipeEnd last) {
        double from = first.position();
        double to = last.position();
        // A pipe that went back over the path could make each of many draw all of it.
        boolean follows = from < to && from >= covered;
        if (!follows && !(first.plan().isValid() && last.plan().isValid())) {
            skip(pipe);
            return;
        }
        double run = follows ? coveredLength + path.length(covered, from) : Double.NaN;
        double chainage =
                Double.isNaN(first.chainage()) ? string.fields().number("chainage", 0) + run : first.chainage();
        if (follows) {
            gaps |= from > covered;
            covered = to;
            coveredLength = run + path.length(from, to);
        } else if (path.line().size() > 0) {
            rules.warn("a pipe whose pits are not on its string was drawn straight between them", string);
        }
        boolean rises = follows && path.at(to).getZ() > path.at(from).getZ();
        boolean downhill = string.fields().number("flow_direction", rises ? 0 : 1) != 0;
        double start = pipe.fields().number(downhill ? "us_level" : "ds_level");
        double end = pipe.fields().number(downhill ? "ds_level" : "us_level");
        pipes.add(new Placed(
                string,
                pipe,
                () -> graded(
                        follows ? path.draw(from, to, rules) : Geometries.line(List.of(first.plan(), last.plan())),
                        start,
                        end),
                (downhill ? first : last).pitName(),
                (downhill ? last : first).pitName(),
                downhill,
                pipe.fields().number("chainage", chainage)));
    }

    /** Lays a line on an even grade between two levels. Where one is unknown the line's own end stands in. */
    private static LineString graded(LineString line, double start, double end) {
        if (Double.isNaN(start) && Double.isNaN(end)) {
            return line;
        }
        Coordinate[] points = line.getCoordinates();
        double first = Double.isNaN(start) ? points[0].getZ() : start;
        double last = Double.isNaN(end) ? points[points.length - 1].getZ() : end;
        double length = line.getLength();
        DoubleStream.Builder levels = DoubleStream.builder().add(first);
        double run = 0;
        for (int i = 1; i < points.length - 1; i++) {
            run += points[i].distance(points[i - 1]);
            levels.add(first + (last - first) * run / length);
        }
        PrimitiveIterator.OfDouble next = levels.add(last).build().iterator();
        return (LineString) Geometries.mapped(line, point -> point.setZ(next.nextDouble()));
    }

    private void control(Fitting fitting) throws IOException {
        StringPath own = new StringPath(string, fitting.line(), null, rules.tolerance);
        if (fitting.line().size() < 2) {
            Coordinate joint = point(fitting.fields(), position(fitting.fields(), 0, Double.NaN), Double.NaN);
            place(connections, fitting, joint, fitting.line().size() == 1 ? own.vertex(0) : joint);
        } else {
            own.checked(rules);
            connections.add(new Placed(
                    string,
                    fitting,
                    () -> own.draw(0, own.line().segmentCount(), rules),
                    null,
                    null,
                    true,
                    fitting.fields().number("chainage")));
        }
    }

    /** Places a house connection, of which only the joint is recorded. The line runs square to the sewer, on the recorded side and for the recorded length. */
    private void house(Fitting fitting) {
        Values fields = fitting.fields();
        double position = position(fields, 0, Double.NaN);
        double level = fields.number("adopted_level", fields.number("level"));
        Coordinate joint = point(fields, position, level);
        Pose end = new Pose(joint.getX(), joint.getY(), 0);
        String side = fields.text("side", "").toLowerCase(Locale.ROOT);
        if (!Double.isNaN(position) && path.line().segmentCount() > 0 && side.matches("left|right")) {
            int segment = Math.min((int) position, path.line().segmentCount() - 1);
            PlanElement sewer = path.element(segment);
            double heading = sewer.at((position - segment) * sewer.length()).heading();
            end = new Pose(joint.getX(), joint.getY(), heading)
                    .advance(0, (side.equals("left") ? -1 : 1) * fields.number("length", 0), 0);
        }
        rules.warn("a house connection records no course, and was approximated square to its sewer", string);
        place(connections, fitting, joint, new Coordinate(end.x(), end.y(), level));
    }
}
