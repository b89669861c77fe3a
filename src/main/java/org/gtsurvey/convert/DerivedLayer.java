package org.gtsurvey.convert;

import java.io.IOException;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.gtsurvey.attributes.FeatureVisitor;
import org.gtsurvey.gis.SourceLayer;
import org.jspecify.annotations.Nullable;

/** A layer whose features are made from another's, one for one. Filters see the new ones. */
record DerivedLayer(SourceLayer source, SimpleFeatureType type, Filler filler) implements SourceLayer {
    interface Filler {
        void fill(SimpleFeature from, @Nullable Object[] values) throws IOException;
    }

    @Override
    public long size() throws IOException {
        return source.size();
    }

    @Override
    public void read(FeatureVisitor visitor) throws IOException {
        source.read(feature -> {
            @Nullable Object[] values = new Object[type.getAttributeCount()];
            filler.fill(feature, values);
            visitor.visit(new SimpleFeatureImpl(values, type, feature.getIdentifier(), false));
        });
    }
}
