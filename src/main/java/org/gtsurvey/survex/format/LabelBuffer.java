package org.gtsurvey.survex.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The name that items edit in turn. It is edited as bytes, because an edit can split a character. */
final class LabelBuffer {

    static final int MAX_BYTES = 1 << 20;

    /** A few bytes can repeat a long name, so the names of a file may total only this much plus 8 times its size. */
    private static final long FREE_TOTAL = 32 << 20;

    /** The published specification says 16. */
    private static final int KEPT_BY_TRIM = 17;

    private final ByteCursor in;
    private final TextDecoder decoder;
    private final BiConsumer<String, String> warnings;
    private final long maxTotal;
    private byte[] bytes = new byte[256];
    private int length;
    private long total;
    private @Nullable String text;

    LabelBuffer(ByteCursor in, TextDecoder decoder, BiConsumer<String, String> warnings) {
        this.in = in;
        this.decoder = decoder;
        this.warnings = warnings;
        this.maxTotal = FREE_TOTAL + 8L * in.size();
    }

    int length() {
        return length;
    }

    void drop(long count) throws IOException {
        if (count > length) {
            throw in.damaged("an item removes " + count + " bytes from a label of " + length);
        }
        if (count > 0) {
            length -= (int) count;
            text = null;
        }
    }

    /** Appends the next bytes of the file. */
    void append(long count) throws IOException {
        if (length + count > MAX_BYTES) {
            throw in.damaged("a label is longer than the limit of " + MAX_BYTES + " bytes");
        }
        if (length + count > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + (int) count));
        }
        if (count > 0) {
            in.copy(bytes, length, (int) count);
            length += (int) count;
            text = null;
        }
    }

    /** Cuts the label back to just after a dot. */
    void trimLevels(int levels) throws IOException {
        int dots = 0;
        for (int i = length - KEPT_BY_TRIM - 1; i >= 0; i--) {
            if (bytes[i] == '.' && ++dots == levels) {
                drop(length - i - 1L);
                return;
            }
        }
        throw in.damaged("an item removes more levels than its label has");
    }

    String text() throws IOException {
        total += text == null ? length : 0;
        if (total > maxTotal) {
            throw in.damaged("the labels total more than the limit of " + maxTotal + " bytes for a file of this size");
        }
        if (text == null) {
            text = decoder.decode(bytes, length);
            int nul = text.indexOf(0);
            if (nul >= 0) {
                warnings.accept("a damaged name was cut at its first NUL byte", in.place());
                text = text.substring(0, nul);
            }
        }
        return text;
    }

    /** The text for a station or section. Their names are compared later, so each use counts towards the total. */
    String name() throws IOException {
        total += text == null ? 0 : length;
        return text();
    }
}
