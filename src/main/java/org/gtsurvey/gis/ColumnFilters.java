package org.gtsurvey.gis;

import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.filter.AttributeExpressionImpl;
import org.geotools.filter.visitor.DuplicatingFilterVisitor;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/** GeoTools 33 takes a name with a space or a slash for a path, and silently finds nothing there. */
final class ColumnFilters {
    private ColumnFilters() {}

    /** The same filter, reading the type's columns by their position. */
    static Filter bind(Filter filter, SimpleFeatureType type) {
        return (Filter) filter.accept(
                new DuplicatingFilterVisitor() {
                    @Override
                    public Object visit(PropertyName property, Object extra) {
                        int index = type.indexOf(property.getPropertyName());
                        return index < 0
                                ? property
                                : new AttributeExpressionImpl(property.getPropertyName()) {
                                    @Override
                                    public <T> @Nullable T evaluate(Object feature, @Nullable Class<T> wanted) {
                                        @SuppressWarnings("unchecked") // With no class wanted, T is Object.
                                        T value = (T) ((SimpleFeature) feature).getAttribute(index);
                                        return wanted == null ? value : Converters.convert(value, wanted);
                                    }
                                };
                    }
                },
                null);
    }
}
