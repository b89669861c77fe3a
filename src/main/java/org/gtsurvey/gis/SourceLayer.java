package org.gtsurvey.gis;

import java.io.IOException;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.gtsurvey.attributes.FeatureVisitor;
import org.jspecify.annotations.Nullable;

/** A layer of an input, which can be read any number of times. */
public interface SourceLayer {
    SimpleFeatureType type();

    /** How many features it has; -1 if only reading would tell. */
    default long size() throws IOException {
        return -1;
    }

    void read(FeatureVisitor visitor) throws IOException;

    /** Only those that pass a filter. A store may do better than to test each. */
    default void read(Filter filter, FeatureVisitor visitor) throws IOException {
        Filter bound = filter == Filter.INCLUDE ? filter : ColumnFilters.bind(filter, type());
        read(feature -> {
            if (bound.evaluate(feature)) {
                visitor.visit(feature);
            }
        });
    }

    /** These features under a type that says more of them. */
    default SourceLayer as(SimpleFeatureType identified) {
        SourceLayer source = this;
        return new SourceLayer() {
            @Override
            public SimpleFeatureType type() {
                return identified;
            }

            @Override
            public long size() throws IOException {
                return source.size();
            }

            @Override
            public void read(FeatureVisitor visitor) throws IOException {
                source.read(visitor);
            }

            @Override
            public void read(Filter filter, FeatureVisitor visitor) throws IOException {
                source.read(filter, visitor);
            }
        };
    }

    /** A feature of this layer. */
    default SimpleFeature feature(long id, @Nullable Object[] values) {
        return new SimpleFeatureImpl(values, type(), new FeatureIdImpl(type().getTypeName() + "." + id), false);
    }
}
