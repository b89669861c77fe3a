package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies strings and tins from the file that they were read from, word for word. So they keep what the reader passes over too, such as the way an alignment was constructed.
 */
public final class ElementCopier {
    /** Writes what must precede an element, such as the settings that held for it. */
    public interface Preamble {
        void write(int element) throws IOException;
    }

    private static final String CHANGED = "the input changed while it was being copied";

    private final ArchiveWriter out;
    private final List<Place> places;
    private final Preamble preamble;
    private final StringBuilder line = new StringBuilder();
    private long tokens;
    private int copied;

    /** Prepares to copy the elements that {@link ArchiveReader} found at the given places, which must be in file order. */
    public ElementCopier(ArchiveWriter out, List<Place> places, Preamble preamble) {
        this.out = out;
        this.places = places;
        this.preamble = preamble;
    }

    /** Copies the elements. The charset and leniency must match the first reading, or the places will be wrong. */
    public void copy(Path file, @Nullable Charset charset, boolean lenient) throws IOException {
        if (places.isEmpty()) {
            return;
        }
        try {
            ZipMembers.forEach(
                    file,
                    lenient,
                    (message, place) -> {},
                    (name, in) -> copyFrom(new Lexer(new CharacterSource(in, charset), tokens, comment -> {})));
        } catch (IOException damage) {
            if (!lenient || copied < places.size()) {
                throw damage;
            }
        }
        if (copied < places.size()) {
            throw new IOException(CHANGED);
        }
    }

    private boolean copyFrom(Lexer lexer) throws IOException {
        lexer.allowLongTexts();
        while (copied < places.size() && lexer.peek() != Lexer.Kind.END) {
            // An element's place is just past its first word.
            if (lexer.taken() + 1 == places.get(copied).tokens()) {
                preamble.write(copied);
                if (lexer.text(true).equals("text")) {
                    looseText(lexer);
                } else {
                    block(lexer);
                }
                copied++;
            } else {
                lexer.take();
            }
        }
        tokens = lexer.taken();
        return copied < places.size();
    }

    /** Rewrites {@code text "label" x y z} as a text string, because 12d Model does not know the short form. */
    private void looseText(Lexer lexer) throws IOException {
        lexer.take();
        Syntax syntax = new Syntax(lexer, "", (message, place) -> {});
        out.open("string text");
        out.field("text", syntax.text());
        for (String axis : List.of("x", "y", "z")) {
            out.field(axis, syntax.atNumber() ? syntax.number() : Double.NaN);
        }
        out.end();
    }

    private void block(Lexer lexer) throws IOException {
        int depth = 0;
        int lineNumber = lexer.line();
        Lexer.Kind kind;
        do {
            kind = lexer.peek();
            if (kind == Lexer.Kind.END) {
                throw new IOException(CHANGED);
            }
            depth -= kind == Lexer.Kind.CLOSE ? 1 : 0;
            if (lexer.line() != lineNumber) {
                endLine();
                lineNumber = lexer.line();
            }
            line.append(line.isEmpty() ? "  ".repeat(depth) : " ");
            word(lexer, kind);
            depth += kind == Lexer.Kind.OPEN ? 1 : 0;
            lexer.take();
        } while (depth > 0 || kind != Lexer.Kind.CLOSE);
        endLine();
    }

    private void word(Lexer lexer, Lexer.Kind kind) {
        String word = lexer.text(false);
        if (kind == Lexer.Kind.QUOTED) {
            out.token(line, word);
            return;
        }
        out.checkSpelling(word);
        line.append(word);
    }

    private void endLine() throws IOException {
        out.line(line);
        line.setLength(0);
    }
}
