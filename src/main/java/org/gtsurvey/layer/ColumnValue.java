package org.gtsurvey.layer;

import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.filter.AttributeExpressionImpl;
import org.geotools.util.Converters;
import org.jspecify.annotations.Nullable;

/** The value of a column in an expression. GeoTools 33 takes a name with a space or a slash for a path, and silently finds nothing there. */
public class ColumnValue extends AttributeExpressionImpl {
    public ColumnValue(String name) {
        super(name);
    }

    @Override
    @SuppressWarnings("unchecked") // With no class wanted, T is Object.
    public <T> @Nullable T evaluate(Object target, @Nullable Class<T> wanted) {
        SimpleFeature feature = (SimpleFeature) target;
        int index = feature.getFeatureType().indexOf(getPropertyName());
        if (index < 0) {
            return super.evaluate(feature, wanted);
        }
        return wanted == null
                ? (T) feature.getAttribute(index)
                : Converters.convert(feature.getAttribute(index), wanted);
    }
}
