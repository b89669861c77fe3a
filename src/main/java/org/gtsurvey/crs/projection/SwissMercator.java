package org.gtsurvey.crs.projection;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.projection.HotineObliqueMercator;
import org.geotools.referencing.operation.projection.ObliqueMercator;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.definition.WktNode;

/**
 * Steadies the oblique Mercator of Switzerland and Hungary. At an azimuth of 90 degrees GeoTools takes the arcsine of
 * what should be exactly 1; when that rounds down, every easting is 4 cm out. Moving the centre by nanometres makes it
 * round up instead.
 */
final class SwissMercator {
    private static final double NUDGE_DEGREES = 1e-13;
    private static final int MAX_NUDGES = 100;

    private SwissMercator() {}

    /** A copy of a lopsided system with its centre moved. Any other system is returned as it is. */
    static CoordinateReferenceSystem steadied(CoordinateReferenceSystem crs) throws FactoryException {
        CoordinateReferenceSystem tried = crs;
        for (int i = 0; i < MAX_NUDGES && isLopsided(tried); i++) {
            WktNode wkt = WktNode.describing(tried);
            wkt.children().removeIf(child -> child.is("AUTHORITY"));
            WktNode latitude = wkt.parameter("latitude_of_center").orElseThrow();
            latitude.values().set(1, Double.toString(latitude.number(1) + NUDGE_DEGREES));
            tried = wkt.toCrs();
        }
        return tried;
    }

    private static boolean isLopsided(CoordinateReferenceSystem crs) {
        if (!(crs instanceof ProjectedCRS projected)
                || !(CRS.getMapProjection(crs) instanceof ObliqueMercator mercator)
                || mercator instanceof HotineObliqueMercator
                || CrsProperties.parameter(projected, "azimuth") != 90) {
            return false;
        }
        double longitude = CrsProperties.parameter(projected, "longitude_of_center");
        double latitude = CrsProperties.parameter(projected, "latitude_of_center");
        double[] westAndEast = {longitude - 1, latitude, longitude + 1, latitude};
        try {
            mercator.transform(westAndEast, 0, westAndEast, 0, 2);
        } catch (TransformException outside) {
            return false;
        }
        return Math.abs(westAndEast[0] + westAndEast[2] - 2 * CrsProperties.parameter(projected, "false_easting"))
                > 1e-3;
    }
}
