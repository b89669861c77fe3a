package org.gtsurvey.twelved.edits;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.format.StringType;
import org.locationtech.jts.geom.Coordinate;

/** Makes the text of random strings of every type. String number 7 is named {@code S7}. */
final class RandomStrings {
    private final Random random;
    private final StringBuilder text = new StringBuilder();

    private RandomStrings(Random random) {
        this.random = random;
    }

    /** The types come in turn, with a super string between each two, as those are the commonest and hold the most. */
    static String archive(Random random, int count) {
        RandomStrings strings = new RandomStrings(random);
        strings.add("model { name SITE attributes { text Client Shire } }");
        StringType[] types = StringType.values();
        for (int i = 0; i < count; i++) {
            strings.string(i, i % 2 == 0 ? types[i / 2 % types.length] : StringType.SUPER);
        }
        return strings.text.toString();
    }

    private void add(String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append(' ');
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double between(double low, double high) {
        return Math.rint(random.nextDouble(low, high) * 1000) / 1000;
    }

    private void string(int number, StringType type) {
        add("%nmodel %s string %s { name S%d", any("SITE", "ROADS", "WATER"), type, number);
        add("colour %s style %s", any("red", "green", "blue"), any("1", "KERB"));
        boolean points = type == StringType.SUPER && oneIn(5);
        add(points ? "breakline point" : "breakline line");
        if (oneIn(2)) {
            add(
                    "attributes { text Owner %s integer Count %d real \"Size (m)\" %s }",
                    any("Ann", "Bo"), random.nextInt(9), between(0, 3));
        }
        List<Coordinate> path = path(3 + random.nextInt(4));
        Coordinate at = path.get(0);
        switch (type) {
            case TWO_D -> block("z " + at.z + " data", path.size(), i -> plan(path.get(i)));
            case THREE_D, FACE -> data(path, i -> "");
            case FOUR_D -> {
                add("worldsize 2 angle 30");
                data(path, i -> "T" + i);
            }
            case PIPE -> {
                add("diameter %s", between(0.1, 1));
                data(path, i -> "");
            }
            case INTERFACE -> data(path, i -> any("-1", "0", "1"));
            case POLYLINE -> data(path, i -> (i + 1 < path.size() ? radius() : 0) + " 0");
            case ARC -> arc(at);
            case CIRCLE, FEATURE -> centre(at, between(1, 6));
            case TEXT -> add("x %.3f y %.3f z %s text Note angle %s worldsize 2", at.x, at.y, at.z, between(0, 359));
            case PLOT_FRAME ->
                add("width 420 height 297 scale 500 rotation %s xorigin %.3f yorigin %.3f", between(0, 90), at.x, at.y);
            case ALIGNMENT, PIPELINE, SUPER_ALIGNMENT -> alignment(type, at);
            case DRAINAGE -> drainage(path);
            case SUPER -> superString(path, points);
        }
        add("}");
    }

    /** Corners round a centre, in either direction, so that closing them makes a valid polygon. */
    private List<Coordinate> path(int count) {
        double x = between(500_000, 505_000);
        double y = between(6_950_000, 6_955_000);
        double step = (oneIn(2) ? 2 : -2) * Math.PI / count;
        double first = between(0, 6);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double angle = first + step * (i + between(-0.15, 0.15));
                    double reach = between(12, 20);
                    return new Coordinate(x + reach * Math.cos(angle), y + reach * Math.sin(angle), between(5, 15));
                })
                .toList();
    }

    private static String plan(Coordinate at) {
        return String.format(Locale.ROOT, "%.3f %.3f", at.x, at.y);
    }

    private double radius() {
        return oneIn(2) ? 0 : between(60, 150) * (oneIn(2) ? 1 : -1);
    }

    private void block(String keyword, int count, IntFunction<Object> item) {
        add("%s {", keyword);
        IntStream.range(0, count).forEach(i -> add("%s", item.apply(i)));
        add("}");
    }

    private void sometimes(String keyword, int count, IntFunction<Object> item) {
        if (oneIn(7)) {
            block(keyword, count, item);
        }
    }

    private void data(List<Coordinate> path, IntFunction<String> rest) {
        block("data", path.size(), i -> plan(path.get(i)) + " " + path.get(i).z + " " + rest.apply(i));
    }

    private void centre(Coordinate at, double radius) {
        add("radius %s xcentre %.3f ycentre %.3f zcentre %s", radius, at.x, at.y, at.z);
    }

    private void arc(Coordinate near) {
        Coordinate at = new Coordinate(Math.rint(near.x), Math.rint(near.y), near.z);
        double radius = between(2, 9);
        centre(at, oneIn(2) ? radius : -radius);
        double angle = between(0, 6);
        for (String end : List.of("start", "end")) {
            add(
                    "x%s %.9f y%1$s %.9f z%1$s %s",
                    end, at.x + radius * Math.cos(angle), at.y + radius * Math.sin(angle), between(5, 6));
            angle += between(1, 5);
        }
    }

    private void superString(List<Coordinate> path, boolean points) {
        boolean closed = !points && oneIn(3);
        int vertices = path.size();
        int segments = vertices - (closed ? 0 : 1);
        boolean flat = oneIn(8);
        add("closed %s chainage %s", closed, between(0, 100));
        block("data_3d", vertices, i -> plan(path.get(i)) + " " + (flat ? "null" : path.get(i).z));
        sometimes("point_data", vertices, i -> "P" + i);
        sometimes("vertex_text_data", vertices, i -> "V" + i);
        sometimes("vertex_tinable_data", vertices, i -> random.nextInt(2));
        sometimes("vertex_attribute_data", vertices, i -> "attributes { text Code C" + i + " }");
        if (!points) {
            sometimes("radius_data", segments, i -> radius());
            sometimes("diameter_data", segments, i -> between(0.1, 1));
            sometimes("colour_data", segments, i -> any("cyan", "yellow"));
            sometimes("segment_visible_data", segments, i -> i == 1 ? 0 : 1);
            sometimes("segment_text_data", segments, i -> "L" + i);
            sometimes("segment_attribute_data", segments, i -> "attributes { text Side D" + i + " }");
        }
    }

    private void alignment(StringType type, Coordinate at) {
        String start = plan(at);
        Coordinate bend = new Coordinate(at.x + 80, at.y + between(-9, 9));
        Coordinate end = new Coordinate(at.x + 160, at.y + between(25, 40) * (oneIn(2) ? 1 : -1));
        double chainage = between(-50, 500);
        double radius = between(60, 100);
        add("chainage %s", chainage);
        if (type == StringType.SUPER_ALIGNMENT) {
            add("spiral_type clothoid horizontal_parts { ip { id 1 x %.3f y %.3f }", at.x, at.y);
            add(
                    "spiral { id 2 r %s l1 8 l2 8 x %.3f y %.3f } ip { id 3 x %.3f y %.3f } }",
                    radius, bend.x, bend.y, end.x, end.y);
            add(
                    "vertical_parts { ip { id 4 x %s y 10 } length { id 5 l 30 x %.3f y 12 } ip { id 6 x %.3f y 9 } }",
                    chainage, chainage + 70, chainage + 180);
        } else {
            add(type == StringType.PIPELINE ? "diameter 0.3" : "");
            add("hipdata { %s 0  %s %s  %s 0 }", start, plan(bend), radius, plan(end));
            add("vipdata { %s 10 0  %.3f 12 30 parabola  %.3f 9 0 }", chainage, chainage + 70, chainage + 180);
        }
    }

    private void drainage(List<Coordinate> path) {
        add("flow_direction %d", random.nextInt(2));
        boolean curved = oneIn(4);
        data(path, i -> (curved && i == 0 ? 80 : 0) + " 0");
        int bend = oneIn(3) ? 1 : -1;
        int[] pits = IntStream.range(0, path.size()).filter(i -> i != bend).toArray();
        for (int i : pits) {
            Coordinate at = path.get(i);
            add(
                    "%s { name M%d type Lid diameter 1.05 ip %2$d x %.3f y %.3f z %s }",
                    any("pit", "pit_v2"), i, at.x, at.y, at.z);
        }
        for (int i = 1; i < pits.length; i++) {
            add(
                    "pipe { name Q%d diameter %s us_level %s ds_level %s }",
                    i, between(0.2, 1), between(3, 4), between(2, 3));
        }
        if (oneIn(3)) {
            Coordinate at = path.get(0);
            add(
                    "property_control { name Lot grade 60 data { %s 4 0 0  %.3f %.3f 5 0 0 } }",
                    plan(at), at.x + 3, at.y + 4);
        }
    }
}
