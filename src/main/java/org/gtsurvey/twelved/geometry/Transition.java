package org.gtsurvey.twelved.geometry;

import java.util.Optional;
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
     * @param type as the file names it
     * @param formula the type whose formula draws it
     * @param length from no curvature to the full radius
     * @param radius signed for travel from the flatter end
     * @param offset how far the drawn line lies from it, towards its centre
     */
    public record Whole(TransitionType type, TransitionType formula, double length, double radius, double offset) {

        /** Past this a transition would coil up on itself. */
        private static final double MAX_LENGTH_IN_RADII = 20;

        public Whole(TransitionType type, double length, double radius) {
            this(type, type.usualFormula(length, Math.abs(radius)), length, radius, 0);
        }

        /** This transition as drawn by its type's published formula. Empty unless the type is unconfirmed. */
        public Optional<Whole> published() {
            return type.isUnconfirmed() ? Optional.of(new Whole(type, type, length, radius, offset)) : Optional.empty();
        }

        public Whole parallel(double inward) {
            return new Whole(type, formula, length, radius, inward);
        }

        TransitionType.Shape shape() {
            TransitionType.Shape base = formula.shape(length, Math.abs(radius));
            // A shape's y is towards the centre, which in its own frame is the left.
            return offset == 0 ? base : distance -> base.at(distance).advance(0, -offset, 0);
        }

        /** The pose at a distance from the point of no curvature, with x along the tangent there and y towards the centre. */
        public Pose at(double distance) {
            return shape().at(distance);
        }

        public boolean isDrawable() {
            return length > 0
                    && length <= MAX_LENGTH_IN_RADII * Math.abs(radius)
                    && Double.isFinite(length * radius)
                    && Math.abs(offset) < Math.abs(radius) / 2;
        }
    }

    private final Whole whole;
    private final TransitionType.Shape shape;
    private final boolean leading;
    private final double from;
    private final double to;
    private final double length;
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
        this.shape = whole.shape();
        this.leading = leading;
        this.from = from;
        this.to = to;
        this.length = travelled(to);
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

    /** Whether the transition is drawn by the formula of its own type, and not by a substitute. */
    public boolean isExact() {
        return whole.type() == whole.formula();
    }

    /** How far the formula ends from the recorded point. */
    public double miss() {
        return Math.hypot(missX, missY);
    }

    @Override
    public double length() {
        return length;
    }

    /** The distance along the drawn line. A parallel is shorter by its offset times the angle turned. */
    private double travelled(double along) {
        return along
                - from
                - (whole.offset() == 0
                        ? 0
                        : whole.offset()
                                * (shape.at(along).heading() - shape.at(from).heading()));
    }

    /** The inverse of that. Each round at least halves the error, as the offset is under half the radius. */
    private double alongWhole(double travelled) {
        double along = from + travelled;
        for (int i = 0; i < 50 && whole.offset() != 0; i++) {
            double error = travelled(along) - travelled;
            along -= error;
            if (Math.abs(error) < 1e-11) {
                break;
            }
        }
        return along;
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
        sharpest -= Math.signum(sharpest) * whole.offset();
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
        Pose pose = along(origin, alongWhole(travelled));
        double heading =
                Math.atan2(Math.sin(pose.heading()) + easing * missY, Math.cos(pose.heading()) + easing * missX);
        Pose pulled = new Pose(pose.x() + eased * missX, pose.y() + eased * missY, heading);
        return leading ? pulled : pulled.reversed();
    }

    @Override
    double curvature() {
        return Math.max(1, to / whole.length()) / (Math.abs(whole.radius()) - Math.max(0, whole.offset()))
                + 6 * miss() / (length() * length());
    }
}
