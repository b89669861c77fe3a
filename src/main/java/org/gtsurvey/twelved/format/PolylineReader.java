package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Gathers the blocks that give a string its vertices and segments, in whatever order they come. */
final class PolylineReader {

    private final Syntax syntax;
    private final FieldReader fields;
    private final StringType type;
    private double[] numbers = {};
    private int stride = 3;
    private double[] radii = {};
    private List<Boolean> majors = List.of();
    private List<Segment> segments = List.of();
    private boolean misshapen;

    /** The fourth column of a {@code 4d} or {@code interface} string. */
    final List<Object> notes = new ArrayList<>(0);

    /** The type says how wide the rows of a {@code data} block are, and how the string is closed. */
    PolylineReader(Syntax syntax, FieldReader fields, StringType type) {
        this.syntax = syntax;
        this.fields = fields;
        this.type = type;
    }

    boolean read(String keyword) throws IOException {
        switch (keyword) {
            case "data_2d" -> coordinates(2);
            case "data_3d" -> coordinates(3);
            case "data" -> data();
            case "radius_data" -> radii = syntax.numbers();
            case "major_data" -> majors = syntax.list(syntax::flag);
            case "geometry_data" -> segments = syntax.list(this::segment);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void coordinates(int width) throws IOException {
        numbers = syntax.numbers();
        stride = width;
    }

    private void data() throws IOException {
        int width = type.rowWidth("data");
        if (width <= 3) {
            coordinates(width);
        } else {
            mixedRows(width);
        }
    }

    private void mixedRows(int width) throws IOException {
        DoubleStream.Builder xyz = DoubleStream.builder();
        DoubleStream.Builder radius = DoubleStream.builder();
        List<Boolean> major = new ArrayList<>();
        int column = 0;
        for (syntax.open(); syntax.more(); column = (column + 1) % width) {
            if (column < 3) {
                xyz.add(syntax.number());
            } else if (width == 4) {
                notes.add(type == StringType.FOUR_D ? syntax.text() : (Object) (int) syntax.number());
            } else if (column == 3) {
                radius.add(syntax.number());
            } else {
                // Rows of three numbers read as rows of five would put the string anywhere.
                misshapen |= syntax.atNumber() && syntax.lexer.number() != 0 && Math.abs(syntax.lexer.number()) != 1;
                major.add(syntax.flag());
            }
        }
        misshapen |= column != 0;
        numbers = xyz.build().toArray();
        stride = 3;
        if (width == 5) {
            radii = radius.build().toArray();
            majors = major;
        }
    }

    private Segment segment() throws IOException {
        String kind = syntax.keyword();
        if (!List.of("straight", "arc", "spiral", "curve", "parabola").contains(kind)) {
            syntax.warn("a segment of the unknown kind " + Syntax.shown(kind) + " was drawn straight", syntax.place());
            syntax.skip();
            return Segment.STRAIGHT;
        }
        Values block = fields.block();
        return switch (kind) {
            case "arc" -> Segment.arc(block.number("radius"), block.flag("major", false));
            case "spiral" -> spiral(block);
            case "curve" -> curve(block);
            case "parabola" -> new Segment.Parabola(block.number("chainage"), block.number("height"));
            default -> Segment.STRAIGHT;
        };
    }

    private static Segment spiral(Values block) {
        String kind = block.text("type", "");
        double first = block.number("l1", 0);
        double second = block.number("l2", 0);
        if (first > second) {
            // The specification's trailing form, along the string. Exports describe it backwards instead.
            return new Segment.Transition(
                    kind, false, -block.number("r1"), first, second, first, block.number("a2") + 180, second, 0);
        }
        return new Segment.Transition(
                kind,
                block.flag("leading", true),
                block.number("r2"),
                second,
                first,
                second,
                block.number("a1"),
                first,
                0);
    }

    private static Segment curve(Values block) {
        double start = block.number("start", 0);
        double end = block.number("end", block.number("length"));
        return new Segment.Transition(
                block.text("type", ""),
                block.flag("leading", true),
                block.number("radius"),
                block.number("length"),
                Math.min(start, end),
                Math.max(start, end),
                block.number("angle"),
                0,
                block.number("offset", 0));
    }

    /** The string, or an empty one if its rows are incomplete. */
    Polyline build(Values own, double nullValue, Place place) {
        return build(own, nullValue, place, false);
    }

    /** Builds a profile, whose y is a height and so may be unknown. The profile is empty if its rows are incomplete. */
    Polyline buildProfile(Values own, Place place) {
        return build(own, Double.NaN, place, true);
    }

    private Polyline build(Values own, double nullValue, Place place, boolean profile) {
        if (misshapen || numbers.length % stride != 0) {
            return Polyline.EMPTY;
        }
        int count = numbers.length / stride;
        double[] xyz = stride == 3 ? numbers : new double[3 * count];
        double level = own.number("z");
        for (int i = 0; i < count; i++) {
            double z = stride == 3 ? numbers[3 * i + 2] : level;
            xyz[3 * i] = numbers[stride * i];
            xyz[3 * i + 1] = numbers[stride * i + 1];
            xyz[3 * i + 2] = z == nullValue ? Double.NaN : z;
            if (Double.isNaN(xyz[3 * i] + xyz[3 * i + 1]) && !profile) {
                return Polyline.EMPTY;
            }
        }
        List<Segment> shapes = segments;
        if (shapes.isEmpty() && radii.length > 0) {
            shapes = IntStream.range(0, radii.length)
                    .mapToObj(i -> Segment.arc(radii[i], i < majors.size() && majors.get(i)))
                    .toList();
        }
        Polyline line = new Polyline(xyz, own.flag("closed", type == StringType.FACE), shapes);
        if (count > 3 && line.endsAtStart() && type.closesByRepeating()) {
            line = new Polyline(xyz, true, shapes);
        }
        if (!shapes.isEmpty() && (shapes.size() < line.segmentCount() || shapes.size() > count)) {
            syntax.warn(
                    "a string's list of segment shapes does not match its vertices; missing ones were drawn straight",
                    place);
        }
        return line;
    }
}
