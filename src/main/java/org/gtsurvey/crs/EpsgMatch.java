package org.gtsurvey.crs;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import si.uom.NonSI;
import si.uom.SI;

/**
 * Finds the EPSG system that equals a described one.
 *
 * <p>Two systems are equal when they project points alike and their datums are the same: by code, by name, or, for
 * an unnamed datum, by a shift to WGS 84 that agrees to a centimetre. Of several, the most widely used is taken.
 */
final class EpsgMatch {

    /** In degrees: about half a centimetre. */
    private static final double TOLERANCE = 5e-8;

    private EpsgMatch() {}

    /** The equal EPSG system; else the same projection on the EPSG datum of its name; else the system itself. */
    static CoordinateReferenceSystem identify(CoordinateReferenceSystem crs) throws FactoryException {
        if (!(((SingleCRS) crs).getDatum() instanceof DefaultGeodeticDatum datum)) {
            return crs;
        }
        OptionalInt datumCode = CrsProperties.epsgCodeOf(datum);
        boolean shifted = datum.getBursaWolfParameters().length > 0;
        List<EpsgDatabase.Base> bases = datumCode.isPresent()
                ? EpsgDatabase.basesOfDatum(datumCode.getAsInt())
                : EpsgDatabase.basesOnEllipsoid(
                        metres(datum.getEllipsoid(), datum.getEllipsoid().getSemiMajorAxis()));
        List<EpsgDatabase.Base> named = datumCode.isPresent() ? bases : named(bases, Reprojection.base(crs));
        if (named.isEmpty() && !shifted && Math.abs(datum.getEllipsoid().getSemiMajorAxis() - 6378137) > 0.01) {
            // An old ellipsoid alone could be any of several datums, hundreds of metres apart.
            return crs;
        }
        boolean trustName = datumCode.isPresent() || (!named.isEmpty() && !shifted);
        CoordinateReferenceSystem best = null;
        for (int code : candidates(crs, named.isEmpty() ? bases : named, !named.isEmpty())) {
            CoordinateReferenceSystem candidate = decode(code);
            if (candidate != null
                    && (best == null || rank(candidate, crs) > rank(best, crs))
                    && projectsAlike(crs, candidate)
                    && (trustName || shiftsAlike(crs, candidate))) {
                best = candidate;
            }
        }
        if (best != null) {
            return trustName ? best : DatumShifts.pinned(best);
        }
        return crs instanceof ProjectedCRS projected && !named.isEmpty() && !shifted
                ? rebased(projected, named)
                : SwissMercator.steadied(crs);
    }

    private static List<Integer> candidates(
            CoordinateReferenceSystem crs, List<EpsgDatabase.Base> bases, boolean named) {
        if (!(crs instanceof ProjectedCRS projected)) {
            // With no projection to narrow them, hundreds of datums would fit an unnamed one.
            return bases.stream()
                    .map(EpsgDatabase.Base::code)
                    .filter(code -> named || code == 4326)
                    .sorted()
                    .toList();
        }
        List<Integer> codes = EpsgDatabase.projected(
                bases,
                parameter(projected, "false_easting"),
                CrsProperties.metresPerUnit(crs),
                parameter(projected, "central_meridian") + parameter(projected, "longitude_of_center"));
        return codes.stream().distinct().sorted().toList();
    }

    private static @Nullable CoordinateReferenceSystem decode(int code) {
        try {
            return CRS.decode("EPSG:" + code, true);
        } catch (FactoryException unsupportedProjection) {
            return null;
        }
    }

    /** The same name first; then the area of use; and of twins in axis order, the one that is easting first. */
    private static double rank(CoordinateReferenceSystem crs, CoordinateReferenceSystem wanted) {
        if (plain(crs.getName().getCode()).equals(plain(wanted.getName().getCode()))) {
            return Double.POSITIVE_INFINITY;
        }
        org.geotools.api.metadata.extent.GeographicBoundingBox box = CRS.getGeographicBoundingBox(crs);
        if (box == null || crs.getName().getCode().endsWith("(N-E)")) {
            return 0;
        }
        double width = (box.getEastBoundLongitude() - box.getWestBoundLongitude() + 359.999) % 360;
        return width * (box.getNorthBoundLatitude() - box.getSouthBoundLatitude());
    }

    private static List<EpsgDatabase.Base> named(List<EpsgDatabase.Base> bases, GeographicCRS crs) {
        List<String> names = List.of(
                plain(crs.getDatum().getName().getCode()), plain(crs.getName().getCode()));
        return bases.stream()
                .filter(base -> names.contains(plain(base.name())) || names.contains(plain(base.datumName())))
                .toList();
    }

    /** Makes ESRI's, GDAL's and EPSG's spellings meet: D_WGS_1984 and WGS 84, or D_European_1950 and its datum. */
    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("^(d|gcs)_|datum|ensemble| v1$|[^a-z0-9+]", "")
                .replaceAll("19(\\d\\d)", "$1");
    }

    private static CoordinateReferenceSystem rebased(ProjectedCRS crs, List<EpsgDatabase.Base> bases)
            throws FactoryException {
        for (EpsgDatabase.Base base : bases) {
            if (decode(base.code()) instanceof GeographicCRS geographic
                    && projectsAlike(crs.getBaseCRS(), geographic)) {
                WktNode wkt = WktNode.parse(WktNode.source(crs));
                wkt.children().set(0, WktNode.parse(geographic.toWKT()));
                return CRS.parseWKT(wkt.toString());
            }
        }
        return crs;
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
                    && agree(one, Reprojection.toDegrees(one), Reprojection.toDegrees(other));
        } catch (FactoryException | TransformException e) {
            return false;
        }
    }

    private static boolean shiftsAlike(CoordinateReferenceSystem one, CoordinateReferenceSystem other) {
        try {
            MathTransform theirs = ConcatenatedTransform.create(
                    Reprojection.projection(other).inverse(),
                    DatumShifts.usual(Reprojection.base(other), DatumShifts.hub()));
            return agree(one, Reprojection.between(one, DefaultGeographicCRS.WGS84, new Warnings()), theirs);
        } catch (IOException | FactoryException | TransformException e) {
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
