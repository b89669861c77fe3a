package org.gtsurvey.preview;

import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Where features are seen from.
 *
 * @param fromSide whether the height is up the picture
 * @param east how far a step to the east goes across the picture
 * @param north the same for a step to the north
 */
record Viewpoint(boolean fromSide, double east, double north) {
    static final Viewpoint PLAN = new Viewpoint(false, 1, 0);

    /** For an extended elevation, whose x runs along the passage. */
    static final Viewpoint UNROLLED = new Viewpoint(true, 1, 0);

    /** From the side that shows the most of some points. The units are the lengths on the ground of a step in x and in y. */
    static Viewpoint across(List<Coordinate> points, double unitX, double unitY) {
        double meanX = points.stream().mapToDouble(Coordinate::getX).average().orElse(0);
        double meanY = points.stream().mapToDouble(Coordinate::getY).average().orElse(0);
        double skew = 0;
        double excess = 0;
        for (Coordinate point : points) {
            double x = (point.getX() - meanX) * unitX;
            double y = (point.getY() - meanY) * unitY;
            skew += 2 * x * y;
            excess += x * x - y * y;
        }
        double angle = Math.toRadians(5 * Math.rint(Math.toDegrees(Math.atan2(skew, excess) / 2) / 5));
        return new Viewpoint(true, Math.cos(angle) * unitX, Math.sin(angle) * unitY);
    }

    double x(Coordinate point) {
        return point.getX() * east + point.getY() * north;
    }

    double y(Coordinate point) {
        return fromSide ? point.getZ() : point.getY();
    }

    boolean sees(Geometry part) {
        return !fromSide || Stream.of(part.getCoordinates()).noneMatch(point -> Double.isNaN(point.getZ()));
    }

    /** The bearing of the line of sight, in degrees. */
    long bearing(double unitX, double unitY) {
        return Math.floorMod(-Math.round(Math.toDegrees(Math.atan2(north / unitY, east / unitX))), 360L);
    }
}
