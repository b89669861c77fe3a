package org.gtsurvey.style;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;

/** The range of the column over which a layer's colours are ramped, among the features that the ramp draws. */
public final class RampRange {

    private final int column;
    private final List<Filter> earlierRules = new ArrayList<>();
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();

    public RampRange(LayerStyle style, SimpleFeatureType type) {
        List<LayerStyle.Rule> before = style.rules().stream()
                .takeWhile(rule -> rule.paint() != LayerStyle.Paint.RAMP)
                .toList();
        column = before.size() == style.rules().size()
                ? -1
                : type.indexOf(style.rules().get(before.size()).column());
        if (column >= 0) {
            before.forEach(rule -> earlierRules.add(filter(rule)));
        }
    }

    public static Filter filter(LayerStyle.Rule rule) {
        try {
            return rule.filter().isEmpty() ? Filter.INCLUDE : ECQL.toFilter(rule.filter());
        } catch (CQLException e) {
            throw new IllegalStateException("a layer's look has a bad filter", e);
        }
    }

    public void add(SimpleFeature feature) {
        // Only a new extreme needs the filters, which are slow.
        if (column >= 0
                && feature.getAttribute(column) instanceof Double value
                && (value < values.getMin() || value > values.getMax())
                && earlierRules.stream().noneMatch(rule -> rule.evaluate(feature))) {
            values.accept(value);
        }
    }

    public boolean isEmpty() {
        return values.getCount() == 0;
    }

    public double low() {
        return isEmpty() ? 0 : values.getMin();
    }

    /** Always above the low end. */
    public double high() {
        return isEmpty() || values.getMax() == low() ? low() + 1 : values.getMax();
    }
}
