package org.gtsurvey.crs.projection;

import java.awt.geom.Point2D;
import java.util.stream.Stream;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.jspecify.annotations.Nullable;

/**
 * A projection that needs only its forward formula. The way back is Newton's method, which is as exact as that formula.
 * As in GeoTools, angles are radians from the central meridian and lengths are in semi-major axes.
 */
abstract class FormulaProjection extends MapProjection {
    private static final long serialVersionUID = 1;
    private static final double STEP = 1e-7;
    private static final double TOLERANCE = 1e-14;
    private static final int MAX_ITERATIONS = 40;

    private final ParameterValueGroup values;

    FormulaProjection(ParameterValueGroup values) {
        super(values);
        this.values = values.clone();
    }

    static ParameterDescriptorGroup describe(String name, ParameterDescriptor<?>... own) {
        Stream<ParameterDescriptor<?>> common = Stream.of(
                AbstractProvider.SEMI_MAJOR,
                AbstractProvider.SEMI_MINOR,
                AbstractProvider.CENTRAL_MERIDIAN,
                AbstractProvider.FALSE_EASTING,
                AbstractProvider.FALSE_NORTHING);
        return new DefaultParameterDescriptorGroup(
                name, Stream.concat(common, Stream.of(own)).toArray(GeneralParameterDescriptor[]::new));
    }

    abstract Point2D project(double longitude, double latitude);

    /** The point that {@link #project} sends to a place. */
    Point2D unproject(double x, double y) throws ProjectionException {
        double longitude = 0;
        double latitude = latitudeOfOrigin;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            Point2D at = project(longitude, latitude);
            double east = x - at.getX();
            double north = y - at.getY();
            if (Math.hypot(east, north) < TOLERANCE
                    && Math.abs(longitude) <= Math.PI + STEP
                    && Math.abs(latitude) <= Math.PI / 2 + STEP) {
                return new Point2D.Double(longitude, latitude);
            }
            Point2D along = project(longitude + STEP, latitude);
            Point2D up = project(longitude, latitude + STEP);
            double alongX = along.getX() - at.getX();
            double alongY = along.getY() - at.getY();
            double upX = up.getX() - at.getX();
            double upY = up.getY() - at.getY();
            double factor = STEP / (alongX * upY - upX * alongY);
            longitude += factor * (east * upY - north * upX);
            latitude += factor * (north * alongX - east * alongY);
        }
        throw new ProjectionException("the point lies outside the projection");
    }

    /** The distance from the equator on Mercator's map. */
    final double isometric(double latitude) {
        double sine = Math.sin(latitude);
        return artanh(sine) - excentricity * artanh(excentricity * sine);
    }

    /** The radius of curvature across the meridian. */
    final double primeVertical(double latitude) {
        return 1 / Math.sqrt(1 - excentricitySquared * Math.pow(Math.sin(latitude), 2));
    }

    /** The distance along the meridian from the latitude of origin. */
    final double meridianArc(double latitude) {
        return mlfn(latitude, Math.sin(latitude), Math.cos(latitude))
                - mlfn(latitudeOfOrigin, Math.sin(latitudeOfOrigin), Math.cos(latitudeOfOrigin));
    }

    static double artanh(double value) {
        return Math.log((1 + value) / (1 - value)) / 2;
    }

    @Override
    protected final Point2D transformNormalized(double longitude, double latitude, @Nullable Point2D into) {
        return deliver(project(longitude, latitude), into);
    }

    @Override
    protected final Point2D inverseTransformNormalized(double x, double y, @Nullable Point2D into)
            throws ProjectionException {
        return deliver(unproject(x, y), into);
    }

    private static Point2D deliver(Point2D point, @Nullable Point2D into) {
        if (into == null) {
            return point;
        }
        into.setLocation(point);
        return into;
    }

    @Override
    public final ParameterValueGroup getParameterValues() {
        return values.clone();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof FormulaProjection projection && values.equals(projection.values);
    }

    @Override
    public final int hashCode() {
        return values.hashCode();
    }
}
