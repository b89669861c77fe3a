package org.gtsurvey.twelved.format;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of a user's attribute. A file spells each name in lower case. */
public enum AttributeType {
    INTEGER,
    UID,
    REAL,
    TEXT;

    private final String keyword = name().toLowerCase(Locale.ROOT);

    /** The type that a value is read from, and written as. */
    public static AttributeType of(@Nullable Object value) {
        if (value instanceof Long) {
            return UID;
        }
        if (value instanceof Number) {
            return value instanceof Integer ? INTEGER : REAL;
        }
        return TEXT;
    }

    public static Optional<AttributeType> named(String keyword) {
        return Stream.of(values()).filter(type -> type.keyword.equals(keyword)).findFirst();
    }

    /** A value of a column in this type, or empty if that would change what the value says. */
    public Optional<Object> exactly(Object value) {
        if (of(value) == this) {
            return Optional.of(value);
        }
        try {
            Object typed = switch (this) {
                case INTEGER -> Integer.valueOf(plain(value));
                case UID -> Long.valueOf(plain(value));
                case REAL -> Double.valueOf(plain(value));
                case TEXT -> value.toString();
            };
            return plain(typed).equals(plain(value)) ? Optional.of(typed) : Optional.empty();
        } catch (NumberFormatException noNumber) {
            return Optional.empty();
        }
    }

    /** A value as text that is the same whichever type its column has widened to. */
    public static String plain(Object value) {
        String text = value.toString();
        try {
            // Java writes a real from ten million up with an exponent.
            return text.matches("-?\\d\\.\\d+E\\d\\d?|-?\\d+\\.0")
                    ? new BigDecimal(text).toBigIntegerExact().toString()
                    : text;
        } catch (ArithmeticException fraction) {
            return text;
        }
    }

    @Override
    public String toString() {
        return keyword;
    }
}
