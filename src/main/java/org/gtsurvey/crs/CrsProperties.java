package org.gtsurvey.crs;

import java.io.IOException;
import java.util.OptionalInt;
import javax.measure.Unit;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.factory.epsg.CartesianAuthorityFactory;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import si.uom.NonSI;
import si.uom.SI;

/** Questions that stores and outputs ask about a CRS. */
public final class CrsProperties {

    static final int NO_CRS_CODE = 404000;

    /** EPSG's own codes end below this; GeoTools files ESRI's under EPSG too, where other programs miss them. */
    static final int FIRST_PRIVATE_CODE = 32768;

    /** EPSG:404000, GeoTools' plane for data with no known place on Earth. */
    public static final CoordinateReferenceSystem NONE = CartesianAuthorityFactory.GENERIC_2D;

    private CrsProperties() {}

    public static boolean isOnEarth(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && !(crs instanceof EngineeringCRS);
    }

    /** The code that the CRS carries, if other programs will know it. Nothing is searched for. */
    public static OptionalInt epsgCode(CoordinateReferenceSystem crs) {
        return epsgCodeOf(crs);
    }

    static OptionalInt epsgCodeOf(IdentifiedObject object) {
        return object.getIdentifiers().stream()
                .filter(id -> "EPSG".equalsIgnoreCase(id.getCodeSpace())
                        && id.getCode().matches("\\d{1,5}"))
                .mapToInt(id -> Integer.parseInt(id.getCode()))
                .filter(code -> code < FIRST_PRIVATE_CODE)
                .findFirst();
    }

    /** The code, or the WKT where there is none. */
    public static String text(CoordinateReferenceSystem crs) {
        if (!isOnEarth(crs)) {
            return "EPSG:" + NO_CRS_CODE;
        }
        OptionalInt code = epsgCode(crs);
        return code.isPresent() ? "EPSG:" + code.getAsInt() : WktWriting.format(crs);
    }

    /** The length of the first axis's unit in metres; NaN for an angle. */
    public static double metresPerUnit(CoordinateReferenceSystem crs) {
        return crs instanceof GeographicCRS
                ? Double.NaN
                : metres(crs.getCoordinateSystem().getAxis(0).getUnit());
    }

    /** The length of a unit in metres; NaN for what is no length. */
    public static double metres(@Nullable Unit<?> unit) {
        return unit != null && unit.isCompatible(SI.METRE)
                ? unit.asType(javax.measure.quantity.Length.class)
                        .getConverterTo(SI.METRE)
                        .convert(1.0)
                : Double.NaN;
    }

    /** The size of a geographic system's unit in degrees. */
    public static double degreesPerUnit(CoordinateReferenceSystem crs) {
        return crs.getCoordinateSystem()
                .getAxis(0)
                .getUnit()
                .asType(javax.measure.quantity.Angle.class)
                .getConverterTo(NonSI.DEGREE_ANGLE)
                .convert(1.0);
    }

    /** 360 degrees in the unit of a geographic system; NaN for any other. */
    public static double fullTurn(CoordinateReferenceSystem crs) {
        return crs instanceof GeographicCRS ? 360 / degreesPerUnit(crs) : Double.NaN;
    }

    /** GeoTools also says so of a grid that points south and west, whose order is part of its definition. */
    public static boolean isNorthFirst(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST && isEastNorth(crs);
    }

    public static boolean isEastNorth(CoordinateReferenceSystem crs) {
        AxisDirection first = crs.getCoordinateSystem().getAxis(0).getDirection();
        AxisDirection second = crs.getCoordinateSystem().getAxis(1).getDirection();
        return !first.equals(AxisDirection.WEST)
                && !first.equals(AxisDirection.SOUTH)
                && !second.equals(AxisDirection.SOUTH);
    }

    /** The two-dimensional part, with its code where it has one. */
    public static CoordinateReferenceSystem horizontal(CoordinateReferenceSystem crs) throws FactoryException {
        CoordinateReferenceSystem flat = crs instanceof EngineeringCRS ? NONE : CRS.getHorizontalCRS(crs);
        if (flat == null) {
            throw new FactoryException(crs.getName().getCode() + " has no horizontal part");
        }
        boolean lostItsCode =
                flat.getIdentifiers().isEmpty() && !crs.getIdentifiers().isEmpty();
        return lostItsCode ? EpsgMatch.identify(flat) : flat;
    }

    /** The same system with the easting first. Other stores may hand us either order. */
    public static CoordinateReferenceSystem eastingFirst(CoordinateReferenceSystem crs) throws IOException {
        boolean flat = crs.getCoordinateSystem().getDimension() == 2;
        if (!isOnEarth(crs) || (flat && !isNorthFirst(crs))) {
            return crs;
        }
        return CrsText.parse(text(crs), new Warnings());
    }

    /** Another plugin's system with its datum found, as GeoTools reads ESRI's texts without. The axes stay as they are. */
    public static CoordinateReferenceSystem recognised(CoordinateReferenceSystem crs) {
        try {
            boolean bare = isOnEarth(crs)
                    && CRS.getAxisOrder(crs) == CRS.AxisOrder.EAST_NORTH
                    && Datums.of(crs) instanceof DatumIdentity.Stated stated
                    && stated.shift() == null
                    && stated.grid().isEmpty();
            return bare ? WktReading.unclaimed(WktNode.parse(WktNode.source(crs))) : crs;
        } catch (FactoryException notOneOfOurs) {
            return crs;
        }
    }

    /** A CRS in a few words. */
    public static String label(CoordinateReferenceSystem crs) {
        if (!isOnEarth(crs)) {
            return "no CRS";
        }
        return epsgCode(crs).isPresent() ? text(crs) : crs.getName().getCode();
    }
}
