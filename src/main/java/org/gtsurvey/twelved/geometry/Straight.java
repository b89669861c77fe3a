package org.gtsurvey.twelved.geometry;

import org.gtsurvey.Internal;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A straight line. */
@Internal
public final class Straight extends PlanElement {

    private final double length;

    public Straight(Coordinate start, Coordinate end) {
        super(start, end);
        length = start.distance(end);
    }

    @Override
    public double length() {
        return length;
    }

    @Override
    public double radius() {
        return Double.NaN;
    }

    @Override
    public String kind() {
        return "straight";
    }

    @Override
    Pose compute(double distance) {
        Coordinate point = new LineSegment(start, end).pointAlong(length == 0 ? 0 : distance / length);
        return new Pose(point.getX(), point.getY(), Angle.angle(start, end));
    }

    @Override
    double curvature() {
        return 0;
    }
}
