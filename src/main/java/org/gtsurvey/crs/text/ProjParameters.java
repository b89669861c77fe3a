package org.gtsurvey.crs.text;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;

/** The parameters of a PROJ string, in any order. It remembers which were read, so that none is ignored unseen. */
final class ProjParameters {

    private static final String NUMBER = "(\\d+(?:\\.\\d*)?|\\.\\d+)";
    private static final Pattern DECIMAL = Pattern.compile("[-+]?" + NUMBER + "([eE][-+]?\\d+)?");
    private static final Pattern ANGLE = Pattern.compile(
            "([-+]?)" + NUMBER + "(?:([rR])|[dD\u00b0](?:" + NUMBER + "(?:'(?:" + NUMBER + "\"?)?)?)?)?([NSEWnsew]?)");

    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> read = new HashSet<>();

    ProjParameters(String text) {
        for (String word : text.replaceAll("\\s+", " ").replaceAll(" ?= ?", "=").split(" ", -1)) {
            String[] pair = (word.startsWith("+") ? word.substring(1) : word).split("=", 2);
            if (!pair[0].isEmpty()) {
                // PROJ takes the first of two.
                values.putIfAbsent(pair[0], pair.length > 1 ? pair[1] : "");
            }
        }
    }

    boolean has(String key) {
        read.add(key);
        return values.containsKey(key);
    }

    String text(String key, String otherwise) {
        read.add(key);
        return values.getOrDefault(key, otherwise);
    }

    double number(String key, double otherwise) throws FactoryException {
        return has(key) ? parseNumber(key, text(key, "")) : otherwise;
    }

    /** Degrees, from a decimal, from radians as {@code 0.5r}, or from the likes of {@code 13d20'5"E}. */
    double angle(String key, double otherwise) throws FactoryException {
        if (!has(key)) {
            return otherwise;
        }
        Matcher angle = ANGLE.matcher(text(key, ""));
        if (!angle.matches()) {
            return number(key, otherwise);
        }
        double degrees = Double.parseDouble(angle.group(2));
        degrees = angle.group(3) == null ? degrees : Math.toDegrees(degrees);
        degrees += angle.group(4) == null ? 0 : Double.parseDouble(angle.group(4)) / 60;
        degrees += angle.group(5) == null ? 0 : Double.parseDouble(angle.group(5)) / 3600;
        return angle.group(1).equals("-") || angle.group(6).matches("[SWsw]") ? -degrees : degrees;
    }

    static double parseNumber(String key, String text) throws FactoryException {
        if (!DECIMAL.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
            throw new FactoryException("+" + key + "=" + text + " is not a number");
        }
        return Double.parseDouble(text);
    }

    List<String> unread() {
        return values.keySet().stream().filter(key -> !read.contains(key)).toList();
    }
}
