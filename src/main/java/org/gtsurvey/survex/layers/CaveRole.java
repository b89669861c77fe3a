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
import org.gtsurvey.style.LayerStyle.Trait;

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
    public LayerStyle style(SimpleFeatureType type) {
        return switch (this) {
            case LEGS ->
                LayerStyle.of(
                        50,
                        Rule.of("splay", "#b5b5b5", 0.1).where(Condition.is("splay", true)),
                        Rule.of("surface", "#6a9a4a", 0.2, Trait.DASHED).where(Condition.is("surface", true)),
                        Rule.of("cave, by height", "#333333", 0.45).painted(Paint.RAMP));
            case STATIONS ->
                LayerStyle.of(
                                60,
                                Rule.of("entrance", "#1b7a2b", 2.4, Trait.LABELLED)
                                        .where(Condition.is("entrance", true)),
                                Rule.of("fixed point", "#b0302a", 1.2).where(Condition.is("fixed", true)))
                        .labelled(Lettering.STATION, "station");
            case TRAVERSES ->
                LayerStyle.of(
                        30,
                        Rule.of("loop misclosed by over 3 sigma", "#f4b6b0", 1.6)
                                .where(Condition.over("error", 3)));
            case XSECTIONS -> LayerStyle.of(20, Rule.of("cross-section", "#b9ab94", 0.1));
            case WALLS -> LayerStyle.of(40, Rule.of("wall", "#5c4b32", 0.2));
            case PASSAGES -> LayerStyle.of(10, Rule.of("passage", "#e9dfcb", 0));
            case SURVEYS -> LayerStyle.of(55, Rule.of("survey", "#5c4b32", 1.6));
        };
    }
}
