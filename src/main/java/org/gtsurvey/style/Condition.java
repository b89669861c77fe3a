package org.gtsurvey.style;

import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.attributes.AttributeValues;

/**
 * A test of one column, which a null fails.
 *
 * @param column the name of the column to test
 * @param value a Boolean, String or Integer
 * @param above whether the column must be greater than the value, and not equal to it
 */
public record Condition(String column, Object value, boolean above) {
    public static Condition is(String column, Object value) {
        return new Condition(column, value, false);
    }

    public static Condition over(String column, int value) {
        return new Condition(column, value, true);
    }

    boolean accepts(SimpleFeature feature) {
        if (value instanceof Integer number) {
            double own = AttributeValues.number(feature, column);
            return above ? own > number : own == number;
        }
        return value instanceof Boolean flag
                ? AttributeValues.flag(feature, column) == flag
                : AttributeValues.text(feature, column).equals(value);
    }
}
