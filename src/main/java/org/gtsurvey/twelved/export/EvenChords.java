package org.gtsurvey.twelved.export;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/**
 * Points that may be the chords of one curve. The reader draws a curve in even steps with an even rise. Moving, turning, reversing
 * or conformally reprojecting the points keeps that pattern, and editing any one of them breaks it.
 *
 * @param points at least two
 */
record EvenChords(List<Coordinate> points) {
    private static final double MILLIMETRE = 0.001;
    private static final double FOOT = 0.3048;

    int steps() {
        return points.size() - 1;
    }

    Coordinate start() {
        return points.get(0);
    }

    Coordinate end() {
        return points.get(steps());
    }

    /** The point that is half of the steps along, rounded down. */
    Coordinate middle() {
        return points.get(steps() / 2);
    }

    double length() {
        return IntStream.range(0, steps())
                .mapToDouble(i -> points.get(i).distance(points.get(i + 1)))
                .sum();
    }

    /** The angle, in radians to the right, between the lines from the start to the middle and from there to the end. */
    double turn() {
        return Angle.normalize(Angle.angle(start(), middle()) - Angle.angle(middle(), end()));
    }

    /** How far the points may lie from a curve that they draw. It is less for a tiny curve, as all are when the unit is degrees. */
    double tolerance() {
        return Math.min(MILLIMETRE, length() / 500);
    }

    /** How far the furthest point lies from its place on a curve. */
    double departure(PlanElement curve) {
        // A map's scale changes from place to place, which slides the points of a long curve along it.
        double slack = 1 + curve.length() / 10;
        double furthest = 0;
        for (int i = 0; i <= steps(); i++) {
            Pose pose = curve.at(curve.length() * i / steps());
            double east = points.get(i).getX() - pose.x();
            double north = points.get(i).getY() - pose.y();
            double along = east * Math.cos(pose.heading()) + north * Math.sin(pose.heading());
            double across = east * Math.sin(pose.heading()) - north * Math.cos(pose.heading());
            furthest = Math.max(furthest, Math.max(Math.abs(across), Math.abs(along) / slack));
        }
        return furthest;
    }

    /** Whether the heights between the ends are on an even grade. They must be unknown if that of either end is. */
    boolean risesEvenly() {
        return IntStream.range(1, steps()).allMatch(i -> {
            double even = start().getZ() + (end().getZ() - start().getZ()) * i / steps();
            double z = points.get(i).getZ();
            return Double.isNaN(even) ? Double.isNaN(z) : Math.abs(z - even) <= MILLIMETRE;
        });
    }

    /** Whether a change of grid, or between feet and metres, explains the ratio of a drawn length to a recorded one. */
    static boolean isMapScale(double ratio) {
        return DoubleStream.of(1, FOOT, 1 / FOOT).anyMatch(unit -> Math.abs(Math.abs(ratio) / unit - 1) < 0.01);
    }
}
