package org.gtsurvey.convert;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.gtsurvey.attributes.FeatureVisitor;
import org.gtsurvey.gis.SourceLayer;
import org.gtsurvey.report.Messages;
import org.jspecify.annotations.Nullable;

/** A layer of a GeoTools store, which answers filters itself. */
record StoreLayer(SimpleFeatureSource source) implements SourceLayer {
    @Override
    public SimpleFeatureType type() {
        return source.getSchema();
    }

    @Override
    public long size() throws IOException {
        return source.getCount(Query.ALL);
    }

    @Override
    public void read(FeatureVisitor visitor) throws IOException {
        read(Filter.INCLUDE, visitor);
    }

    @Override
    public void read(Filter filter, FeatureVisitor visitor) throws IOException {
        try (SimpleFeatureIterator features =
                source.getFeatures(new Query(type().getTypeName(), filter)).features()) {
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
