package org.gtsurvey.twelved.geometry;

import org.gtsurvey.Internal;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/**
 * A transition, whole or in part. It is drawn from its flatter end by its formula. Whatever it then misses its other
 * recorded end by is eased in along it, in a way that keeps both tangents.
 */
@Internal
public final class Transition extends PlanElement {

    /**
     * The whole transition, of which an element may be a part.
     *
     * @param type its formula
     * @param length from no curvature to the full radius
     * @param radius signed for travel from the flatter end
     */
    public record Whole(TransitionType type, double length, double radius) {

        /** Past this a transition would coil up on itself. */
        private static final double MAX_LENGTH_IN_RADII = 20;

        public boolean isDrawable() {
            return length > 0 && length <= MAX_LENGTH_IN_RADII * Math.abs(radius) && Double.isFinite(length * radius);
        }
    }

    private final Whole whole;
    private final TransitionType.Shape shape;
    private final boolean leading;
    private final double from;
    private final double to;
    private final Pose origin;
    private final double missX;
    private final double missY;

    /**
     * Makes a transition between two recorded points.
     *
     * @param leading whether the start is the flatter end
     * @param from distance along the whole to the flatter end
     * @param to the same to the sharper end
     * @param heading towards the sharper end; NaN to take it from the two points
     * @param headingAt distance along the whole at which that heading holds
     */
    public Transition(
            Coordinate start,
            Coordinate end,
            Whole whole,
            boolean leading,
            double from,
            double to,
            double heading,
            double headingAt) {
        super(start, end);
        this.whole = whole;
        this.shape = whole.type().shape(whole.length(), Math.abs(whole.radius()));
        this.leading = leading;
        this.from = from;
        this.to = to;
        Coordinate flat = leading ? start : end;
        Coordinate sharp = leading ? end : start;
        Pose east = new Pose(0, 0, 0);
        Pose first = along(east, from);
        Pose last = along(east, to);
        double direction = Double.isNaN(heading)
                ? Angle.angle(flat, sharp) - Math.atan2(last.y() - first.y(), last.x() - first.x())
                : heading - along(east, headingAt).heading();
        Pose offset = along(new Pose(0, 0, direction), from);
        origin = new Pose(flat.getX() - offset.x(), flat.getY() - offset.y(), direction);
        Pose reached = along(origin, to);
        missX = sharp.getX() - reached.x();
        missY = sharp.getY() - reached.y();
    }

    private Pose along(Pose zero, double distance) {
        Pose local = shape.at(distance);
        double side = Math.signum(whole.radius());
        return zero.advance(local.x(), side * local.y(), side * local.heading());
    }

    public TransitionType type() {
        return whole.type();
    }

    /** Whether it is drawn by its own type's formula. */
    public boolean isExact() {
        return whole.type().isExact(whole.length(), Math.abs(whole.radius()));
    }

    /** How far the formula ends from the recorded point. */
    public double miss() {
        return Math.hypot(missX, missY);
    }

    @Override
    public double length() {
        return to - from;
    }

    @Override
    public double radius() {
        double sharpest = whole.radius();
        if (to < whole.length()) {
            double step = whole.length() * 1e-5;
            sharpest = Math.copySign(
                    2
                            * step
                            / (shape.at(to + step).heading()
                                    - shape.at(to - step).heading()),
                    sharpest);
        }
        return leading ? sharpest : -sharpest;
    }

    @Override
    public String kind() {
        return "transition";
    }

    @Override
    Pose compute(double distance) {
        double travelled = leading ? distance : length() - distance;
        double u = travelled / length();
        double eased = u * u * (3 - 2 * u);
        double easing = 6 * u * (1 - u) / length();
        Pose pose = along(origin, from + travelled);
        double heading =
                Math.atan2(Math.sin(pose.heading()) + easing * missY, Math.cos(pose.heading()) + easing * missX);
        Pose pulled = new Pose(pose.x() + eased * missX, pose.y() + eased * missY, heading);
        return leading ? pulled : pulled.reversed();
    }

    @Override
    double curvature() {
        return Math.max(1, to / whole.length()) / Math.abs(whole.radius()) + 6 * miss() / (length() * length());
    }
}
