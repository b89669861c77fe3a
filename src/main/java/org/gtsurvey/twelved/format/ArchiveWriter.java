package org.gtsurvey.twelved.format;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gtsurvey.support.numbers.NumberText;
import org.jspecify.annotations.Nullable;

/** Writes 12d archive text as 12d Model 15 does: with CR LF, and in UTF-16 with a mark unless another encoding is asked for. */
public final class ArchiveWriter implements Closeable {
    public static final double USUAL_NULL = Settings.DEFAULT.nullValue();
    private static final String LINE_END = "\r\n";
    private static final int CHUNK = 1 << 17;

    private final EncodedText encoded;
    private final Charset charset;
    private final @Nullable CharsetEncoder speller;
    private final BiConsumer<String, String> warnings;
    private final StringBuilder text = new StringBuilder();
    private final int chunk;
    private double nullValue = USUAL_NULL;
    private int depth;

    /** With a member name the text is zipped, as in a {@code .12daz}. */
    public ArchiveWriter(
            OutputStream target,
            @Nullable String member,
            @Nullable Charset encoding,
            BiConsumer<String, String> warnings)
            throws IOException {
        if (encoding != null && !encoding.canEncode()) {
            throw new IOException(encoding + " cannot be written");
        }
        boolean usual = encoding == null || encoding.name().matches("(?i).*UTF-16.*");
        this.charset = usual || encoding == null ? StandardCharsets.UTF_16LE : encoding;
        this.speller = usual ? null : charset.newEncoder();
        this.warnings = warnings;
        this.chunk = CHUNK;
        OutputStream out = target;
        if (member != null) {
            ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(target));
            zip.putNextEntry(new ZipEntry(member));
            out = zip;
        }
        this.encoded = new EncodedText(out, charset);
        // Kept out of the text, which one such character would make twice as wide in memory.
        out.write((usual ? "\uFEFF" : "").getBytes(charset));
        line("null null");
        line("// application : gt-survey");
    }

    private ArchiveWriter(ArchiveWriter file) {
        encoded = file.encoded;
        charset = file.charset;
        speller = file.speller;
        warnings = file.warnings;
        chunk = Integer.MAX_VALUE;
        nullValue = file.nullValue;
    }

    /** A writer that goes on from here in memory, and whose text reaches the file only if it is {@linkplain #append appended}. */
    public ArchiveWriter draft() {
        return new ArchiveWriter(this);
    }

    /** The text of a draft, after the commands that it needs to be read alone. */
    public String standalone(ArchiveWriter draft, @Nullable String model) throws IOException {
        ArchiveWriter whole = draft();
        whole.field("null", nullValue == USUAL_NULL ? Double.NaN : nullValue);
        if (model != null) {
            quote(whole.text.append("model "), model).append(LINE_END);
        }
        return whole.text.append(draft.text).toString();
    }

    public void append(ArchiveWriter draft) throws IOException {
        nullValue = draft.nullValue;
        if (text.append(draft.text).length() >= chunk) {
            flush();
        }
    }

    /** Between elements, sets the height that means "unknown". The usual one is declared and written as a word. */
    public void nullValue(double value) throws IOException {
        if (value != nullValue) {
            nullValue = value;
            field("null", value == USUAL_NULL ? Double.NaN : value);
        }
    }

    public void open(String keyword) throws IOException {
        indent().append(keyword).append(" {");
        endLine();
        depth++;
    }

    public void end() throws IOException {
        depth--;
        line("}");
    }

    /** Writes a keyword and any bare words after it, without quoting. */
    public void line(CharSequence words) throws IOException {
        indent().append(words);
        endLine();
    }

    /** Writes a keyword and its value. Nothing is written for a null value. */
    public void field(String keyword, @Nullable Object value) throws IOException {
        if (value != null) {
            token(indent().append(keyword).append(' '), value);
            endLine();
        }
    }

    public void row(Object... values) throws IOException {
        indent();
        for (int i = 0; i < values.length; i++) {
            token(text.append(i == 0 ? "" : " "), values[i]);
        }
        endLine();
    }

    /** A row of x, y and z, and then any other values. */
    public void point(double x, double y, double z, Object... more) throws IOException {
        number(number(number(indent(), x).append(' '), y).append(' '), height(z));
        for (Object value : more) {
            token(text.append(' '), value);
        }
        endLine();
    }

    /** The number to write for a height. An unknown height stays NaN, unless the file has set a null value of its own. */
    public double height(double z) {
        return Double.isNaN(z) && nullValue != USUAL_NULL ? nullValue : z;
    }

    /** A block with one value a line. */
    public void list(String keyword, List<?> values) throws IOException {
        open(keyword);
        for (Object value : values) {
            row(value);
        }
        end();
    }

    /** Values must be String, Integer, Long, Double or null. A name with slashes is written inside groups. */
    public void attributes(Values values) throws IOException {
        attributes("attributes", values);
    }

    public void attributes(String keyword, Values values) throws IOException {
        open(keyword);
        List<String> groups = List.of();
        for (int i = 0; i < values.size(); i++) {
            List<String> path = path(values.name(i));
            groups = regroup(groups, path.subList(0, path.size() - 1));
            Object value = values.value(i);
            token(indent().append(AttributeType.of(value)).append(' '), path.get(path.size() - 1));
            token(text.append(' '), Objects.requireNonNullElse(value, Double.NaN));
            endLine();
        }
        regroup(groups, List.of());
        end();
    }

    private static List<String> path(String name) {
        List<String> path = name.indexOf('/') < 0 ? List.of(name) : List.of(name.split("/", -1));
        return path.size() == 1
                        || (path.size() <= 20
                                && path.stream().noneMatch(part -> part.isEmpty() || !part.equals(part.strip())))
                ? path
                : List.of(name);
    }

    private List<String> regroup(List<String> from, List<String> to) throws IOException {
        if (from.isEmpty() && to.isEmpty()) {
            return to;
        }
        int differ = Arrays.mismatch(from.toArray(), to.toArray());
        int shared = differ < 0 ? to.size() : differ;
        for (int i = 2 * shared; i < 2 * from.size(); i++) {
            end();
        }
        for (String group : to.subList(shared, to.size())) {
            open("group");
            field("name", group);
            open("attributes");
        }
        return to;
    }

    private StringBuilder indent() {
        for (int i = 0; i < depth; i++) {
            text.append("  ");
        }
        return text;
    }

    private void endLine() throws IOException {
        if (text.append(LINE_END).length() >= chunk) {
            flush();
        }
    }

    private static StringBuilder number(StringBuilder into, double number) {
        return Double.isFinite(number) ? NumberText.append(into, number) : into.append("null");
    }

    void token(StringBuilder into, Object value) {
        if (value instanceof Double number) {
            number(into, number);
        } else if (value instanceof String words) {
            checkSpelling(words);
            quote(into, words);
        } else {
            into.append(value);
        }
    }

    private static StringBuilder quote(StringBuilder into, String words) {

        return into.append('"')
                .append(words.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", LINE_END))
                .append('"');
    }

    void checkSpelling(String words) {
        if (speller != null && !words.chars().allMatch(c -> c < 128) && !speller.canEncode(words)) {
            warnings.accept("a character that " + charset + " cannot spell was written as ?", Syntax.shown(words));
        }
    }

    private void flush() throws IOException {
        encoded.add(text.toString());
        text.setLength(0);
    }

    @Override
    public void close() throws IOException {
        String rest = text.toString();
        text.setLength(0);
        encoded.finish(rest);
    }
}
