package org.gtsurvey.crs;

import java.io.IOException;
import java.util.Locale;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;
import org.gtsurvey.crs.move.GroundScale;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.projection.ProjectedDescription;
import org.gtsurvey.crs.projection.ProjectionMethod;
import org.gtsurvey.crs.projection.ProjectionParameter;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.crs.text.WktWriting;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Coordinate;

/**
 * A known point, in a system of metres east and north to which survey legs can be added.
 *
 * @param crs the system of metres
 * @param east the point's easting in that system
 * @param north the point's northing in that system
 */
public record MetricPlace(CoordinateReferenceSystem crs, double east, double north) {
    /** A grid in metres stays; one in feet is given in metres; degrees give way to a transverse Mercator centred on the point. */
    public static MetricPlace of(CoordinateReferenceSystem crs, double x, double y, Warnings warnings)
            throws IOException {
        if (!CrsProperties.isOnEarth(crs)) {
            return new MetricPlace(crs, x, y);
        }
        try {
            return crs instanceof GeographicCRS ? centredOn(crs, x, y) : onGrid(crs, x, y, warnings);
        } catch (FactoryException e) {
            throw new IOException(Messages.cause(e), e);
        }
    }

    /** The place in a grid of a point that is given in another system. */
    public static MetricPlace in(
            CoordinateReferenceSystem grid, CoordinateReferenceSystem given, Coordinate point, Warnings warnings)
            throws IOException {
        if (given instanceof GeographicCRS) {
            requireDegrees(given, point.getX(), point.getY());
        }
        Coordinate moved = Reprojection.apply(
                        Reprojection.between(given, grid, warnings), Geometries.FACTORY.createPoint(point))
                .getCoordinate();
        return of(grid, moved.getX(), moved.getY(), warnings);
    }

    private static void requireDegrees(CoordinateReferenceSystem geographic, double x, double y) throws IOException {
        double longitude = x * CrsProperties.degreesPerUnit(geographic);
        double latitude = y * CrsProperties.degreesPerUnit(geographic);
        if (Math.abs(longitude) > 360 || Math.abs(latitude) >= 90) {
            throw new IOException(x + ", " + y
                    + " is no longitude and latitude, in that order; for a grid reference, give the grid as crs");
        }
    }

    private static MetricPlace centredOn(CoordinateReferenceSystem geographic, double x, double y)
            throws FactoryException, IOException {
        requireDegrees(geographic, x, y);
        return new MetricPlace(
                new ProjectedDescription(ProjectionMethod.TRANSVERSE_MERCATOR)
                        .set(ProjectionParameter.LONGITUDE, x * CrsProperties.degreesPerUnit(geographic))
                        .set(ProjectionParameter.LATITUDE, y * CrsProperties.degreesPerUnit(geographic))
                        .build("Local transverse Mercator", WktNode.describing(geographic), 1),
                0,
                0);
    }

    private static MetricPlace onGrid(CoordinateReferenceSystem grid, double x, double y, Warnings warnings)
            throws FactoryException, IOException {
        String name = grid.getName().getCode();
        if (!CrsProperties.isEastNorth(grid)) {
            throw new IOException(
                    name + " does not run east and north, as legs do; give the place in degrees, or in another grid");
        }
        GroundScale scale = GroundScale.at(grid, new Coordinate(x, y));
        if (!scale.isNearlyTrue()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the scale of %s is %.3f here, so the cave is not its true size on the map; anchor it in degrees, or in a local grid",
                    name,
                    scale.worstFactor()));
        }
        double unit = scale.nominal();
        if (unit == 1) {
            return new MetricPlace(grid, x, y);
        }
        WktNode metric = WktNode.parse(WktWriting.format(grid));
        metric.rename(name + " in metres");
        metric.children().removeIf(child -> child.is("AUTHORITY", "EXTENSION"));
        metric.children()
                .replaceAll(child -> child.is("UNIT")
                        ? WktNode.of("UNIT", "metre", 1)
                        : child.is("PARAMETER") && child.text(0).matches("(?i)false.*")
                                ? WktNode.of("PARAMETER", child.text(0), child.number(1) * unit)
                                : child);
        warnings.add("legs are in metres and " + name
                + " is not, so the cave is in the same grid in metres; heights are metres too");
        return new MetricPlace(CrsText.parse(metric.toString(), warnings), x * unit, y * unit);
    }
}
