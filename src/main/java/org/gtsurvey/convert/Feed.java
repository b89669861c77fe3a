package org.gtsurvey.convert;

import java.io.IOException;
import java.util.stream.IntStream;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.util.factory.Hints;
import org.gtsurvey.crs.Reprojection;
import org.gtsurvey.report.Messages;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** One layer on its way to an output: filtered and reprojected. It can be gone through more than once. */
final class Feed {

    interface Visitor {
        void visit(SimpleFeature feature) throws IOException;
    }

    private final Request request;
    private final SimpleFeatureSource source;
    private final Query query;
    private final CoordinateReferenceSystem crs;
    private final MathTransform transform;
    private final SimpleFeatureType type;
    private long count;

    Feed(
            Request request,
            SimpleFeatureSource source,
            Filter filter,
            CoordinateReferenceSystem crs,
            MathTransform transform) {
        this.request = request;
        this.source = source;
        this.query = new Query(source.getSchema().getTypeName(), filter);
        this.crs = crs;
        this.transform = transform;
        SimpleFeatureType schema = source.getSchema();
        this.type = crs.equals(schema.getCoordinateReferenceSystem())
                ? schema
                : SimpleFeatureTypeBuilder.retype(schema, crs);
        if (!type.equals(schema)) {
            type.getUserData().putAll(schema.getUserData());
        }
    }

    String name() {
        return type.getTypeName();
    }

    SimpleFeatureType type() {
        return type;
    }

    CoordinateReferenceSystem crs() {
        return crs;
    }

    /** How many features the last pass met. */
    long count() {
        return count;
    }

    /** The indexes of all attributes but the main geometry. */
    int[] columns() {
        return IntStream.range(0, type.getAttributeCount())
                .filter(i -> i != geometryIndex())
                .toArray();
    }

    /** -1 for a table with no geometry. */
    int geometryIndex() {
        return type.getGeometryDescriptor() == null
                ? -1
                : type.indexOf(type.getGeometryDescriptor().getLocalName());
    }

    /** Whether the layer declares heights, so that they are kept even where all are unknown. */
    boolean declaresZ() {
        GeometryDescriptor geometry = source.getSchema().getGeometryDescriptor();
        return geometry != null
                && Integer.valueOf(3).equals(geometry.getUserData().get(Hints.COORDINATE_DIMENSION));
    }

    void forEach(Visitor visitor) throws IOException {
        // Counting a filtered layer would read it twice.
        double total = query.getFilter() == Filter.INCLUDE ? source.getCount(query) : -1;
        boolean moved = !transform.isIdentity();
        count = 0;
        try (SimpleFeatureIterator features = source.getFeatures(query).features()) {
            for (SimpleFeature feature = next(features); feature != null; feature = next(features)) {
                if (count++ % 4096 == 0) {
                    request.progress.report(name(), total > 0 ? count / total : Double.NaN);
                }
                visitor.visit(moved ? moved(feature) : feature);
            }
        }
    }

    private @Nullable SimpleFeature next(SimpleFeatureIterator features) throws IOException {
        try {
            return features.hasNext() ? features.next() : null;
        } catch (RuntimeException e) {
            // An iterator has no other way to report a damaged file, or a filter that cannot be evaluated.
            throw Messages.about(request.input, e);
        }
    }

    private SimpleFeature moved(SimpleFeature feature) throws IOException {
        Object[] values = feature.getAttributes().toArray();
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] =
                        values[i] instanceof Geometry geometry ? Reprojection.apply(transform, geometry) : values[i];
            } catch (IOException e) {
                throw Messages.about(request.input + ": " + feature.getID(), e);
            }
        }
        return new SimpleFeatureImpl(values, type, feature.getIdentifier(), false);
    }
}
