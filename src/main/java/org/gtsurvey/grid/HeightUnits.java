package org.gtsurvey.grid;

import java.util.Locale;
import java.util.stream.Stream;
import javax.measure.Unit;
import org.jspecify.annotations.Nullable;
import si.uom.SI;
import systems.uom.common.USCustomary;

/** Units of height: as metres per unit, as GeoTools' objects, and by name. */
public final class HeightUnits {

    private static final double FOOT = 0.3048;
    private static final double SURVEY_FOOT = 1200.0 / 3937;

    private HeightUnits() {}

    /** The unit that is so many metres long; null for NaN. */
    public static @Nullable Unit<?> unit(double metres) {
        if (Double.isNaN(metres)) {
            return null;
        }
        if (metres == 1) {
            return SI.METRE;
        }
        if (same(metres, SURVEY_FOOT)) {
            return USCustomary.FOOT_SURVEY;
        }
        return same(metres, FOOT) ? USCustomary.FOOT : SI.METRE.multiply(metres);
    }

    /** The length of a named unit in metres; NaN if the name is unknown. */
    public static double metres(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT).replace('_', ' ')) {
            case "m", "metre", "meter", "metres", "meters" -> 1;
            case "ft", "foot", "feet", "international foot" -> FOOT;
            case "sft", "us-ft", "ftus", "us survey foot", "us survey feet", "foot us" -> SURVEY_FOOT;
            case "km", "kilometre", "kilometer" -> 1000;
            case "cm", "centimetre", "centimeter" -> 0.01;
            case "mm", "millimetre", "millimeter" -> 0.001;
            default ->
                name.matches("\\d+(\\.\\d+)?(E-?\\d+)? m") ? Double.parseDouble(name.replace(" m", "")) : Double.NaN;
        };
    }

    /** The name of the unit that is so many metres long; empty for NaN. */
    public static String name(double metres) {
        return Stream.of("m", "ft", "US survey foot", "km", "cm", "mm")
                .filter(name -> same(metres, metres(name)))
                .findFirst()
                .orElse(Double.isNaN(metres) ? "" : metres + " m");
    }

    private static boolean same(double one, double other) {
        return Math.abs(one / other - 1) < 1e-9;
    }
}
