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
            case POINTS -> coloured(70, "point", 1.2);
            case TEXTS -> coloured(90, "text", 0, Trait.LABELLED).labelled(Lettering.TEXT, "text");
            case VERTICES -> coloured(60, "vertex", 0.6);
            case SEGMENTS -> coloured(45, "segment", 0.3);
            case ALIGNMENTS -> coloured(55, "alignment", 0.6);
            case ELEMENTS ->
                LayerStyle.of(
                        35,
                        Rule.of("arc", "#bfe3b4", 1.8).where(Condition.is("kind", "arc")),
                        Rule.of("transition", "#b9d3f0", 1.8).where(Condition.is("kind", "transition")));
            case PROFILES ->
                LayerStyle.of(33, Rule.of("vertical curve", "#f3d9b9", 2.8).where(Condition.over("k", 0)));
            case CHAINAGES -> coloured(65, "chainage", 0.9, Trait.LABELLED).labelled(Lettering.CHAINAGE, "chainage");
            case PITS -> coloured(80, "pit", 2, Trait.LABELLED).labelled(Lettering.NAME, "pit_name");
            case PIPES ->
                type.indexOf("flow_direction") < 0
                        ? coloured(50, "pipe", 0.7)
                        : coloured(50, "pipe", 0.7, Trait.ARROWS_ALONG)
                                .after(Rule.of(
                                                "pipe that flows against its string",
                                                "#666666",
                                                0.7,
                                                Trait.ARROWS_AGAINST)
                                        .painted(Paint.RGB)
                                        .where(Condition.is("flow_direction", 0)));
            case CONNECTIONS -> coloured(48, "connection", 0.3);
            case TRIANGLES -> coloured(10, "triangle", 0.05);
        };
        return type.indexOf("visible") < 0
                ? style
                : style.after(
                        Rule.of("invisible", "#ffffff", 0).painted(Paint.HIDDEN).where(Condition.is("visible", 0)));
    }

    private static LayerStyle coloured(int order, String title, double size, Trait... traits) {
        return LayerStyle.of(order, Rule.of(title, "#666666", size, traits).painted(Paint.RGB));
    }
}
