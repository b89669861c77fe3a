package org.gtsurvey.twelved.geometry;

/** The curve y = m x³ whose true length and true end radius are the ones given. */
final class CubicParabola implements TransitionType.Shape {

    /** The steepest usable end angle, 24.09 degrees. Beyond that angle a cubic parabola's curvature falls again. */
    private static final double STEEPEST = Math.atan(Math.sqrt(0.2));

    private static final double LONGEST = lengthFor(STEEPEST, 1);

    private final double coefficient;

    CubicParabola(double length, double radius) {
        double low = 0;
        double high = STEEPEST;
        for (int i = 0; i < 60; i++) {
            double middle = (low + high) / 2;
            if (lengthFor(middle, radius) < length) {
                low = middle;
            } else {
                high = middle;
            }
        }
        coefficient = coefficient(high, radius);
    }

    static boolean exists(double length, double radius) {
        return length <= LONGEST * radius;
    }

    private static double reach(double endAngle, double radius) {
        return 2 * radius * Math.sin(endAngle) * Math.pow(Math.cos(endAngle), 2);
    }

    private static double coefficient(double endAngle, double radius) {
        return Math.tan(endAngle) / (3 * Math.pow(reach(endAngle, radius), 2));
    }

    private static double lengthFor(double endAngle, double radius) {
        return lengthTo(reach(endAngle, radius), coefficient(endAngle, radius));
    }

    private static double lengthTo(double x, double coefficient) {
        return Quadrature.integrate(v -> stretch(v, coefficient), x, 2);
    }

    private static double stretch(double x, double coefficient) {
        double slope = 3 * coefficient * x * x;
        return Math.sqrt(1 + slope * slope);
    }

    @Override
    public Pose at(double distance) {
        double x = distance;
        for (int i = 0; i < 5; i++) {
            x -= (lengthTo(x, coefficient) - distance) / stretch(x, coefficient);
        }
        return new Pose(x, coefficient * x * x * x, Math.atan(3 * coefficient * x * x));
    }
}
