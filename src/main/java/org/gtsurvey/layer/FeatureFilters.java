package org.gtsurvey.layer;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.And;
import org.geotools.api.filter.BinaryLogicOperator;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.spatial.BinarySpatialOperator;
import org.geotools.data.DataUtilities;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.AttributeExpressionImpl;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.report.Messages;

/** Applies filters to features that no store is asked for. */
public final class FeatureFilters {
    /** A filter in two parts, one for before a step and one for after it. A feature must pass both. */
    record Split(Filter before, Filter after) {}

    private FeatureFilters() {}

    /** The filter that passes what all of several do. */
    public static Filter all(List<Filter> filters) {
        List<Filter> real =
                filters.stream().filter(filter -> filter != Filter.INCLUDE).toList();
        if (real.size() < 2) {
            return real.isEmpty() ? Filter.INCLUDE : real.get(0);
        }
        return CommonFactoryFinder.getFilterFactory().and(real);
    }

    /** A visitor that hands on only the features that pass a filter. */
    static FeatureVisitor passing(Filter filter, FeatureVisitor visitor) {
        if (filter == Filter.INCLUDE) {
            return visitor;
        }
        Filter bound = withProperties(filter, property -> new ColumnValue(property.getPropertyName()));
        return feature -> {
            if (passes(bound, feature)) {
                visitor.visit(feature);
            }
        };
    }

    private static boolean passes(Filter filter, SimpleFeature feature) throws IOException {
        try {
            return filter.evaluate(feature);
        } catch (RuntimeException e) {
            throw Messages.about("the filter cannot be evaluated for " + feature.getID(), e);
        }
    }

    /** Splits a filter on the result of a step, which keeps some columns of a source and names its geometry {@code the_geom}. */
    static Split split(Filter filter, SimpleFeatureType source, Set<String> unchanged) {
        GeometryDescriptor geometry = source.getGeometryDescriptor();
        Map<Boolean, List<Filter>> early =
                terms(filter).collect(Collectors.partitioningBy(term -> isEarly(term, geometry != null, unchanged)));
        Filter before = all(early.getOrDefault(true, List.of()));
        if (geometry != null && !geometry.getLocalName().equals(Schemas.GEOMETRY)) {
            before = withProperties(
                    before,
                    property -> isGeometry(property) ? new AttributeExpressionImpl(geometry.getLocalName()) : property);
        }
        return new Split(before, all(early.getOrDefault(false, List.of())));
    }

    private static Stream<Filter> terms(Filter filter) {
        return filter instanceof And and
                ? and.getChildren().stream().flatMap(FeatureFilters::terms)
                : Stream.of(filter);
    }

    /** A function of the geometry may read its heights, which a step can change. A spatial operator sees only the plan. */
    private static boolean isEarly(Filter term, boolean spatial, Set<String> unchanged) {
        if (term instanceof BinaryLogicOperator several) {
            return several.getChildren().stream().allMatch(child -> isEarly(child, spatial, unchanged));
        }
        if (term instanceof BinarySpatialOperator place) {
            return spatial
                    && Stream.of(place.getExpression1(), place.getExpression2())
                            .allMatch(side -> side instanceof Literal
                                    || (side instanceof PropertyName property && isGeometry(property)));
        }
        return term == Filter.INCLUDE || unchanged.containsAll(List.of(DataUtilities.attributeNames(term)));
    }

    private static boolean isGeometry(PropertyName property) {
        return property.getPropertyName().equals(Schemas.GEOMETRY);
    }

    private static Filter withProperties(Filter filter, UnaryOperator<PropertyName> change) {
        return filter == Filter.INCLUDE
                ? filter
                : (Filter) filter.accept(
                        new DuplicatingFilterVisitor() {
                            @Override
                            public Object visit(PropertyName property, Object extra) {
                                return change.apply(property);
                            }
                        },
                        null);
    }
}
