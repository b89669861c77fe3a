package org.gtsurvey.twelved.move;

import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * A move that keeps shapes.
 *
 * @param from any point
 * @param to where that point goes
 * @param scale what lengths are multiplied by
 * @param turn in radians, anticlockwise
 */
record Similarity(Coordinate from, Coordinate to, double scale, double turn) {
    /** The move that takes one chord to another. */
    static Similarity between(Coordinate start, Coordinate end, Coordinate newStart, Coordinate newEnd) {
        return new Similarity(
                start,
                newStart,
                newStart.distance(newEnd) / start.distance(end),
                Angle.normalize(Angle.angle(newStart, newEnd) - Angle.angle(start, end)));
    }

    Similarity withScale(double other) {
        return new Similarity(from, to, other, turn);
    }

    Coordinate point(Coordinate at) {
        return new Vector2D(from, at).rotate(turn).multiply(scale).translate(to);
    }

    double length(double length) {
        return length * scale;
    }

    /** Turns an angle that is given in degrees anticlockwise from east. */
    double angle(double degrees) {
        return ((degrees + Math.toDegrees(turn)) % 360 + 360) % 360;
    }
}
