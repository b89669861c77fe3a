package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Gathers the blocks of an {@code alignment}, {@code pipeline} or {@code super_alignment}. */
final class DesignReader {

    private static final Set<String> PART_KEYWORDS = Set.of("x", "y", "r", "l", "l1", "l2", "k", "active", "mode");

    private final Syntax syntax;
    private final FieldReader fields;
    private Polyline horizontal = Polyline.EMPTY;
    private Polyline vertical = Polyline.EMPTY;
    private double startChainage = Double.NaN;
    private List<AlignmentDesign.Part> horizontalParts = List.of();
    private List<AlignmentDesign.Part> verticalParts = List.of();
    private Values anchor = Values.NONE;

    DesignReader(Syntax syntax, FieldReader fields) {
        this.syntax = syntax;
        this.fields = fields;
    }

    boolean read(String keyword) throws IOException {
        switch (keyword) {
            case "horizontal_data" -> horizontal = solved(false);
            case "vertical_data" -> vertical = solved(true);
            case "horizontal_parts" -> horizontalParts = syntax.list(this::part);
            case "vertical_parts" -> verticalParts = syntax.list(this::part);
            case "hipdata" -> horizontalParts = syntax.list(this::horizontalRow);
            case "vipdata" -> verticalParts = syntax.list(this::verticalRow);
            case "geometry_modifiers" -> syntax.block(this::modifier);
            case "design" -> skip("an alignment's design standards were skipped");
            case "additional_geometry" -> skip("an alignment's superelevation, widening or speed was skipped");
            case "equalities" -> equalities();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void skip(String message) throws IOException {
        syntax.warn(message, syntax.place());
        syntax.skip();
    }

    private void equalities() throws IOException {
        syntax.block(keyword -> {
            skip("a chainage equality was skipped, so chainages run on unbroken from the start");
            return true;
        });
    }

    /** The rest of the block only says how 12d Model draws this copy of the alignment. */
    private Polyline solved(boolean profile) throws IOException {
        Place place = syntax.place();
        PolylineReader line = new PolylineReader(syntax, fields, StringType.SUPER);
        Values.Builder values = new Values.Builder();
        syntax.block(keyword -> line.read(keyword) || fields.read(keyword, values) || skipQuietly());
        Values own = values.build();
        if (profile) {
            return line.buildProfile(own, place);
        }
        startChainage = own.number("chainage");
        return line.build(own, Double.NaN, place);
    }

    private boolean skipQuietly() throws IOException {
        syntax.skip();
        return true;
    }

    /** Most kinds of part are undocumented, and matter only when there is no solved geometry. */
    private AlignmentDesign.Part part() throws IOException {
        return new AlignmentDesign.Part(syntax.keyword(), partValues());
    }

    private Values partValues() throws IOException {
        Values.Builder values = new Values.Builder();
        for (syntax.open(); syntax.more(); ) {
            String keyword = syntax.lexer.peek() == Lexer.Kind.WORD && !syntax.atNumber() ? syntax.keyword() : "";
            boolean known = PART_KEYWORDS.contains(keyword) && fields.read(keyword, values);
            if (!known && syntax.lexer.peek() != Lexer.Kind.CLOSE) {
                syntax.skip();
            }
        }
        return values.build();
    }

    private boolean modifier(String keyword) throws IOException {
        if (keyword.equals("chainage") && syntax.atBlock()) {
            anchor = partValues();
            return true;
        }
        return skipQuietly();
    }

    private Values.Builder point() throws IOException {
        return new Values.Builder().add("x", syntax.number()).add("y", syntax.number());
    }

    private AlignmentDesign.Part horizontalRow() throws IOException {
        Values.Builder row = point().add("r", syntax.atValue() ? syntax.number() : 0);
        for (int i = 0; i < 2; i++) {
            if (syntax.takeIf("spil1") || syntax.takeIf("spill")) {
                row.add("l1", syntax.number());
            } else if (syntax.takeIf("spil2")) {
                row.add("l2", syntax.number());
            }
        }
        return new AlignmentDesign.Part("spiral", row.build());
    }

    private AlignmentDesign.Part verticalRow() throws IOException {
        Values.Builder row = point();
        double size = syntax.atValue() ? syntax.number() : 0;
        boolean circle = !syntax.takeIf("parabola") && syntax.takeIf("circle");
        return new AlignmentDesign.Part(
                circle ? "arc" : "length", row.add(circle ? "r" : "l", size).build());
    }

    /** A profile's heights are its y, so the null value is applied here. */
    AlignmentDesign build(double nullValue) {
        double[] profile = vertical.xyz();
        for (int i = 1; i < profile.length; i += 3) {
            profile[i] = profile[i] == nullValue ? Double.NaN : profile[i];
        }
        Values unknown = new Values.Builder().add("y", null).build();
        List<AlignmentDesign.Part> parts = active(verticalParts).stream()
                .map(part -> part.values().number("y") == nullValue
                        ? new AlignmentDesign.Part(part.kind(), part.values().and(unknown))
                        : part)
                .toList();
        return new AlignmentDesign(horizontal, startChainage, vertical, active(horizontalParts), parts, anchor);
    }

    private static List<AlignmentDesign.Part> active(List<AlignmentDesign.Part> parts) {
        return parts.stream().filter(part -> part.values().flag("active", true)).toList();
    }
}
