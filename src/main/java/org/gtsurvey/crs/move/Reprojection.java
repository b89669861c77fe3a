package org.gtsurvey.crs.move;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.identity.Datums;
import org.gtsurvey.crs.identity.EpsgCodes;
import org.gtsurvey.crs.identity.EpsgMatch;
import org.gtsurvey.crs.projection.Projections;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.crs.shift.DatumShifts;
import org.gtsurvey.crs.shift.LongitudeWrap;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateSequenceFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Moves coordinates between systems as PROJ would, keeping their heights. */
public final class Reprojection {
    private static final KeptTransforms KEPT = new KeptTransforms();

    private Reprojection() {}

    /** The transform from one system to another, using no shift grids. */
    public static MathTransform between(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, Warnings warnings) throws IOException {
        return KEPT.get(source, target, warnings, found -> between(source, target, ShiftGrids.NONE, found));
    }

    /**
     * The transform from one system to another.
     *
     * <p>Where no datum shift is known, latitude and longitude carry over unchanged, with a warning. Most other warnings depend
     * on the place, and come as points are moved.
     */
    public static MathTransform between(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, ShiftGrids grids, Warnings warnings)
            throws IOException {
        if (!CrsProperties.isOnEarth(source) || !CrsProperties.isOnEarth(target) || source.equals(target)) {
            return IdentityTransform.create(2);
        }
        try {
            CoordinateReferenceSystem from = EpsgMatch.horizontal(source);
            CoordinateReferenceSystem to = EpsgMatch.horizontal(target);
            // A text that EPSG's code was found for is that system, whichever shift it spelt out.
            boolean sameCode = CrsProperties.epsgCode(from).isPresent()
                    && CrsProperties.epsgCode(from).equals(CrsProperties.epsgCode(to));
            MathTransform shift = sameCode ? IdentityTransform.create(2) : shift(from, to, grids, warnings);
            if (shift.isIdentity() && CRS.equalsIgnoreMetadata(from, to)) {
                return shift;
            }
            MathTransform degrees = ConcatenatedTransform.create(Projections.toDegrees(from, warnings), shift);
            return ConcatenatedTransform.create(
                    to instanceof ProjectedCRS ? ConcatenatedTransform.create(degrees, new LongitudeWrap()) : degrees,
                    Projections.toDegrees(to, warnings).inverse());
        } catch (FactoryException | TransformException e) {
            throw new IOException(
                    "cannot reproject from " + source.getName().getCode() + " to "
                            + target.getName().getCode() + ": " + Messages.cause(e),
                    e);
        } catch (UncheckedIOException damagedGrid) {
            throw Objects.requireNonNull(damagedGrid.getCause());
        }
    }

    private static MathTransform shift(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, ShiftGrids grids, Warnings warnings)
            throws FactoryException, TransformException, IOException {
        Envelope interest = Stream.of(source, target)
                .map(Projections::areaOfUse)
                .min(Comparator.comparingDouble(Envelope::getArea))
                .orElseThrow();
        DatumIdentity from = Datums.of(EpsgCodes.current(source));
        DatumIdentity to = Datums.of(EpsgCodes.current(target));
        Optional<MathTransform> shift = new DatumShifts(interest, grids, warnings).between(from, to);
        if (shift.isEmpty()) {
            boolean near = from instanceof DatumIdentity.Listed
                    && to instanceof DatumIdentity.Listed
                    && Datums.isModern(CRS.getEllipsoid(source))
                    && Datums.isModern(CRS.getEllipsoid(target));
            warnings.addOnce("no datum shift is known from " + source.getName().getCode() + " to "
                    + target.getName().getCode() + ", so positions may be "
                    + (near ? "a metre or two" : "hundreds of metres") + " out");
        }
        return shift.orElse(IdentityTransform.create(2));
    }

    /** Moves a point in place; false if it lies outside a projection. */
    public static boolean tryMove(MathTransform transform, double[] point) {
        try {
            transform.transform(point, 0, point, 0, 1);
            return Double.isFinite(point[0] + point[1]);
        } catch (TransformException | IllegalArgumentException outside) {
            // GeoTools throws the second when it tries to log an angle that is too large to print.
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
