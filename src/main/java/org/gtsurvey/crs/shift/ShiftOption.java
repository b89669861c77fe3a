package org.gtsurvey.crs.shift;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.crs.epsg.EpsgOperation;
import org.jspecify.annotations.Nullable;

/**
 * One of EPSG's operations, ready to be used or with the reason why it cannot be.
 *
 * @param operation the operation as EPSG lists it
 * @param transform null if it cannot be used
 * @param obstacle what it lacks if it cannot be used, worded to follow "needs" in a warning
 */
record ShiftOption(EpsgOperation operation, @Nullable MathTransform transform, String obstacle) {
    private static final int LONGITUDE_ROTATION = 9601;
    private static final int OFFSETS = 9619;
    private static final int NTV2 = 9615;
    private static final int LATITUDE_OFFSET = 8601;
    private static final int LONGITUDE_OFFSET = 8602;

    static ShiftOption of(EpsgOperation operation, ShiftGrids grids) throws IOException, TransformException {
        MathTransform whole = IdentityTransform.create(2);
        for (EpsgOperation.Step step : operation.steps()) {
            MathTransform next = transform(step, grids);
            if (next == null) {
                return new ShiftOption(operation, null, obstacle(step));
            }
            whole = ConcatenatedTransform.create(whole, step.reversed() ? next.inverse() : next);
        }
        return new ShiftOption(operation, whole, "");
    }

    private static @Nullable MathTransform transform(EpsgOperation.Step step, ShiftGrids grids)
            throws IOException, TransformException {
        if (step.method() == NTV2) {
            return step.grid().filter(grids::has).isPresent()
                    ? grids.open(step.grid().get())
                    : null;
        }
        if (step.method() == LONGITUDE_ROTATION || step.method() == OFFSETS) {
            // Our longitudes are all from Greenwich, so a change of prime meridian is made already.
            double east = Math.toDegrees(step.values().getOrDefault(LONGITUDE_OFFSET, 0.0))
                    - step.source().meridian()
                    + step.target().meridian();
            return new AffineTransform2D(
                    1, 0, 0, 1, east, Math.toDegrees(step.values().getOrDefault(LATITUDE_OFFSET, 0.0)));
        }
        return Helmert.transform(step).orElse(null);
    }

    private static String obstacle(EpsgOperation.Step step) {
        String kind = step.method() == NTV2 ? "(name its folder with --grids)" : "and of a kind that cannot be read";
        return step.grid()
                .map(grid -> "the grid " + grid + ", which is absent " + kind)
                .orElse("the method " + step.methodName() + ", which is not supported");
    }

    /** A moved copy of a point; null if the operation cannot move it, as beyond the edge of a grid. */
    double @Nullable [] apply(double[] point) throws TransformException {
        if (transform == null) {
            return null;
        }
        double[] moved = new double[2];
        transform.transform(point, 0, moved, 0, 1);
        return Double.isNaN(moved[0]) ? null : moved;
    }

    boolean isUsable() {
        return transform != null;
    }

    boolean isCurrent() {
        return operation.standing() != EpsgOperation.Standing.SUPERSEDED;
    }

    /** Whether it may be chosen for a point. */
    boolean covers(double[] point) {
        return isCurrent() && operation.distance(point[0], point[1]) == 0;
    }

    double accuracy() {
        return operation.accuracy();
    }

    /** Its name and accuracy. */
    @Override
    public String toString() {
        return operation.name()
                + (Double.isFinite(accuracy())
                        ? ", good to "
                                + new BigDecimal(accuracy(), new MathContext(3))
                                        .stripTrailingZeros()
                                        .toPlainString() + " m"
                        : ", of unknown accuracy");
    }
}
