package org.gtsurvey.twelved.layers;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The RGB of 12d Model's usual colour names. Files hold only names, and each project can redefine them, so this is a
 * help for drawing and nothing more.
 */
public final class ColourNames {

    private static final Map<String, String> KNOWN = new HashMap<>();
    private static final Pattern NUMBERED = Pattern.compile("(gr[ae]y|acad) ?(\\d{1,3})");

    static {
        String table = """
                red ff0000, green 00ff00, blue 0000ff, yellow ffff00, cyan 00ffff, magenta ff00ff, white ffffff
                black 000000, orange ff9d00, purple b300ff, brown 964b00, grey 7d7d7d, gray 7d7d7d, pink ffaac8
                dark red bf0000, dark green 00bf00, dark blue 0000bf, dark grey 505050, off yellow e6e664
                light red ff6464, light green 64ff64, light blue 6464ff, light grey c0c0c0""";
        for (String entry : table.split(", |\n", -1)) {
            KNOWN.put(entry.substring(0, entry.length() - 7), "#" + entry.substring(entry.length() - 6));
        }
    }

    private ColourNames() {}

    /** As {@code #rrggbb}, or null for a site's own name. */
    public static @Nullable String rgb(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replace('_', ' ');
        String known = KNOWN.get(plain);
        Matcher numbered =
                known == null && (plain.startsWith("gr") || plain.startsWith("acad")) ? NUMBERED.matcher(plain) : null;
        if (numbered == null || !numbered.matches()) {
            return known;
        }
        int number = Integer.parseInt(numbered.group(2));
        boolean grey = plain.startsWith("gr");
        return number > 255 || (number == 0 && !grey)
                ? null
                : "#"
                        + HexFormat.of()
                                .toHexDigits(grey ? number * 0x010101 : AutoCadColours.rgb(number))
                                .substring(2);
    }
}
