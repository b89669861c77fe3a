package org.gtsurvey.style;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gtsurvey.report.Messages;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** A layer's {@link LayerStyle} as QGIS's own style XML, which it applies when it opens the layer. */
public final class QgisStyle {

    private final StringBuilder xml = new StringBuilder();
    private final Class<?> geometry;
    private final RampRange ramp;

    private QgisStyle(Class<?> geometry, RampRange ramp) {
        this.geometry = geometry;
        this.ramp = ramp;
    }

    public static String of(LayerStyle style, Class<?> geometry, RampRange ramp) {
        return new QgisStyle(geometry, ramp).write(style);
    }

    private String write(LayerStyle style) {
        open(
                "qgis",
                "version",
                "3.22.0",
                "styleCategories",
                "Symbology|Labeling",
                "labelsEnabled",
                style.labelColumn() == null ? 0 : 1);
        open("renderer-v2", "type", "RuleRenderer");
        open("rules", "key", "root");
        // QGIS draws every rule that fits, so each must exclude those before it.
        StringBuilder unclaimed = new StringBuilder();
        List<String> labelled = new ArrayList<>();
        for (int i = 0; i < style.rules().size(); i++) {
            LayerStyle.Rule rule = style.rules().get(i);
            String filter = unclaimed + "(" + (rule.filter().isEmpty() ? "true" : rule.filter()) + ")";
            open("rule", "key", "rule" + i, "symbol", i, "label", rule.title(), "filter", filter)
                    .close("rule");
            unclaimed.append("NOT coalesce(").append(rule.filter()).append(", false) AND ");
            if (rule.labelled()) {
                labelled.add("(" + filter + ")");
            }
        }
        close("rules").open("symbols");
        for (int i = 0; i < style.rules().size(); i++) {
            symbol(i, style.rules().get(i));
        }
        close("symbols").close("renderer-v2");
        if (style.labelColumn() != null) {
            String text = "if(" + String.join(" OR ", labelled) + ", " + field(style.labelColumn()) + ", NULL)";
            open("labeling", "type", "simple").open("settings");
            open(
                    "text-style",
                    "fieldName",
                    text,
                    "isExpression",
                    1,
                    "fontSize",
                    8,
                    "textColor",
                    "34,34,34,255",
                    "textOpacity",
                    1);
            open(
                            "text-buffer",
                            "bufferDraw",
                            1,
                            "bufferSize",
                            0.7,
                            "bufferColor",
                            "255,255,255,255",
                            "bufferOpacity",
                            1)
                    .close("text-buffer");
            close("text-style").open("placement", "placement", 0, "dist", 1.5).close("placement");
            open("rendering", "drawLabels", 1)
                    .close("rendering")
                    .close("settings")
                    .close("labeling");
        }
        return close("qgis").xml.toString();
    }

    private void symbol(int name, LayerStyle.Rule rule) {
        boolean points = Puntal.class.isAssignableFrom(geometry);
        boolean areas = Polygonal.class.isAssignableFrom(geometry);
        boolean outlined = rule.size() > 0;
        open(
                "symbol",
                "name",
                name,
                "type",
                points ? "marker" : areas ? "fill" : "line",
                "alpha",
                areas && outlined ? 0.55 : 1);
        open("layer", "class", points ? "SimpleMarker" : areas ? "SimpleFill" : "SimpleLine", "enabled", 1)
                .open("Option", "type", "Map");
        if (points) {
            option("name", "circle")
                    .option("color", rule.colour())
                    .option("size", rule.size())
                    .option("outline_style", "no");
        } else if (areas) {
            option("color", rule.colour()).option("outline_color", "#444444").option("outline_width", rule.size());
            option("outline_style", outlined ? "solid" : "no");
        } else {
            option("line_color", rule.colour())
                    .option("line_width", rule.size())
                    .option("capstyle", "round");
            option("line_style", rule.dashed() ? "dash" : "solid");
        }
        close("Option");
        if (rule.paint() != LayerStyle.Paint.FIXED) {
            open("data_defined_properties")
                    .open("Option", "type", "Map")
                    .open("Option", "type", "Map", "name", "properties");
            open("Option", "type", "Map", "name", points || areas ? "fillColor" : "outlineColor");
            open("Option", "type", "bool", "name", "active", "value", true).close("Option");
            open("Option", "type", "int", "name", "type", "value", 3).close("Option");
            option("expression", colourExpression(rule))
                    .close("Option")
                    .close("Option")
                    .close("Option")
                    .close("data_defined_properties");
        }
        close("layer").close("symbol");
    }

    private String colourExpression(LayerStyle.Rule rule) {
        String column = field(rule.column());
        if (rule.paint() == LayerStyle.Paint.COLUMN) {
            return "coalesce(" + column + ", '" + rule.colour() + "')";
        }
        String stops = IntStream.range(0, LayerStyle.RAMP.size())
                .mapToObj(i -> (double) i / (LayerStyle.RAMP.size() - 1) + ", '" + LayerStyle.RAMP.get(i) + "'")
                .collect(Collectors.joining(", "));
        return "ramp_color(create_ramp(map(" + stops + ")), scale_linear(" + column + ", " + ramp.low() + ", "
                + ramp.high() + ", 0, 1))";
    }

    private static String field(String column) {
        return '"' + column.replace("\"", "\"\"") + '"';
    }

    private QgisStyle option(String name, Object value) {
        return open("Option", "type", "QString", "name", name, "value", value).close("Option");
    }

    private QgisStyle open(String element, Object... attributes) {
        xml.append('<').append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = Messages.printable(attributes[i + 1].toString());
            xml.append(' ').append(attributes[i]).append("=\"");
            xml.append(value.replace("&", "&amp;")
                            .replace("<", "&lt;")
                            .replace(">", "&gt;")
                            .replace("\"", "&quot;"))
                    .append('"');
        }
        xml.append('>');
        return this;
    }

    private QgisStyle close(String element) {
        xml.append("</").append(element).append('>');
        return this;
    }
}
