package org.gtsurvey.twelved.format;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes 12d archive text as 12d Model 15 does: UTF-16 with a mark, and CR LF. */
public final class ArchiveWriter implements Closeable {

    private static final String LINE_END = "\r\n";

    private final Writer out;
    private int depth;

    /** With a member name the text is zipped, as in a {@code .12daz}. */
    public ArchiveWriter(OutputStream target, @Nullable String member) throws IOException {
        OutputStream stream = target;
        if (member != null) {
            ZipOutputStream zip = new ZipOutputStream(target);
            zip.putNextEntry(new ZipEntry(member));
            stream = zip;
        }
        out = new BufferedWriter(
                new OutputStreamWriter(new BufferedOutputStream(stream, 1 << 16), StandardCharsets.UTF_16LE));
        out.write('\uFEFF');
        line("null -999");
        line("// application : gt-survey");
    }

    public void open(String keyword) throws IOException {
        line(keyword + " {");
        depth++;
    }

    public void end() throws IOException {
        depth--;
        line("}");
    }

    /** A keyword that is written as it is, with any bare words after it. */
    public void line(String words) throws IOException {
        out.append("  ".repeat(depth)).append(words).append(LINE_END);
    }

    /** A keyword and its value, unless that is null. */
    public void field(String keyword, @Nullable Object value) throws IOException {
        if (value != null) {
            line(keyword + " " + token(value));
        }
    }

    public void row(Object... values) throws IOException {
        line(Arrays.stream(values).map(ArchiveWriter::token).collect(Collectors.joining(" ")));
    }

    /** Values must be String, Integer, Long or Double. A name with slashes is written inside groups. */
    public void attributes(Values values) throws IOException {
        open("attributes");
        List<String> groups = List.of();
        for (int i = 0; i < values.size(); i++) {
            List<String> path = List.of(values.name(i).split("/", -1));
            if (path.size() > 20 || path.stream().anyMatch(part -> part.isEmpty() || !part.equals(part.strip()))) {
                path = List.of(values.name(i));
            }
            groups = regroup(groups, path.subList(0, path.size() - 1));
            Object value = values.value(i);
            field(typeOf(value) + " " + token(path.get(path.size() - 1)), value);
        }
        regroup(groups, List.of());
        end();
    }

    private List<String> regroup(List<String> from, List<String> to) throws IOException {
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

    private static String typeOf(@Nullable Object value) {
        if (value instanceof Long) {
            return "uid";
        }
        if (value instanceof Number) {
            return value instanceof Integer ? "integer" : "real";
        }
        return "text";
    }

    private static String token(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                    : "null";
        }
        if (value instanceof String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", LINE_END) + '"';
        }
        return value.toString();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
