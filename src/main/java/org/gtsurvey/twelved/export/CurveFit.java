package org.gtsurvey.twelved.export;

import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.locationtech.jts.geom.Coordinate;

/** Tests whether the chords of a feature still draw the curve that its columns describe. They do not once it is edited or reprojected. */
final class CurveFit {
    /** Far more than a number loses in any format, and far less than any edit. */
    static final double TOLERANCE = 1e-5;

    private CurveFit() {}

    /** The heights are asked for by distance along the curve. */
    static boolean follows(Coordinate[] points, PlanElement curve, DoubleUnaryOperator height) {
        double along = 0;
        for (int i = 0; i < points.length; i++) {
            Coordinate point = points[i];
            along += i == 0 ? 0 : point.distance(points[i - 1]);
            // Chords are a little shorter than their curve.
            for (int round = 0; round < 3; round++) {
                Pose pose = curve.at(along);
                along += (point.getX() - pose.x()) * Math.cos(pose.heading())
                        + (point.getY() - pose.y()) * Math.sin(pose.heading());
            }
            along = Math.max(0, Math.min(curve.length(), along));
            if (curve.at(along).distance(point.getX(), point.getY()) > TOLERANCE
                    || !isNear(point.getZ(), height.applyAsDouble(along))) {
                return false;
            }
        }
        return curve.length() - along < TOLERANCE;
    }

    /** The same with an even rise from the first point to the last. */
    static boolean follows(Coordinate[] points, PlanElement curve) {
        double first = points[0].getZ();
        double last = points[points.length - 1].getZ();
        return follows(
                points,
                curve,
                along -> along < TOLERANCE
                        ? first
                        : along > curve.length() - TOLERANCE ? last : first + (last - first) * along / curve.length());
    }

    static boolean isNear(double one, double other) {
        return Math.abs(one - other) <= TOLERANCE || (Double.isNaN(one) && Double.isNaN(other));
    }

    /** The arc of a radius that these points draw. */
    static Optional<Segment.Arc> arc(Coordinate[] points, double radius, BiPredicate<Coordinate[], PlanElement> fits) {
        Coordinate start = points[0];
        Coordinate end = points[points.length - 1];
        return Stream.of(false, true)
                .filter(major -> Double.isFinite(radius)
                        && radius != 0
                        && !start.equals2D(end)
                        && fits.test(points, CircularArc.between(start, end, radius, major)))
                .findFirst()
                .map(major -> new Segment.Arc(radius, major));
    }
}
