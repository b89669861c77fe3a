package org.gtsurvey.style;

import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.numbers.NumberText;

/** A layer's style, fitted to the features: the range of the colour ramp, and the names of the caves. */
public final class FittedStyle {
    static final String DIAMETER = "\u00d8";
    static final String WHITE = "#ffffff";

    private final SimpleFeatureType type;
    private final LayerStyle style;
    private final boolean fits;
    private final StationNames names;
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private final Map<LayerStyle.Lettering, Pattern> patterns = new EnumMap<>(LayerStyle.Lettering.class);

    /** A layer that lacks a column which the declared style reads is drawn plainly. */
    public FittedStyle(SimpleFeatureType type, LayerStyle declared) {
        this.type = type;
        this.style = declared.suits(type) ? declared : LayerStyle.plain(type);
        this.fits = style.rules().stream().anyMatch(rule -> rule.paint() == LayerStyle.Paint.RAMP || namesCave(rule));
        this.names = new StationNames(Objects.toString(type.getUserData().get(Schemas.NAME_SEPARATOR), "."));
    }

    private static boolean namesCave(LayerStyle.Rule rule) {
        return rule.label() != null && rule.label().lettering() == LayerStyle.Lettering.CAVE;
    }

    public LayerStyle style() {
        return style;
    }

    SimpleFeatureType type() {
        return type;
    }

    public void add(SimpleFeature feature) {
        LayerStyle.Rule rule = fits ? style.ruleFor(feature) : null;
        if (rule == null) {
            return;
        }
        double value = rule.paint() == LayerStyle.Paint.RAMP ? style.measure().of(feature) : Double.NaN;
        if (Double.isFinite(value)) {
            values.accept(value);
        }
        if (rule.label() != null) {
            String name = AttributeValues.text(feature, rule.label().column());
            names.addStation(name);
            if (namesCave(rule)) {
                names.addEntrance(name);
            }
        }
    }

    /** For a label of a station or a cave, the pattern whose one group is the label. */
    String pattern(LayerStyle.Lettering lettering) {
        return switch (lettering) {
            case CAVE -> names.caveName();
            case MAIN_CAVE -> names.mainCaveName();
            default -> names.lastName();
        };
    }

    public boolean hasRamp() {
        return values.getCount() > 0;
    }

    /** With no features, the ramp suits most hills. */
    public double low() {
        return hasRamp() ? values.getMin() : 0;
    }

    /** Always above the low end. */
    public double high() {
        return hasRamp() ? Math.max(values.getMax(), low() + 0.01) : 1000;
    }

    /** The text of a feature's label, once all the features have been added. */
    public String label(SimpleFeature feature, LayerStyle.Label label) {
        String text = AttributeValues.text(feature, label.column());
        return switch (label.lettering()) {
            case NAME, ID, TEXT -> text;
            case STATION, CAVE, MAIN_CAVE ->
                patterns.computeIfAbsent(label.lettering(), kind -> Pattern.compile(pattern(kind)))
                        .matcher(text)
                        .replaceFirst("$1");
            case CHAINAGE, DIAMETER -> {
                double number = Math.rint(AttributeValues.number(feature, label.column()) * 1000) / 1000;
                StringBuilder sign =
                        new StringBuilder(label.lettering() == LayerStyle.Lettering.DIAMETER ? DIAMETER : "");
                yield Double.isFinite(number) ? NumberText.append(sign, number).toString() : text;
            }
        };
    }

    /** As {@code #rrggbb}, for any paint but the ramp. */
    public static String colour(SimpleFeature feature, LayerStyle.Rule rule) {
        String own = rule.paint() == LayerStyle.Paint.RGB ? AttributeValues.text(feature, "rgb") : "";
        return own.matches("#\\p{XDigit}{6}") && !own.equals(WHITE) ? own : rule.colour();
    }
}
