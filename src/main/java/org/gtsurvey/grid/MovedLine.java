package org.gtsurvey.grid;

import java.util.ArrayList;
import java.util.List;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.move.Reprojection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A line that is straight in one CRS, as the chords that follow it in another. Parts that cannot be moved have no chords. */
final class MovedLine {
    /** A chord in the new CRS, and the shares of the line between which it runs. */
    record Chord(double from, double to, LineSegment plan) {}

    /** A part that is still bent at this share of the line has leapt across the edge of a map. */
    private static final double SHORTEST = 0x1p-22;

    private final LineSegment line;
    private final List<MathTransform> steps;
    private final double tolerance;
    private final List<Chord> chords = new ArrayList<>();

    private MovedLine(LineSegment line, List<MathTransform> steps, double tolerance) {
        this.line = line;
        this.steps = steps;
        this.tolerance = tolerance;
    }

    /** The steps are taken in turn, and the tolerance is in the unit of the last one's CRS. */
    static List<Chord> chords(LineSegment line, List<MathTransform> steps, double tolerance) {
        MovedLine moved = new MovedLine(line, steps, tolerance);
        moved.follow(new Chord(0, 1, new LineSegment(moved.at(0), moved.at(1))));
        return moved.chords;
    }

    private void follow(Chord chord) {
        LineSegment plan = chord.plan();
        double half = (chord.from() + chord.to()) / 2;
        Coordinate middle = at(half);
        if (middle.distance(plan.midPoint()) <= tolerance) {
            chords.add(chord);
        } else if (chord.to() - chord.from() > SHORTEST
                && (plan.p0.isValid() || middle.isValid() || plan.p1.isValid())) {
            follow(new Chord(chord.from(), half, new LineSegment(plan.p0, middle)));
            follow(new Chord(half, chord.to(), new LineSegment(middle, plan.p1)));
        }
    }

    private Coordinate at(double share) {
        Coordinate point = line.pointAlong(share);
        double[] xy = {point.x, point.y};
        for (MathTransform step : steps) {
            if (!step.isIdentity() && !Reprojection.tryMove(step, xy)) {
                return new Coordinate(Double.NaN, Double.NaN);
            }
        }
        return new Coordinate(xy[0], xy[1]);
    }
}
