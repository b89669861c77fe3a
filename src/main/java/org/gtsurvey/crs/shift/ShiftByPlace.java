package org.gtsurvey.crs.shift;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.epsg.EpsgOperation;
import org.gtsurvey.support.report.Warnings;

/**
 * Shifts each point between two of EPSG's datums by the most accurate operation that covers it, as PROJ does.
 *
 * <p>Where no direct operation covers a point, routes through a third datum are tried, then an operation whose area is
 * near, and at last the point stays where it is. Whatever falls short of EPSG's best is reported.
 */
final class ShiftByPlace extends PointTransform {
    /** In metres. Shifts that disagree by less are within what most of them claim. */
    private static final double DISAGREEMENT = 4;

    /** In degrees. PROJ draws an area's box around it in the projection, where that can reach this much further. */
    private static final double NEIGHBOURHOOD = 1;

    /** In degrees. Data that strays this little past an area is not torn apart at its edge. */
    private static final double MARGIN = 0.2;

    private static final double METRES_PER_DEGREE = 111_320;

    private final ShiftRoutes routes;
    private final Warnings warnings;
    private final Set<Object> reported =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    ShiftByPlace(ShiftRoutes routes, Warnings warnings) {
        this.routes = routes;
        this.warnings = warnings;
    }

    ShiftByPlace reportingTo(Warnings others) {
        return new ShiftByPlace(routes, others);
    }

    @Override
    void move(double[] point) throws TransformException {
        if (!moveByBest(routes.direct(), point) && !moveByBest(routes.all(), point)) {
            moveByNearest(point);
        }
    }

    private boolean moveByBest(List<ShiftOption> options, double[] point) throws TransformException {
        ShiftOption wanted = null;
        for (ShiftOption option : options) {
            if (!option.covers(point)) {
                continue;
            }
            double[] moved = option.apply(point);
            if (moved != null) {
                if (wanted != null && wanted.accuracy() < option.accuracy() && reported.add(wanted)) {
                    warnings.addOnce("the best datum shift here needs " + wanted.obstacle() + "; " + option
                            + ", was used instead");
                }
                if (reported.add(option)) {
                    reportDetour(option);
                    reportRivals(option, options, point, moved);
                }
                System.arraycopy(moved, 0, point, 0, 2);
                return true;
            }
            wanted = wanted == null && !option.isUsable() ? option : wanted;
        }
        return false;
    }

    /** PROJ looks for a way through a third datum only when it has no direct one at all. */
    private void reportDetour(ShiftOption used) {
        List<ShiftOption> usable =
                routes.direct().stream().filter(ShiftOption::isUsable).toList();
        if (!usable.isEmpty()
                && usable.stream().noneMatch(option -> option.operation().equals(used.operation()))) {
            warnings.addOnce("a point lies outside the area of every direct datum shift " + routes.title() + ", so "
                    + used + ", was used, where other programs may take another or none");
        }
    }

    private void reportRivals(ShiftOption used, List<ShiftOption> options, double[] point, double[] moved)
            throws TransformException {
        for (ShiftOption rival : options) {
            double[] other = mayBeTaken(rival, used.operation(), point) ? rival.apply(point) : null;
            double apart = other == null
                    ? 0
                    : METRES_PER_DEGREE
                            * Math.hypot(
                                    Math.IEEEremainder(other[0] - moved[0], 360) * Math.cos(Math.toRadians(moved[1])),
                                    other[1] - moved[1]);
            if (apart > DISAGREEMENT) {
                warnings.addOnce("the datum shift " + used + ", was used; other programs may take " + rival
                        + ", which is " + Math.round(apart) + " m away");
                return;
            }
        }
    }

    /** Programs differ in how they break ties, in where they take an area to end, and in the age of their database. */
    private static boolean mayBeTaken(ShiftOption rival, EpsgOperation used, double[] point) {
        double distance = rival.operation().distance(point[0], point[1]);
        boolean wellFounded =
                used.standing() != EpsgOperation.Standing.RECENT && !used.offshore() && used.accuracy() <= 5;
        if (wellFounded) {
            return distance < NEIGHBOURHOOD && rival.accuracy() <= (rival.isCurrent() ? 1 : 2) * used.accuracy();
        }
        return distance == 0
                || (distance < 3 * NEIGHBOURHOOD && (rival.accuracy() <= used.accuracy() || used.offshore()));
    }

    private void moveByNearest(double[] point) throws TransformException {
        ShiftOption wanted = null;
        ShiftOption nearest = null;
        double least = Double.POSITIVE_INFINITY;
        double[] result = point;
        for (ShiftOption option : routes.all()) {
            double distance = option.operation().distance(point[0], point[1]);
            wanted = wanted == null && distance == 0 && !option.isUsable() ? option : wanted;
            double[] moved = option.isCurrent() && distance < least && (distance < MARGIN || routes.isGeneral(option))
                    ? option.apply(point)
                    : null;
            if (moved != null) {
                nearest = option;
                least = distance;
                result = moved;
            }
        }
        if (reported.add(wanted == null ? this : wanted)) {
            String cause = wanted == null
                    ? "a point lies outside the area of every datum shift " + routes.title()
                    : "the only datum shift here needs " + wanted.obstacle();
            warnings.addOnce(cause
                    + (nearest == null
                            ? "; none was applied, so positions may be hundreds of metres out"
                            : "; the nearest was used (" + nearest + " in its own area), where PROJ may apply none"));
        }
        System.arraycopy(result, 0, point, 0, 2);
    }

    @Override
    public MathTransform inverse() {
        // The way back is asked about points that are not the user's, such as the empty corners of a warped grid.
        return new ShiftByPlace(routes.reverse(), new Warnings());
    }
}
