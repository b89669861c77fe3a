package org.gtsurvey.twelved.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineSegment;

/** Tells whether two runs of points take one course, in plan and in height, however each has cut its curves into chords. */
final class Courses {
    /** The chords that are read back may be a tolerance from their curve, and the curve as far from the row. */
    static final double NEAR = 2 * ReadBack.TOLERANCE;

    /** How far a point of a row may lie from what is read back. */
    final double near;

    /** How far a curve that is read back may lie from the chords of a row. */
    private final double bulge;

    /** How far the heights of true arcs may lie from the vertical curve above them. */
    private final double sag;

    /** The rows that have a radius show the tolerance that all were drawn at, which may be coarser than the default. */
    Courses(List<Row> given, double slack) {
        near = NEAR + slack;
        sag = given.stream().mapToDouble(Courses::sagOfArcs).max().orElse(0);
        bulge = near
                + sag
                + given.stream().mapToDouble(Courses::gapOfChords).max().orElse(0);
    }

    /** Each half of a true arc has an even grade, so it is a chord of the vertical curve. */
    private static double sagOfArcs(Row row) {
        double radius = Math.abs(row.number("radius"));
        return row.role() != ArchiveRole.PROFILES || !(radius > 0)
                ? 0
                : row.arcs().stream()
                        .map(run -> run.on(row.points()))
                        .mapToDouble(arc ->
                                Math.pow(arc.radius() * arc.sweep(arc.start(), arc.middle()), 2) / (8 * radius))
                        .max()
                        .orElse(0);
    }

    private static double gapOfChords(Row row) {
        double radius = Math.abs(row.number("radius"));
        Coordinate[] points = row.points();
        if (!(radius > 0) || points.length < 2) {
            return 0;
        }
        // The median is not swayed by a vertex that was edited.
        double[] chords = IntStream.range(1, points.length)
                .mapToDouble(i -> points[i].distance(points[i - 1]))
                .sorted()
                .toArray();
        double half = chords[(chords.length - 1) / 2] / 2;
        return half > radius ? 0 : radius - Math.sqrt(radius * radius - half * half);
    }

    /** Whether a row reads back along its own course. */
    boolean agree(Row given, Coordinate[] back) {
        Coordinate[] points = given.points();
        // A detail or fitting that has no heights takes those of its string.
        boolean flat = (given.role().isDetail() || given.role().isDrainage())
                && Stream.of(points).allMatch(point -> Double.isNaN(point.getZ()));
        Coordinate[] other = flat
                ? Stream.of(back)
                        .map(at -> new Coordinate(at.getX(), at.getY()))
                        .toArray(Coordinate[]::new)
                : back;
        if (follow(points, other)) {
            return true;
        }
        if (isRing(points) && isRing(other)) {
            // Formats prescribe which way a ring runs, and an editor may start it anywhere.
            Coordinate[] turned = startingNear(other, points[0]);
            return follow(points, turned) || follow(points, reversed(turned));
        }
        // A segment runs as its string does, and a pipe as its neighbours do.
        return (given.role() == ArchiveRole.SEGMENTS || given.role() == ArchiveRole.PIPES)
                && follow(points, reversed(other));
    }

    private static boolean isRing(Coordinate[] points) {
        return points.length > 2 && points[0].distance(points[points.length - 1]) <= NEAR;
    }

    /** A ring that starts at its point nearest to a place, which need not be one of its vertices. */
    private static Coordinate[] startingNear(Coordinate[] ring, Coordinate start) {
        int side = IntStream.range(0, ring.length - 1)
                .boxed()
                .min(Comparator.comparingDouble(i -> Distance.pointToSegment(start, ring[i], ring[i + 1])))
                .orElseThrow();
        Coordinate[] turned = new Coordinate[ring.length + 1];
        Arrays.setAll(turned, i -> ring[(side + i) % (ring.length - 1)]);
        turned[0] = nearest(start, ring[side], ring[side + 1]);
        turned[ring.length] = turned[0];
        return turned;
    }

    private static Coordinate[] reversed(Coordinate[] points) {
        Coordinate[] copy = points.clone();
        CoordinateArrays.reverse(copy);
        return copy;
    }

    private boolean follow(Coordinate[] given, Coordinate[] back) {
        return (given.length == 1) == (back.length == 1)
                && meet(given[0], back[0], near)
                && meet(given[given.length - 1], back[back.length - 1], near)
                && lieAlong(given, back, near + sag)
                && lieAlong(back, given, bulge);
    }

    /** Whether points lie on a line, and come in its order. */
    private static boolean lieAlong(Coordinate[] points, Coordinate[] line, double within) {
        int side = 0;
        for (int i = 1; i < points.length - 1; i++) {
            while (!liesOn(points[i], line[side], line[side + 1], within)) {
                if (++side == line.length - 1) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean liesOn(Coordinate point, Coordinate from, Coordinate to, double within) {
        return meet(point, from, within) || meet(point, to, within) || meet(point, nearest(point, from, to), within);
    }

    private static Coordinate nearest(Coordinate point, Coordinate from, Coordinate to) {
        LineSegment side = new LineSegment(from, to);
        double fraction = side.segmentFraction(point);
        if (fraction < 1e-12 || fraction > 1 - 1e-12) {
            return fraction < 0.5 ? from : to;
        }
        Coordinate at = side.pointAlong(fraction);
        return new Coordinate(at.getX(), at.getY(), from.getZ() + fraction * (to.getZ() - from.getZ()));
    }

    private static boolean meet(Coordinate one, Coordinate other, double within) {
        return one.distance(other) <= within
                && (Math.abs(one.getZ() - other.getZ()) <= within
                        || (Double.isNaN(one.getZ()) && Double.isNaN(other.getZ())));
    }
}
