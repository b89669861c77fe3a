package org.gtsurvey.crs.identity;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.projection.Projections;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.crs.shift.Helmert;
import org.jspecify.annotations.Nullable;
import si.uom.SI;

/** Tells what a system's datum is. A shift that a text spelt out stays with the system, as a {@link StatedShift}. */
public final class Datums {
    private Datums() {}

    /** The datum of a projected or geographic system. */
    public static DatumIdentity of(CoordinateReferenceSystem crs) throws FactoryException {
        if (crs.getRemarks() instanceof StatedShift stated) {
            return stated.datum();
        }
        GeographicCRS base = Projections.base(crs);
        GeodeticDatum datum = base.getDatum();
        OptionalInt code = CrsProperties.epsgCode(datum);
        if (code.isPresent()) {
            return new DatumIdentity.Listed(code.getAsInt(), base.getName().getCode());
        }
        return datum.equals(DefaultGeodeticDatum.WGS84)
                ? DatumIdentity.WGS84
                : new DatumIdentity.Stated(inMetres(datum.getEllipsoid()), ownShift(datum), null);
    }

    /** Drops an ellipsoid's name and unit, so that ellipsoids of one size are equal. */
    private static Ellipsoid inMetres(Ellipsoid shape) {
        double metres = CrsProperties.metres(shape.getAxisUnit());
        return DefaultEllipsoid.createEllipsoid(
                "unnamed", shape.getSemiMajorAxis() * metres, shape.getSemiMinorAxis() * metres, SI.METRE);
    }

    /** The shift to WGS 84 that GeoTools holds for a datum; null if it holds none and none can be assumed. */
    public static @Nullable Helmert ownShift(GeodeticDatum datum) {
        BursaWolfParameters shift = datum instanceof DefaultGeodeticDatum ours
                ? ours.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
                : null;
        if (shift != null) {
            return Helmert.of(shift.dx, shift.dy, shift.dz, shift.ex, shift.ey, shift.ez, shift.ppm);
        }
        // An old ellipsoid alone could be any of several datums, hundreds of metres apart.
        return isModern(datum.getEllipsoid())
                        && DatumNames.isUnnamed(datum.getName().getCode())
                ? Helmert.NONE
                : null;
    }

    /** Whether an ellipsoid is GRS 80 or WGS 84, on which nearly all datums lie within a metre or two of each other. */
    public static boolean isModern(Ellipsoid ellipsoid) {
        return Math.abs(ellipsoid.getSemiMajorAxis() - 6_378_137)
                        + Math.abs(ellipsoid.getSemiMinorAxis() - 6_356_752.3142)
                < 0.01;
    }

    /** A copy of a system that takes the given shift to WGS 84, whatever EPSG lists for its datum. */
    static CoordinateReferenceSystem withShift(CoordinateReferenceSystem crs, Helmert shift) {
        return with(crs, new DatumIdentity.Stated(inMetres(CRS.getEllipsoid(crs)), shift, null));
    }

    /** A copy of a system that takes the named NTv2 grid to WGS 84. A system on one of EPSG's datums keeps EPSG's grids. */
    public static CoordinateReferenceSystem withGrid(CoordinateReferenceSystem crs, String grid)
            throws FactoryException {
        return !grid.isEmpty() && of(crs) instanceof DatumIdentity.Stated own
                ? with(crs, new DatumIdentity.Stated(own.ellipsoid(), own.shift(), grid))
                : crs;
    }

    private static CoordinateReferenceSystem with(CoordinateReferenceSystem crs, DatumIdentity.Stated datum) {
        Map<String, Object> properties = new HashMap<>(AbstractIdentifiedObject.getProperties(crs));
        properties.put(IdentifiedObject.REMARKS_KEY, new StatedShift(datum));
        return CrsProperties.withProperties(crs, properties);
    }
}
