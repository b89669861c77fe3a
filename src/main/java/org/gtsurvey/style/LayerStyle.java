package org.gtsurvey.style;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.support.attributes.Schemas;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Puntal;

/**
 * How a layer looks. The QGIS style, the SLD and the preview are all made from this.
 *
 * @param order layers with a higher order are drawn on top
 * @param lettering how the features of the labelled rules are labelled
 * @param labelColumn the column whose text labels the features
 * @param rules the ways to draw a feature, of which the first that accepts the feature is used
 */
public record LayerStyle(int order, Lettering lettering, String labelColumn, List<Rule> rules) {
    /** The colours of heights, from the lowest to the highest. */
    public static final List<String> RAMP = List.of("#3b2f8f", "#2a7fc1", "#1fa37a", "#d9a514", "#c9372c");

    /** The colours of terrain, which are paler so that shading shows on them. */
    public static final List<String> TERRAIN = List.of("#5d9160", "#b5c184", "#dcb97f", "#b98f6d", "#f5f2ee");

    /** 12d Model sizes text by its capitals, which are this much of a font's size. */
    public static final double CAPITALS = 0.72;

    /** Where a rule's colour comes from. */
    public enum Paint {
        /** The rule's own colour. */
        FIXED,
        /** The {@link #RAMP}, over the range of {@code elevation}. */
        RAMP,
        /** The {@code #rrggbb} in {@code rgb}, and the rule's own colour where that is null or white, as 12d Model draws on black. */
        RGB,
        /** Nothing is drawn. */
        HIDDEN;

        private Stream<String> columns() {
            return this == RAMP ? Stream.of(FittedStyle.RAMP_COLUMN) : this == RGB ? Stream.of("rgb") : Stream.empty();
        }
    }

    /** What else a rule draws. */
    public enum Trait {
        DASHED,
        LABELLED,
        ARROWS_ALONG,
        ARROWS_AGAINST
    }

    /** The kinds of label. */
    public enum Lettering {
        NONE,
        /** The label stands beside the feature's point. */
        NAME,
        /** The label stands beside the station, and omits the surveys that all the labelled stations share. */
        STATION,
        /** Square to the alignment, by {@code bearing}. */
        CHAINAGE,
        /** By {@code angle}, {@code size}, {@code size_unit} and {@code justify}. */
        TEXT;

        private Stream<String> columns(String label) {
            return switch (this) {
                case NONE -> Stream.empty();
                case NAME, STATION -> Stream.of(label);
                case CHAINAGE -> Stream.of(label, "bearing");
                case TEXT -> Stream.of(label, "angle", "size", "size_unit", "justify");
            };
        }
    }

    /**
     * One kind of feature and how it is drawn.
     *
     * @param title the rule's name in a legend
     * @param condition null for all features
     * @param paint where the colour comes from
     * @param colour as {@code #rrggbb}
     * @param size a line's width or a marker's diameter, in millimetres
     * @param traits what else the rule draws
     */
    public record Rule(
            String title, @Nullable Condition condition, Paint paint, String colour, double size, Set<Trait> traits) {
        public static Rule of(String title, String colour, double size, Trait... traits) {
            return new Rule(title, null, Paint.FIXED, colour, size, Set.of(traits));
        }

        public Rule where(Condition test) {
            return new Rule(title, test, paint, colour, size, traits);
        }

        public Rule painted(Paint by) {
            return new Rule(title, condition, by, colour, size, traits);
        }

        public boolean has(Trait trait) {
            return traits.contains(trait);
        }

        boolean hasArrows() {
            return has(Trait.ARROWS_ALONG) || has(Trait.ARROWS_AGAINST);
        }
    }

    /** The style of a layer that we know nothing about. */
    public static LayerStyle plain(SimpleFeatureType type) {
        return of(0, Rule.of(type.getTypeName(), "#555555", Schemas.holds(type, Puntal.class) ? 1.2 : 0.3));
    }

    public static LayerStyle of(int order, Rule... rules) {
        return new LayerStyle(order, Lettering.NONE, "", List.of(rules));
    }

    public LayerStyle labelled(Lettering kind, String column) {
        return new LayerStyle(order, kind, column, rules);
    }

    /** This style with one more rule, which is tried before the others. */
    public LayerStyle after(Rule first) {
        return new LayerStyle(
                order,
                lettering,
                labelColumn,
                Stream.concat(Stream.of(first), rules.stream()).toList());
    }

    /** Whether a layer has every column that this style reads. */
    boolean suits(SimpleFeatureType type) {
        Stream<String> ofRules = rules.stream()
                .flatMap(rule -> Stream.concat(
                        Stream.ofNullable(rule.condition()).map(Condition::column),
                        rule.paint().columns()));
        return Stream.concat(ofRules, lettering.columns(labelColumn)).allMatch(column -> type.indexOf(column) >= 0);
    }

    /** Null if the feature is not drawn. */
    public @Nullable Rule ruleFor(SimpleFeature feature) {
        for (Rule rule : rules) {
            if (rule.condition() == null || rule.condition().accepts(feature)) {
                return rule.paint() == Paint.HIDDEN ? null : rule;
            }
        }
        return null;
    }
}
