package org.gtsurvey.support.names;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out names that are valid in XML, safe as file names, and unique ignoring case. */
public final class UniqueNames {

    private static final int MAX_LENGTH = 100;

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    public UniqueNames(Collection<String> reserved) {
        reserved.forEach(name -> taken.add(fold(name)));
    }

    /** The name with each run of other characters than letters, digits and underscores as one underscore. */
    public static String safe(String name) {
        StringBuilder out = new StringBuilder();
        boolean gap = false;
        for (int i = 0; i < name.length() && out.length() < MAX_LENGTH; i++) {
            char c = name.charAt(i);
            if (isKept(c)) {
                out.append(gap && !out.isEmpty() ? "_" : "").append(c);
            }
            gap = !isKept(c);
        }
        return out.isEmpty() || Character.isDigit(out.charAt(0)) ? "_" + out : out.toString();
    }

    /** Whether Windows takes a file of this name, with any extension, for a device. */
    public static boolean isDevice(String fileName) {
        return fileName.matches("(?is)(con|prn|aux|nul|com[1-9]|lpt[1-9]) *(\\..*)?");
    }

    /** A safe name that can also be a file's on Windows. */
    public static String safeStem(String name) {
        return safe(name) + (isDevice(safe(name)) ? "_" : "");
    }

    /** Whether a name may hold a character. Beyond ASCII, only letters that every edition of XML allows are kept. */
    private static boolean isKept(char c) {
        if (c < 128) {
            return c == '_' || Character.isLetterOrDigit(c);
        }
        boolean latin = c >= 0xC0 && c <= 0x17E && (c < 0x132 || c > 0x133) && c != 0x13F && c != 0x140 && c != 0x149;
        boolean greek = c >= 0x386 && c <= 0x3CE;
        boolean cyrillic = c >= 0x401 && c <= 0x45F && c != 0x40D && c != 0x450 && c != 0x45D;
        boolean eastAsian = (c >= 0x3041 && c <= 0x3094)
                || (c >= 0x30A1 && c <= 0x30FA)
                || (c >= 0x4E00 && c <= 0x9FA5)
                || (c >= 0xAC00 && c <= 0xD7A3);
        return (latin || greek || cyrillic || eastAsian) && Character.isLetter(c);
    }

    /** Takes a name, adding the lowest free number if the name is already taken. */
    public String claim(String name) {
        return claim(name, Integer.MAX_VALUE);
    }

    /** Takes a name of at most {@code maxBytes} in UTF-8, adding the lowest free number if the name is already taken. */
    public String claim(String name, int maxBytes) {
        String first = cut(name, maxBytes);
        String candidate = first;
        while (!taken.add(fold(candidate))) {
            String suffix = "_" + (lastSuffix.merge(fold(first), 1, Integer::sum) + 1);
            candidate = cut(first, maxBytes - suffix.length()) + suffix;
        }
        return candidate;
    }

    /** The longest start of a text that fits in a number of UTF-8 bytes. */
    public static String cut(String text, int maxBytes) {
        if (text.length() <= maxBytes / 3) {
            return text;
        }
        CharBuffer chars = CharBuffer.wrap(text);
        StandardCharsets.UTF_8
                .newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(chars, ByteBuffer.allocate(maxBytes), true);
        return text.substring(0, chars.position());
    }

    private static String fold(String name) {
        return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
