package org.gtsurvey.twelved.geometry;

import org.gtsurvey.Internal;
import org.locationtech.jts.geom.Coordinate;

/** One piece of a line in plan, between two recorded points that it meets exactly. */
@Internal
public abstract sealed class PlanElement permits Straight, CircularArc, Transition {

    final Coordinate start;
    final Coordinate end;

    PlanElement(Coordinate start, Coordinate end) {
        this.start = start;
        this.end = end;
    }

    /** Along the curve, in plan. */
    public abstract double length();

    /** Signed for the direction of travel; a transition's is that of its sharper end; NaN for a straight. */
    public abstract double radius();

    /** {@code straight}, {@code arc} or {@code transition}. */
    public abstract String kind();

    abstract Pose compute(double distance);

    /** The greatest curvature anywhere on this element. */
    abstract double curvature();

    /** The pose at a distance from the start, held to the ends. */
    public final Pose at(double distance) {
        if (distance > 0 && distance < length()) {
            return compute(distance);
        }
        Coordinate recorded = distance <= 0 && length() > 0 ? start : end;
        return new Pose(
                recorded.getX(),
                recorded.getY(),
                compute(distance <= 0 ? 0 : length()).heading());
    }

    /** The longest step whose chord stays within a tolerance of the curve. It turns an eighth of a circle at most. */
    public final double longestStep(double tolerance) {
        return Math.min(Math.sqrt(8 * tolerance / curvature()), Math.PI / 4 / curvature());
    }

    /** How many chords draw this element. The count is a double, because a bad file can ask for any number. */
    public final double chords(double tolerance) {
        return Math.max(1, Math.ceil(length() / longestStep(tolerance)));
    }

    /** The distance to the point nearest another, by dropping a perpendicular again and again. */
    public final double nearest(double x, double y) {
        double distance = length() / 2;
        for (int i = 0; i < 30; i++) {
            Pose pose = at(distance);
            double along = (x - pose.x()) * Math.cos(pose.heading()) + (y - pose.y()) * Math.sin(pose.heading());
            distance = Math.max(0, Math.min(length(), distance + along));
            if (Math.abs(along) < 1e-10 || this instanceof Straight) {
                break;
            }
        }
        return distance;
    }
}
