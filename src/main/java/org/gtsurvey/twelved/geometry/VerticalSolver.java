package org.gtsurvey.twelved.geometry;

import java.util.List;
import org.gtsurvey.Internal;
import org.locationtech.jts.geom.Coordinate;

/** Fits a parabola or an arc into each change of grade of a line of vertical intersection points. */
@Internal
public final class VerticalSolver {

    /** How a curve's size is given. */
    public enum Rule {
        /** The curve is a parabola, given by the lengths before and after the intersection point. */
        LENGTHS,
        /** The curve is a parabola, given by the length for each percent of change in grade. */
        K_VALUE,
        /** The curve is a circular arc, given by the radius. */
        ARC
    }

    /**
     * A change of grade.
     *
     * @param point the chainage as x and the height as y
     * @param rule how the size of the curve is given
     * @param size 0 for no curve
     * @param after the second of two lengths
     */
    public record Corner(Coordinate point, Rule rule, double size, double after) {}

    private VerticalSolver() {}

    /** The first and last corners take no curve. */
    public static Profile solve(List<Corner> corners) throws UnsolvableException {
        Profile.Builder profile = new Profile.Builder();
        if (corners.size() < 2) {
            return profile.build();
        }
        Coordinate reached = corners.get(0).point();
        for (int i = 1; i < corners.size(); i++) {
            Corner corner = corners.get(i);
            Coordinate apex = corner.point();
            if (!(apex.getX() >= corners.get(i - 1).point().getX())) {
                throw new UnsolvableException("its chainages do not increase");
            }
            double in = Profile.Builder.slope(corners.get(i - 1).point(), apex);
            double out = i + 1 < corners.size()
                    ? Profile.Builder.slope(apex, corners.get(i + 1).point())
                    : Double.NaN;
            boolean curved = corner.size() != 0 && Double.isFinite(out - in) && in != out;
            Coordinate start = curved ? onGrade(apex, in, -reach(corner, corner.size(), in, out)) : apex;
            Coordinate end = curved ? onGrade(apex, out, reach(corner, corner.after(), out, in)) : apex;
            if (!(start.getX() >= reached.getX() - HorizontalSolver.SLACK)) {
                throw new UnsolvableException("its vertical curves overlap");
            }
            profile.grade(reached, start);
            if (curved && corner.rule() == Rule.ARC) {
                profile.arc(start, end, Math.copySign(corner.size(), in - out));
            } else if (curved) {
                profile.parabola(start, apex, end);
            }
            reached = end;
        }
        return profile.build();
    }

    /** The chainage from the apex to where the curve leaves the near grade. */
    private static double reach(Corner corner, double length, double near, double far) {
        return Math.abs(
                switch (corner.rule()) {
                    case LENGTHS -> length;
                    case K_VALUE -> corner.size() * 100 * (far - near) / 2;
                    case ARC ->
                        corner.size() * Math.tan((Math.atan(far) - Math.atan(near)) / 2) * Math.cos(Math.atan(near));
                });
    }

    private static Coordinate onGrade(Coordinate apex, double grade, double run) {
        return new Coordinate(apex.getX() + run, apex.getY() + grade * run);
    }
}
