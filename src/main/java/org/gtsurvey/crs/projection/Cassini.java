package org.gtsurvey.crs.projection;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;

/** Cassini-Soldner. GeoTools' own is 20 cm out at the edge of the Palestine grid. */
final class Cassini extends FormulaProjection {
    static final ParameterDescriptorGroup PARAMETERS =
            describe("Cassini_Soldner", AbstractProvider.LATITUDE_OF_ORIGIN, AbstractProvider.SCALE_FACTOR);

    private static final long serialVersionUID = 1;

    Cassini(ParameterValueGroup values) {
        super(values);
    }

    @Override
    Point2D project(double longitude, double latitude) {
        double cosine = Math.cos(latitude);
        double tangent = Math.tan(latitude);
        double a = longitude * cosine;
        double t = tangent * tangent;
        double c = excentricitySquared * cosine * cosine / (1 - excentricitySquared);
        double radius = primeVertical(latitude);
        return new Point2D.Double(
                radius * a * (1 - t * a * a / 6 - (8 - t + 8 * c) * t * Math.pow(a, 4) / 120),
                meridianArc(latitude) + radius * tangent * a * a * (0.5 + (5 - t + 6 * c) * a * a / 24));
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return PARAMETERS;
    }
}
