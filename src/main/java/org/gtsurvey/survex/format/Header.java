package org.gtsurvey.survex.format;

import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The first lines of a file.
 *
 * @param version as the file spells it, such as {@code v8}
 * @param title may be empty
 * @param crs any text that PROJ accepts; empty for none
 * @param separator between the levels of a station name
 * @param timestamp as written
 * @param extended whether this is an unrolled section, not a map
 */
public record Header(String version, String title, String crs, char separator, String timestamp, boolean extended) {

    private static final Pattern OLD_TIME =
            Pattern.compile("\\D*(\\d{4})\\.(\\d\\d)\\.(\\d\\d) (\\d\\d:\\d\\d:\\d\\d) ?(.*)", Pattern.DOTALL);

    /** The timestamp in ISO 8601 as far as it can be read. Old files name their zone in free text, which is kept. */
    public Optional<String> time() {
        if (timestamp.matches("@-?\\d{1,12}")) {
            return Optional.of(Instant.ofEpochSecond(Long.parseLong(timestamp.substring(1)))
                    .toString());
        }
        Matcher old = OLD_TIME.matcher(timestamp);
        if (old.matches()) {
            String zone = old.group(5).matches("GMT|UTC") ? "Z" : " " + old.group(5);
            return Optional.of(
                    (old.group(1) + "-" + old.group(2) + "-" + old.group(3) + "T" + old.group(4) + zone).strip());
        }
        return timestamp.isBlank() || timestamp.equals("?") ? Optional.empty() : Optional.of(timestamp);
    }

    /** 0 for the text format, 1 for the first binary one, then as named. */
    public int number() {
        if (version.endsWith("0.01")) {
            return version.startsWith("v") ? 0 : 1;
        }
        return Integer.parseInt(version.substring(1));
    }
}
