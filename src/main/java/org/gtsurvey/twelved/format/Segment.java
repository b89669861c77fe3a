package org.gtsurvey.twelved.format;

/** The shape of a string between two vertices. A positive radius turns right; angles are degrees from east. */
public sealed interface Segment {

    Segment STRAIGHT = new Straight();

    /** A straight line. */
    record Straight() implements Segment {}

    /**
     * A circular arc.
     *
     * @param radius signed
     * @param major whether the arc sweeps more than half a turn
     */
    record Arc(double radius, boolean major) implements Segment {}

    /**
     * A transition, whole or in part, described from its flatter end. Both {@code spiral} and {@code curve} blocks
     * come to this.
     *
     * @param type as the file names it; empty for the string's own {@code spiral_type}
     * @param leading whether the flatter end is the segment's first vertex
     * @param radius signed, at the full length
     * @param length of the whole transition
     * @param from distance from the point of no curvature to the flatter end
     * @param to the same to the sharper end
     * @param angle direction of the tangent, pointing to the sharper end; NaN if not given
     * @param angleAt distance at which that tangent is taken
     * @param offset of the string from the transition, on a side that only the vertices tell
     */
    record Transition(
            String type,
            boolean leading,
            double radius,
            double length,
            double from,
            double to,
            double angle,
            double angleAt,
            double offset)
            implements Segment {}

    /**
     * A vertical curve.
     *
     * @param chainage of the point where its end grades meet
     * @param height of that point
     */
    record Parabola(double chainage, double height) implements Segment {}

    static Segment arc(double radius, boolean major) {
        return radius == 0 || Double.isNaN(radius) ? STRAIGHT : new Arc(radius, major);
    }
}
