package org.gtsurvey.crs;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.crs.shift.DatumShifts;
import org.gtsurvey.crs.shift.Helmert;
import org.jspecify.annotations.Nullable;
import si.uom.NonSI;
import si.uom.SI;

/**
 * Finds the EPSG system that equals a described one.
 *
 * <p>Two systems are equal when they project points alike and their datums are the same: by code, by name, or, for
 * an unnamed datum, by a shift to WGS 84 that is the best that EPSG lists there. Of several, the most widely used is taken.
 */
final class EpsgMatch {

    /** In degrees: about half a centimetre. */
    private static final double TOLERANCE = 5e-8;

    private EpsgMatch() {}

    /** The equal EPSG system, else the system itself. */
    static CoordinateReferenceSystem identify(CoordinateReferenceSystem crs) throws FactoryException {
        if (!(crs instanceof ProjectedCRS || crs instanceof GeographicCRS)) {
            return crs;
        }
        DatumIdentity datum = Datums.of(crs);
        Helmert shift = null;
        List<EpsgSystems.Base> bases;
        if (datum instanceof DatumIdentity.Stated stated) {
            shift = stated.shift();
            bases = shift == null || !stated.grid().isEmpty()
                    ? List.of()
                    : EpsgSystems.basesOnEllipsoid(stated.semiMajor());
        } else {
            bases = EpsgSystems.basesOfDatum(((DatumIdentity.Listed) datum).code());
        }
        CoordinateReferenceSystem best = null;
        for (int code : candidates(crs, bases, shift == null)) {
            CoordinateReferenceSystem candidate = decode(code);
            if (candidate != null
                    && (best == null || rank(candidate, crs) > rank(best, crs))
                    && isSupported(candidate)
                    && projectsAlike(crs, candidate)
                    && (shift == null || isBestShift(shift, candidate))) {
                best = candidate;
            }
        }
        if (best == null) {
            return crs;
        }
        return shift == null ? best : Datums.pinned(best, shift, "");
    }

    private static boolean isSupported(CoordinateReferenceSystem crs) {
        return !(crs instanceof ProjectedCRS projected)
                || ProjectionMethod.named(Projections.methodName(projected)).isPresent();
    }

    /** Other programs will shift the code in their own way, so that must be the way that was stated. */
    private static boolean isBestShift(Helmert shift, CoordinateReferenceSystem candidate) throws FactoryException {
        return Datums.of(candidate) instanceof DatumIdentity.Listed listed
                && DatumShifts.isBest(
                        listed.code(), shift, Projections.areaOfUse(candidate).centre());
    }

    private static List<Integer> candidates(
            CoordinateReferenceSystem crs, List<EpsgSystems.Base> bases, boolean named) {
        if (!(crs instanceof ProjectedCRS projected)) {
            // With no projection to narrow them, hundreds of datums would fit an unnamed one.
            return bases.stream()
                    .map(EpsgSystems.Base::code)
                    .filter(code -> named || code == 4326)
                    .sorted()
                    .toList();
        }
        return bases.isEmpty()
                ? List.of()
                : EpsgSystems.projected(
                        bases,
                        parameter(projected, "false_easting"),
                        CrsProperties.metresPerUnit(crs),
                        parameter(projected, "central_meridian") + parameter(projected, "longitude_of_center"));
    }

    private static @Nullable CoordinateReferenceSystem decode(int code) {
        try {
            return EpsgCodes.decode(code);
        } catch (FactoryException unsupportedProjection) {
            return null;
        }
    }

    /** The same name first; then the area of use; and of twins in axis order, the one that is easting first. */
    private static double rank(CoordinateReferenceSystem crs, CoordinateReferenceSystem wanted) {
        if (DatumNames.plain(crs.getName().getCode())
                .equals(DatumNames.plain(wanted.getName().getCode()))) {
            return Double.POSITIVE_INFINITY;
        }
        return crs.getDomainOfValidity() == null || crs.getName().getCode().endsWith("(N-E)")
                ? 0
                : Projections.areaOfUse(crs).getArea();
    }

    /** Whether the two give the same latitudes and longitudes on the same ellipsoid, whatever their datums. */
    static boolean projectsAlike(CoordinateReferenceSystem one, CoordinateReferenceSystem other) {
        if (!CrsProperties.isOnEarth(other) || (one instanceof ProjectedCRS) != (other instanceof ProjectedCRS)) {
            return false;
        }
        Ellipsoid a = CRS.getEllipsoid(one);
        Ellipsoid b = CRS.getEllipsoid(other);
        try {
            return Math.abs(metres(a, a.getSemiMajorAxis()) - metres(b, b.getSemiMajorAxis())) < 0.01
                    && Math.abs(metres(a, a.getSemiMinorAxis()) - metres(b, b.getSemiMinorAxis())) < 0.01
                    && agree(one, Projections.uncheckedToDegrees(one), Projections.uncheckedToDegrees(other));
        } catch (FactoryException | TransformException e) {
            return false;
        }
    }

    private static boolean agree(CoordinateReferenceSystem crs, MathTransform one, MathTransform other)
            throws TransformException {
        double[] points = {10, 40, 11, 42};
        if (crs instanceof ProjectedCRS projected) {
            double unit = CrsProperties.metresPerUnit(crs);
            double x = parameter(projected, "false_easting") / unit;
            double y = parameter(projected, "false_northing") / unit;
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

    /** In metres or degrees; 0 for a parameter that the projection lacks. */
    static double parameter(ProjectedCRS crs, String name) {
        for (GeneralParameterValue value :
                crs.getConversionFromBase().getParameterValues().values()) {
            if (value instanceof ParameterValue<?> parameter
                    && parameter.getDescriptor().getName().getCode().equals(name)) {
                return parameter.doubleValue(name.startsWith("false") ? SI.METRE : NonSI.DEGREE_ANGLE);
            }
        }
        return 0;
    }

    private static double metres(Ellipsoid ellipsoid, double length) {
        return ellipsoid.getAxisUnit().getConverterTo(SI.METRE).convert(length);
    }
}
