package org.gtsurvey.twelved.geometry;

import java.util.Locale;
import org.gtsurvey.Internal;
import org.locationtech.jts.geom.Coordinate;

/**
 * One grade or vertical curve.
 *
 * @param kind the element's shape
 * @param from the start, with the chainage as x and the height as y
 * @param to the end, with the chainage as x and the height as y
 * @param startGrade rise over run
 * @param endGrade the same
 * @param arcRadius NaN for all but an arc
 */
@Internal
public record ProfileElement(
        Kind kind, Coordinate from, Coordinate to, double startGrade, double endGrade, double arcRadius) {
    /** The shapes of element. A layer spells each name in lower case. */
    public enum Kind {
        GRADE,
        PARABOLA,
        ARC;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The element's length for each percent of change in grade; NaN where the grade does not change. */
    public double k() {
        return startGrade == endGrade
                ? Double.NaN
                : (to.getX() - from.getX()) / Math.abs(100 * (endGrade - startGrade));
    }

    /** An arc's own, and a parabola's effective one. */
    public double radius() {
        return kind == Kind.ARC ? Math.abs(arcRadius) : 100 * k();
    }
}
