package org.gtsurvey.gis.geopackage;

import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The types of geometry that we write, by the names that a GeoPackage gives them.  */
enum WkbType {
    GEOMETRY(0),
    POINT(1),
    LINESTRING(2),
    POLYGON(3),
    MULTIPOINT(4),
    MULTILINESTRING(5),
    MULTIPOLYGON(6),
    GEOMETRYCOLLECTION(7),
    CIRCULARSTRING(8),
    COMPOUNDCURVE(9),
    CURVEPOLYGON(10),
    MULTICURVE(11),
    MULTISURFACE(12);

    final int code;

    WkbType(int code) {
        this.code = code;
    }

    static WkbType of(Class<?> geometry) {
        if (Point.class.isAssignableFrom(geometry)) {
            return POINT;
        }
        if (LineString.class.isAssignableFrom(geometry)) {
            return LINESTRING;
        }
        if (Polygon.class.isAssignableFrom(geometry)) {
            return POLYGON;
        }
        if (MultiPoint.class.isAssignableFrom(geometry)) {
            return MULTIPOINT;
        }
        if (MultiLineString.class.isAssignableFrom(geometry)) {
            return MULTILINESTRING;
        }
        if (MultiPolygon.class.isAssignableFrom(geometry)) {
            return MULTIPOLYGON;
        }
        return GeometryCollection.class.isAssignableFrom(geometry) ? GEOMETRYCOLLECTION : GEOMETRY;
    }

    /** The type that holds what this one does, and arcs too. */
    WkbType curved() {
        return switch (this) {
            case LINESTRING -> COMPOUNDCURVE;
            case POLYGON -> CURVEPOLYGON;
            case MULTILINESTRING -> MULTICURVE;
            case MULTIPOLYGON -> MULTISURFACE;
            default -> this;
        };
    }

    /** Whether a GeoPackage must register an extension to hold this type. */
    boolean isExtension() {
        return code >= CIRCULARSTRING.code;
    }
}
