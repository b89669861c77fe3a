package org.gtsurvey.twelved.format;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a file, in whichever encoding it has: by its mark, by its pattern of NULs, else as 8-bit text.
 *
 * <p>Eight-bit text is only widened here. The few words that are not ASCII are {@linkplain #decode decoded} one by
 * one, so the choice between UTF-8 and Windows-1252 needs no pass over the file. A character is thus always one or
 * two bytes, which lets the encoding be chosen again where a second export is joined on.
 */
final class CharacterSource {

    private static final int CHUNK = 1 << 16;
    private static final int SNIFFED = 256;

    private final @Nullable Charset given;
    private final InputStream in;
    private ByteBuffer bytes;
    private boolean wide;
    private @Nullable Reader reader;

    CharacterSource(InputStream in, @Nullable Charset given) throws IOException {
        this(in, given, CHUNK);
    }

    private CharacterSource(InputStream in, @Nullable Charset given, int chunk) throws IOException {
        this.bytes = ByteBuffer.allocate(chunk).flip();
        this.in = in;
        this.given = given;
        if (!sniff() && given != null) {
            InputStream rest = new SequenceInputStream(
                    new ByteArrayInputStream(bytes.array(), bytes.position(), bytes.remaining()), in);
            reader = new InputStreamReader(rest, given);
        }
    }

    /** A short text in memory. Many such are read in turn, so each gets small buffers. */
    static CharacterSource of(String text) throws IOException {
        return new CharacterSource(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null, 1 << 10);
    }

    /** How much is read at once, which is a power of two. */
    int chunk() {
        return bytes.capacity();
    }

    /** Chooses the encoding from the next bytes, and says whether the choice is certain. */
    private boolean sniff() throws IOException {
        boolean more = true;
        while (more && bytes.remaining() < SNIFFED) {
            more = fill();
        }
        int[] nuls = new int[2];
        int count = Math.min(SNIFFED, bytes.remaining()) & ~1;
        for (int i = 0; i < count; i++) {
            nuls[i & 1] += at(i) == 0 && at(i ^ 1) != 0 ? 1 : 0;
        }
        boolean littleMark = at(0) == 0xFF && at(1) == 0xFE;
        boolean bigMark = at(0) == 0xFE && at(1) == 0xFF;
        boolean utf8Mark = at(0) == 0xEF && at(1) == 0xBB && at(2) == 0xBF;
        wide = littleMark || bigMark || ((at(0) == 0) != (at(1) == 0) && nuls[0] + nuls[1] > count / 8);
        bytes.order(littleMark || (!bigMark && nuls[1] > nuls[0]) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        bytes.position(bytes.position() + (utf8Mark ? 3 : 0) + (littleMark || bigMark ? 2 : 0));
        return wide || utf8Mark;
    }

    private int at(int offset) {
        return offset < bytes.remaining() ? bytes.get(bytes.position() + offset) & 0xFF : -1;
    }

    private boolean fill() throws IOException {
        bytes.compact();
        try {
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            bytes.position(bytes.position() + Math.max(0, count));
            return count >= 0;
        } finally {
            bytes.flip();
        }
    }

    /** Reads at least one character, or gives -1 at the end. */
    int read(char[] into, int at, int most) throws IOException {
        if (reader != null) {
            return reader.read(into, at, most);
        }
        while (bytes.remaining() < (wide ? 2 : 1)) {
            if (!fill()) {
                if (at(0) > ' ') {
                    throw new EOFException("the file ends in the middle of a character");
                }
                return -1;
            }
        }
        int count = Math.min(most, bytes.remaining() / (wide ? 2 : 1));
        if (wide) {
            bytes.asCharBuffer().get(into, at, count);
        } else {
            byte[] source = bytes.array();
            int from = bytes.position();
            for (int i = 0; i < count; i++) {
                into[at + i] = (char) (source[from + i] & 0xFF);
            }
        }
        bytes.position(bytes.position() + count * (wide ? 2 : 1));
        return count;
    }

    /** Whether a character between elements can only be the start of text in another encoding. */
    boolean startsAnotherFile(char c) {
        return reader == null && (wide ? c > 0xFF : c == 0xEF || c >= 0xFE);
    }

    /** Takes back characters that were read, and chooses the encoding again. */
    void restart(char[] unread, int from, int to) throws IOException {
        ByteBuffer all = ByteBuffer.allocate(Math.max(CHUNK, 2 * (to - from) + bytes.remaining()));
        all.order(bytes.order());
        for (int i = from; i < to; i++) {
            if (wide) {
                all.putChar(unread[i]);
            } else {
                all.put((byte) unread[i]);
            }
        }
        bytes = all.put(bytes).flip();
        sniff();
    }

    /** The text of a word that has characters beyond ASCII. */
    String decode(char[] word, int from, int length) {
        String text = new String(word, from, length);
        if (wide || reader != null) {
            return text;
        }
        byte[] raw = text.getBytes(StandardCharsets.ISO_8859_1);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(raw))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(raw, given == null ? Charset.forName("windows-1252") : given);
        }
    }
}
