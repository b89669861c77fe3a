package org.gtsurvey.crs.projection;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;

/** The polyconic. Far from the central meridian, GeoTools' way back settles on the wrong point without a word. */
final class AmericanPolyconic extends FormulaProjection {
    static final ParameterDescriptorGroup PARAMETERS =
            describe("Polyconic", AbstractProvider.LATITUDE_OF_ORIGIN, AbstractProvider.SCALE_FACTOR);

    private static final long serialVersionUID = 1;

    AmericanPolyconic(ParameterValueGroup values) {
        super(values);
    }

    @Override
    Point2D project(double longitude, double latitude) {
        if (latitude == 0) {
            return new Point2D.Double(longitude, meridianArc(0));
        }
        double radius = primeVertical(latitude) / Math.tan(latitude);
        double angle = longitude * Math.sin(latitude);
        return new Point2D.Double(
                radius * Math.sin(angle), meridianArc(latitude) + 2 * radius * Math.pow(Math.sin(angle / 2), 2));
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return PARAMETERS;
    }
}
