package org.gtsurvey.twelved.geometry;

import org.gtsurvey.Internal;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** A circular arc. It is worked from its start and not its centre, so that a very flat one loses no precision. */
@Internal
public final class CircularArc extends PlanElement {

    private final Pose from;
    private final double radius;
    private final double length;

    CircularArc(Coordinate start, Coordinate end, double heading, double radius, double sweep) {
        super(start, end);
        this.from = new Pose(start.getX(), start.getY(), heading);
        this.radius = radius;
        this.length = Math.abs(radius) * sweep;
    }

    /** The arc on a chord. A radius too small for the chord gives a semicircle. */
    public static CircularArc between(Coordinate start, Coordinate end, double radius, boolean major) {
        double halfChord = start.distance(end) / 2;
        double size = Math.max(Math.abs(radius), halfChord);
        double minor = 2 * Math.asin(halfChord / size);
        double sweep = major && halfChord > 0 ? 2 * Math.PI - minor : minor;
        return new CircularArc(
                start,
                end,
                Angle.angle(start, end) + Math.copySign(sweep / 2, radius),
                Math.copySign(size, radius),
                sweep);
    }

    /** The arc about a centre: a whole circle if it ends where it starts. */
    public static CircularArc about(Coordinate centre, Coordinate start, Coordinate end, boolean clockwise) {
        double sign = clockwise ? 1 : -1;
        double sweep = Angle.normalizePositive(sign * (Angle.angle(centre, start) - Angle.angle(centre, end)));
        return new CircularArc(
                start,
                end,
                Angle.angle(centre, start) - sign * Math.PI / 2,
                sign * centre.distance(start),
                sweep == 0 ? 2 * Math.PI : sweep);
    }

    @Override
    public double length() {
        return length;
    }

    @Override
    public double radius() {
        return radius;
    }

    @Override
    public String kind() {
        return "arc";
    }

    @Override
    Pose compute(double distance) {
        double turn = distance / radius;
        double half = Math.sin(turn / 2);
        return from.advance(radius * Math.sin(turn), 2 * radius * half * half, turn);
    }

    @Override
    double curvature() {
        return 1 / Math.abs(radius);
    }
}
