package org.gtsurvey.style;

import static org.gtsurvey.style.Sld.call;
import static org.gtsurvey.style.Sld.column;
import static org.gtsurvey.style.Sld.css;
import static org.gtsurvey.style.XmlElement.element;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The styles of a grid, as SLDs for GeoServer. */
public final class GridSld {
    private static final int CONTOURS = 25;
    private static final String BILINEAR = "Set the layer's interpolation to bilinear.";

    private GridSld() {}

    /** Colours by height. It has no shading, because GeoTools shades each tile of a map differently. */
    public static String terrain(String name, double low, double high) {
        return Sld.document(name, BILINEAR, List.of(element("FeatureTypeStyle", terrainRule(low, high))));
    }

    /** GeoTools' shading paints voids black. So plain colours come first, and the shading is laid only where they are. */
    public static String shaded(String name, double low, double high) {
        XmlElement relief = element("ShadedRelief", element("ReliefFactor", 1.5));
        return Sld.document(
                name,
                BILINEAR + " The shading shows seams in a tiled map.",
                List.of(
                        element("FeatureTypeStyle", terrainRule(low, high), Sld.option("composite-base", true)),
                        element(
                                "FeatureTypeStyle",
                                element(
                                        "Rule",
                                        element("Title", "shading"),
                                        element("RasterSymbolizer", colours(low, high), relief)),
                                Sld.option("composite", "source-atop, 0.6"))));
    }

    private static XmlElement terrainRule(double low, double high) {
        return element("Rule", element("Title", "terrain"), element("RasterSymbolizer", colours(low, high)));
    }

    private static XmlElement colours(double low, double high) {
        int last = LayerStyle.TERRAIN.size() - 1;
        return element(
                "ColorMap",
                IntStream.rangeClosed(0, last)
                        .mapToObj(i -> element("ColorMapEntry")
                                .with(
                                        "color",
                                        LayerStyle.TERRAIN.get(i),
                                        "quantity",
                                        low + Math.max(high - low, 0.01) * i / last))
                        .toList());
    }

    /**
     * Contours at a round interval that suits a range of heights.
     *
     * <p>Given only an interval, GeoTools counts levels up from the no-data value and tries each on every cell, which takes
     * seconds if the interval is small. So the levels are listed, with the range again below and above it for a file that
     * changes. The list gives way to a request that sets its own interval.
     */
    public static String contours(String name, double low, double high) {
        double range = Math.max(high - low, 0.25);
        double wanted = range / CONTOURS;
        double power = Math.pow(10, Math.floor(Math.log10(wanted)));
        double step = power * (wanted >= 5 * power ? 5 : wanted >= 2 * power ? 2 : 1);
        double first = Math.floor((low - range) / step);
        Object[] levels = IntStream.rangeClosed(0, (int) Math.ceil(3 * range / step) + 1)
                .mapToObj(i -> (first + i) * step)
                .toArray();
        XmlElement unlessAsked =
                call("if_then_else", call("isNull", call("env", "interval")), call("list", levels), call("list"));
        return contours(name, step, call("parameter", "levels", unlessAsked));
    }

    /** Contours at an interval, whatever the heights. */
    public static String contours(String name, double step) {
        return contours(name, step, null);
    }

    /** Every fifth line is heavy and labelled. */
    private static String contours(String name, double step, @Nullable XmlElement levels) {
        XmlElement interval = call("env", "interval", step);
        XmlElement process = element(
                        "ogc:Function",
                        call("parameter", "data"),
                        call("parameter", "interval", interval),
                        levels,
                        call("parameter", "simplify", true))
                .with("name", "ras:Contour");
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
                BILINEAR + " A request can set env=interval:5.",
                List.of(element(
                        "FeatureTypeStyle",
                        element("Transformation", process),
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
