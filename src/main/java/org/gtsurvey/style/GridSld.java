package org.gtsurvey.style;

import static org.gtsurvey.style.Sld.call;
import static org.gtsurvey.style.Sld.column;
import static org.gtsurvey.style.Sld.css;
import static org.gtsurvey.style.XmlElement.element;

import java.util.List;
import java.util.stream.IntStream;

/** The styles of a grid, as SLDs for GeoServer. */
public final class GridSld {
    private static final int CONTOURS = 25;

    private GridSld() {}

    /** GeoTools' shading paints voids black. So plain colours come first, and the shading is laid only where they are. */
    public static String terrain(String name, double low, double high) {
        int last = LayerStyle.TERRAIN.size() - 1;
        XmlElement colours = element(
                "ColorMap",
                IntStream.rangeClosed(0, last)
                        .mapToObj(i -> element("ColorMapEntry")
                                .with(
                                        "color",
                                        LayerStyle.TERRAIN.get(i),
                                        "quantity",
                                        low + Math.max(high - low, 0.01) * i / last))
                        .toList());
        return Sld.document(
                name,
                "Set the layer's interpolation to bilinear.",
                List.of(
                        element(
                                "FeatureTypeStyle",
                                element("Rule", element("Title", "terrain"), element("RasterSymbolizer", colours)),
                                Sld.option("composite-base", true)),
                        element(
                                "FeatureTypeStyle",
                                element(
                                        "Rule",
                                        element("Title", "shading"),
                                        element(
                                                "RasterSymbolizer",
                                                colours,
                                                element("ShadedRelief", element("ReliefFactor", 1.5)))),
                                Sld.option("composite", "source-atop, 0.6"))));
    }

    /** At a round interval, with every fifth line heavy and labelled. */
    public static String contours(String name, double low, double high) {
        double wanted = Math.max(high - low, 0.25) / CONTOURS;
        double power = Math.pow(10, Math.floor(Math.log10(wanted)));
        XmlElement interval = call("env", "interval", power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1));
        XmlElement fifth = Sld.operator(
                "PropertyIsLessThan",
                call("abs_4", call("IEEEremainder", Sld.operator("Div", column("value"), interval), 5)),
                0.5);
        XmlElement label = element(
                "TextSymbolizer",
                element("Label", call("numberFormat", "0.##", column("value"), "en")),
                Sld.font(10),
                element("LabelPlacement", element("LinePlacement")),
                element("Halo", element("Radius", 1.5)),
                Sld.fill("#7a4a1d"),
                Sld.option("followLine", true),
                Sld.option("repeat", 300),
                Sld.option("maxDisplacement", 50));
        return Sld.document(
                name,
                "Set the layer's interpolation to bilinear. A request can set env=interval:5.",
                List.of(element(
                        "FeatureTypeStyle",
                        element(
                                "Transformation",
                                call(
                                        "ras:Contour",
                                        call("parameter", "data"),
                                        call("parameter", "interval", interval),
                                        call("parameter", "simplify", true))),
                        element("Rule", element("Title", "contour"), line(0.5)),
                        element(
                                "Rule",
                                element("Title", "index contour"),
                                element("ogc:Filter", fifth),
                                line(1.2),
                                label))));
    }

    private static XmlElement line(double width) {
        return element("LineSymbolizer", element("Stroke", css("stroke", "#a9713a"), css("stroke-width", width)));
    }
}
