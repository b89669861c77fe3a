package org.gtsurvey.style;

import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.attributes.AttributeValues;

/**
 * A test of one column. A null fails every test but {@link #unknown}.
 *
 * @param column the name of the column to test
 * @param test how the column is compared with the value
 * @param value a Boolean, String or Integer
 */
public record Condition(String column, Test test, Object value) {
    /** The ways to compare. */
    public enum Test {
        IS,
        OVER,
        UNDER,
        MULTIPLE,
        UNKNOWN
    }

    public static Condition is(String column, Object value) {
        return new Condition(column, Test.IS, value);
    }

    public static Condition over(String column, int value) {
        return new Condition(column, Test.OVER, value);
    }

    static Condition under(String column, int value) {
        return new Condition(column, Test.UNDER, value);
    }

    public static Condition multiple(String column, int value) {
        return new Condition(column, Test.MULTIPLE, value);
    }

    static Condition unknown(String column) {
        return new Condition(column, Test.UNKNOWN, true);
    }

    boolean accepts(SimpleFeature feature) {
        if (test == Test.UNKNOWN) {
            return AttributeValues.value(feature, column) == null;
        }
        if (value instanceof Integer number) {
            double own = AttributeValues.number(feature, column);
            return switch (test) {
                case OVER -> own > number;
                case UNDER -> own < number;
                case MULTIPLE -> own % number == 0;
                default -> own == number;
            };
        }
        return value instanceof Boolean flag
                ? AttributeValues.flag(feature, column) == flag
                : AttributeValues.text(feature, column).equals(value);
    }
}
