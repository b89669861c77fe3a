package org.gtsurvey.crs.definition;

import java.util.Map;
import java.util.OptionalInt;
import javax.measure.Unit;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.factory.epsg.CartesianAuthorityFactory;
import org.jspecify.annotations.Nullable;
import si.uom.NonSI;
import si.uom.SI;

/** Questions that stores and outputs ask about a CRS. */
public final class CrsProperties {

    public static final int NO_CRS_CODE = 404000;

    /** EPSG's own codes end below this; GeoTools files ESRI's under EPSG too, where other programs miss them. */
    public static final int FIRST_PRIVATE_CODE = 32768;

    /** EPSG:404000, GeoTools' plane for data with no known place on Earth. */
    public static final CoordinateReferenceSystem NONE = CartesianAuthorityFactory.GENERIC_2D;

    private CrsProperties() {}

    /** Whether there is a system, and it has a place on Earth. */
    public static boolean isOnEarth(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && !(crs instanceof EngineeringCRS);
    }

    /** The code that a system or a datum carries, if other programs will know it. Nothing is searched for. */
    public static OptionalInt epsgCode(IdentifiedObject object) {
        return object.getIdentifiers().stream()
                .filter(id -> "EPSG".equalsIgnoreCase(id.getCodeSpace())
                        && id.getCode().matches("\\d{1,5}"))
                .mapToInt(id -> Integer.parseInt(id.getCode()))
                .filter(code -> code < FIRST_PRIVATE_CODE)
                .findFirst();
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

    /** Whether the northing or latitude comes first. A grid that points south and west does not count: it has no other order. */
    public static boolean isNorthFirst(@Nullable CoordinateReferenceSystem crs) {
        return crs != null && CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST && isEastNorth(crs);
    }

    /** Whether the axes point east and north, in either order. */
    public static boolean isEastNorth(CoordinateReferenceSystem crs) {
        AxisDirection first = crs.getCoordinateSystem().getAxis(0).getDirection();
        AxisDirection second = crs.getCoordinateSystem().getAxis(1).getDirection();
        return !first.equals(AxisDirection.WEST)
                && !first.equals(AxisDirection.SOUTH)
                && !second.equals(AxisDirection.SOUTH);
    }

    /** The two-dimensional part of a system. That of a three-dimensional geographic system has no code. */
    public static CoordinateReferenceSystem horizontal(CoordinateReferenceSystem crs) throws FactoryException {
        CoordinateReferenceSystem flat = crs instanceof EngineeringCRS ? NONE : CRS.getHorizontalCRS(crs);
        if (flat == null) {
            throw new FactoryException(crs.getName().getCode() + " has no horizontal part");
        }
        return flat;
    }

    /** A CRS in a few words. */
    public static String label(CoordinateReferenceSystem crs) {
        if (!isOnEarth(crs)) {
            return "no CRS";
        }
        OptionalInt code = epsgCode(crs);
        return code.isPresent() ? "EPSG:" + code.getAsInt() : crs.getName().getCode();
    }

    /** A parameter of a system's projection, in metres or degrees; 0 if the projection lacks it. */
    public static double parameter(ProjectedCRS crs, String name) {
        for (GeneralParameterValue value :
                crs.getConversionFromBase().getParameterValues().values()) {
            if (value instanceof ParameterValue<?> parameter
                    && parameter.getDescriptor().getName().getCode().equals(name)) {
                return parameter.doubleValue(name.startsWith("false") ? SI.METRE : NonSI.DEGREE_ANGLE);
            }
        }
        return 0;
    }

    /** A copy of a projected or geographic system with another name, code or remarks. */
    public static CoordinateReferenceSystem withProperties(CoordinateReferenceSystem crs, Map<String, ?> properties) {
        if (crs instanceof ProjectedCRS projected) {
            Projection conversion = projected.getConversionFromBase();
            return new DefaultProjectedCRS(
                    properties,
                    conversion,
                    projected.getBaseCRS(),
                    conversion.getMathTransform(),
                    projected.getCoordinateSystem());
        }
        GeographicCRS geographic = (GeographicCRS) crs;
        return new DefaultGeographicCRS(properties, geographic.getDatum(), geographic.getCoordinateSystem());
    }

    /** About a millimetre, in the units of a system of metres, feet or degrees. */
    public static double millimetre(CoordinateReferenceSystem crs) {
        return crs instanceof GeographicCRS ? 1e-8 : 0.001;
    }
}
