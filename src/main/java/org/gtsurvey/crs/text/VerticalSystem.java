package org.gtsurvey.crs.text;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.identity.EpsgCodes;
import org.gtsurvey.support.numbers.NumberParser;
import org.gtsurvey.support.report.Warnings;

/** What a CRS's text says of heights. They are never converted, but their unit must not be lost. */
public final class VerticalSystem {
    private static final String DEPTHS =
            "its values are depths, which were kept as they are and will be taken for heights";

    private static final Pattern CODE = Pattern.compile("(?i)\\s*epsg:(?:\\d+\\+(?:epsg:)?)?(\\d{1,5})\\s*");
    private static final Pattern WKT =
            Pattern.compile("(?is)\\bVERT(?:_CS|CS|CRS) *\\[.*?UNIT *\\[ *\"[^\"]*\" *, *([\\d.]+)");
    private static final Pattern DOWN = Pattern.compile("(?i), *down *[,\\]]|\"Direction\" *, *-1");
    private static final Pattern KEYWORD = Pattern.compile("(?i)(?:\\bZunits +|vunits=)([-\\w]+)");

    private VerticalSystem() {}

    /** The length in metres of the unit of height that a text names; NaN if it names none. */
    public static double unit(String text, Warnings warnings) {
        Matcher code = CODE.matcher(text);
        Matcher wkt = WKT.matcher(text);
        Matcher keyword = KEYWORD.matcher(text);
        if (code.matches()) {
            return unit(Integer.parseInt(code.group(1)), warnings);
        }
        if (wkt.find()) {
            if (DOWN.matcher(text).find(wkt.start())) {
                warnings.addOnce(DEPTHS);
            }
            return NumberParser.parse(
                    wkt.group(1).toCharArray(), 0, wkt.group(1).length());
        }
        return switch (keyword.find() ? keyword.group(1).toLowerCase(Locale.ROOT) : "") {
            case "m", "meters" -> 1;
            case "ft" -> 0.3048;
            case "us-ft", "feet" -> 1200.0 / 3937;
            default -> Double.NaN;
        };
    }

    /** The length in metres of the unit of height of a vertical or compound EPSG system; NaN for any other code. */
    static double unit(int code, Warnings warnings) {
        try {
            VerticalCRS vertical = CRS.getVerticalCRS(EpsgCodes.lookUp(code));
            if (vertical != null
                    && vertical.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.DOWN)) {
                warnings.addOnce(DEPTHS);
            }
            return vertical == null ? Double.NaN : CrsProperties.metresPerUnit(vertical);
        } catch (FactoryException unknown) {
            return Double.NaN;
        }
    }
}
