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

    private final FittedStyle fitted;
    private final LayerStyle style;

    private QgisStyle(FittedStyle fitted) {
        this.fitted = fitted;
        this.style = fitted.style();
    }

    public static String text(FittedStyle fitted) {
        return new QgisStyle(fitted).document().toString();
    }

    private XmlElement document() {
        List<XmlElement> rules = new ArrayList<>();
        List<XmlElement> symbols = new ArrayList<>();
        List<String> labelled = new ArrayList<>();
        // QGIS draws every rule that fits, so each must exclude those before it.
        StringBuilder unclaimed = new StringBuilder();
        for (LayerStyle.Rule rule : style.rules()) {
            String filter = unclaimed + "(" + test(rule.condition()) + ")";
            if (rule.paint() != LayerStyle.Paint.HIDDEN) {
                rules.add(element("rule")
                        .with(
                                "key",
                                "rule" + rules.size(),
                                "symbol",
                                symbols.size(),
                                "label",
                                rule.title(),
                                "filter",
                                filter));
                symbols.add(symbol(symbols.size(), rule));
            }
            unclaimed.append("NOT coalesce(").append(test(rule.condition())).append(", false) AND ");
            if (rule.has(LayerStyle.Trait.LABELLED)) {
                labelled.add("(" + filter + ")");
            }
        }
        return element(
                        "qgis",
                        element("renderer-v2", element("rules", rules).with("key", "root"), element("symbols", symbols))
                                .with("type", "RuleRenderer"),
                        labelled.isEmpty() ? null : labels(String.join(" OR ", labelled)))
                .with(
                        "version",
                        "3.22.0",
                        "styleCategories",
                        "Symbology|Labeling",
                        "labelsEnabled",
                        labelled.isEmpty() ? 0 : 1);
    }

    private static String test(@Nullable Condition condition) {
        return condition == null
                ? "true"
                : '"'
                        + condition.column()
                        + (condition.above() ? "\" > " : "\" = ")
                        + (condition.value() instanceof String text ? "'" + text + "'" : condition.value());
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
                .mapToObj(i -> (double) i / (LayerStyle.RAMP.size() - 1) + ", '" + LayerStyle.RAMP.get(i) + "'")
                .collect(Collectors.joining(", "));
        return "ramp_color(create_ramp(map(" + stops + ")), scale_linear(\"" + FittedStyle.RAMP_COLUMN + "\", "
                + fitted.low() + ", " + fitted.high() + ", 0, 1))";
    }

    private String labelText() {
        String column = '"' + style.labelColumn() + '"';
        String prefix = fitted.sharedPrefix();
        int length = prefix.codePointCount(0, prefix.length());
        return switch (style.lettering()) {
            case STATION ->
                "if(left(" + column + ", " + length + ") = '"
                        + prefix.replace("\\", "\\\\").replace("'", "''") + "', substr(" + column + ", " + (length + 1)
                        + "), " + column + ")";
            case CHAINAGE -> "'  ' || round(" + column + ", 3) || '  '";
            default -> column;
        };
    }

    /** The properties that differ from one label to the next. */
    private Map<String, String> labelExpressions() {
        String column = '"' + style.labelColumn() + '"';
        return switch (style.lettering()) {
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
                        colour(style.rules().get(style.rules().size() - 1)),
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

    private XmlElement labels(String filter) {
        Map<String, String> varying = labelExpressions();
        int everyOne = style.lettering() == LayerStyle.Lettering.TEXT ? 1 : 0;
        return element(
                        "labeling",
                        element(
                                "settings",
                                element(
                                                "text-style",
                                                element("text-buffer")
                                                        .with(
                                                                "bufferDraw",
                                                                1 - everyOne,
                                                                "bufferSize",
                                                                0.7,
                                                                "bufferColor",
                                                                "255,255,255,255",
                                                                "bufferOpacity",
                                                                1))
                                        .with(
                                                "fieldName",
                                                "if(" + filter + ", " + labelText() + ", NULL)",
                                                "isExpression",
                                                1,
                                                "fontSize",
                                                8,
                                                "textColor",
                                                "34,34,34,255",
                                                "textOpacity",
                                                1),
                                element("placement")
                                        .with(
                                                "placement",
                                                varying.isEmpty() ? 0 : 1,
                                                "dist",
                                                1.5,
                                                "preserveRotation",
                                                1),
                                element("rendering")
                                        .with(
                                                "drawLabels",
                                                1,
                                                "displayAll",
                                                everyOne,
                                                "upsidedownLabels",
                                                2 * everyOne),
                                expressions("dd_properties", varying)))
                .with("type", "simple");
    }
}
