package org.gtsurvey.style;

import static org.gtsurvey.style.LayerStyle.Trait.ARROWS_AGAINST;
import static org.gtsurvey.style.LayerStyle.Trait.ARROWS_ALONG;
import static org.gtsurvey.style.LayerStyle.Trait.DASHED;
import static org.gtsurvey.style.LayerStyle.Trait.LABELLED;

import java.util.Comparator;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.style.LayerStyle.Lettering;
import org.gtsurvey.style.LayerStyle.Paint;
import org.gtsurvey.style.LayerStyle.Rule;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** The look of each of our layers. A layer is known by its columns, so it keeps its look when it is merged, renamed or read back from a GeoPackage. */
public final class DefaultStyles {
    private static final Map<String, LayerStyle> CAVE = Map.of(
            "from_stn splay surface elevation",
                    LayerStyle.of(
                            50,
                            Rule.of("splay", "#b5b5b5", 0.1).where(Condition.is("splay", true)),
                            Rule.of("surface", "#6a9a4a", 0.2, DASHED).where(Condition.is("surface", true)),
                            Rule.of("cave, by height", "#333333", 0.45).painted(Paint.RAMP)),
            "station entrance fixed",
                    LayerStyle.of(
                                    60,
                                    Rule.of("entrance", "#1b7a2b", 2.4, LABELLED)
                                            .where(Condition.is("entrance", true)),
                                    Rule.of("fixed point", "#b0302a", 1.2).where(Condition.is("fixed", true)))
                            .labelled(Lettering.STATION, "station"),
            "traverse legs error",
                    LayerStyle.of(
                            30,
                            Rule.of("loop misclosed by over 3 sigma", "#f4b6b0", 1.6)
                                    .where(Condition.over("error", 3))),
            "passage dist_left", LayerStyle.of(20, Rule.of("cross-section", "#b9ab94", 0.1)),
            "passage side", LayerStyle.of(40, Rule.of("wall", "#5c4b32", 0.2)),
            "passage floor ceiling", LayerStyle.of(10, Rule.of("passage", "#e9dfcb", 0)));

    private DefaultStyles() {}

    /** A plain one for anybody else's layer. */
    public static LayerStyle of(SimpleFeatureType type) {
        Predicate<String> has = columns -> Stream.of(columns.split(" ")).allMatch(column -> type.indexOf(column) >= 0);
        if (has.test("model colour rgb")) {
            LayerStyle style = ofArchive(type, has);
            return has.test("visible")
                    ? style.after(Rule.of("invisible", "#ffffff", 0)
                            .painted(Paint.HIDDEN)
                            .where(Condition.is("visible", 0)))
                    : style;
        }
        return CAVE.entrySet().stream()
                .filter(each -> has.test(each.getKey()))
                .map(Map.Entry::getValue)
                .max(Comparator.comparingInt(LayerStyle::order))
                .orElseGet(() ->
                        LayerStyle.of(0, Rule.of(type.getTypeName(), "#555555", is(type, Puntal.class) ? 1.2 : 0.3)));
    }

    /** Each layer's first column of its own follows {@code rgb}. */
    private static LayerStyle ofArchive(SimpleFeatureType type, Predicate<String> has) {
        int next = type.indexOf("rgb") + 1;
        return switch (next < type.getAttributeCount()
                ? type.getDescriptor(next).getLocalName()
                : "") {
            case "model" -> coloured(10, "triangle", 0.05);
            case "vertex" ->
                type.getTypeName().endsWith("vertices") ? coloured(60, "vertex", 0.6) : coloured(70, "point", 1.2);
            case "segment" -> coloured(45, "segment", 0.3);
            case "start_ch" -> coloured(55, "alignment", 0.6);
            case "bearing" -> coloured(65, "chainage", 0.9, LABELLED).labelled(Lettering.CHAINAGE, "chainage");
            case "text" ->
                has.test("angle size size_unit justify")
                        ? coloured(90, "text", 0, LABELLED).labelled(Lettering.TEXT, "text")
                        : coloured(70, "point", 1.2);
            case "pit_name" -> coloured(80, "pit", 2, LABELLED).labelled(Lettering.NAME, "pit_name");
            case "pipe_name" ->
                has.test("flow_direction")
                        ? coloured(50, "pipe", 0.7, ARROWS_ALONG)
                                .after(Rule.of("pipe that flows against its string", "#666666", 0.7, ARROWS_AGAINST)
                                        .painted(Paint.RGB)
                                        .where(Condition.is("flow_direction", 0)))
                        : coloured(50, "pipe", 0.7);
            case "connection_name" -> coloured(48, "connection", 0.3);
            case "kind" ->
                has.test("start_grade k")
                        ? LayerStyle.of(
                                33, Rule.of("vertical curve", "#f3d9b9", 2.8).where(Condition.over("k", 0)))
                        : LayerStyle.of(
                                35,
                                Rule.of("arc", "#bfe3b4", 1.8).where(Condition.is("kind", "arc")),
                                Rule.of("transition", "#b9d3f0", 1.8).where(Condition.is("kind", "transition")));
            default ->
                is(type, Polygonal.class)
                        ? coloured(20, "closed string", 0.3)
                        : coloured(40, "string", is(type, Puntal.class) ? 1.2 : 0.3);
        };
    }

    private static LayerStyle coloured(int order, String title, double size, LayerStyle.Trait... traits) {
        return LayerStyle.of(order, Rule.of(title, "#666666", size, traits).painted(Paint.RGB));
    }

    static boolean is(SimpleFeatureType type, Class<?> kind) {
        return type.getGeometryDescriptor() != null
                && kind.isAssignableFrom(type.getGeometryDescriptor().getType().getBinding());
    }
}
