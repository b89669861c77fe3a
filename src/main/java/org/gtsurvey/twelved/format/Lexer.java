package org.gtsurvey.twelved.format;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.gtsurvey.support.numbers.NumberParser;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into braces, words and quoted texts. It scans a token only when asked what comes next, so an element is
 * finished before any damage after it is met. The token stays in the buffer, and most never become a String.
 */
final class Lexer {

    static final int MAX_DEPTH = 100;
    static final int MAX_TOKEN = 1 << 22;

    private static final int HEADER_LINES = 40;

    enum Kind {
        OPEN,
        CLOSE,
        WORD,
        QUOTED,
        END
    }

    private final CharacterSource source;
    private final WordCache words;
    private final Consumer<String> headerComments;
    private char[] buffer;
    private int position;
    private int limit;
    private int start;
    private int end;
    private @Nullable Kind kind;
    private int depth;
    private int line = 1;
    private int tokenLine = 1;

    /** How the last line outside quotes ended, which tells a line end inside them from a character of the text. */
    private boolean sawCr;

    private boolean sawLf;
    private boolean discarding;
    private long restartedAt = -1;
    private long tokens;
    private int longestToken = MAX_TOKEN;

    /** The count of tokens runs on from that of the texts before this one. */
    Lexer(CharacterSource source, long earlierTokens, Consumer<String> headerComments) {
        this.tokens = earlierTokens;
        this.source = source;
        this.buffer = new char[source.chunk()];
        this.words = new WordCache(source);
        this.headerComments = headerComments;
    }

    Kind peek() throws IOException {
        if (kind == null) {
            kind = scan();
            tokens++;
        }
        return kind;
    }

    void take() throws IOException {
        peek();
        kind = null;
    }

    long taken() {
        return kind == null ? tokens : tokens - 1;
    }

    /** For copying, where even an embedded picture must be held. */
    void allowLongTexts() {
        longestToken = 32 * MAX_TOKEN;
    }

    /** The line of the token last looked at. */
    int line() {
        return tokenLine;
    }

    /** The token last looked at, without its quotes. */
    String text(boolean keyword) {
        return words.of(buffer, start, end, keyword);
    }

    /** The token last looked at, which is a number, as it is spelt. Numbers seldom recur, so the cache of words would only slow this. */
    String digits() {
        return new String(buffer, start, end - start);
    }

    /** The token last looked at as a number, or NaN. Some writers put a comma after each. */
    double number() {
        return NumberParser.parse(buffer, start, end > start && buffer[end - 1] == ',' ? end - 1 : end);
    }

    /** Takes an opening brace and all up to its partner. Texts inside are not kept, so they may be of any length. */
    void skipBlock() throws IOException {
        take();
        int outside = depth - 1;
        discarding = true;
        while (depth > outside) {
            take();
        }
        discarding = false;
    }

    /** Skips a block, and gives the value that a keyword has directly inside it; null if it has none. */
    @Nullable
    String skipBlockFinding(String keyword) throws IOException {
        take();
        int inside = depth;
        String value = null;
        boolean wanted = false;
        while (depth >= inside) {
            discarding = !wanted;
            Kind next = peek();
            value = wanted && (next == Kind.WORD || next == Kind.QUOTED) ? text(false) : value;
            wanted = !wanted
                    && depth == inside
                    && next == Kind.WORD
                    && text(true).equals(keyword);
            take();
        }
        discarding = false;
        return value;
    }

    private Kind scan() throws IOException {
        int c = skipSpace();
        tokenLine = line;
        start = position;
        if (c < 0) {
            if (depth > 0) {
                throw new EOFException("the file ends inside a block; it may have been cut short");
            }
            return Kind.END;
        }
        if (c == '{' || c == '}') {
            end = ++position;
            depth += c == '{' ? 1 : -1;
            if (depth < 0 || depth > MAX_DEPTH) {
                throw new IOException(
                        depth < 0 ? "a } closes no block" : "blocks are nested deeper than the limit of " + MAX_DEPTH);
            }
            return c == '{' ? Kind.OPEN : Kind.CLOSE;
        }
        if (c == '"') {
            scanQuoted();
            return Kind.QUOTED;
        }
        scanWord();
        return Kind.WORD;
    }

    private int skipSpace() throws IOException {
        while (true) {
            int i = position;
            while (i < limit && buffer[i] == ' ') {
                i++;
            }
            position = i;
            start = i;
            int c = ahead(0);
            if (c == '\r' || c == '\n') {
                sawCr = c == '\r';
                sawLf = c == '\n' || ahead(1) == '\n';
                position += sawCr && sawLf ? 2 : 1;
                line++;
            } else if (c == '/' && ahead(1) == '/') {
                skipComment();
            } else if (c >= 0xEF && depth == 0 && restartedAt != tokens && source.startsAnotherFile((char) c)) {
                restartedAt = tokens;
                source.restart(buffer, position, limit);
                limit = position;
            } else if (isSpace(c)) {
                position++;
            } else {
                return c;
            }
        }
    }

    private boolean isSpace(int c) throws IOException {
        if (c > ' ' || c < 0) {
            return c == 0xFEFF || isHardSpace(c) || (c == ',' && ahead(1) <= ' ');
        }
        // NUL and Ctrl-Z pad the ends of files. Inside a block they stand where data was lost.
        if (c == ' ' || (c >= '\t' && c <= '\f') || (depth == 0 && (c == 0 || c == 0x1A))) {
            return true;
        }
        tokenLine = line;
        throw new IOException("control character " + c + " does not belong in a 12d archive");
    }

    /** Text that has been through an email has no-break spaces. In UTF-8 they are two characters here. */
    private boolean isHardSpace(int c) throws IOException {
        return c == 0xC2 ? ahead(1) == 0xA0 : c == 0xA0 && (position == start || buffer[position - 1] < 0x80);
    }

    private void skipComment() throws IOException {
        StringBuilder kept = line <= HEADER_LINES ? new StringBuilder() : null;
        for (int c = ahead(0); c >= 0 && c != '\n' && c != '\r'; c = ahead(0)) {
            if (kept != null && kept.length() < 200) {
                kept.append((char) c);
            }
            start = ++position;
        }
        if (kept != null) {
            headerComments.accept(kept.toString());
        }
    }

    private void scanWord() throws IOException {
        while (true) {
            char[] chars = buffer;
            int i = position;
            while (i < limit && chars[i] > '"' && chars[i] < '{' && chars[i] != '/') {
                i++;
            }
            position = i;
            int c = ahead(0);
            if (c <= ' ' || c == '"' || c == '{' || c == '}' || (c == '/' && ahead(1) == '/') || isHardSpace(c)) {
                end = position;
                return;
            }
            position++;
        }
    }

    /** Removes the escapes in place, as the text only gets shorter. */
    private void scanQuoted() throws IOException {
        start = ++position;
        int length = 0;
        for (int c = ahead(0); c != '"'; c = ahead(0)) {
            if (c < 0) {
                throw new EOFException("a quoted text is never closed");
            }
            if (c == '\\' && (ahead(1) == '"' || ahead(1) == '\\')) {
                c = buffer[++position];
            } else if (c == '\r' && sawCr && sawLf == (ahead(1) == '\n')) {
                position += sawLf ? 1 : 0;
                c = '\n';
            }
            line += c == '\n' ? 1 : 0;
            position++;
            if (discarding) {
                start = position;
            } else {
                buffer[start + length++] = (char) c;
            }
        }
        position++;
        end = start + length;
    }

    /** A character not yet taken, or -1 past the end. */
    private int ahead(int offset) throws IOException {
        return position + offset < limit || refill(offset) ? buffer[position + offset] : -1;
    }

    private boolean refill(int offset) throws IOException {
        while (position + offset >= limit) {
            if (start > 0) {
                System.arraycopy(buffer, start, buffer, 0, limit - start);
                position -= start;
                limit -= start;
                start = 0;
            }
            if (limit > longestToken) {
                throw new IOException("a word or text is longer than the limit of " + longestToken + " characters");
            }
            if (limit == buffer.length) {
                buffer = Arrays.copyOf(buffer, Math.min(2 * limit, longestToken + 2));
            }
            int count = source.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                return false;
            }
            limit += count;
        }
        return true;
    }
}
