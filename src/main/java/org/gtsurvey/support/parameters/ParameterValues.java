package org.gtsurvey.support.parameters;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.Parameter;

/** Parses the text of a store parameter strictly: GeoTools would take {@code yes} for false, and NaN for a size. */
public final class ParameterValues {

    /** The key, in a parameter's metadata, of the options of which its value may list several. */
    public static final String ANY_OF = "gtsurvey.anyOf";

    private ParameterValues() {}

    public static Object parse(Param param, String text) throws IOException {
        String value = text.strip();
        if (param.type == Boolean.class) {
            return choose(param.key, value, List.of(true, false));
        }
        if (param.metadata.get(Parameter.OPTIONS) instanceof List<?> options && param.type == String.class) {
            return choose(param.key, value, options);
        }
        if (param.metadata.get(ANY_OF) instanceof List<?> options) {
            chooseAny(param.key, value, options);
        }
        if (param.type == Double.class) {
            return number(
                    param.key,
                    value,
                    param.metadata.get(Parameter.MIN) instanceof Double min ? min : -Double.MAX_VALUE);
        }
        if (param.key.equals("charset") && !(value.matches("\\p{Alnum}[-+.:\\w]*") && Charset.isSupported(value))) {
            throw new IOException("charset " + value + " is unknown");
        }
        return text;
    }

    /** The option that a text names, in any case. */
    public static <T> T choose(String key, String text, Collection<T> options) throws IOException {
        return options.stream()
                .filter(option -> text.equalsIgnoreCase(option.toString()))
                .findFirst()
                .orElseThrow(() -> new IOException(key + " must be one of "
                        + options.stream().map(Object::toString).collect(Collectors.joining(", ")) + ", not \"" + text
                        + "\""));
    }

    /** The options that a text lists, with commas between. */
    public static <T> List<T> chooseAny(String key, String text, Collection<T> options) throws IOException {
        List<T> chosen = new ArrayList<>();
        for (String word : text.split(",", -1)) {
            if (!word.isBlank()) {
                chosen.add(choose("each word of " + key, word.strip(), options));
            }
        }
        return chosen;
    }

    public static double number(String key, String text, double least) throws IOException {
        double number;
        try {
            number = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new IOException(key + " must be a number, not \"" + text + "\"", e);
        }
        if (Double.isInfinite(number)) {
            throw new IOException(key + " is too large");
        }
        if (number < least) {
            throw new IOException(key + " must be at least "
                    + BigDecimal.valueOf(least).stripTrailingZeros().toPlainString());
        }
        return number;
    }
}
