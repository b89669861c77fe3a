package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.OptionalLong;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Features;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** The features of a GeoTools store, which answers filters itself. */
record StoreFeatures(SimpleFeatureSource source) implements Features {

    @Override
    public OptionalLong count() throws IOException {
        int count = source.getCount(Query.ALL);
        return count < 0 ? OptionalLong.empty() : OptionalLong.of(count);
    }

    @Override
    public void forEach(FeatureVisitor visitor) throws IOException {
        forEach(Filter.INCLUDE, visitor);
    }

    @Override
    public void forEach(Filter filter, FeatureVisitor visitor) throws IOException {
        try (SimpleFeatureIterator features = source.getFeatures(
                        new Query(source.getSchema().getTypeName(), filter))
                .features()) {
            for (SimpleFeature feature = next(features); feature != null; feature = next(features)) {
                visitor.visit(feature);
            }
        }
    }

    private static @Nullable SimpleFeature next(SimpleFeatureIterator features) throws IOException {
        try {
            return features.hasNext() ? features.next() : null;
        } catch (RuntimeException e) {
            // An iterator has no other way to report a damaged file, or a filter that cannot be evaluated.
            throw new IOException(
                    Messages.cause(
                            e instanceof UncheckedIOException wrapper ? Objects.requireNonNull(wrapper.getCause()) : e),
                    e);
        }
    }
}
