package org.gtsurvey.style;

import static org.gtsurvey.style.Sld.call;
import static org.gtsurvey.style.Sld.column;
import static org.gtsurvey.style.Sld.css;
import static org.gtsurvey.style.Sld.operator;
import static org.gtsurvey.style.XmlElement.element;

import java.util.ArrayList;
import java.util.List;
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
        for (LayerStyle.Rule rule : style.rules()) {
            List<XmlElement> tests = Stream.concat(
                            style.claimedBefore(rule).stream().map(claim -> operator("Not", test(claim))),
                            Stream.ofNullable(rule.condition()).map(LayerSld::test))
                    .toList();
            LayerStyle.Label label = rule.label();
            if (label != null && label.lettering() == LayerStyle.Lettering.TEXT) {
                rules.addAll(textRules(rule, label, tests));
            } else if (rule.paint() != LayerStyle.Paint.HIDDEN) {
                rules.add(rule(rule.title(), tests, rule.scales(), symbolizers(rule)));
                if (label != null) {
                    rules.add(rule(
                            rule.title() + ", label", tests, label.scales().and(rule.scales()), List.of(label(label))));
                }
            }
        }
        boolean ramped = style.rules().stream().anyMatch(rule -> rule.paint() == LayerStyle.Paint.RAMP);
        return Sld.document(
                fitted.type().getTypeName(),
                ramped
                        ? "A request can set the range of the colours with env=low:300;high:400."
                        : "It uses GeoServer's functions.",
                List.of(element("FeatureTypeStyle", rules)));
    }

    private static XmlElement test(Condition condition) {
        XmlElement column = column(condition.column());
        return switch (condition.test()) {
            case IS -> operator("PropertyIsEqualTo", column, condition.value());
            case OVER -> operator("PropertyIsGreaterThan", column, condition.value());
            case UNDER -> operator("PropertyIsLessThan", column, condition.value());
            case MULTIPLE ->
                operator(
                        "PropertyIsEqualTo",
                        call("abs_4", call("IEEEremainder", orZero(column), condition.value())),
                        0);
            case UNKNOWN -> operator("PropertyIsNull", column);
        };
    }

    private static XmlElement orZero(XmlElement column) {
        return call("if_then_else", call("isNull", column), 0, column);
    }

    private static XmlElement rule(
            String title, List<XmlElement> tests, LayerStyle.Scales scales, List<XmlElement> symbolizers) {
        return element(
                "Rule",
                element("Title", title),
                tests.isEmpty()
                        ? null
                        : element("ogc:Filter", tests.size() == 1 ? tests.get(0) : element("ogc:And", tests)),
                // SLD includes the near end of a range and not the far end, so both move out a little.
                scales.nearest() > 0 ? element("MinScaleDenominator", scales.nearest() + 1) : null,
                Double.isFinite(scales.farthest()) ? element("MaxScaleDenominator", scales.farthest() + 1) : null,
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
                "Div", operator("Sub", measure(), low), operator("Sub", call("env", "high", fitted.high()), low))));
        IntStream.range(0, LayerStyle.RAMP.size())
                .forEach(i -> stops.addAll(List.of(
                        (double) i / (LayerStyle.RAMP.size() - 1),
                        style.measure().colours().get(i))));
        stops.add("color");
        return call("Interpolate", stops.toArray());
    }

    private XmlElement measure() {
        XmlElement column = column(style.measure().column);
        return style.measure() != Measure.DATE
                ? column
                : operator(
                        "Add",
                        call("dateFormat", "yyyy", column),
                        operator("Div", operator("Sub", call("dateFormat", "M", column), 1), 12));
    }

    private XmlElement label(LayerStyle.Label label) {
        XmlElement text = column(label.column());
        XmlElement halo = element("Halo", element("Radius", 1.5));
        if (label.lettering() == LayerStyle.Lettering.DIAMETER) {
            XmlElement size = call("numberFormat", FittedStyle.DIAMETER + "0.###", orZero(text), "en");
            return element(
                    "TextSymbolizer",
                    element("Label", call("if_then_else", call("isNull", text), "", size)),
                    Sld.font(FONT - 2),
                    element("LabelPlacement", element("LinePlacement", element("PerpendicularOffset", 10))),
                    halo,
                    Sld.fill("#222222"));
        }
        if (label.lettering() == LayerStyle.Lettering.CHAINAGE) {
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
        boolean minor = label.lettering().isMinor();
        return element(
                "TextSymbolizer",
                element(
                        "Label",
                        label.lettering() == LayerStyle.Lettering.NAME || label.lettering() == LayerStyle.Lettering.ID
                                ? text
                                : call("strReplace", text, fitted.pattern(label.lettering()), "$1", false)),
                Sld.font(minor ? FONT - 2 : FONT),
                placement(
                        0,
                        0,
                        element("Displacement", element("DisplacementX", minor ? 3 : 6), element("DisplacementY", 4)),
                        null),
                halo,
                Sld.fill("#222222"),
                element("Priority", minor ? 500 : 1000),
                Sld.option("spaceAround", minor ? 2 : 5));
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
    private List<XmlElement> textRules(LayerStyle.Rule rule, LayerStyle.Label label, List<XmlElement> tests) {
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
                        label.scales(),
                        List.of(lettering(rule, label, size)
                                .with("uom", "http://www.opengeospatial.org/se/units/metre"))),
                rule(
                        "other text",
                        Stream.concat(tests.stream(), Stream.of(operator("Not", world)))
                                .toList(),
                        label.scales(),
                        List.of(lettering(rule, label, pixels))));
    }

    private XmlElement lettering(LayerStyle.Rule rule, LayerStyle.Label label, XmlElement size) {
        XmlElement clockwise = operator("Mul", orZero(column("angle")), -1);
        return element(
                "TextSymbolizer",
                element("Label", column(label.column())),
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
