package org.gtsurvey.crs.identity;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.projection.Projections;
import org.gtsurvey.crs.shift.DatumIdentity;
import org.gtsurvey.crs.shift.Helmert;
import org.jspecify.annotations.Nullable;

/** Tells what a system's datum is. A shift that a text spelt out stays with the system, in its remarks. */
public final class Datums {
    private static final Pattern REMARK = Pattern.compile("Stated with the shift \\[([^]]*)] and the grid \\[(.*)]\\.");

    private Datums() {}

    public static DatumIdentity of(CoordinateReferenceSystem crs) throws FactoryException {
        GeographicCRS base = Projections.base(crs);
        GeodeticDatum datum = base.getDatum();
        Ellipsoid shape = datum.getEllipsoid();
        double metres = CrsProperties.metres(shape.getAxisUnit());
        Matcher remark = REMARK.matcher(String.valueOf(crs.getRemarks()));
        boolean pinned = remark.matches();
        OptionalInt code = CrsProperties.epsgCode(datum);
        if (!pinned && code.isPresent()) {
            return new DatumIdentity.Listed(code.getAsInt(), base.getName().getCode());
        }
        if (!pinned && datum.equals(DefaultGeodeticDatum.WGS84)) {
            return DatumIdentity.WGS84;
        }
        Helmert shift = pinned && !remark.group(1).isEmpty()
                ? Helmert.of(Stream.of(remark.group(1).split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                : ownShift(datum);
        return new DatumIdentity.Stated(
                shape.getSemiMajorAxis() * metres,
                shape.getSemiMinorAxis() * metres,
                shift,
                pinned ? remark.group(2) : "");
    }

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

    /** GRS 80 and WGS 84, on which nearly all datums lie within a metre or two of each other. */
    public static boolean isModern(Ellipsoid ellipsoid) {
        return Math.abs(ellipsoid.getSemiMajorAxis() - 6_378_137)
                        + Math.abs(ellipsoid.getSemiMinorAxis() - 6_356_752.3142)
                < 0.01;
    }

    /** An equal system that is shifted as its text said, whatever EPSG lists for its datum. */
    public static CoordinateReferenceSystem pinned(
            CoordinateReferenceSystem crs, @Nullable Helmert shift, String grid) {
        Map<String, Object> properties = new HashMap<>(AbstractIdentifiedObject.getProperties(crs));
        properties.put(
                IdentifiedObject.REMARKS_KEY,
                "Stated with the shift " + (shift == null ? "[]" : shift.terms()) + " and the grid [" + grid + "].");
        return CrsProperties.withProperties(crs, properties);
    }
}
