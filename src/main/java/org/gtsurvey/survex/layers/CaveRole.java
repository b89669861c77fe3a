package org.gtsurvey.survex.layers;

import java.util.List;
import java.util.Locale;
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
import org.gtsurvey.style.Theme;

/** The roles of a cave's layers. */
@SuppressWarnings("ImmutableEnumChecker") // A signature holds immutable lists.
public enum CaveRole implements Role {
    LEGS("survey from_stn to_stn splay", "from_stn to_stn survey splay style surface duplicate length bearing clino"),
    STATIONS("station underground entrance", "station underground entrance survey elevation surface exported fixed"),
    TRAVERSES("traverse legs length error", "traverse legs length error survey error_h error_v"),
    XSECTIONS("station passage dist_left dist_right dist_up dist_down", "dist_left dist_right dist_up dist_down"),
    WALLS("passage side", "side passage"),
    PASSAGES("passage floor ceiling", "floor ceiling passage from_stn to_stn"),
    SURVEYS("survey level entrances", "entrances level survey parent length depth highest lowest");

    /** The scales at which one cave fills a map. */
    private static final Scales CAVE = Scales.within(5000);

    /** The scales at which a passage is wide enough to show what is in it. */
    private static final Scales CLOSE = Scales.within(1500);

    private final Signature signature;

    CaveRole(String required, String usual) {
        this.signature = Signature.of(required, usual);
    }

    @Override
    public String id() {
        return "survex." + name().toLowerCase(Locale.ROOT);
    }

    @Override
    public Signature signature() {
        return signature;
    }

    @Override
    public List<String> keys() {
        return switch (this) {
            case LEGS, TRAVERSES -> List.of("traverse");
            case XSECTIONS, WALLS, PASSAGES -> List.of("passage");
            case STATIONS, SURVEYS -> List.of();
        };
    }

    @Override
    public List<String> bearings() {
        return this == LEGS ? List.of("bearing") : List.of();
    }

    @Override
    public Top top(SimpleFeatureType type, List<Layer> companions) {
        return switch (this) {
            case XSECTIONS -> Ceilings::ofSection;
            case WALLS -> new Ceilings(XSECTIONS.among(companions))::ofWall;
            case PASSAGES -> new Ceilings(XSECTIONS.among(companions))::ofPassage;
            default -> Top.LINE;
        };
    }

    @Override
    public List<Theme> themes() {
        return this == LEGS ? List.of(Theme.values()) : Role.super.themes();
    }

    @Override
    public LayerStyle style(SimpleFeatureType type) {
        return switch (this) {
            case LEGS ->
                LayerStyle.of(
                        50,
                        Rule.of("splay", "#b5b5b5", 0.1, Trait.BACKDROP)
                                .where(Condition.is("splay", true))
                                .at(CLOSE),
                        Rule.of("surface", "#6a9a4a", 0.2, Trait.DASHED, Trait.BACKDROP)
                                .where(Condition.is("surface", true))
                                .at(CAVE),
                        Rule.of("cave, by height", "#333333", 0.45).painted(Paint.RAMP));
            case STATIONS ->
                type.indexOf("anonymous") < 0
                        ? stations()
                        : stations().after(Rule.hiding(Condition.is("anonymous", true)));
            case TRAVERSES ->
                LayerStyle.of(
                        30,
                        Rule.of("loop misclosed by over 3 sigma", "#f4b6b0", 1.6)
                                .where(Condition.over("error", 3))
                                .at(CAVE));
            case XSECTIONS ->
                LayerStyle.of(20, Rule.of("cross-section", "#a08f72", 0.15).at(CLOSE));
            case WALLS -> LayerStyle.of(40, Rule.of("wall", "#5c4b32", 0.2).at(Scales.within(2500)));
            case PASSAGES -> LayerStyle.of(10, Rule.of("passage", "#e9dfcb", 0));
            case SURVEYS -> LayerStyle.of(55, Rule.of("survey", "#5c4b32", 1.6));
        };
    }

    private static LayerStyle stations() {
        Condition entrance = Condition.is("entrance", true);
        Condition fixed = Condition.is("fixed", true);
        Scales afar = Scales.beyond(CAVE.farthest());
        Scales region = Scales.beyond(15_000);
        Scales passage = Scales.within(500);
        return LayerStyle.of(
                60,
                Rule.of("entrance", "#1b7a2b", 2.4)
                        .where(entrance)
                        .at(CAVE)
                        .labelled(Lettering.CAVE, "station", Scales.ALL),
                Rule.of("entrance, from afar", "#1b7a2b", 1.3)
                        .where(entrance)
                        .at(new Scales(afar.nearest(), region.nearest()))
                        .labelled(Lettering.CAVE, "station", Scales.ALL),
                Rule.of("entrance, in a region", "#1b7a2b", 0.8)
                        .where(entrance)
                        .at(region)
                        .labelled(Lettering.MAIN_CAVE, "station", Scales.ALL),
                Rule.of("fixed point", "#b0302a", 1.2)
                        .where(fixed)
                        .at(CAVE)
                        .labelled(Lettering.STATION, "station", passage),
                Rule.of("fixed point, from afar", "#b0302a", 0.6).where(fixed).at(afar),
                Rule.of("station", "#333333", 0.7).at(passage).labelled(Lettering.STATION, "station", passage));
    }
}
