package org.gtsurvey.style;

import static org.gtsurvey.style.XmlElement.element;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtsurvey.support.attributes.Schemas;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** A layer's style as QGIS's own XML, which it applies when it opens the layer. */
public final class QgisStyle {
    /** Only a label with a position of its own can stand on its baseline, or hang from its capitals. */
    private static final String UPRIGHT_ALIGNMENT =
            "if(justify LIKE 'top%', 'Cap', if(justify LIKE 'middle%', 'Half', 'Base'))";

    private static final String LEVEL_ALIGNMENT =
            "if(justify LIKE '%right', 'Right', if(justify LIKE '%cent%', 'Center', 'Left'))";

    private static final int ABOVE_THE_LINE = 10;

    private final FittedStyle fitted;
    private final LayerStyle style;
    private final List<XmlElement> symbols = new ArrayList<>();

    private QgisStyle(FittedStyle fitted) {
        this.fitted = fitted;
        this.style = fitted.style();
    }

    public static String text(FittedStyle fitted) {
        return new QgisStyle(fitted).document().toString();
    }

    private XmlElement document() {
        List<XmlElement> rules = new ArrayList<>();
        List<XmlElement> labels = new ArrayList<>();
        for (LayerStyle.Rule rule : style.rules()) {
            String filter = style.claimedBefore(rule).stream()
                            .map(claim -> "NOT coalesce(" + test(claim) + ", false) AND ")
                            .collect(Collectors.joining())
                    + test(rule.condition());
            if (rule.paint() == LayerStyle.Paint.RAMP && !fitted.hasRamp() && style.measure() != Measure.HEIGHT) {
                // With no dates or no cover, a key would show a range that nothing has.
                continue;
            }
            if (rule.paint() == LayerStyle.Paint.RAMP) {
                // The plugin finds the key to heights by this name.
                String key = style.measure() == Measure.HEIGHT ? "gt_survey_heights" : "ramp";
                rules.add(limited(element("rule", key(rule)), rule.scales())
                        .with("key", key, "label", rule.title(), "filter", filter));
            } else if (rule.paint() != LayerStyle.Paint.HIDDEN) {
                rules.add(limited(drawn(rule, rule.title(), filter), rule.scales()));
            }
            if (rule.label() != null) {
                labels.add(limited(
                                element("rule", settings(rule, rule.label())),
                                rule.label().scales().and(rule.scales()))
                        .with("key", "label" + labels.size(), "description", rule.title(), "filter", filter));
            }
        }
        return element(
                        "qgis",
                        element("renderer-v2", element("rules", rules).with("key", "root"), element("symbols", symbols))
                                .with("type", "RuleRenderer"),
                        labels.isEmpty()
                                ? null
                                : element("labeling", element("rules", labels)).with("type", "rule-based"))
                .with(
                        "version",
                        "3.22.0",
                        "styleCategories",
                        "Symbology|Labeling",
                        "labelsEnabled",
                        labels.isEmpty() ? 0 : 1);
    }

    /** Both ends move out a little, so that a round scale such as 1:500 lies in one range only. */
    private static XmlElement limited(XmlElement rule, LayerStyle.Scales scales) {
        return rule.with(
                "scalemindenom", scales.nearest() > 0 ? scales.nearest() + 1 : 0,
                "scalemaxdenom", Double.isFinite(scales.farthest()) ? scales.farthest() + 1 : 0);
    }

    private XmlElement drawn(LayerStyle.Rule rule, String title, String filter) {
        int number = symbols.size();
        symbols.add(symbol(number, rule));
        return element("rule").with("key", "rule" + number, "symbol", number, "label", title, "filter", filter);
    }

    /** QGIS has no key for a smooth ramp. So each of its colours has a rule, which draws the features that are nearest to it. */
    private List<XmlElement> key(LayerStyle.Rule rule) {
        List<String> colours = style.measure().colours();
        int last = colours.size() - 1;
        double range = fitted.high() - fitted.low();
        List<XmlElement> key = new ArrayList<>();
        for (int row = 0; row <= last; row++) {
            int stop = style.measure() == Measure.COVER ? row : last - row;
            key.add(drawn(
                    LayerStyle.Rule.of(rule.title(), colours.get(stop), rule.size())
                            .painted(LayerStyle.Paint.RAMP),
                    style.measure().text(fitted.low() + range * stop / last, range),
                    "round(" + last + " * coalesce(" + share() + ", 0)) = " + stop));
        }
        return key;
    }

    /** How far along the ramp a feature lies, from 0 to 1. The plugin sets the two variables to give caves one scale of heights. */
    private String share() {
        String column = '"' + style.measure().column + '"';
        String range = style.measure() == Measure.HEIGHT
                ? "coalesce(@gt_survey_low, " + fitted.low() + "), coalesce(@gt_survey_high, " + fitted.high() + ")"
                : fitted.low() + ", " + fitted.high();
        String value =
                style.measure() == Measure.DATE ? "year(" + column + ") + (month(" + column + ") - 1) / 12" : column;
        return "scale_linear(" + value + ", " + range + ", 0, 1)";
    }

    private static String test(@Nullable Condition condition) {
        if (condition == null) {
            return "true";
        }
        Object value = condition.value() instanceof String text ? quoted(text) : condition.value();
        return '"'
                + condition.column()
                + '"'
                + switch (condition.test()) {
                    case IS -> " = " + value;
                    case OVER -> " > " + value;
                    case UNDER -> " < " + value;
                    case MULTIPLE -> " % " + value + " = 0";
                    case UNKNOWN -> " IS NULL";
                };
    }

    private static String quoted(String text) {
        return "'" + text.replace("\\", "\\\\").replace("'", "''") + "'";
    }

    private XmlElement symbol(int name, LayerStyle.Rule rule) {
        if (Schemas.holds(fitted.type(), Puntal.class)) {
            return marker(String.valueOf(name), rule, "circle", rule.size(), 0);
        }
        boolean outlined = rule.size() > 0;
        if (Schemas.holds(fitted.type(), Polygonal.class)) {
            return element(
                            "symbol",
                            layer(
                                    "SimpleFill",
                                    painted("fillColor", rule),
                                    "color",
                                    rule.colour(),
                                    "outline_color",
                                    "#444444",
                                    "outline_width",
                                    rule.size(),
                                    "outline_style",
                                    outlined ? "solid" : "no"))
                    .with("name", name, "type", "fill", "alpha", outlined ? 0.55 : 1);
        }
        XmlElement arrow = !rule.hasArrows()
                ? null
                : layer(
                        "MarkerLine",
                        marker(
                                "@" + name + "@1",
                                rule,
                                "filled_arrowhead",
                                5 * rule.size(),
                                rule.has(LayerStyle.Trait.ARROWS_ALONG) ? 0 : 180),
                        "placement",
                        "centralpoint",
                        "placements",
                        "CentralPoint",
                        "rotate",
                        1);
        return element(
                        "symbol",
                        layer(
                                "SimpleLine",
                                painted("outlineColor", rule),
                                "line_color",
                                rule.colour(),
                                "line_width",
                                rule.size(),
                                "capstyle",
                                "round",
                                "line_style",
                                rule.has(LayerStyle.Trait.DASHED) ? "dash" : "solid"),
                        arrow)
                .with("name", name, "type", "line", "alpha", 1);
    }

    private XmlElement marker(String name, LayerStyle.Rule rule, String shape, double size, int angle) {
        return element(
                        "symbol",
                        layer(
                                "SimpleMarker",
                                painted("fillColor", rule),
                                "name",
                                shape,
                                "color",
                                rule.colour(),
                                "size",
                                size,
                                "angle",
                                angle,
                                "outline_style",
                                "no"))
                .with("name", name, "type", "marker", "alpha", 1);
    }

    private static XmlElement layer(String kind, @Nullable XmlElement inside, Object... options) {
        return element(
                        "layer",
                        element(
                                        "Option",
                                        IntStream.range(0, options.length / 2)
                                                .mapToObj(i -> option("QString", options[2 * i], options[2 * i + 1]))
                                                .toList())
                                .with("type", "Map"),
                        inside)
                .with("class", kind, "enabled", 1);
    }

    private static XmlElement option(String type, Object name, Object value) {
        return element("Option").with("type", type, "name", name, "value", value);
    }

    private @Nullable XmlElement painted(String property, LayerStyle.Rule rule) {
        return rule.paint() == LayerStyle.Paint.FIXED
                ? null
                : expressions("data_defined_properties", Map.of(property, colour(rule)));
    }

    private static XmlElement expressions(String element, Map<String, String> byProperty) {
        return element(
                element,
                element(
                                "Option",
                                element(
                                                "Option",
                                                new TreeMap<>(byProperty)
                                                        .entrySet().stream()
                                                                .map(each -> element(
                                                                                "Option",
                                                                                option("bool", "active", true),
                                                                                option("int", "type", 3),
                                                                                option(
                                                                                        "QString",
                                                                                        "expression",
                                                                                        each.getValue()))
                                                                        .with("type", "Map", "name", each.getKey()))
                                                                .toList())
                                        .with("type", "Map", "name", "properties"))
                        .with("type", "Map"));
    }

    private String colour(LayerStyle.Rule rule) {
        if (rule.paint() == LayerStyle.Paint.RGB) {
            return "if(\"rgb\" <> '" + FittedStyle.WHITE + "', \"rgb\", '" + rule.colour() + "')";
        }
        String stops = IntStream.range(0, LayerStyle.RAMP.size())
                .mapToObj(i -> (double) i / (LayerStyle.RAMP.size() - 1) + ", '"
                        + style.measure().colours().get(i) + "'")
                .collect(Collectors.joining(", "));
        return "ramp_color(create_ramp(map(" + stops + ")), " + share() + ")";
    }

    private String labelText(LayerStyle.Label label) {
        String column = '"' + label.column() + '"';
        return switch (label.lettering()) {
            case STATION, CAVE, MAIN_CAVE ->
                "regexp_replace(" + column + ", " + quoted(fitted.pattern(label.lettering())) + ", " + quoted("\\1")
                        + ")";
            case DIAMETER -> quoted(FittedStyle.DIAMETER) + " || round(" + column + ", 3)";
            case CHAINAGE -> "'  ' || round(" + column + ", 3) || '  '";
            default -> column;
        };
    }

    /** The properties that differ from one label to the next. */
    private Map<String, String> labelExpressions(LayerStyle.Rule rule, LayerStyle.Label label) {
        String column = '"' + label.column() + '"';
        return switch (label.lettering()) {
            case TEXT ->
                Map.of(
                        "LabelRotation",
                        "-coalesce(angle, 0)",
                        "PositionX",
                        "$x",
                        "PositionY",
                        "$y",
                        "Hali",
                        LEVEL_ALIGNMENT,
                        "Vali",
                        UPRIGHT_ALIGNMENT,
                        "Size",
                        "if(size > 0, size / " + LayerStyle.CAPITALS + ", 8)",
                        "Color",
                        colour(rule),
                        "FontSizeUnit",
                        "if(size > 0, map_get(map('world', 'RenderMetersInMapUnits', 'paper', 'MM', 'screen', 'Pixel'), size_unit), 'Point')");
            case CHAINAGE ->
                Map.of(
                        "LabelRotation",
                        "bearing",
                        "OffsetQuad",
                        "5",
                        "Priority",
                        "if(" + column + " % 100 = 0, 8, if(" + column + " % 20 = 0, 5, 2))");
            default -> Map.of();
        };
    }

    private XmlElement settings(LayerStyle.Rule rule, LayerStyle.Label label) {
        LayerStyle.Lettering kind = label.lettering();
        int everyOne = kind == LayerStyle.Lettering.TEXT ? 1 : 0;
        boolean minor = kind.isMinor();
        // QGIS numbers its placements: around a point, over it, and along a line.
        int placement = switch (kind) {
            case NAME, ID, STATION, CAVE, MAIN_CAVE -> 0;
            case TEXT, CHAINAGE -> 1;
            case DIAMETER -> 2;
        };
        XmlElement halo = element("text-buffer")
                .with(
                        "bufferDraw",
                        1 - everyOne,
                        "bufferSize",
                        0.7,
                        "bufferColor",
                        "255,255,255,255",
                        "bufferOpacity",
                        1);
        return element(
                "settings",
                element("text-style", halo)
                        .with("fieldName", labelText(label), "isExpression", 1, "fontWeight", 50)
                        .with("fontSize", minor ? 6.5 : 8, "textColor", "34,34,34,255", "textOpacity", 1),
                element("placement")
                        .with("placement", placement, "placementFlags", ABOVE_THE_LINE, "preserveRotation", 1)
                        .with("dist", minor && placement == 0 ? 0.7 : 1.5, "priority", minor ? 2 : 6),
                element("rendering").with("drawLabels", 1, "displayAll", everyOne, "upsidedownLabels", 2 * everyOne),
                expressions("dd_properties", labelExpressions(rule, label)));
    }
}
