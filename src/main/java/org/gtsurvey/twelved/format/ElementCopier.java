package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Copies elements from the file that they were read from, word for word. So they keep what the reader passes over too, such as the way an alignment was constructed.
 */
public final class ElementCopier {
    /** Writes one element, with what must precede it, such as the settings that held for it. */
    public interface Handler {
        /** Takes the element's text in exactly one of the ways that it offers. */
        void write(int element, Text text) throws IOException;
    }

    /** Moves an x and a y in place. */
    public interface PointMove {
        void move(double[] point) throws IOException;
    }

    /** Sees each inner block before it is copied, and may deal with it. */
    private interface InnerBlocks {
        /** True if the block, whose opening brace comes next, has been taken. */
        boolean take(String keyword, int depth) throws IOException;
    }

    /** The blocks of a tin that name its points by number, or do not concern them. */
    private static final Pattern PLACELESS_IN_TIN = Pattern.compile(
            "attributes|triangles|faces|edges|neighbours|nulling|colours|tins|input|info|(vertex|edge|face)_(infos|flags)");

    private static final String CHANGED = "the input changed while it was being copied";

    private final ArchiveWriter out;
    private final List<Place> places;
    private final Handler handler;
    private final StringBuilder line = new StringBuilder();
    private long tokens;
    private int copied;

    /** Prepares to copy the elements that {@link ArchiveReader} found at the given places, which must be in file order. */
    public ElementCopier(ArchiveWriter out, List<Place> places, Handler handler) {
        this.out = out;
        this.places = places;
        this.handler = handler;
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
                handler.write(copied, new Text(lexer));
                copied++;
            } else {
                lexer.take();
            }
        }
        tokens = lexer.taken();
        return copied < places.size();
    }

    /** The text of the element that comes next in the file. */
    public final class Text {
        private final Lexer lexer;

        private Text(Lexer lexer) {
            this.lexer = lexer;
        }

        /** Writes the element word for word. */
        public void copy() throws IOException {
            if (isLooseText()) {
                read().write(out);
            } else {
                block(lexer, 0, (keyword, depth) -> false);
            }
        }

        /** Reads the element whole, and writes nothing. */
        public Block read() throws IOException {
            if (isLooseText()) {
                lexer.take();
                return Block.readLooseText(lexer);
            }
            StringJoiner heading = new StringJoiner(" ");
            while (beforeBlock()) {
                heading.add(lexer.text(false));
                lexer.take();
            }
            return Block.read(heading.toString(), lexer);
        }

        public void skip() throws IOException {
            while (beforeBlock()) {
                lexer.take();
            }
            lexer.skipBlock();
        }

        /**
         * Writes a tin with its points moved. A tin may be very large, so it is not held.
         *
         * @param leftOut takes the keyword of each unknown block, which may hold coordinates and so is not written
         */
        public void copyTin(PointMove move, Consumer<String> leftOut) throws IOException {
            block(lexer, 0, (keyword, depth) -> {
                if (depth == 0 || keyword.equals("trimesh_3d")) {
                    return false;
                }
                if (keyword.equals("points") || keyword.equals("vertices")) {
                    movePoints(move, depth);
                } else if (PLACELESS_IN_TIN.matcher(keyword).matches()) {
                    block(lexer, depth, (inner, deeper) -> false);
                } else {
                    line.setLength(Math.max(0, line.length() - keyword.length()));
                    lexer.skipBlock();
                    leftOut.accept(keyword);
                }
                return true;
            });
        }

        private void movePoints(PointMove move, int depth) throws IOException {
            line.append(" {");
            endLine();
            Syntax syntax = new Syntax(lexer, "", (message, place) -> {});
            double[] point = new double[2];
            for (syntax.open(); syntax.more(); ) {
                point[0] = syntax.number();
                point[1] = syntax.number();
                if (!Double.isNaN(point[0] + point[1])) {
                    move.move(point);
                }
                out.token(line.append("  ".repeat(depth + 1)), point[0]);
                out.token(line.append(' '), point[1]);
                out.token(line.append(' '), syntax.number());
                endLine();
            }
            line.append("  ".repeat(depth)).append('}');
        }

        private boolean isLooseText() {
            return lexer.text(true).equals("text");
        }

        private boolean beforeBlock() throws IOException {
            if (lexer.peek() == Lexer.Kind.END) {
                throw new IOException(CHANGED);
            }
            return lexer.peek() != Lexer.Kind.OPEN;
        }
    }

    /** Copies all up to the end of the next block, which lies at a depth. */
    private void block(Lexer lexer, int outside, InnerBlocks inner) throws IOException {
        int depth = outside;
        int lineNumber = lexer.line();
        String keyword = "";
        Lexer.Kind kind;
        do {
            kind = lexer.peek();
            if (kind == Lexer.Kind.END) {
                throw new IOException(CHANGED);
            }
            if (kind == Lexer.Kind.OPEN && inner.take(keyword.toLowerCase(Locale.ROOT), depth)) {
                continue;
            }
            depth -= kind == Lexer.Kind.CLOSE ? 1 : 0;
            if (lexer.line() != lineNumber) {
                endLine();
                lineNumber = lexer.line();
            }
            line.append(line.isEmpty() ? "  ".repeat(depth) : " ");
            keyword = word(lexer, kind);
            depth += kind == Lexer.Kind.OPEN ? 1 : 0;
            lexer.take();
        } while (depth > outside || kind != Lexer.Kind.CLOSE);
        if (outside == 0) {
            endLine();
        }
    }

    /** Appends a word to the line, and gives it as the keyword of a block that may follow. */
    private String word(Lexer lexer, Lexer.Kind kind) {
        String word = lexer.text(false);
        if (kind == Lexer.Kind.QUOTED) {
            out.token(line, word);
            return "";
        }
        out.checkSpelling(word);
        line.append(word);
        return kind == Lexer.Kind.WORD ? word : "";
    }

    private void endLine() throws IOException {
        out.line(line);
        line.setLength(0);
    }
}
