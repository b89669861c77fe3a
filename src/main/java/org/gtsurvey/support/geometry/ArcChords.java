package org.gtsurvey.support.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;

/** Draws a circular arc, given by three of its points, as chords. */
public final class ArcChords {
    private static final int MAX_CHORDS = 10_000;

    private ArcChords() {}

    /** The given points are kept, and heights run evenly between them. An arc that ends at its start is a circle. */
    public static List<Coordinate> of(Coordinate start, Coordinate middle, Coordinate end, double tolerance) {
        boolean circle = start.equals2D(end);
        int turn = circle ? Orientation.COUNTERCLOCKWISE : Orientation.index(start, middle, end);
        if (turn == Orientation.COLLINEAR) {
            return List.of(start, middle, end);
        }
        Coordinate centre = circle ? LineSegment.midPoint(start, middle) : Triangle.circumcentreDD(start, middle, end);
        List<Coordinate> chords = new ArrayList<>(List.of(start));
        addBetween(start, middle, centre, turn, tolerance, chords);
        chords.add(middle);
        addBetween(middle, end, centre, turn, tolerance, chords);
        chords.add(end);
        return chords;
    }

    private static void addBetween(
            Coordinate from, Coordinate to, Coordinate centre, int turn, double tolerance, List<Coordinate> chords) {
        double radius = centre.distance(from);
        double first = Angle.angle(centre, from);
        double sweep = turn * Angle.normalizePositive(turn * (Angle.angle(centre, to) - first));
        int steps = (int) Math.min(
                MAX_CHORDS, Math.ceil(Math.abs(sweep) / Math.min(Math.PI / 4, Math.sqrt(8 * tolerance / radius))));
        for (int step = 1; step < steps; step++) {
            double angle = first + sweep * step / steps;
            chords.add(new Coordinate(
                    centre.getX() + radius * Math.cos(angle),
                    centre.getY() + radius * Math.sin(angle),
                    from.getZ() + (to.getZ() - from.getZ()) * step / steps));
        }
    }
}
