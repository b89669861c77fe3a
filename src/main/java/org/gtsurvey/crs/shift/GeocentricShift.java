package org.gtsurvey.crs.shift;

import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;

/**
 * Moves a point of one ellipsoid's surface through space, and drops it onto another ellipsoid, as PROJ does.
 *
 * <p>GeoTools' {@code GeocentricTransform} comes back from space by an approximation that is up to 5 mm out.
 */
final class GeocentricShift extends PointTransform {
    /**
     * A turn and a change of scale about a pivot, after which the pivot lies at a new place. Lengths are in metres.
     *
     * @param pivot the point that is turned about
     * @param turn three small angles in radians, which turn the position vector
     * @param scale the factor of lengths
     * @param arrival where the pivot goes
     */
    record Motion(double[] pivot, double[] turn, double scale, double[] arrival) {
        /** PROJ turns back by the opposite angles, which is not quite the inverse of the matrix for small angles. */
        Motion reversed() {
            return new Motion(arrival, new double[] {-turn[0], -turn[1], -turn[2]}, 1 / scale, pivot);
        }

        double[] apply(double fromX, double fromY, double fromZ) {
            double x = fromX - pivot[0];
            double y = fromY - pivot[1];
            double z = fromZ - pivot[2];
            return new double[] {
                arrival[0] + scale * (x - turn[2] * y + turn[1] * z),
                arrival[1] + scale * (y + turn[2] * x - turn[0] * z),
                arrival[2] + scale * (z - turn[1] * x + turn[0] * y)
            };
        }
    }

    private final Ellipsoid source;
    private final Motion motion;
    private final Ellipsoid target;

    /** Both ellipsoids are measured in metres. */
    GeocentricShift(Ellipsoid source, Motion motion, Ellipsoid target) {
        this.source = source;
        this.motion = motion;
        this.target = target;
    }

    @Override
    void move(double[] point) {
        double longitude = Math.toRadians(point[0]);
        double sine = Math.sin(Math.toRadians(point[1]));
        double cosine = Math.cos(Math.toRadians(point[1]));
        double ratio = source.getSemiMinorAxis() / source.getSemiMajorAxis();
        double radius = source.getSemiMajorAxis() / Math.sqrt(cosine * cosine + ratio * ratio * sine * sine);
        double[] moved = motion.apply(
                radius * cosine * Math.cos(longitude),
                radius * cosine * Math.sin(longitude),
                radius * ratio * ratio * sine);
        point[0] = Math.toDegrees(Math.atan2(moved[1], moved[0]));
        point[1] = Math.toDegrees(latitude(Math.sqrt(moved[0] * moved[0] + moved[1] * moved[1]), moved[2]));
    }

    /** Bowring's formula, which is good to a micrometre within ten kilometres of the surface. */
    private double latitude(double fromAxis, double fromEquator) {
        double major = target.getSemiMajorAxis();
        double minor = target.getSemiMinorAxis();
        double focusSquared = major * major - minor * minor;
        double up = fromEquator * major;
        double out = fromAxis * minor;
        double length = Math.sqrt(up * up + out * out);
        double sine = up / length;
        double cosine = out / length;
        return Math.atan2(
                fromEquator + focusSquared / minor * sine * sine * sine,
                fromAxis - focusSquared / major * cosine * cosine * cosine);
    }

    @Override
    public MathTransform inverse() {
        return new GeocentricShift(target, motion.reversed(), source);
    }
}
