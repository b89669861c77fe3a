package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.gtsurvey.support.lazy.BackgroundWork;

/** Turns an archive's text into bytes, a piece at a time, on a second thread while the next piece is composed. */
final class EncodedText {
    private final OutputStream out;
    private final Charset charset;
    private final BackgroundWork<Integer> writes = new BackgroundWork<>("12d text", 1);
    private char[] chars = new char[0];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    EncodedText(OutputStream out, Charset charset) {
        this.out = out;
        this.charset = charset;
    }

    void add(String piece) throws IOException {
        writes.start(() -> write(piece));
        if (writes.pending() > 2) {
            writes.takeNext();
        }
    }

    /** Writes the last piece and closes the stream. A text of one piece starts no thread. */
    void finish(String piece) throws IOException {
        try (out;
                writes) {
            while (writes.pending() > 0) {
                writes.takeNext();
            }
            write(piece);
        }
    }

    private int write(String piece) throws IOException {
        int length = piece.length();
        if (!charset.equals(StandardCharsets.UTF_16LE)) {
            out.write(piece.getBytes(charset));
            return length;
        }
        // The JDK's encoder takes one character at a time, and Java's characters are UTF-16 already.
        if (chars.length < length) {
            chars = new char[length];
            bytes = ByteBuffer.allocate(2 * length).order(ByteOrder.LITTLE_ENDIAN);
        }
        piece.getChars(0, length, chars, 0);
        bytes.asCharBuffer().put(chars, 0, length);
        out.write(bytes.array(), 0, 2 * length);
        return length;
    }
}
