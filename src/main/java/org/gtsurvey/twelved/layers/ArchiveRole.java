package org.gtsurvey.twelved.layers;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.Top;
import org.gtsurvey.style.Condition;
import org.gtsurvey.style.LayerStyle;
import org.gtsurvey.style.LayerStyle.Lettering;
import org.gtsurvey.style.LayerStyle.Paint;
import org.gtsurvey.style.LayerStyle.Rule;
import org.gtsurvey.style.LayerStyle.Scales;
import org.gtsurvey.style.LayerStyle.Trait;
import org.gtsurvey.support.attributes.Schemas;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** The roles of an archive's layers. */
@SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
public enum ArchiveRole implements Role {
    /** Whole strings, open or closed. */
    LINES("curved", "part"),
    POINTS("vertex", "text"),
    TEXTS("text", "vertex", "segment", "size", "size_unit", "angle", "justify"),
    VERTICES("vertex", "text"),
    SEGMENTS("segment", "radius", "text"),
    ALIGNMENTS("start_ch", "end_ch", "curved"),
    ELEMENTS("kind", "start_ch", "end_ch", "radius", "transition"),
    PROFILES("kind", "start_ch", "end_ch", "start_grade", "end_grade", "k", "radius", "start_z", "end_z"),
    CHAINAGES("bearing"),
    PITS("pit_name", "pit_type", "top_level"),
    PIPES("pipe_name", "pipe_type", "us_pit", "ds_pit"),
    CONNECTIONS("connection_name", "connection_type", "kind"),
    TRIANGLES("tin", "tin_type", "member");

    private static final List<String> OF_STRINGS =
            List.of("string_id", "string_type", "style", "breakline", "chainage", "rgb");

    /** The scales at which one site fills a map. */
    private static final Scales SITE = Scales.within(2500);

    private static final Scales AFAR = Scales.beyond(SITE.farthest());

    private final List<String> own;

    ArchiveRole(String... own) {
        this.own = List.of(own);
    }

    @Override
    public String id() {
        return "12d." + name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Signature signature() {
        if (this == TRIANGLES) {
            return Signature.of("tin tin_type", "tin tin_type colour rgb model");
        }
        // A layer of strings that has lost the column which sets it apart still holds strings.
        String mark = this == LINES ? "" : this == PROFILES ? " kind start_grade" : " " + own.get(0);
        return Signature.of(
                "string_id string_type" + mark,
                own.get(0) + (this == PROFILES ? " start_grade" : "")
                        + " string_id string_type string_name model colour style breakline chainage rgb");
    }

    /** The columns that every layer of this role has, as opposed to the keywords and attributes that its data adds. */
    public List<String> fixedColumns() {
        return Stream.concat(OF_STRINGS.stream(), own.stream()).toList();
    }

    /** Whether this layer's rows only add detail to strings that another layer draws. Texts are detail, unless they come from text strings. */
    public boolean isDetail() {
        return EnumSet.of(TEXTS, VERTICES, SEGMENTS, ELEMENTS, PROFILES, CHAINAGES)
                .contains(this);
    }

    public boolean isDrainage() {
        return this == PITS || this == PIPES || this == CONNECTIONS;
    }

    @Override
    public List<String> keys() {
        return isSurface() ? List.of() : List.of("string_id");
    }

    @Override
    public List<String> bearings() {
        return isSurface() ? List.of() : List.of("bearing");
    }

    @Override
    public List<String> angles() {
        return isSurface() ? List.of() : List.of("angle", "symbol_rotation", "hatch_angle", "rotation");
    }

    @Override
    public boolean isOwn(SimpleFeatureType type, String column) {
        return ArchiveNotes.of(type).values().stream().anyMatch(notes -> !notes.listsColumns() || notes.isOwn(column));
    }

    @Override
    public boolean isSurface() {
        return this == TRIANGLES;
    }

    @Override
    public Top top(SimpleFeatureType type, List<Layer> companions) {
        PipeSizes sizes = new PipeSizes(type, isDrainage() ? PipeSizes.Kind.DRAIN : PipeSizes.Kind.STRING);
        return switch (this) {
            case LINES -> new StringTops(type, SEGMENTS.among(companions));
            case PIPES ->
                (row, vertices, doubts) -> {
                    PipeSizes.checkLevels(row, vertices, doubts);
                    return Top.Rise.even(sizes.rise(row, doubts), vertices);
                };
            case SEGMENTS, ALIGNMENTS, ELEMENTS, PROFILES, CONNECTIONS ->
                (row, vertices, doubts) -> Top.Rise.even(sizes.rise(row, doubts), vertices);
            case POINTS, TEXTS, VERTICES, CHAINAGES, PITS, TRIANGLES -> Top.LINE;
        };
    }

    @Override
    public LayerStyle style(SimpleFeatureType type) {
        LayerStyle style = switch (this) {
            case LINES ->
                Schemas.holds(type, Polygonal.class)
                        ? coloured(20, "closed string", 0.3)
                        : coloured(40, "string", Schemas.holds(type, Puntal.class) ? 1.2 : 0.3);
            case POINTS ->
                LayerStyle.of(
                        70,
                        withId(inColour("point", 1.2).at(SITE), type),
                        inColour("point, from afar", 0.6).at(AFAR));
            case TEXTS -> LayerStyle.of(90, inColour("text", 0).labelled(Lettering.TEXT, "text", Scales.ALL));
            case VERTICES -> LayerStyle.of(60, withId(inColour("vertex", 0.6).at(Scales.within(1000)), type));
            case SEGMENTS -> coloured(45, "segment", 0.3);
            case ALIGNMENTS -> coloured(55, "alignment", 0.6);
            case ELEMENTS ->
                LayerStyle.of(
                        35,
                        Rule.of("arc", "#bfe3b4", 1.8).where(Condition.is("kind", "arc")),
                        Rule.of("transition", "#b9d3f0", 1.8).where(Condition.is("kind", "transition")));
            case PROFILES ->
                LayerStyle.of(33, Rule.of("vertical curve", "#f3d9b9", 2.8).where(Condition.over("k", 0)));
            case CHAINAGES ->
                LayerStyle.of(
                        65,
                        inColour("chainage, at each 100", 0.9)
                                .where(Condition.multiple("chainage", 100))
                                .at(Scales.within(25_000))
                                .labelled(Lettering.CHAINAGE, "chainage", Scales.ALL),
                        inColour("chainage", 0.9).at(SITE).labelled(Lettering.CHAINAGE, "chainage", Scales.ALL));
            case PITS ->
                LayerStyle.of(
                        80,
                        inColour("pit", 2).at(SITE).labelled(Lettering.NAME, "pit_name", Scales.ALL),
                        inColour("pit, from afar", 1).at(AFAR));
            case PIPES -> pipes(type);
            case CONNECTIONS -> coloured(48, "connection", 0.3);
            case TRIANGLES -> coloured(10, "triangle", 0.05);
        };
        return type.indexOf("visible") < 0 ? style : style.after(Rule.hiding(Condition.is("visible", 0)));
    }

    private static LayerStyle pipes(SimpleFeatureType type) {
        Rule afar = inColour("pipe, from afar", 0.4).at(AFAR);
        if (type.indexOf("flow_direction") < 0) {
            return LayerStyle.of(50, withSize(inColour("pipe", 0.7), type), afar);
        }
        Condition against = Condition.is("flow_direction", 0);
        return LayerStyle.of(
                50,
                withSize(inColour("pipe that flows against its string", 0.7, Trait.ARROWS_AGAINST), type)
                        .where(against),
                inColour("pipe that flows against its string, from afar", 0.4)
                        .at(AFAR)
                        .where(against),
                withSize(inColour("pipe", 0.7, Trait.ARROWS_ALONG), type),
                afar);
    }

    private static Rule withSize(Rule pipe, SimpleFeatureType type) {
        return type.indexOf("diameter") < 0
                ? pipe.at(SITE)
                : pipe.at(SITE).labelled(Lettering.DIAMETER, "diameter", Scales.within(1000));
    }

    private static Rule withId(Rule point, SimpleFeatureType type) {
        return type.indexOf("point_id") < 0 ? point : point.labelled(Lettering.ID, "point_id", Scales.within(250));
    }

    /** A rule that draws features in their own colours. */
    private static Rule inColour(String title, double size, Trait... traits) {
        return Rule.of(title, "#666666", size, traits).painted(Paint.RGB);
    }

    private static LayerStyle coloured(int order, String title, double size) {
        return LayerStyle.of(order, inColour(title, size));
    }
}
