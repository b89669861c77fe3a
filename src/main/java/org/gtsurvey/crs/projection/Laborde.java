package org.gtsurvey.crs.projection;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.parameter.DefaultParameterDescriptor;
import si.uom.NonSI;

/** Madagascar's grid: a transverse Mercator of the conformal sphere, bent by a cubic towards the island's axis. */
final class Laborde extends FormulaProjection {
    static final ParameterDescriptorGroup PARAMETERS = describe(
            "Laborde_Oblique_Mercator",
            AbstractProvider.LATITUDE_OF_ORIGIN,
            AbstractProvider.SCALE_FACTOR,
            DefaultParameterDescriptor.create("azimuth", 0, -360, 360, NonSI.DEGREE_ANGLE));

    private static final long serialVersionUID = 1;

    private final double azimuth;

    Laborde(ParameterValueGroup values) {
        super(values);
        azimuth = Math.toRadians(values.parameter("azimuth").doubleValue());
    }

    @Override
    Point2D project(double longitude, double latitude) {
        double sine = Math.sin(latitudeOfOrigin);
        double power = Math.sqrt(
                1 + excentricitySquared * Math.pow(Math.cos(latitudeOfOrigin), 4) / (1 - excentricitySquared));
        double radius = Math.sqrt(1 - excentricitySquared) / (1 - excentricitySquared * sine * sine);
        double slope = Math.sinh(artanh(sine / power) + power * (isometric(latitude) - isometric(latitudeOfOrigin)));
        double east = artanh(Math.sin(power * longitude) / Math.sqrt(1 + slope * slope));
        double north = Math.atan2(slope, Math.cos(power * longitude)) - Math.asin(sine / power);
        // The complex number north + i east, cubed, times (1 - cos 2a + i sin 2a) / 12.
        double real = north * (north * north - 3 * east * east) / 12;
        double imaginary = east * (3 * north * north - east * east) / 12;
        double plain = 1 - Math.cos(2 * azimuth);
        double turned = Math.sin(2 * azimuth);
        return new Point2D.Double(
                radius * (east + plain * imaginary + turned * real),
                radius * (north + plain * real - turned * imaginary));
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return PARAMETERS;
    }
}
