package org.gtsurvey.twelved.move;

import org.gtsurvey.twelved.geometry.Alignment;
import org.locationtech.jts.geom.Coordinate;

/**
 * The place on an alignment that is nearest to a point beside it.
 *
 * @param chainage of that place
 * @param offset how far the point is from it in plan
 * @param rise how far the point is from it in height; infinite if only one of them has a height
 */
public record Foot(double chainage, double offset, double rise) {
    /** Searches from a chainage that is nearly right. */
    public static Foot of(Coordinate point, Alignment alignment, double guess) {
        double chainage = guess;
        Alignment.Location at;
        int round = 0;
        while (true) {
            chainage = Math.max(alignment.startChainage(), Math.min(alignment.endChainage(), chainage));
            at = alignment.at(chainage);
            if (++round == 8) {
                break;
            }
            double bearing = Math.toRadians(at.bearing());
            chainage += (point.getX() - at.x()) * Math.sin(bearing) + (point.getY() - at.y()) * Math.cos(bearing);
        }
        double rise = Math.abs(point.getZ() - at.z());
        if (Double.isNaN(rise)) {
            rise = Double.isNaN(point.getZ()) && Double.isNaN(at.z()) ? 0 : Double.POSITIVE_INFINITY;
        }
        return new Foot(chainage, Math.hypot(point.getX() - at.x(), point.getY() - at.y()), rise);
    }
}
