package org.gtsurvey.style;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.numbers.NumberText;
import org.jspecify.annotations.Nullable;

/** A layer's style, fitted to the features: the range of the colour ramp, and the survey with which all the labels start. */
public final class FittedStyle {
    static final String RAMP_COLUMN = "elevation";
    static final String WHITE = "#ffffff";

    private final SimpleFeatureType type;
    private final LayerStyle style;
    private final int rampColumn;
    private final String separator;
    private final DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    private @Nullable String sharedStart;
    private boolean labelsDiffer;

    /** A layer that lacks a column which the declared style reads is drawn plainly. */
    public FittedStyle(SimpleFeatureType type, LayerStyle declared) {
        this.type = type;
        this.style = declared.suits(type) ? declared : LayerStyle.plain(type);
        this.rampColumn = style.rules().stream().anyMatch(rule -> rule.paint() == LayerStyle.Paint.RAMP)
                ? type.indexOf(RAMP_COLUMN)
                : -1;
        this.separator = Objects.toString(type.getUserData().get(Schemas.NAME_SEPARATOR), ".");
    }

    public LayerStyle style() {
        return style;
    }

    SimpleFeatureType type() {
        return type;
    }

    public void add(SimpleFeature feature) {
        if (rampColumn >= 0
                && feature.getAttribute(rampColumn) instanceof Double value
                && (value < heights.getMin() || value > heights.getMax())) {
            LayerStyle.Rule rule = style.ruleFor(feature);
            if (rule != null && rule.paint() == LayerStyle.Paint.RAMP) {
                heights.accept(value);
            }
        } else if (style.lettering() == LayerStyle.Lettering.STATION) {
            LayerStyle.Rule rule = style.ruleFor(feature);
            if (rule != null && rule.has(LayerStyle.Trait.LABELLED)) {
                share(AttributeValues.text(feature, style.labelColumn()));
            }
        }
    }

    private void share(String name) {
        int differ = sharedStart == null ? -1 : Arrays.mismatch(name.toCharArray(), sharedStart.toCharArray());
        labelsDiffer |= differ >= 0;
        sharedStart = differ < 0 ? name : name.substring(0, differ);
    }

    /** Whole levels, with their last separator. A lone name is kept whole, as its last level says nothing. */
    String sharedPrefix() {
        return sharedStart == null || !labelsDiffer
                ? ""
                : sharedStart.substring(0, sharedStart.lastIndexOf(separator) + 1);
    }

    public boolean hasRamp() {
        return heights.getCount() > 0;
    }

    /** With no features, the ramp suits most hills. */
    public double low() {
        return hasRamp() ? heights.getMin() : 0;
    }

    /** Always above the low end. */
    public double high() {
        return hasRamp() ? Math.max(heights.getMax(), low() + 0.01) : 1000;
    }

    public String label(SimpleFeature feature) {
        double chainage = style.lettering() == LayerStyle.Lettering.CHAINAGE
                ? AttributeValues.number(feature, style.labelColumn())
                : Double.NaN;
        if (Double.isFinite(chainage)) {
            return NumberText.append(new StringBuilder(), Math.rint(chainage * 1000) / 1000)
                    .toString();
        }
        String text = AttributeValues.text(feature, style.labelColumn());
        return text.startsWith(sharedPrefix()) ? text.substring(sharedPrefix().length()) : text;
    }

    /** As {@code #rrggbb}, for any paint but the ramp. */
    public static String colour(SimpleFeature feature, LayerStyle.Rule rule) {
        String own = rule.paint() == LayerStyle.Paint.RGB ? AttributeValues.text(feature, "rgb") : "";
        return own.matches("#\\p{XDigit}{6}") && !own.equals(WHITE) ? own : rule.colour();
    }
}
