package org.gtsurvey.convert;

import java.io.IOException;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.util.factory.Hints;
import org.gtsurvey.crs.FeatureMover;
import org.gtsurvey.gis.LayerFeatures;
import org.gtsurvey.report.Messages;
import org.jspecify.annotations.Nullable;

/** The features of one layer that were asked for, filtered and reprojected as they are read. */
final class SelectedFeatures implements LayerFeatures {

    private final ConversionSettings settings;
    private final SimpleFeatureSource source;
    private final Query query;
    private final CoordinateReferenceSystem crs;
    private final @Nullable FeatureMover mover;
    private final SimpleFeatureType type;
    private long count;

    SelectedFeatures(
            ConversionSettings settings,
            SimpleFeatureSource source,
            Filter filter,
            CoordinateReferenceSystem crs,
            @Nullable FeatureMover mover) {
        this.settings = settings;
        this.source = source;
        this.query = new Query(source.getSchema().getTypeName(), filter);
        this.crs = crs;
        this.mover = mover;
        SimpleFeatureType schema = source.getSchema();
        this.type = crs.equals(schema.getCoordinateReferenceSystem())
                ? schema
                : SimpleFeatureTypeBuilder.retype(schema, crs);
        if (!type.equals(schema)) {
            type.getUserData().putAll(schema.getUserData());
        }
    }

    @Override
    public SimpleFeatureType type() {
        return type;
    }

    @Override
    public CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public long count() {
        return count;
    }

    @Override
    public boolean declaresZ() {
        GeometryDescriptor geometry = source.getSchema().getGeometryDescriptor();
        return geometry != null
                && Integer.valueOf(3).equals(geometry.getUserData().get(Hints.COORDINATE_DIMENSION));
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        // Counting a filtered layer would read it twice.
        double total = query.getFilter() == Filter.INCLUDE ? source.getCount(query) : -1;

        count = 0;
        try (SimpleFeatureIterator features = source.getFeatures(query).features()) {
            for (SimpleFeature feature = next(features); feature != null; feature = next(features)) {
                if (count++ % 4096 == 0) {
                    settings.progress.report(name(), total > 0 ? count / total : Double.NaN);
                }
                visitor.visit(mover == null ? feature : moved(feature, mover));
            }
        }
    }

    private @Nullable SimpleFeature next(SimpleFeatureIterator features) throws IOException {
        try {
            return features.hasNext() ? features.next() : null;
        } catch (RuntimeException e) {
            // An iterator has no other way to report a damaged file, or a filter that cannot be evaluated.
            throw Messages.about(settings.input, e);
        }
    }

    private SimpleFeature moved(SimpleFeature feature, FeatureMover by) throws IOException {
        Object[] values = feature.getAttributes().toArray();
        try {
            by.move(values);
        } catch (IOException e) {
            throw Messages.about(settings.input + ": " + feature.getID(), e);
        }
        return new SimpleFeatureImpl(values, type, feature.getIdentifier(), false);
    }
}
