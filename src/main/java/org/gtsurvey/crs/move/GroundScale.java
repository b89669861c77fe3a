package org.gtsurvey.crs.move;

import java.io.IOException;
import java.util.function.IntToDoubleFunction;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.projection.Projections;
import org.locationtech.jts.geom.Coordinate;

/**
 * How long a system's units are on the ground, at one place.
 *
 * @param metresAlongX the length on the ground of one unit of the first coordinate
 * @param metresAlongY the length on the ground of one unit of the second coordinate
 * @param nominal the length of the unit by its definition, in metres; NaN for degrees
 */
public record GroundScale(double metresAlongX, double metresAlongY, double nominal) {
    /** National grids stay within this. Web Mercator passes it six degrees from the equator. */
    private static final double TOLERANCE = 0.005;

    public static GroundScale at(CoordinateReferenceSystem crs, Coordinate place) throws IOException {
        double nominal = CrsProperties.metresPerUnit(crs);
        double step = Double.isNaN(nominal) ? 1e-5 : 1;
        double[] points = {
            place.getX(), place.getY(), place.getX() + step, place.getY(), place.getX(), place.getY() + step
        };
        try {
            Projections.uncheckedToDegrees(crs).transform(points, 0, points, 0, 3);
        } catch (FactoryException | TransformException e) {
            throw new IOException(
                    "the point " + place.getX() + ", " + place.getY() + " lies outside "
                            + crs.getName().getCode() + "; is its CRS right?",
                    e);
        }
        Ellipsoid shape = CRS.getEllipsoid(crs);
        double flat = Math.pow(shape.getSemiMinorAxis() / shape.getSemiMajorAxis(), 2);
        double latitude = Math.toRadians(points[1]);
        double squeeze = 1 - (1 - flat) * Math.pow(Math.sin(latitude), 2);
        double perDegree = Math.toRadians(shape.getSemiMajorAxis() * CrsProperties.metres(shape.getAxisUnit()))
                / Math.sqrt(squeeze)
                / step;
        IntToDoubleFunction length = end -> perDegree
                * Math.hypot(
                        Math.IEEEremainder(points[end] - points[0], 360) * Math.cos(latitude),
                        (points[end + 1] - points[1]) * flat / squeeze);
        return new GroundScale(length.applyAsDouble(2), length.applyAsDouble(4), nominal);
    }

    /** Map length over true length, along whichever axis that is further from 1. */
    public double worstFactor() {
        double alongX = nominal / metresAlongX;
        double alongY = nominal / metresAlongY;
        return Math.abs(alongX - 1) > Math.abs(alongY - 1) ? alongX : alongY;
    }

    public boolean isNearlyTrue() {
        return Math.abs(worstFactor() - 1) < TOLERANCE;
    }
}
