package org.gtsurvey.support.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;

/**
 * A circular arc as GIS formats give it. Heights and measures run evenly from the start to the middle, and from there to the end.
 *
 * @param start where the arc begins
 * @param middle any point between its ends
 * @param end where it ends. An arc that ends at its start is a whole circle, and runs anticlockwise
 */
public record ThreePointArc(Coordinate start, Coordinate middle, Coordinate end) {
    private static final int MAX_CHORDS = 10_000;

    /** Coordinates that were rounded to millimetres are this far out. */
    private static final double ROUNDING = 0.0005;

    boolean isCircle() {
        return start.equals2D(end) && !start.equals2D(middle);
    }

    /** One of the three constants of {@link Orientation}. */
    private int turn() {
        return isCircle() ? Orientation.COUNTERCLOCKWISE : Orientation.index(start, middle, end);
    }

    boolean isStraight() {
        return turn() == Orientation.COLLINEAR;
    }

    public boolean isClockwise() {
        return turn() == Orientation.CLOCKWISE;
    }

    private Coordinate centre() {
        return isCircle() ? LineSegment.midPoint(start, middle) : Triangle.circumcentreDD(start, middle, end);
    }

    /** The radius is worked from the three sides, because large coordinates would blur a distance from the centre. */
    public double radius() {
        return isCircle()
                ? start.distance(middle) / 2
                : start.distance(middle)
                        * middle.distance(end)
                        * end.distance(start)
                        / (4 * Triangle.area(start, middle, end));
    }

    /** The angle, in radians, through which the arc turns between two of its points. */
    public double sweep(Coordinate from, Coordinate to) {
        Coordinate centre = centre();
        return Angle.normalizePositive(turn() * (Angle.angle(centre, to) - Angle.angle(centre, from)));
    }

    /** The height that an even grade between two points of the arc has at a third. */
    public double heightOnGrade(Coordinate from, Coordinate point, Coordinate to) {
        return from.getZ() + (to.getZ() - from.getZ()) * sweep(from, point) / sweep(from, to);
    }

    /** Whether a point of the arc lies on the even grade between two others. An unknown height lies on an unknown grade. */
    public boolean isOnGrade(Coordinate from, Coordinate point, Coordinate to) {
        double height = heightOnGrade(from, point, to);
        return Double.isNaN(height) ? Double.isNaN(point.getZ()) : Math.abs(height - point.getZ()) <= ROUNDING;
    }

    /** Whether a point lies on the arc's circle, in plan. */
    boolean passesThrough(Coordinate point) {
        Coordinate centre = centre();
        return Math.abs(centre.distance(point) - centre.distance(start)) <= ROUNDING;
    }

    /** Widens a box to hold the arc wherever it runs due north, south, east or west. */
    void addExtremes(Envelope box) {
        Coordinate centre = centre();
        double radius = centre.distance(start);
        for (int quarter = 0; quarter < 4; quarter++) {
            Coordinate extreme = Angle.project(centre, quarter * Math.PI / 2, radius);
            if (sweep(start, extreme) < sweep(start, end)) {
                box.expandToInclude(extreme);
            }
        }
    }

    /** The points that draw the arc between two of its three, without those two. No chord is further from the arc than the tolerance. */
    List<Coordinate> between(Coordinate from, Coordinate to, double tolerance) {
        Coordinate centre = centre();
        double radius = centre.distance(from);
        double first = Angle.angle(centre, from);
        double sweep = turn() * sweep(from, to);
        int steps = (int) Math.min(
                MAX_CHORDS, Math.ceil(Math.abs(sweep) / Math.min(Math.PI / 4, Math.sqrt(8 * tolerance / radius))));
        List<Coordinate> points = new ArrayList<>();
        for (int step = 1; step < steps; step++) {
            double angle = first + sweep * step / steps;
            points.add(new CoordinateXYZM(
                    centre.getX() + radius * Math.cos(angle),
                    centre.getY() + radius * Math.sin(angle),
                    from.getZ() + (to.getZ() - from.getZ()) * step / steps,
                    from.getM() + (to.getM() - from.getM()) * step / steps));
        }
        return points;
    }
}
