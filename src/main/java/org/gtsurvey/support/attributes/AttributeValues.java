package org.gtsurvey.support.attributes;

import java.sql.Date;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.util.Converters;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Reads the attributes of other people's features, which may be missing or of another type than ours. */
public final class AttributeValues {

    private AttributeValues() {}

    /** Null when missing. */
    public static @Nullable Object value(SimpleFeature feature, String name) {
        int index = Schemas.indexOf(feature.getFeatureType(), name);
        return index < 0 ? null : feature.getAttribute(index);
    }

    /** The points, lines and polygons of a feature's main geometry. */
    public static List<Geometry> parts(SimpleFeature feature) {
        return Geometries.parts((Geometry) feature.getDefaultGeometry());
    }

    /** The points, lines and polygons of a feature, for a format that must leave it out if it has none. */
    public static List<Geometry> parts(SimpleFeature feature, Warnings warnings) {
        List<Geometry> parts = parts(feature);
        if (parts.isEmpty()) {
            warnings.accept("a feature with no geometry was left out", feature.getID());
        }
        return parts;
    }

    /** Empty when missing. */
    public static String text(SimpleFeature feature, String name) {
        return Objects.toString(value(feature, name), "");
    }

    /** Any value as text, with times in ISO 8601. */
    public static String plainText(Object value) {
        if (value instanceof byte[] bytes) {
            return HexFormat.of().formatHex(bytes);
        }
        if (value instanceof LocalDateTime time) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
        }
        return Objects.requireNonNullElse(instant(value), value).toString();
    }

    /** Null for any value that is no moment in time, a day included. */
    @SuppressWarnings("JavaUtilDate") // Other stores bind times to it.
    public static @Nullable Instant instant(Object value) {
        if (value instanceof Timestamp exact) {
            return exact.toInstant();
        }
        if (value instanceof java.util.Date time && !(value instanceof Date) && !(value instanceof Time)) {
            return Instant.ofEpochMilli(time.getTime());
        }
        return value instanceof Instant instant ? instant : null;
    }

    /** NaN when missing. */
    public static double number(SimpleFeature feature, String name) {
        Object value = value(feature, name);
        if (value == null) {
            return Double.NaN;
        }
        Double number = value instanceof Number known
                ? Double.valueOf(known.doubleValue())
                : Converters.convert(value, Double.class);
        return number == null ? Double.NaN : number;
    }

    /** Some stores give booleans back as 1 and 0. */
    public static boolean flag(SimpleFeature feature, String name) {
        if (value(feature, name) instanceof Boolean flag) {
            return flag;
        }
        String text = text(feature, name);
        return text.equalsIgnoreCase("true") || text.equals("1");
    }

    public static @Nullable LocalDate day(SimpleFeature feature, String name) {
        Object value = value(feature, name);
        if (value == null || value instanceof LocalDate) {
            return (LocalDate) value;
        }
        Date date = value instanceof Date known ? known : Converters.convert(value, Date.class);
        return date == null ? null : date.toLocalDate();
    }
}
