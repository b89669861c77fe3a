package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.layers.DrainageNotes.NotedArc;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;

/**
 * Finds the arcs among the chords of a drainage string's rows, which have no column for a radius. Unless the geometry has true
 * arcs, an arc is drawn as equal chords
 * that turn equally, and stays so when it is moved, reversed, cut or conformally reprojected.
 */
final class DrainArcs {
    /** How far a point may lie from the arc that replaces it. */
    private static final double ON_ARC = 0.001;

    /** Without notes, chords are taken for an arc only if they are about as close to it as ours are by default, in metres or feet. */
    private static final double FINE_CHORD_RISE = 0.004;

    /** The fraction by which neighbouring chords, or a radius and the noted one, may differ. It allows for the scale of another zone. */
    private static final double ALIKE = 0.02;

    private static final double FOOT = 0.3048;

    private final Optional<List<NotedArc>> noted;
    private int found;

    /** The arcs are those that the string had, if that is known. */
    DrainArcs(Optional<List<NotedArc>> noted) {
        this.noted = noted;
    }

    /** Whether the courses so far have fewer arcs than the string had. */
    boolean hasLostAny() {
        return found < noted.map(List::size).orElse(0);
    }

    /** The course of a row, with each run of chords that draws an arc replaced by the arc. */
    DrainCourse course(ExportRow row) {
        List<Coordinate> points = List.of(row.points());
        if (row.columns().table.crs() instanceof GeographicCRS) {
            return DrainCourse.straight(points);
        }
        List<DrainCourse> pieces = new ArrayList<>();
        int reached = 0;
        for (GradedArc arc : GradedArc.of(row.parts().get(0))) {
            pieces.add(ofChords(points.subList(reached, arc.first() + 1)));
            pieces.add(new DrainCourse(List.of(points.get(arc.first()), points.get(arc.last())), List.of(arc.arc())));
            reached = arc.last();
            found++;
        }
        pieces.add(ofChords(points.subList(reached, points.size())));
        return DrainCourse.joined(pieces);
    }

    private DrainCourse ofChords(List<Coordinate> points) {
        if (noted.equals(Optional.of(List.of()))) {
            return DrainCourse.straight(points);
        }
        List<Coordinate> vertices = new ArrayList<>(points.subList(0, 1));
        List<Segment.Arc> arcs = new ArrayList<>();
        for (int first = 0; first + 1 < points.size(); ) {
            List<Coordinate> run = points.subList(first, endOfRun(points, first) + 1);
            Optional<Segment.Arc> arc = run.size() == 2 ? flatArc(run.get(0), run.get(1)) : arc(run);
            if (arc.isPresent()) {
                found++;
                arcs.add(arc.get());
                first += run.size() - 1;
                vertices.add(points.get(first));
            } else {
                // The last chord of a run that is no arc may be the first of one that is.
                int chords = Math.max(1, run.size() - 2);
                arcs.addAll(Collections.nCopies(chords, DrainCourse.STRAIGHT));
                vertices.addAll(run.subList(1, chords + 1));
                first += chords;
            }
        }
        return new DrainCourse(vertices, arcs);
    }

    /** The last point of the equal chords that start at a point. A run stops at the end of a noted arc, as the next may lie on the same circle. */
    private int endOfRun(List<Coordinate> points, int first) {
        double chord = points.get(first).distance(points.get(first + 1));
        int last = first + 1;
        while (last + 1 < points.size()
                && isAlike(points.get(last).distance(points.get(last + 1)), chord)
                && isAlike(turn(points, last), turn(points, first + 1))
                && !isNotedEnd(points.get(last))) {
            last++;
        }
        return last;
    }

    private boolean isNotedEnd(Coordinate point) {
        return notedArcs()
                .anyMatch(arc -> arc.start().equals2D(point) || arc.end().equals2D(point));
    }

    private Stream<NotedArc> notedArcs() {
        return noted.orElse(List.of()).stream();
    }

    private static double turn(List<Coordinate> points, int at) {
        return Angle.normalize(
                Angle.angle(points.get(at), points.get(at + 1)) - Angle.angle(points.get(at - 1), points.get(at)));
    }

    private static boolean isAlike(double one, double other) {
        return Math.abs(one - other) < ALIKE * Math.abs(other);
    }

    /** An arc that is so flat as to have one chord is known only by its noted ends. */
    private Optional<Segment.Arc> flatArc(Coordinate from, Coordinate to) {
        return notedArcs()
                .filter(arc -> Math.pow(from.distance(to), 2) <= 8 * ON_ARC * Math.abs(arc.radius()))
                .filter(arc -> arc.start().equals2D(from)
                        ? arc.end().equals2D(to)
                        : arc.start().equals2D(to) && arc.end().equals2D(from))
                .map(arc -> new Segment.Arc(arc.start().equals2D(from) ? arc.radius() : -arc.radius(), false))
                .findFirst();
    }

    /** A noted radius that still fits is kept to the digit. Otherwise the points give the radius. */
    private Optional<Segment.Arc> arc(List<Coordinate> run) {
        Coordinate start = run.get(0);
        Coordinate middle = run.get(run.size() / 2);
        Coordinate end = run.get(run.size() - 1);
        double measured = start.distance(middle)
                * middle.distance(end)
                * end.distance(start)
                / (4 * Triangle.area(start, middle, end));
        boolean expected = noted.isEmpty()
                ? run.size() > 3 && Math.pow(start.distance(run.get(1)), 2) <= 8 * FINE_CHORD_RISE * measured
                : notedArcs()
                        .anyMatch(arc -> DoubleStream.of(1, FOOT, 1 / FOOT)
                                .anyMatch(unit -> isAlike(measured, unit * Math.abs(arc.radius()))));
        if (!expected || start.equals2D(end)) {
            return Optional.empty();
        }
        double side = -Math.signum(turn(run, 1));
        boolean major = Math.abs(turn(run, 1)) * (run.size() - 1) > Math.PI + 1e-4;
        return notedArcs()
                .map(arc -> new Segment.Arc(side * Math.abs(arc.radius()), major))
                .filter(arc -> draws(run, arc, CurveFit.TOLERANCE))
                .findFirst()
                .or(() -> Optional.of(new Segment.Arc(side * measured, major)).filter(arc -> draws(run, arc, ON_ARC)));
    }

    /** Whether points lie on an arc between the first and the last, and on the even grade between those. */
    private static boolean draws(List<Coordinate> run, Segment.Arc shape, double tolerance) {
        Coordinate start = run.get(0);
        Coordinate end = run.get(run.size() - 1);
        CircularArc arc = CircularArc.between(start, end, shape.radius(), shape.major());
        return run.stream().allMatch(point -> {
            double along = arc.nearest(point.getX(), point.getY());
            double height = start.getZ() + (end.getZ() - start.getZ()) * along / arc.length();
            return arc.at(along).distance(point.getX(), point.getY()) <= tolerance
                    && !(Math.abs(height - point.getZ()) > ON_ARC);
        });
    }
}
