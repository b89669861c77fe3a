package org.gtsurvey.style;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.attributes.AttributeValues;

/** What a colour ramp shows. */
public enum Measure {
    HEIGHT("elevation"),
    COVER("cover"),
    /** The year, with its months as a fraction. */
    DATE("date_from");

    final String column;

    Measure(String column) {
        this.column = column;
    }

    /** NaN for a feature that has no value. */
    double of(SimpleFeature feature) {
        if (this != DATE) {
            return AttributeValues.number(feature, column);
        }
        LocalDate day = AttributeValues.day(feature, column);
        return day == null ? Double.NaN : day.getYear() + (day.getMonthValue() - 1) / 12.0;
    }

    /** The colours from the lowest value to the highest. Red is the top of a cave, so it is also the least cover. */
    List<String> colours() {
        int last = LayerStyle.RAMP.size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> LayerStyle.RAMP.get(this == COVER ? last - i : i))
                .toList();
    }

    /** A value as a key shows it, which is more exactly if the key spans a short range. */
    String text(double value, double range) {
        if (this == DATE) {
            long months = Math.round(value * 12);
            return months / 12 + (range < 20 ? String.format(Locale.ROOT, "-%02d", months % 12 + 1) : "");
        }
        String number = range < 20 ? String.format(Locale.ROOT, "%.2f", value) : Long.toString(Math.round(value));
        return this == HEIGHT ? number + " m" : number;
    }
}
