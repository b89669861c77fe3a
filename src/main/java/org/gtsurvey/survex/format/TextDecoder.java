package org.gtsurvey.survex.format;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Text in a file has no declared encoding. Like Aven, we take UTF-8 where it fits and Windows-1252 elsewhere. */
final class TextDecoder {

    private final @Nullable Charset given;

    TextDecoder(@Nullable Charset given) {
        this.given = given;
    }

    String decode(byte[] bytes) {
        return decode(bytes, bytes.length);
    }

    String decode(byte[] bytes, int length) {
        if (given != null) {
            return new String(bytes, 0, length, given);
        }
        String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
        boolean fits = text.indexOf('\uFFFD') < 0
                || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), Arrays.copyOf(bytes, length));
        return fits ? text : new String(bytes, 0, length, Charset.forName("windows-1252"));
    }
}
