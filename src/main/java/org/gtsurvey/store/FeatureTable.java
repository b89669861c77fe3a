package org.gtsurvey.store;

import java.util.Arrays;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.report.Warnings;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Features on their way into a new file.
 *
 * @param type their schema
 * @param features in the order in which they were added
 */
public record FeatureTable(SimpleFeatureType type, List<SimpleFeature> features) {

    /** Whether the table has attributes of all these names. */
    public boolean has(String... names) {
        return Arrays.stream(names).allMatch(name -> type.indexOf(name) >= 0);
    }

    /** The first real CRS among the tables. */
    public static CoordinateReferenceSystem crs(List<FeatureTable> tables) {
        return tables.stream()
                .map(table -> table.type().getCoordinateReferenceSystem())
                .filter(CrsProperties::isOnEarth)
                .findFirst()
                .orElse(CrsProperties.NONE);
    }

    /** The points, lines and polygons of a feature, with collections taken apart and a warning if there are none. */
    public static List<Geometry> parts(SimpleFeature feature, Warnings warnings) {
        Geometry geometry = (Geometry) feature.getDefaultGeometry();
        boolean northFirst =
                CRS.getAxisOrder(feature.getType().getCoordinateReferenceSystem()) == CRS.AxisOrder.NORTH_EAST;
        List<Geometry> parts = Geometries.parts(
                northFirst && geometry != null
                        ? new AffineTransformation(0, 1, 0, 1, 0, 0).transform(geometry)
                        : geometry);
        if (parts.isEmpty()) {
            warnings.accept("a feature with no geometry was left out", feature.getID());
        }
        return parts;
    }
}
