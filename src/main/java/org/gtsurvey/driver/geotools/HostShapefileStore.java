package org.gtsurvey.driver.geotools;

import java.nio.charset.StandardCharsets;
import java.sql.Timestamp;
import java.util.Arrays;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Geometry;

/** What GeoTools' own gt-shapefile loses when it is the target of a copy. */
final class HostShapefileStore {
    private HostShapefileStore() {}

    static boolean is(DataStore target) {
        return target.getClass().getName().contains(".shapefile.");
    }

    static void warnOfLoss(SimpleFeature feature, Warnings warnings) {
        for (Object value : feature.getAttributes()) {
            if (value instanceof Geometry geometry
                    && Arrays.stream(geometry.getCoordinates()).anyMatch(point -> Double.isNaN(point.getZ()))) {
                warnings.accept(
                        "gt-shapefile writes an unknown height as 0, or drops all heights; a .shp output keeps them",
                        feature.getID());
            } else if (value instanceof Timestamp
                    || (value instanceof String text && text.getBytes(StandardCharsets.UTF_8).length > 254)
                    || (value instanceof Integer whole && whole.toString().length() > 9)) {
                warnings.accept("gt-shapefile cuts times of day, long texts and ten-digit integers", feature.getID());
            }
        }
    }
}
