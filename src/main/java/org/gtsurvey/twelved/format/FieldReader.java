package org.gtsurvey.twelved.format;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The keywords that take one value, and the type of each. A keyword has the same type in every block. */
public final class FieldReader {

    private enum Type {
        NUMBER,
        TEXT,
        COLOUR,
        FLAG,
        TIME
    }

    private record Field(String name, Type type) {}

    private static final Map<String, Field> KNOWN = new HashMap<>();

    /** The keywords whose value is a height, and so may be the null value. */
    private static final Set<String> HEIGHTS = Set.of(
            "z",
            "zcentre",
            "zstart",
            "zend",
            "outfall",
            "us_level",
            "ds_level",
            "us_hgl",
            "ds_hgl",
            "level",
            "adopted_level");

    private static final DateTimeFormatter TIME = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("d-")
            .appendText(ChronoField.MONTH_OF_YEAR, months())
            .appendPattern("-uuuu HH:mm:ss")
            .toFormatter(Locale.ROOT);

    static {
        define(Type.NUMBER, """
                x y z chainage interval radius xcentre ycentre zcentre xstart ystart zstart xend yend zend diameter length
                angle offset raise worldsize papersize screensize slant xfactor x_factor=xfactor size rotation weight
                hatch_angle hatch_distance outfall flow_direction road_chainage ip ratio us_level ds_level us_hgl ds_hgl
                us_hql=us_hgl ds_hql=ds_hgl flow_velocity flow_volume grade cover boundary hcb depth level adopted_level
                width height scale xorigin yorigin text_size left_margin right_margin top_margin bottom_margin draw_mode
                chord_arc distance l1 r1 a1 l2 r2 a2 start end mvalue r l k thickness blend diameter_value=diameter base_height drainage_sewer
                """);
        define(Type.TEXT, """
                name style type text textstyle justify spiral_type road_name side material bush title_file title_1 title_2
                plot_file sheet_code plotter label_style horizontal_option_name vertical_option_name border_style
                draw_mask mode pipe_justify=justify
                """);
        define(Type.COLOUR, "colour color=colour text_colour hatch_colour edge_colour whiteout riser_colour");
        define(Type.FLAG, """
                closed major leading floating fill_mode edge_mode border viewport use_title_file
                user_title_file=use_title_file valid_horizontal valid_vertical sync_vertical horizontal_ips_only
                vertical_ips_only active exact
                use_pit_con_points riser_enabled
                """);
        define(Type.TIME, "time_created time_updated");
    }

    private final Syntax syntax;
    private final Map<String, Instant> times = new HashMap<>();

    FieldReader(Syntax syntax) {
        this.syntax = syntax;
    }

    private static void define(Type type, String keywords) {
        for (String keyword : keywords.strip().split("\\s+", -1)) {
            String[] alias = keyword.split("=", 2);
            KNOWN.put(alias[0], new Field(alias[alias.length - 1], type));
        }
    }

    /** The names under which values are kept. */
    public static Set<String> names() {
        return KNOWN.values().stream().map(Field::name).collect(Collectors.toSet());
    }

    /** Spelt out, as locales disagree on their English abbreviations. */
    private static Map<Long, String> months() {
        return Arrays.stream(Month.values())
                .collect(Collectors.toMap(
                        month -> (long) month.getValue(), month -> month.name().substring(0, 3)));
    }

    /** Reads the value of a known keyword. For an unknown keyword, reads nothing and gives false. */
    boolean read(String keyword, Values.Builder into) throws IOException {
        Field field = KNOWN.get(keyword);
        if (field == null || syntax.atBlock()) {
            return false;
        }
        into.add(
                field.name(),
                switch (field.type()) {
                    case NUMBER -> boxed(syntax.number());
                    case TEXT -> syntax.text();
                    case COLOUR -> syntax.colour();
                    case FLAG -> syntax.flag();
                    case TIME -> time(syntax.text());
                });
        return true;
    }

    /** A block of such keywords. */
    Values block() throws IOException {
        Values.Builder values = new Values.Builder();
        syntax.block(keyword -> read(keyword, values));
        return values.build();
    }

    /** Reads a block whose keywords each become a column, keeping unknown keywords too. */
    Values openBlock() throws IOException {
        Values.Builder values = new Values.Builder();
        syntax.block(keyword -> read(keyword, values), values);
        return values.build();
    }

    static @Nullable Double boxed(double number) {
        return Double.isNaN(number) ? null : number;
    }

    static Values withoutNullHeights(Values values, double nullValue) {
        Values.Builder unknown = null;
        for (int i = 0; i < values.size(); i++) {
            if (values.value(i) instanceof Double number && number == nullValue && HEIGHTS.contains(values.name(i))) {
                unknown = (unknown == null ? new Values.Builder() : unknown).add(values.name(i), null);
            }
        }
        return unknown == null ? values : values.and(unknown.build());
    }

    private @Nullable Instant time(String text) {
        if (times.size() > 10_000) {
            times.clear();
        }
        try {
            return text.isBlank()
                    ? null
                    : times.computeIfAbsent(
                            text, key -> LocalDateTime.parse(key.strip(), TIME).toInstant(ZoneOffset.UTC));
        } catch (DateTimeException e) {
            syntax.warn("a time that is not like 04-Dec-2025 20:29:30 was left out", syntax.place());
            return null;
        }
    }
}
