package org.gtsurvey.style;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.style.LayerStyle.Paint;
import org.gtsurvey.style.LayerStyle.Rule;
import org.gtsurvey.style.LayerStyle.Trait;
import org.gtsurvey.support.attributes.Schemas;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;

/** A second way to colour a layer. */
public enum Theme {
    COVER("by cover"),
    DATE("by date"),
    ERROR("by loop error");

    private static final String GREY = "#a0a0a0";

    private final String title;

    Theme(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** The name by which a user asks for this theme. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a layer has the column that this theme shows. */
    public boolean suits(SimpleFeatureType type) {
        return switch (this) {
            case COVER -> type.indexOf("cover") >= 0 && type.getType("cover").getBinding() == Double.class;
            case DATE -> type.indexOf(Measure.DATE.column) >= 0;
            case ERROR -> type.indexOf("error") >= 0;
        };
    }

    /** A layer's usual style in this theme's colours. What the usual style hides, or draws as a backdrop, stays so. */
    public FittedStyle recolour(FittedStyle usual) {
        SimpleFeatureType type = usual.type();
        double size = Schemas.holds(type, Puntal.class) ? 1.4 : Schemas.holds(type, Polygonal.class) ? 0 : 0.5;
        Stream<Rule> kept =
                usual.style().rules().stream().filter(rule -> rule.paint() == Paint.HIDDEN || rule.has(Trait.BACKDROP));
        List<Rule> rules = Stream.concat(kept, rules(size)).toList();
        return new FittedStyle(
                type, new LayerStyle(usual.style().order(), this == DATE ? Measure.DATE : Measure.COVER, rules));
    }

    private Stream<Rule> rules(double size) {
        return switch (this) {
            case COVER ->
                Stream.of(
                        Rule.of("above the surface", "#e619c8", size).where(Condition.under("cover", 0)),
                        Rule.of("cover unknown", GREY, size).where(Condition.unknown("cover")),
                        Rule.of("cover", GREY, size).painted(Paint.RAMP));
            case DATE ->
                Stream.of(
                        Rule.of("undated", GREY, size).where(Condition.unknown(Measure.DATE.column)),
                        Rule.of("surveyed", GREY, size).painted(Paint.RAMP));
            case ERROR ->
                Stream.of(
                        Rule.of("not in a loop", GREY, size / 2).where(Condition.unknown("error")),
                        Rule.of("over 6 sigma", LayerStyle.RAMP.get(4), size).where(Condition.over("error", 6)),
                        Rule.of("3 to 6 sigma", LayerStyle.RAMP.get(3), size).where(Condition.over("error", 3)),
                        Rule.of("2 to 3 sigma", LayerStyle.RAMP.get(2), size).where(Condition.over("error", 2)),
                        Rule.of("1 to 2 sigma", LayerStyle.RAMP.get(1), size).where(Condition.over("error", 1)),
                        Rule.of("up to 1 sigma", LayerStyle.RAMP.get(0), size));
        };
    }
}
