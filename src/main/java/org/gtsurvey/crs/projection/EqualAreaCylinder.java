package org.gtsurvey.crs.projection;

import java.awt.geom.Point2D;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;

/** Lambert's cylindrical equal area, as in the EASE grids. GeoTools' own is hundreds of kilometres out. */
final class EqualAreaCylinder extends FormulaProjection {
    static final ParameterDescriptorGroup PARAMETERS =
            describe("Cylindrical_Equal_Area", AbstractProvider.STANDARD_PARALLEL_1);

    private static final long serialVersionUID = 1;

    private final double stretch;

    EqualAreaCylinder(ParameterValueGroup values) {
        super(values);
        double parallel = Math.toRadians(values.parameter("standard_parallel_1").doubleValue());
        stretch = Math.cos(parallel) / Math.sqrt(1 - excentricitySquared * Math.pow(Math.sin(parallel), 2));
    }

    @Override
    Point2D project(double longitude, double latitude) {
        double sine = Math.sin(latitude);
        double area = isSpherical
                ? 2 * sine
                : (1 - excentricitySquared)
                        * (sine / (1 - excentricitySquared * sine * sine) + artanh(excentricity * sine) / excentricity);
        return new Point2D.Double(stretch * longitude, area / (2 * stretch));
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        return PARAMETERS;
    }
}
