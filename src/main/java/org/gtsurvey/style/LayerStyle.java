package org.gtsurvey.style;

import java.util.List;
import java.util.Objects;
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
 * @param measure what the rules that are painted by the ramp show
 * @param rules the ways to draw a feature, of which the first that accepts the feature is used. Rules with one condition take
 *     turns, each at its own scales
 */
public record LayerStyle(int order, Measure measure, List<Rule> rules) {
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
        /** The {@link #RAMP}, over the range of the style's measure. */
        RAMP,
        /** The {@code #rrggbb} in {@code rgb}, and the rule's own colour where that is null or white, as 12d Model draws on black. */
        RGB,
        /** Nothing is drawn. */
        HIDDEN
    }

    /** What else a rule draws. */
    public enum Trait {
        DASHED,
        /** The rule keeps its look in every {@link Theme}. */
        BACKDROP,
        ARROWS_ALONG,
        ARROWS_AGAINST
    }

    /** The kinds of label. */
    public enum Lettering {
        /** The label stands beside the feature's point. */
        NAME,
        /** The label stands beside the feature's point, in small letters. */
        ID,
        /** The last level of a station's name, in small letters. */
        STATION,
        /** The level of an entrance's name that names its cave. */
        CAVE,
        /** The name of one of the largest caves, at one of its entrances. */
        MAIN_CAVE,
        /** A diameter, along its pipe. */
        DIAMETER,
        /** Square to the alignment, by {@code bearing}. */
        CHAINAGE,
        /** By {@code angle}, {@code size}, {@code size_unit} and {@code justify}. */
        TEXT;

        /** Whether labels of this kind are small, and give way to the others. */
        public boolean isMinor() {
            return this == ID || this == STATION || this == DIAMETER;
        }

        private Stream<String> columns(String label) {
            return switch (this) {
                case NAME, ID, STATION, CAVE, MAIN_CAVE, DIAMETER -> Stream.of(label);
                case CHAINAGE -> Stream.of(label, "bearing");
                case TEXT -> Stream.of(label, "angle", "size", "size_unit", "justify");
            };
        }
    }

    /**
     * A range of map scales, each as the N of 1:N.
     *
     * @param nearest the range starts just beyond this scale
     * @param farthest the last scale in the range, which may be infinite
     */
    public record Scales(double nearest, double farthest) {
        public static final Scales ALL = beyond(0);

        public static Scales within(double farthest) {
            return new Scales(0, farthest);
        }

        public static Scales beyond(double nearest) {
            return new Scales(nearest, Double.POSITIVE_INFINITY);
        }

        public boolean contains(double scale) {
            return scale > nearest && scale <= farthest;
        }

        Scales and(Scales other) {
            return new Scales(Math.max(nearest, other.nearest), Math.min(farthest, other.farthest));
        }
    }

    /**
     * How a rule's features are labelled.
     *
     * @param lettering the kind of label
     * @param column the column that holds the text
     * @param scales the scales at which there is room for the label
     */
    public record Label(Lettering lettering, String column, Scales scales) {}

    /**
     * One kind of feature and how it is drawn.
     *
     * @param title the rule's name in a legend
     * @param condition null for all features
     * @param paint where the colour comes from
     * @param colour as {@code #rrggbb}
     * @param size a line's width or a marker's diameter, in millimetres
     * @param traits what else the rule draws
     * @param scales the scales at which the rule draws
     * @param label null for no label
     */
    public record Rule(
            String title,
            @Nullable Condition condition,
            Paint paint,
            String colour,
            double size,
            Set<Trait> traits,
            Scales scales,
            @Nullable Label label) {
        public static Rule of(String title, String colour, double size, Trait... traits) {
            return new Rule(title, null, Paint.FIXED, colour, size, Set.of(traits), Scales.ALL, null);
        }

        public static Rule hiding(Condition test) {
            return of("hidden", "#ffffff", 0).painted(Paint.HIDDEN).where(test);
        }

        public Rule where(Condition test) {
            return new Rule(title, test, paint, colour, size, traits, scales, label);
        }

        public Rule painted(Paint by) {
            return new Rule(title, condition, by, colour, size, traits, scales, label);
        }

        public Rule at(Scales range) {
            return new Rule(title, condition, paint, colour, size, traits, range, label);
        }

        public Rule labelled(Lettering kind, String column, Scales range) {
            return new Rule(title, condition, paint, colour, size, traits, scales, new Label(kind, column, range));
        }

        public boolean has(Trait trait) {
            return traits.contains(trait);
        }

        public boolean hasArrows() {
            return has(Trait.ARROWS_ALONG) || has(Trait.ARROWS_AGAINST);
        }
    }

    /** The style of a layer that we know nothing about. */
    public static LayerStyle plain(SimpleFeatureType type) {
        return of(0, Rule.of(type.getTypeName(), "#555555", Schemas.holds(type, Puntal.class) ? 1.2 : 0.3));
    }

    public static LayerStyle of(int order, Rule... rules) {
        return new LayerStyle(order, Measure.HEIGHT, List.of(rules));
    }

    /** This style with one more rule, which is tried before the others. */
    public LayerStyle after(Rule first) {
        return new LayerStyle(
                order, measure, Stream.concat(Stream.of(first), rules.stream()).toList());
    }

    /** Whether a layer has every column that this style reads. */
    boolean suits(SimpleFeatureType type) {
        return rules.stream().flatMap(this::columns).allMatch(column -> type.indexOf(column) >= 0);
    }

    private Stream<String> columns(Rule rule) {
        return Stream.of(
                        Stream.ofNullable(rule.condition()).map(Condition::column),
                        Stream.ofNullable(
                                rule.paint() == Paint.RAMP ? measure.column : rule.paint() == Paint.RGB ? "rgb" : null),
                        Stream.ofNullable(rule.label())
                                .flatMap(label -> label.lettering().columns(label.column())))
                .flatMap(columns -> columns);
    }

    /** The conditions by which earlier rules take features from a rule. QGIS and SLD draw every rule that fits, so must be told. */
    List<Condition> claimedBefore(Rule rule) {
        return rules.stream()
                .takeWhile(earlier -> !Objects.equals(earlier.condition(), rule.condition()))
                .flatMap(earlier -> Stream.ofNullable(earlier.condition()))
                .distinct()
                .toList();
    }

    /** The first rule that accepts a feature, whatever the scale. Null if the feature is never drawn. */
    @Nullable
    Rule ruleFor(SimpleFeature feature) {
        for (Rule rule : rules) {
            if (rule.condition() == null || rule.condition().accepts(feature)) {
                return rule.paint() == Paint.HIDDEN ? null : rule;
            }
        }
        return null;
    }

    /** Null if the feature is not drawn at this scale. */
    public @Nullable Rule ruleFor(SimpleFeature feature, double scale) {
        Rule first = ruleFor(feature);
        return first == null || first.scales().contains(scale)
                ? first
                : rules.stream()
                        .filter(rule -> Objects.equals(rule.condition(), first.condition())
                                && rule.scales().contains(scale))
                        .findFirst()
                        .orElse(null);
    }

    /** The scale beyond which this style draws nothing. */
    public double farthest() {
        return rules.stream()
                .filter(rule -> rule.paint() != Paint.HIDDEN)
                .mapToDouble(rule -> rule.scales().farthest())
                .max()
                .orElseThrow();
    }
}
