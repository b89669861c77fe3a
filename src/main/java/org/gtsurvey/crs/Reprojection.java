package org.gtsurvey.crs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import si.uom.NonSI;

/** Moves coordinates between systems as PROJ would, keeping their heights. */
public final class Reprojection {

    private static final int SAMPLES = 21;

    private Reprojection() {}

    /**
     * Where no datum shift is known, latitude and longitude carry over unchanged, with a warning. GeoTools' lenient
     * mode would move them by the difference of the ellipsoids instead.
     */
    public static MathTransform between(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, Warnings warnings) throws IOException {
        if (!CrsProperties.isOnEarth(source)
                || !CrsProperties.isOnEarth(target)
                || CRS.equalsIgnoreMetadata(source, target)) {
            return IdentityTransform.create(2);
        }
        try {
            try {
                return exact(source, target);
            } catch (OperationNotFoundException noShift) {
                if (Math.abs(CRS.getEllipsoid(source).getSemiMajorAxis()
                                - CRS.getEllipsoid(target).getSemiMajorAxis())
                        > 0.01) {
                    warnings.add(
                            "no datum shift is known from " + source.getName().getCode() + " to "
                                    + target.getName().getCode() + ", so positions may be hundreds of metres out");
                }
                return ConcatenatedTransform.create(
                        toDegrees(source), toDegrees(target).inverse());
            }
        } catch (FactoryException | TransformException e) {
            throw new IOException("cannot reproject to " + target.getName().getCode() + ": " + Messages.cause(e), e);
        }
    }

    private static MathTransform exact(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException, TransformException {
        CoordinateReferenceSystem from = CrsProperties.horizontal(source);
        CoordinateReferenceSystem to = CrsProperties.horizontal(target);
        return ConcatenatedTransform.create(
                ConcatenatedTransform.create(projection(from).inverse(), DatumShifts.between(from, to)),
                projection(to));
    }

    /** From a system's own latitudes and longitudes. */
    static MathTransform projection(CoordinateReferenceSystem crs) throws FactoryException {
        return SwissMercator.steadied(crs) instanceof ProjectedCRS projected
                ? projected.getConversionFromBase().getMathTransform()
                : IdentityTransform.create(2);
    }

    static GeographicCRS base(CoordinateReferenceSystem crs) throws FactoryException {
        if (crs instanceof ProjectedCRS projected) {
            return projected.getBaseCRS();
        }
        if (crs instanceof GeographicCRS geographic) {
            return geographic;
        }
        throw new FactoryException(crs.getName().getCode() + " is neither projected nor geographic");
    }

    /** To degrees east of Greenwich and north of the equator, on the system's own datum. */
    static MathTransform toDegrees(CoordinateReferenceSystem crs) throws FactoryException, TransformException {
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

    /** The box around a moved box. Points that cannot be moved are passed over, so the result may be empty. */
    public static Envelope bounds(Envelope box, MathTransform transform) {
        Envelope moved = new Envelope();
        for (int i = 0; i < SAMPLES * SAMPLES; i++) {
            double[] point = {
                box.getMinX() + box.getWidth() * (i % SAMPLES) / (SAMPLES - 1),
                box.getMinY() + box.getHeight() * Math.floorDiv(i, SAMPLES) / (SAMPLES - 1)
            };
            if (tryMove(transform, point)) {
                moved.expandToInclude(point[0], point[1]);
            }
        }
        return moved;
    }

    /** Moves a point in place; false if it lies outside a projection. */
    public static boolean tryMove(MathTransform transform, double[] point) {
        try {
            transform.transform(point, 0, point, 0, 1);
            return Double.isFinite(point[0] + point[1]);
        } catch (TransformException outside) {
            return false;
        }
    }

    /** A moved copy of a geometry. */
    public static Geometry apply(MathTransform transform, Geometry geometry) throws IOException {
        Geometry moved = geometry.copy();
        double[] point = new double[2];
        try {
            moved.apply(new CoordinateSequenceFilter() {
                @Override
                public void filter(CoordinateSequence sequence, int i) {
                    point[0] = sequence.getX(i);
                    point[1] = sequence.getY(i);
                    if (!tryMove(transform, point)) {
                        throw new UncheckedIOException(new IOException("the point " + sequence.getX(i) + ", "
                                + sequence.getY(i) + " lies outside one of the projections; is its CRS right?"));
                    }
                    sequence.setOrdinate(i, 0, point[0]);
                    sequence.setOrdinate(i, 1, point[1]);
                }

                @Override
                public boolean isDone() {
                    return false;
                }

                @Override
                public boolean isGeometryChanged() {
                    return true;
                }
            });
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        return moved;
    }
}
