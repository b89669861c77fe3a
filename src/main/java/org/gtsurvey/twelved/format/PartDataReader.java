package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a super string's blocks of vertex and segment data. A value for all parts becomes a field of the string. */
final class PartDataReader {

    private static final class Side {
        final List<PartData.Series> series = new ArrayList<>(0);
        List<Values> attributes = List.of();
        List<Values> annotations = List.of();
        Values annotation = Values.NONE;

        @Nullable
        String text;

        PartData build() {
            return series.isEmpty() && attributes.isEmpty() && text == null
                    ? PartData.NONE
                    : new PartData(List.copyOf(series), attributes, text, annotation, annotations);
        }
    }

    private final Syntax syntax;
    private final FieldReader fields;
    private final AttributeReader attributes;
    private final Values.Builder own;
    private final Side vertices = new Side();
    private final Side segments = new Side();

    PartDataReader(Syntax syntax, FieldReader fields, AttributeReader attributes, Values.Builder own) {
        this.syntax = syntax;
        this.fields = fields;
        this.attributes = attributes;
        this.own = own;
    }

    boolean read(String keyword) throws IOException {
        switch (keyword) {
            case "point_data" -> add(vertices, "point_id", syntax.list(syntax::text));
            case "symbol_data" -> add(vertices, "symbol_", blocks(this::symbol));
            case "symbol_value" -> own.addAll("symbol_", symbol());
            case "colour_data" -> add(segments, "colour", syntax.list(syntax::partColour));
            case "diameter_data" -> add(segments, "diameter", syntax.list(this::diameter));
            case "pipe_data" -> add(segments, "", blocks(fields::openBlock));
            case "pipe_value" -> own.addAll("", fields.openBlock());
            case "culvert_data" -> add(segments, "culvert_", blocks(fields::openBlock));
            case "culvert_value" -> own.addAll("culvert_", fields.openBlock());
            // 12d Model's private numbering, which is neither unique nor the surveyor's.
            case "vertex_uid_data" -> syntax.skip();
            default -> {
                return (keyword.startsWith("vertex_") && sided(vertices, "vertex_", keyword))
                        || (keyword.startsWith("segment_") && sided(segments, "segment_", keyword));
            }
        }
        return true;
    }

    private boolean sided(Side side, String prefix, String keyword) throws IOException {
        switch (keyword.substring(prefix.length())) {
            case "tinable_data", "tinability_data" -> add(side, "tinable", syntax.list(syntax::flag));
            case "tinable_value", "tinability_value" -> own.add(prefix + "tinable", syntax.flag());
            case "visible_data" -> add(side, "visible", syntax.list(this::visibility));
            case "visible_value" -> own.add(prefix + "visible", visibility());
            case "text_data" -> add(side, "text", syntax.list(syntax::text));
            case "text_value" -> side.text = syntax.text();
            case "annotate_data", "annotation_data" -> side.annotations = blocks(fields::openBlock);
            case "annotate_value", "annotation_value" -> side.annotation = fields.openBlock();
            case "attribute_data" -> side.attributes = blocks(attributes::block);
            default -> {
                return false;
            }
        }
        return true;
    }

    void addToVertices(String name, List<?> items) {
        add(vertices, name, items);
    }

    private static void add(Side side, String name, List<?> items) {
        side.series.removeIf(earlier -> earlier.name().equals(name));
        if (!items.isEmpty()) {
            side.series.add(new PartData.Series(name, items));
        }
    }

    /** A list of blocks, each after the same keyword. */
    private List<Values> blocks(Syntax.Item<Values> block) throws IOException {
        return syntax.list(() -> {
            syntax.keyword();
            return block.read();
        });
    }

    private Values symbol() throws IOException {
        Values symbol = fields.openBlock();
        return "".equals(symbol.text("style")) ? Values.NONE : symbol;
    }

    private Object diameter() throws IOException {
        return Objects.requireNonNullElse(FieldReader.boxed(syntax.number()), "");
    }

    /** Not a flag: exports also write 2, whose meaning is not known. */
    private Integer visibility() throws IOException {
        if (syntax.atNumber()) {
            return (int) syntax.number();
        }
        return syntax.flag() ? 1 : 0;
    }

    PartData vertices() {
        return vertices.build();
    }

    PartData segments() {
        return segments.build();
    }

    /** Whether each list is as long as the string needs. */
    boolean fits(Polyline line) {
        return fits(vertices, line.size(), line.size()) && fits(segments, line.segmentCount(), line.size());
    }

    private static boolean fits(Side side, int least, int most) {
        for (PartData.Series each : side.series) {
            if (each.items().size() < least || each.items().size() > most) {
                return false;
            }
        }
        return side.attributes.isEmpty() || (side.attributes.size() >= least && side.attributes.size() <= most);
    }
}
