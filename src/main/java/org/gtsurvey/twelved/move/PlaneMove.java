package org.gtsurvey.twelved.move;

import java.io.IOException;
import java.util.Optional;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.NoninvertibleTransformException;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.twelved.format.Block;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.math.Vector2D;

/** A reprojection, and how it scales and turns the plan at each place. */
public record PlaneMove(MathTransform transform) {
    /**
     * How much the scale may differ between two directions for shapes to count as kept. Datum shifts stay well below this,
     * and Web Mercator is some twenty times above it.
     */
    public static final double CONFORMAL = 2e-4;

    Coordinate point(Coordinate at) throws IOException {
        double[] point = {at.getX(), at.getY()};
        move(point);
        return new Coordinate(point[0], point[1]);
    }

    /** Moves an x and a y in place. */
    void move(double[] point) throws IOException {
        double x = point[0];
        double y = point[1];
        if (!Reprojection.tryMove(transform, point)) {
            throw new IOException(
                    "the point " + x + ", " + y + " lies outside one of the projections; is its CRS right?");
        }
    }

    /** Moves the point that two keywords give, if the block has both. */
    void move(Block block, String x, String y) throws IOException {
        Coordinate at = new Coordinate(block.number(x), block.number(y));
        if (at.isValid()) {
            Coordinate moved = point(at);
            block.put(x, moved.getX());
            block.put(y, moved.getY());
        }
    }

    /** Where the move put the middle of a straight, whose ends it put at two points. Empty if they cannot be moved back. */
    public Optional<Coordinate> middleOf(Coordinate start, Coordinate end) {
        try {
            PlaneMove back = new PlaneMove(transform.inverse());
            return Optional.of(point(LineSegment.midPoint(back.point(start), back.point(end))));
        } catch (IOException | NoninvertibleTransformException oneWay) {
            return Optional.empty();
        }
    }

    /** The move in the neighbourhood of a point. */
    Similarity near(Coordinate at) throws IOException {
        Coordinate east = new Coordinate(at.getX() + 1, at.getY());
        return Similarity.between(at, east, point(at), point(east));
    }

    /** Whether a small square at a point stays a square, and is not mirrored. */
    boolean keepsShapesAt(Coordinate at) {
        Vector2D east = step(at, 1, 0);
        return east.rotateByQuarterCircle(1).distance(step(at, 0, 1)) < CONFORMAL * east.length();
    }

    /** Whether clockwise stays clockwise at a point. */
    boolean keepsSidesAt(Coordinate at) {
        return step(at, 1, 0).rotateByQuarterCircle(1).dot(step(at, 0, 1)) > 0;
    }

    /** What becomes of a short step. It is no number if it leaves a projection. */
    private Vector2D step(Coordinate at, double east, double north) {
        double[] from = {at.getX(), at.getY()};
        double[] to = {at.getX() + east, at.getY() + north};
        return Reprojection.tryMove(transform, from) && Reprojection.tryMove(transform, to)
                ? new Vector2D(to[0] - from[0], to[1] - from[1])
                : new Vector2D(Double.NaN, Double.NaN);
    }
}
