package org.gtsurvey.gis.shapefile;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;

/** The kinds of shape. In a file, 10 more than the code means with Z, and 20 more with M. */
enum ShapeType {
    NULL(0, Geometry.class),
    POINT(1, Point.class),
    LINE(3, MultiLineString.class),
    POLYGON(5, MultiPolygon.class),
    MULTIPOINT(8, MultiPoint.class),
    MULTIPATCH(31, MultiPolygon.class);

    final int code;
    final Class<? extends Geometry> geometry;

    ShapeType(int code, Class<? extends Geometry> geometry) {
        this.code = code;
        this.geometry = geometry;
    }

    /** Null for an unknown code. */
    static @Nullable ShapeType of(int code) {
        for (ShapeType type : values()) {
            if (code == type.code
                    || (type != NULL && type != MULTIPATCH && (code == type.code + 10 || code == type.code + 20))) {
                return type;
            }
        }
        return null;
    }

    static boolean hasZ(int code) {
        return (code > 10 && code < 20) || code == MULTIPATCH.code;
    }
}
