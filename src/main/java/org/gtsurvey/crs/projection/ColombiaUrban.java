package org.gtsurvey.crs.projection;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.parameter.DefaultParameterDescriptor;
import si.uom.SI;

/** The plane at a city's own height in which Colombian towns are surveyed. */
final class ColombiaUrban extends FormulaProjection {
    static final ParameterDescriptorGroup PARAMETERS = describe(
            "Colombia Urban",
            AbstractProvider.LATITUDE_OF_ORIGIN,
            DefaultParameterDescriptor.create("Projection plane origin height", 0, -1e5, 1e5, SI.METRE));

    private static final long serialVersionUID = 1;

    private final double height;

    ColombiaUrban(ParameterValueGroup values) {
        super(values);
        height = values.parameter("Projection plane origin height").doubleValue() / semiMajor;
    }

    @Override
    Point2D project(double longitude, double latitude) {
        double east = primeVertical(latitude) * Math.cos(latitude) * longitude;
        double bend = Math.tan(latitudeOfOrigin) / (2 * meridional(latitudeOfOrigin) * primeVertical(latitudeOfOrigin));
        double lift = 1 + height / meridional((latitude + latitudeOfOrigin) / 2);
        return new Point2D.Double(
                (1 + height / primeVertical(latitudeOfOrigin)) * east,
                lift * meridional(latitudeOfOrigin) * (latitude - latitudeOfOrigin + bend * east * east));
    }

    private double meridional(double latitude) {
        return (1 - excentricitySquared) * Math.pow(primeVertical(latitude), 3);
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return PARAMETERS;
    }
}
