package org.gtsurvey.crs.shift;

import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.transform.AbstractMathTransform;
import org.jspecify.annotations.Nullable;

/** A transform of longitudes and latitudes that works on one point at a time. */
abstract class PointTransform extends AbstractMathTransform {
    /** Moves a point in place. */
    abstract void move(double[] point) throws TransformException;

    @Override
    public final int getSourceDimensions() {
        return 2;
    }

    @Override
    public final int getTargetDimensions() {
        return 2;
    }

    @Override
    public final void transform(double[] from, int fromAt, double[] to, int toAt, int count) throws TransformException {
        // The two runs may overlap.
        System.arraycopy(from, fromAt, to, toAt, 2 * count);
        double[] point = new double[2];
        for (int at = toAt; at < toAt + 2 * count; at += 2) {
            point[0] = to[at];
            point[1] = to[at + 1];
            move(point);
            to[at] = point[0];
            to[at + 1] = point[1];
        }
    }

    /** GeoTools would take any two of one class for equal. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public final int hashCode() {
        return System.identityHashCode(this);
    }
}
