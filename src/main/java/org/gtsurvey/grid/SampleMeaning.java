package org.gtsurvey.grid;

import java.io.IOException;
import java.util.Optional;
import org.gtsurvey.support.parameters.ParameterValues;
import org.jspecify.annotations.Nullable;

/**
 * How stored samples become heights.
 *
 * @param noData the sample that marks a void; NaN for none
 * @param scale what a sample is multiplied by
 * @param offset what is then added, to give the height
 * @param unit of the heights, in metres; NaN if unknown
 */
public record SampleMeaning(double noData, double scale, double offset, double unit) {
    public static final SampleMeaning PLAIN = new SampleMeaning(Double.NaN, 1, 0, Double.NaN);

    /** The name of the option that gives the sample which marks voids: a number, or {@code none}. */
    public static final String NO_DATA = "nodata";

    public SampleMeaning withNoData(double value) {
        return new SampleMeaning(value, scale, offset, unit);
    }

    /** Replaces the no-data value with that of the {@link #NO_DATA} option, if the option was given. */
    public SampleMeaning overriddenBy(Optional<String> given) throws IOException {
        return given.isEmpty() ? this : withNoData(parseNoData(given.get()));
    }

    public static double parseNoData(String text) throws IOException {
        return text.matches("(?i)none|nan") ? Double.NaN : ParameterValues.number(NO_DATA, text, -Double.MAX_VALUE);
    }

    /** A number as GDAL writes it in a file's metadata. */
    public static double parse(String name, @Nullable String text, double otherwise) throws IOException {
        if (text == null || text.isBlank()) {
            return otherwise;
        }
        String plain = text.strip().replace(',', '.');
        // Infinite samples, and those near it, are voids in any case.
        return plain.matches("(?i).*e\\+?308") || plain.matches("(?i)[-+]?(nan|inf|infinity|null|1\\.#\\w+)")
                ? Double.NaN
                : ParameterValues.number(name, plain, -Double.MAX_VALUE);
    }
}
