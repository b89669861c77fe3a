package org.gtsurvey.crs.shift;

import org.geotools.api.referencing.operation.MathTransform;

/** Brings longitudes between -180 and 180, as a projection needs them. A world grid may run from 0 to 360. */
public final class LongitudeWrap extends PointTransform {
    @Override
    void move(double[] point) {
        if (Math.abs(point[0]) > 180 + 1e-9) {
            point[0] = Math.IEEEremainder(point[0], 360);
        }
    }

    @Override
    public MathTransform inverse() {
        return this;
    }
}
