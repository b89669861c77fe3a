package org.gtsurvey.style;

import java.io.Serializable;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;

/**
 * The default drawing of a layer. It travels in the feature type's user data, under this class.
 *
 * @param order layers with a higher order are drawn on top
 * @param labelColumn the column whose text labels the features of the labelled rules
 * @param rules the first whose filter accepts a feature draws it
 */
public record LayerStyle(int order, @Nullable String labelColumn, List<Rule> rules) implements Serializable {

    /** The colours of heights, from the lowest to the highest. */
    public static final List<String> RAMP = List.of("#3b2f8f", "#2a7fc1", "#1fa37a", "#d9a514", "#c9372c");

    /** Where a rule's colour comes from. */
    public enum Paint {
        /** The rule's own colour. */
        FIXED,
        /** The {@link #RAMP}, over the range of a numeric column. */
        RAMP,
        /** A column of {@code #rrggbb} texts, and the rule's own colour where that is null. */
        COLUMN
    }

    /**
     * One kind of feature and how it is drawn.
     *
     * @param title its name in a legend
     * @param filter a condition that reads the same as ECQL and as a QGIS expression; empty for all features
     * @param paint where the colour comes from
     * @param column the column that the paint reads
     * @param colour as {@code #rrggbb}
     * @param size a line's width or a marker's diameter, in millimetres
     * @param dashed whether lines are dashed
     * @param labelled whether features are labelled
     */
    public record Rule(
            String title,
            String filter,
            Paint paint,
            String column,
            String colour,
            double size,
            boolean dashed,
            boolean labelled)
            implements Serializable {

        public static Rule of(String title, String colour, double size) {
            return new Rule(title, "", Paint.FIXED, "", colour, size, false, false);
        }

        public Rule where(String condition) {
            return new Rule(title, condition, paint, column, colour, size, dashed, labelled);
        }

        public Rule painted(Paint by, String from) {
            return new Rule(title, filter, by, from, colour, size, dashed, labelled);
        }

        public Rule withDashes() {
            return new Rule(title, filter, paint, column, colour, size, true, labelled);
        }

        public Rule withLabel() {
            return new Rule(title, filter, paint, column, colour, size, dashed, true);
        }
    }

    public static LayerStyle of(int order, Rule... rules) {
        return new LayerStyle(order, null, List.of(rules));
    }

    public LayerStyle labelledBy(String column) {
        return new LayerStyle(order, column, rules);
    }

    /** The look that a layer declares, or a plain one. */
    public static LayerStyle of(SimpleFeatureType type) {
        return type.getUserData().get(LayerStyle.class) instanceof LayerStyle look
                ? look
                : of(0, Rule.of(type.getTypeName(), "#555555", 0.3));
    }
}
