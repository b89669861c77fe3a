package org.gtsurvey.support.attributes;

import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The narrowest class that holds all of a column's values without loss. */
public final class ColumnType {
    private static final List<Class<?>> NUMBERS =
            List.of(Boolean.class, Byte.class, Short.class, Integer.class, Long.class, Float.class, Double.class);

    private Class<?> type = Void.class;
    private boolean beyondDouble;

    /** Whether a value is a whole number too long for a double to tell from its neighbours. */
    public static boolean isBeyondDouble(@Nullable Object value) {
        return value instanceof Long whole && (whole > 1L << 53 || whole < -(1L << 53));
    }

    public void include(@Nullable Object value) {
        if (value != null) {
            beyondDouble |= isBeyondDouble(value);
            includeClass(value instanceof Instant ? Timestamp.class : value.getClass());
        }
    }

    /** Takes in any value of a class. A shapefile holds booleans as numbers, so the two meet as numbers. */
    public void includeClass(Class<?> next) {
        if (type == Void.class || type == next) {
            type = next;
        } else if (NUMBERS.contains(type) && NUMBERS.contains(next)) {
            int widest = Math.max(NUMBERS.indexOf(type), NUMBERS.indexOf(next));
            type = NUMBERS.get(widest) == Float.class
                    ? Double.class
                    : NUMBERS.get(Math.max(widest, NUMBERS.indexOf(Integer.class)));
        } else {
            type = String.class;
        }
        type = type == Double.class && beyondDouble ? String.class : type;
    }

    /** The warning for a column whose values did not all fit the type that its file declares. */
    public String widened(String column) {
        String kind = type() == String.class ? "text" : type == Double.class ? "real numbers" : "whole numbers";
        return column + " was read as " + kind + ", as not all its values fit its declared type";
    }

    public boolean isEmpty() {
        return type == Void.class;
    }

    /** Text, for a column with no values. */
    public Class<?> type() {
        return type == Void.class ? String.class : type;
    }

    /** A value that was included, in the column's class. */
    public @Nullable Object convert(@Nullable Object value) {
        if (value == null || type.isInstance(value)) {
            return value;
        }
        if (type == Timestamp.class) {
            return Timestamp.from((Instant) value);
        }
        if (!Number.class.isAssignableFrom(type)) {
            return AttributeValues.plainText(value);
        }
        Number number = value instanceof Boolean flag ? Integer.valueOf(flag ? 1 : 0) : (Number) value;
        return type == Double.class
                ? (Object) number.doubleValue()
                : type == Long.class ? (Object) number.longValue() : (Object) number.intValue();
    }
}
