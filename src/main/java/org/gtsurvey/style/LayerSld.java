package org.gtsurvey.style;

import static org.gtsurvey.style.Sld.call;
import static org.gtsurvey.style.Sld.column;
import static org.gtsurvey.style.Sld.css;
import static org.gtsurvey.style.Sld.operator;
import static org.gtsurvey.style.XmlElement.element;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.support.attributes.Schemas;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** A layer's style as an SLD for GeoServer. */
public final class LayerSld {
    /** SLD's pixel is 0.28 mm. */
    private static final double PIXELS = 1 / 0.28;

    /** A pattern, as that is the one test which a null fails without an error. */
    private static final String NOT_WHITE = "#.*[^f].*";

    private static final int FONT = 11;

    private final FittedStyle fitted;
    private final LayerStyle style;

    private LayerSld(FittedStyle fitted) {
        this.fitted = fitted;
        this.style = fitted.style();
    }

    public static String text(FittedStyle fitted) {
        return new LayerSld(fitted).document();
    }

    private String document() {
        List<XmlElement> rules = new ArrayList<>();
        // Every rule that fits is drawn, so each must exclude those before it.
        List<XmlElement> unclaimed = new ArrayList<>();
        for (LayerStyle.Rule rule : style.rules()) {
            List<XmlElement> tests = new ArrayList<>(unclaimed);
            if (rule.condition() != null) {
                tests.add(test(rule.condition()));
                unclaimed.add(operator("Not", test(rule.condition())));
            }
            if (style.lettering() == LayerStyle.Lettering.TEXT && rule.has(LayerStyle.Trait.LABELLED)) {
                rules.addAll(textRules(rule, tests));
            } else if (rule.paint() != LayerStyle.Paint.HIDDEN) {
                rules.add(rule(rule.title(), tests, symbolizers(rule)));
            }
        }
        boolean ramped = style.rules().stream().anyMatch(rule -> rule.paint() == LayerStyle.Paint.RAMP);
        return Sld.document(
                fitted.type().getTypeName(),
                ramped ? "A request can set the heights with env=low:300;high:400." : "It uses GeoServer's functions.",
                List.of(element("FeatureTypeStyle", rules)));
    }

    private static XmlElement test(Condition condition) {
        return operator(
                condition.above() ? "PropertyIsGreaterThan" : "PropertyIsEqualTo",
                column(condition.column()),
                condition.value());
    }

    private static XmlElement rule(String title, List<XmlElement> tests, List<XmlElement> symbolizers) {
        return element(
                "Rule",
                element("Title", title),
                tests.isEmpty()
                        ? null
                        : element("ogc:Filter", tests.size() == 1 ? tests.get(0) : element("ogc:And", tests)),
                symbolizers);
    }

    private List<XmlElement> symbolizers(LayerStyle.Rule rule) {
        List<XmlElement> drawn = new ArrayList<>();
        double size = Math.rint(rule.size() * PIXELS * 10) / 10;
        if (Schemas.holds(fitted.type(), Puntal.class)) {
            drawn.add(element("PointSymbolizer", graphic("circle", rule, size, null)));
        } else if (Schemas.holds(fitted.type(), Polygonal.class)) {
            drawn.add(element(
                    "PolygonSymbolizer",
                    element("Fill", css("fill", colour(rule)), css("fill-opacity", size > 0 ? 0.55 : 1)),
                    size > 0 ? element("Stroke", css("stroke", "#444444"), css("stroke-width", size)) : null));
        } else {
            drawn.add(element(
                    "LineSymbolizer",
                    element(
                            "Stroke",
                            css("stroke", colour(rule)),
                            css("stroke-width", size),
                            css("stroke-linecap", "round"),
                            rule.has(LayerStyle.Trait.DASHED) ? css("stroke-dasharray", "5 4") : null)));
        }
        if (rule.hasArrows()) {
            // Along a stroke a mark points up when the line runs east, and the dashes space the marks out.
            drawn.add(element(
                    "LineSymbolizer",
                    element(
                            "Stroke",
                            element(
                                    "GraphicStroke",
                                    graphic(
                                            "triangle",
                                            rule,
                                            5 * size,
                                            rule.has(LayerStyle.Trait.ARROWS_ALONG) ? 90 : 270)),
                            css("stroke-dasharray", "12 48"),
                            css("stroke-dashoffset", 40))));
        }
        if (rule.has(LayerStyle.Trait.LABELLED)) {
            drawn.add(label());
        }
        return drawn;
    }

    private XmlElement graphic(String shape, LayerStyle.Rule rule, double size, @Nullable Integer rotation) {
        return element(
                "Graphic",
                element("Mark", element("WellKnownName", shape), Sld.fill(colour(rule))),
                element("Size", size),
                rotation == null ? null : element("Rotation", rotation));
    }

    private Object colour(LayerStyle.Rule rule) {
        if (rule.paint() == LayerStyle.Paint.RGB) {
            return call("if_then_else", call("strMatches", column("rgb"), NOT_WHITE), column("rgb"), rule.colour());
        }
        if (rule.paint() != LayerStyle.Paint.RAMP) {
            return rule.colour();
        }
        XmlElement low = call("env", "low", fitted.low());
        List<Object> stops = new ArrayList<>(List.of(operator(
                "Div",
                operator("Sub", column(FittedStyle.RAMP_COLUMN), low),
                operator("Sub", call("env", "high", fitted.high()), low))));
        IntStream.range(0, LayerStyle.RAMP.size())
                .forEach(i -> stops.addAll(List.of((double) i / (LayerStyle.RAMP.size() - 1), LayerStyle.RAMP.get(i))));
        stops.add("color");
        return call("Interpolate", stops.toArray());
    }

    private XmlElement label() {
        XmlElement text = column(style.labelColumn());
        XmlElement halo = element("Halo", element("Radius", 1.5));
        if (style.lettering() == LayerStyle.Lettering.CHAINAGE) {
            return element(
                    "TextSymbolizer",
                    element("Label", call("numberFormat", "0.###", text, "en")),
                    Sld.font(FONT - 1),
                    placement(-0.3, 0.5, null, column("bearing")),
                    halo,
                    Sld.fill("#222222"),
                    element("Priority", call("if_then_else", call("strMatches", text, ".*00\\.0"), 2000, 1000)),
                    Sld.option("spaceAround", 3));
        }
        String prefix = fitted.sharedPrefix();
        return element(
                "TextSymbolizer",
                element(
                        "Label",
                        prefix.isEmpty() ? text : call("strReplace", text, "^" + Pattern.quote(prefix), "", false)),
                Sld.font(FONT),
                placement(
                        0, 0, element("Displacement", element("DisplacementX", 6), element("DisplacementY", 4)), null),
                halo,
                Sld.fill("#222222"));
    }

    private static XmlElement placement(
            Object x, Object y, @Nullable XmlElement displacement, @Nullable XmlElement clockwise) {
        return element(
                "LabelPlacement",
                element(
                        "PointPlacement",
                        element("AnchorPoint", element("AnchorPointX", x), element("AnchorPointY", y)),
                        displacement,
                        clockwise == null ? null : element("Rotation", clockwise)));
    }

    /** A symbolizer has one unit, so each unit of size has its rule. */
    private List<XmlElement> textRules(LayerStyle.Rule rule, List<XmlElement> tests) {
        XmlElement world = test(Condition.is("size_unit", "world"));
        XmlElement size = operator("Div", column("size"), LayerStyle.CAPITALS);
        XmlElement pixels = call(
                "if_then_else",
                call("isNull", column("size")),
                FONT,
                operator(
                        "Mul",
                        size,
                        call("if_then_else", call("strMatches", column("size_unit"), "paper"), PIXELS, 1)));
        return List.of(
                rule(
                        "text sized on the ground",
                        Stream.concat(tests.stream(), Stream.of(world)).toList(),
                        List.of(lettering(rule, size).with("uom", "http://www.opengeospatial.org/se/units/metre"))),
                rule(
                        "other text",
                        Stream.concat(tests.stream(), Stream.of(operator("Not", world)))
                                .toList(),
                        List.of(lettering(rule, pixels))));
    }

    private XmlElement lettering(LayerStyle.Rule rule, XmlElement size) {
        XmlElement clockwise =
                operator("Mul", call("if_then_else", call("isNull", column("angle")), 0, column("angle")), -1);
        return element(
                "TextSymbolizer",
                element("Label", column(style.labelColumn())),
                Sld.font(size),
                placement(anchor(".*right", ".*cent.*"), anchor("top.*", "middle.*"), null, clockwise),
                Sld.fill(colour(rule)),
                Sld.option("conflictResolution", false),
                Sld.option("partials", true));
    }

    private static XmlElement anchor(String far, String middle) {
        return call(
                "if_then_else",
                call("strMatches", column("justify"), "(?i)" + far),
                1,
                call("if_then_else", call("strMatches", column("justify"), "(?i)" + middle), 0.5, 0));
    }
}
