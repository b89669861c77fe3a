package org.gtsurvey.twelved.geometry;

import org.gtsurvey.Internal;

/**
 * A point and the direction of travel there.
 *
 * @param x east
 * @param y north
 * @param heading radians anticlockwise from east
 */
@Internal
public record Pose(double x, double y, double heading) {

    /** The pose so far ahead and to the right, having turned right by an angle. */
    public Pose advance(double ahead, double right, double turn) {
        double cos = Math.cos(heading);
        double sin = Math.sin(heading);
        return new Pose(x + ahead * cos + right * sin, y + ahead * sin - right * cos, heading - turn);
    }

    public double distance(double toX, double toY) {
        return Math.hypot(toX - x, toY - y);
    }

    Pose reversed() {
        return new Pose(x, y, heading + Math.PI);
    }

    /** Degrees clockwise from north, from 0 to under 360. */
    public double bearing() {
        return ((90 - Math.toDegrees(heading)) % 360 + 360) % 360;
    }
}
