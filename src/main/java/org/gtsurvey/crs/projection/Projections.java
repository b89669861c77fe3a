package org.gtsurvey.crs.projection;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Envelope;
import si.uom.NonSI;

/** The way between a system's coordinates and degrees on its own datum. */
public final class Projections {
    /** World maps that no form but WKT can name, and on which GeoTools agrees with PROJ. */
    private static final String ALSO_RIGHT = "Mollweide, Sinusoidal, Eckert IV";

    /** In degrees: about half a centimetre. */
    private static final double TOLERANCE = 5e-8;

    private Projections() {}

    /** The transform to degrees from Greenwich and the equator. A projection that GeoTools may get wrong is refused. */
    public static MathTransform toDegrees(CoordinateReferenceSystem crs, Warnings warnings)
            throws FactoryException, TransformException {
        if (crs instanceof ProjectedCRS projected) {
            String name = methodName(projected);
            if (!ProjectionParameter.isAmong(name, ALSO_RIGHT)
                    && ProjectionMethod.require(name) == ProjectionMethod.BELGIAN_LAMBERT) {
                warnings.addOnce(
                        crs.getName().getCode()
                                + " was projected as EPSG defines it; PROJ leaves out its rotation, and so puts it about 750 m away. All programs agree on EPSG:31370");
            }
        }
        return uncheckedToDegrees(crs);
    }

    /** The name of a system's projection. On a sphere, a method's spherical form goes by the name of the method. */
    public static String methodName(ProjectedCRS crs) {
        String name = crs.getConversionFromBase().getMethod().getName().getCode();
        return CRS.getEllipsoid(crs).isSphere() ? name.replace(" (Spherical)", "") : name;
    }

    /** The transform to degrees for any projection that GeoTools has. It serves to compare and measure, not to move data. */
    public static MathTransform uncheckedToDegrees(CoordinateReferenceSystem crs)
            throws FactoryException, TransformException {
        GeographicCRS base = base(crs);
        PrimeMeridian meridian = base.getDatum().getPrimeMeridian();
        double east =
                meridian.getAngularUnit().getConverterTo(NonSI.DEGREE_ANGLE).convert(meridian.getGreenwichLongitude());
        MathTransform axes;
        try {
            axes = ProjectiveTransform.create(
                    AbstractCS.swapAndScaleAxis(base.getCoordinateSystem(), DefaultEllipsoidalCS.GEODETIC_2D));
        } catch (IllegalArgumentException e) {
            throw new FactoryException(e);
        }
        MathTransform degrees = ConcatenatedTransform.create(axes, new AffineTransform2D(1, 0, 0, 1, east, 0));
        return ConcatenatedTransform.create(projection(crs).inverse(), degrees);
    }

    /** The transform from a system's own latitudes and longitudes to its coordinates. */
    private static MathTransform projection(CoordinateReferenceSystem crs) throws FactoryException {
        return SwissMercator.steadied(crs) instanceof ProjectedCRS projected
                ? OwnProjections.corrected(projected.getConversionFromBase().getMathTransform())
                : IdentityTransform.create(2);
    }

    /** The geographic system that a projected one is built on, or a geographic system itself. */
    public static GeographicCRS base(CoordinateReferenceSystem crs) throws FactoryException {
        if (crs instanceof ProjectedCRS projected) {
            return projected.getBaseCRS();
        }
        if (crs instanceof GeographicCRS geographic) {
            return geographic;
        }
        throw new FactoryException(crs.getName().getCode() + " is neither projected nor geographic");
    }

    /** A system's area in degrees, which runs past 180 if it crosses the antimeridian; the world if it states none. */
    public static Envelope areaOfUse(CoordinateReferenceSystem crs) {
        GeographicBoundingBox box = CRS.getGeographicBoundingBox(crs);
        if (box == null) {
            return new Envelope(-180, 180, -90, 90);
        }
        double west = box.getWestBoundLongitude();
        double east = box.getEastBoundLongitude();
        return new Envelope(
                west, east < west ? east + 360 : east, box.getSouthBoundLatitude(), box.getNorthBoundLatitude());
    }

    /** Whether two systems give the same latitudes and longitudes on the same ellipsoid, whatever their datums. */
    public static boolean areAlike(CoordinateReferenceSystem one, CoordinateReferenceSystem other) {
        if (!CrsProperties.isOnEarth(other) || (one instanceof ProjectedCRS) != (other instanceof ProjectedCRS)) {
            return false;
        }
        Ellipsoid a = CRS.getEllipsoid(one);
        Ellipsoid b = CRS.getEllipsoid(other);
        try {
            return Math.abs(a.getSemiMajorAxis() * CrsProperties.metres(a.getAxisUnit())
                                    - b.getSemiMajorAxis() * CrsProperties.metres(b.getAxisUnit()))
                            < 0.01
                    && Math.abs(a.getSemiMinorAxis() * CrsProperties.metres(a.getAxisUnit())
                                    - b.getSemiMinorAxis() * CrsProperties.metres(b.getAxisUnit()))
                            < 0.01
                    && agree(one, uncheckedToDegrees(one), uncheckedToDegrees(other));
        } catch (FactoryException | TransformException e) {
            return false;
        }
    }

    private static boolean agree(CoordinateReferenceSystem crs, MathTransform one, MathTransform other)
            throws TransformException {
        double[] points = {10, 40, 11, 42};
        if (crs instanceof ProjectedCRS projected) {
            double unit = CrsProperties.metresPerUnit(crs);
            double x = CrsProperties.parameter(projected, "false_easting") / unit;
            double y = CrsProperties.parameter(projected, "false_northing") / unit;
            double reach = 100_000 / unit;
            // South and west of the origin, as a Krovak grid has nothing on its other sides.
            points = new double[] {x - reach / 2, y - 3 * reach, x - 2 * reach, y - reach, x - reach, y - 9 * reach};
            // Such a grid counts them as positive, if its axes point that way.
            if (!CrsProperties.isEastNorth(crs)) {
                points = Arrays.stream(points).map(Math::abs).toArray();
            }
        }
        double[] first = new double[points.length];
        double[] second = new double[points.length];
        one.transform(points, 0, first, 0, points.length / 2);
        other.transform(points, 0, second, 0, points.length / 2);
        return IntStream.range(0, points.length).allMatch(i -> Math.abs(first[i] - second[i]) < TOLERANCE);
    }
}
