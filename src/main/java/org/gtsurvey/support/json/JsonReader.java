package org.gtsurvey.support.json;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gtsurvey.support.numbers.NumberParser;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON a value at a time, so that a list need not fit in memory. Values are maps, lists, texts, booleans, null, and
 * numbers as Integer, Long or Double. GDAL and Python also write Infinity, which is kept, and NaN, which is null.
 */
public final class JsonReader {
    private static final int MAX_DEPTH = 100;
    private static final int MAX_TEXT = 1 << 24;
    private static final int MAX_WORD = 400;

    private final Reader in;
    private final char[] buffer = new char[1 << 15];
    private final char[] word = new char[MAX_WORD];
    private final StringBuilder text = new StringBuilder();
    private int at;
    private int end;
    private int line = 1;
    private int depth;
    private char previous;
    private boolean first;

    public JsonReader(Reader in) {
        this.in = in;
    }

    /** The value of a text that may not be JSON at all, in which case it is null. */
    public static @Nullable Object valueOrNull(String json) {
        try {
            return new JsonReader(new StringReader(json)).value();
        } catch (IOException notJson) {
            return null;
        }
    }

    public IOException error(String cause) {
        return new IOException("line " + line + ": " + cause);
    }

    private int current() throws IOException {
        if (at == end) {
            at = 0;
            end = Math.max(0, in.read(buffer));
        }
        return at == end ? -1 : buffer[at];
    }

    /** The next character that is no space, without taking it; -1 at the end. */
    public int peek() throws IOException {
        int next = current();
        for (; (next >= 0 && next <= ' ') || next == '\uFEFF' || next == '\u00A0'; next = current()) {
            line += next == '\r' || (next == '\n' && previous != '\r') ? 1 : 0;
            previous = buffer[at++];
        }
        previous = 0;
        return next;
    }

    private IOException expected(String what) throws IOException {
        return error(
                peek() < 0
                        ? "the file ends where " + what + " should be; it may have been cut short"
                        : "expected " + what + " but found " + (char) peek());
    }

    private void take(char wanted) throws IOException {
        if (peek() != wanted) {
            throw expected(String.valueOf(wanted));
        }
        at++;
    }

    /** Takes the bracket that opens an object or an array. */
    public void open(char bracket) throws IOException {
        take(bracket);
        first = true;
        if (++depth > MAX_DEPTH) {
            throw error("values are nested past the limit of " + MAX_DEPTH);
        }
    }

    /** Whether the open object or array has another item. If not, its closing bracket is taken. */
    public boolean more(char bracket) throws IOException {
        boolean closing = peek() == bracket;
        if (closing) {
            at++;
            depth--;
        } else if (!first) {
            take(',');
        }
        first = false;
        return !closing;
    }

    /** The name of an object's member, and its colon. */
    public String name() throws IOException {
        String name = string();
        take(':');
        return name;
    }

    public @Nullable Object value() throws IOException {
        int next = peek();
        if (next == '{') {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (open('{'); more('}'); ) {
                members.put(name(), value());
            }
            return members;
        }
        if (next == '[') {
            List<@Nullable Object> items = new ArrayList<>(3);
            for (open('['); more(']'); ) {
                items.add(value());
            }
            return items;
        }
        return next == '"' ? string() : word();
    }

    private @Nullable Object word() throws IOException {
        int length = 0;
        boolean whole = true;
        for (int next = current();
                length < MAX_WORD && next > ' ' && next < '{' && next != ',' && next != ']';
                next = current()) {
            whole &= next <= '9' && next != '.';
            word[length++] = buffer[at++];
        }
        if (length == 0 || current() < 0) {
            throw expected("a value");
        }
        double number = NumberParser.parse(word, 0, length);
        if (Double.isNaN(number)) {
            String spelt = new String(word, 0, length);
            return switch (spelt) {
                case "true", "false" -> Boolean.valueOf(spelt);
                case "null", "NaN" -> null;
                case "Infinity", "-Infinity" -> Double.valueOf(spelt);
                default -> throw error("expected a value but found " + spelt);
            };
        }
        if (whole && number == (int) number) {
            return (int) number;
        }
        if (!whole) {
            return number;
        }
        BigInteger exact = new BigInteger(new String(word, 0, length));
        return exact.bitLength() < 64 ? (Object) exact.longValue() : (Object) exact.toString();
    }

    private String string() throws IOException {
        take('"');
        text.setLength(0);
        for (char next = character(); next != '"'; next = character()) {
            text.append(next == '\\' ? escaped() : next);
            if (text.length() > MAX_TEXT) {
                throw error("a text is longer than the limit of " + MAX_TEXT + " characters");
            }
        }
        return text.toString();
    }

    private char character() throws IOException {
        if (current() < 0) {
            throw expected("the rest of a text");
        }
        return buffer[at++];
    }

    private char escaped() throws IOException {
        char letter = character();
        if (letter != 'u') {
            int known = "btnfr\"\\/'".indexOf(letter);
            if (known < 0) {
                throw error("an escape in a text is unknown; a backslash must be written twice");
            }
            return "\b\t\n\f\r\"\\/'".charAt(known);
        }
        int code = 0;
        for (int i = 0; i < 4; i++) {
            char digit = character();
            if (!HexFormat.isHexDigit(digit)) {
                throw error("an escape in a text is damaged");
            }
            code = code << 4 | HexFormat.fromHexDigit(digit);
        }
        return (char) code;
    }
}
