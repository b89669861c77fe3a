package org.gtsurvey.crs.identity;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.projection.ProjectionMethod;
import org.gtsurvey.crs.projection.Projections;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.crs.shift.DatumShifts;
import org.gtsurvey.crs.shift.Helmert;
import org.jspecify.annotations.Nullable;

/**
 * Finds the EPSG system that equals a described one.
 *
 * <p>Two systems are equal when they project points alike and their datums are the same: by code, by name, or, for
 * an unnamed datum, by a shift to WGS 84 that is the best that EPSG lists there. Of several, the most widely used is taken.
 */
public final class EpsgMatch {

    private EpsgMatch() {}

    /** The EPSG system that equals the given one, or the given one if there is none. */
    public static CoordinateReferenceSystem identify(CoordinateReferenceSystem crs) throws FactoryException {
        if (!(crs instanceof ProjectedCRS || crs instanceof GeographicCRS)) {
            return crs;
        }
        DatumIdentity datum = Datums.of(crs);
        Helmert shift = datum instanceof DatumIdentity.Stated stated ? stated.shift() : null;
        CoordinateReferenceSystem best = null;
        for (int code : candidates(crs, datum)) {
            CoordinateReferenceSystem candidate = decode(code);
            if (candidate != null
                    && (best == null || rank(candidate, crs) > rank(best, crs))
                    && isSupported(candidate)
                    && Projections.areAlike(crs, candidate)
                    && (shift == null || isBestShift(shift, candidate))) {
                best = candidate;
            }
        }
        if (best == null) {
            return crs;
        }
        return shift == null ? best : Datums.withShift(best, shift);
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

    /** The geographic systems that may have this datum. */
    private static List<EpsgSystems.Base> bases(DatumIdentity datum) {
        if (datum instanceof DatumIdentity.Stated stated) {
            return stated.shift() == null || stated.grid() != null
                    ? List.of()
                    : EpsgSystems.basesOnEllipsoid(stated.ellipsoid().getSemiMajorAxis());
        }
        return EpsgSystems.basesOfDatum(((DatumIdentity.Listed) datum).code());
    }

    private static List<Integer> candidates(CoordinateReferenceSystem crs, DatumIdentity datum) {
        List<EpsgSystems.Base> bases = bases(datum);
        if (!(crs instanceof ProjectedCRS projected)) {
            // With no projection to narrow them, hundreds of datums would fit an unnamed one.
            return bases.stream()
                    .map(EpsgSystems.Base::code)
                    .filter(code -> datum instanceof DatumIdentity.Listed || code == 4326)
                    .sorted()
                    .toList();
        }
        return bases.isEmpty()
                ? List.of()
                : EpsgSystems.projected(
                        bases,
                        CrsProperties.parameter(projected, "false_easting"),
                        CrsProperties.metresPerUnit(crs),
                        CrsProperties.parameter(projected, "central_meridian")
                                + CrsProperties.parameter(projected, "longitude_of_center"));
    }

    private static @Nullable CoordinateReferenceSystem decode(int code) {
        try {
            return EpsgCodes.decode(code);
        } catch (FactoryException unsupportedProjection) {
            return null;
        }
    }

    /** A system with the wanted name ranks highest, and others by their area of use. A twin with the northing first ranks lowest. */
    private static double rank(CoordinateReferenceSystem crs, CoordinateReferenceSystem wanted) {
        if (DatumNames.plain(crs.getName().getCode())
                .equals(DatumNames.plain(wanted.getName().getCode()))) {
            return Double.POSITIVE_INFINITY;
        }
        return crs.getDomainOfValidity() == null || crs.getName().getCode().endsWith("(N-E)")
                ? 0
                : Projections.areaOfUse(crs).getArea();
    }

    /** The two-dimensional part of a system. If the whole had a code, the part's code is searched for. */
    public static CoordinateReferenceSystem horizontal(CoordinateReferenceSystem crs) throws FactoryException {
        CoordinateReferenceSystem flat = CrsProperties.horizontal(crs);
        return flat.getIdentifiers().isEmpty() && !crs.getIdentifiers().isEmpty() ? identify(flat) : flat;
    }
}
