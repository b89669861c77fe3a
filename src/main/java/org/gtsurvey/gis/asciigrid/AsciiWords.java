package org.gtsurvey.gis.asciigrid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.gtsurvey.support.files.FileBytes;
import org.gtsurvey.support.numbers.NumberParser;

/** The words of a text grid, from any byte on. All that matters in one is ASCII, in one byte or two. */
final class AsciiWords {
    private static final int MAX_WORD = 400;

    private final FileChannel channel;
    private final int charBytes;
    private final int lowByte;
    private final byte[] bytes = new byte[1 << 16];
    private final char[] word = new char[MAX_WORD];
    private long bufferStart;
    private int at;
    private int end;
    private int length;
    private long wordStart;

    AsciiWords(FileChannel channel, Charset charset, long position) {
        this.channel = channel;
        this.charBytes = charset.equals(StandardCharsets.UTF_8) ? 1 : 2;
        this.lowByte = charset.equals(StandardCharsets.UTF_16BE) ? 1 : 0;
        this.bufferStart = position;
    }

    /** Moves to the next word; false at the end of the file. */
    boolean next() throws IOException {
        int count = 0;
        while (at < end || fill()) {
            byte next = bytes[at + lowByte];
            at += charBytes;
            // Bytes beyond ASCII are negative: a byte-order mark or a no-break space.
            if (next > ' ') {
                if (count == MAX_WORD) {
                    throw new IOException("byte " + (bufferStart + at) + ": a word is longer than the limit of "
                            + MAX_WORD + " characters");
                }
                word[count++] = next == ',' ? '.' : (char) next;
            } else if (count > 0) {
                at -= charBytes;
                break;
            }
        }
        length = count;
        wordStart = bufferStart + at - (long) count * charBytes;
        return count > 0;
    }

    private boolean fill() throws IOException {
        bufferStart += end;
        at = 0;
        end = Math.max(0, channel.read(ByteBuffer.wrap(bytes), bufferStart)) / charBytes * charBytes;
        return end > 0;
    }

    /** The byte at which the word starts. */
    long position() {
        return wordStart;
    }

    int length() {
        return length;
    }

    String text() {
        return new String(word, 0, length);
    }

    boolean isVoid() {
        return text().matches("(?i)[-+]?(nan|inf|infinity|null|1\\.#\\w+|\\*)");
    }

    /** The current word as a number; NaN if it marks a void. */
    double number() throws IOException {
        double value = NumberParser.parse(word, 0, length);
        if (Double.isNaN(value) && !isVoid()) {
            throw length == 0
                    ? FileBytes.cutShort(wordStart)
                    : new IOException("byte " + wordStart + ": \"" + text() + "\" is not a number");
        }
        return value;
    }
}
