package org.gtsurvey.store;

import java.io.IOException;
import java.net.URI;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.Query;
import org.geotools.api.data.ResourceInfo;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.sort.SortBy;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DefaultResourceInfo;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.feature.FeatureTypes;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** One layer of a {@link LayerStore}. It is no {@code FeatureStore}, which is how hosts know it to be read-only. */
final class LayerSource extends ContentFeatureSource {

    private record Served(PublishedFile version, PublishedLayer layer) {}

    private final Supplier<PublishedFile> versions;
    private volatile @Nullable Served served;

    LayerSource(ContentEntry entry, Supplier<PublishedFile> versions, SimpleFeatureType schema) {
        super(entry, Query.ALL);
        this.versions = versions;
        this.schema = schema;
    }

    /** The newest version of the layer, under the schema that this source has promised. */
    @SuppressWarnings("ReferenceEquality") // Each parse makes a new version.
    private PublishedLayer current() {
        PublishedFile newest = versions.get();
        Served known = served;
        if (known == null || known.version() != newest) {
            known = new Served(newest, new HeldSchema(schema).rowsOf(newest));
            served = known;
        }
        return known.layer();
    }

    @Override
    protected SimpleFeatureType buildFeatureType() {
        return schema;
    }

    @Override
    protected Query joinQuery(Query query) {
        return withZeroLimitAsFilter(super.joinQuery(query));
    }

    /** GeoTools' {@code isEmpty()} replaces a query's limit with 1, but keeps its filter. */
    static Query withZeroLimitAsFilter(Query query) {
        if (query.getMaxFeatures() != 0) {
            return query;
        }
        Query nothing = new Query(query);
        nothing.setFilter(Filter.EXCLUDE);
        return nothing;
    }

    @Override
    protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query query) throws IOException {
        return new LayerReader(current(), query);
    }

    @Override
    protected int getCountInternal(Query query) throws IOException {
        return new LayerReader(current(), unsorted(query)).count();
    }

    private static Query unsorted(Query query) {
        Query plain = new Query(query);
        plain.setSortBy(SortBy.UNSORTED);
        plain.setCoordinateSystemReproject(null);
        return plain;
    }

    @Override
    protected ReferencedEnvelope getBoundsInternal(Query query) throws IOException {
        PublishedLayer now = current();
        Query geometries = new Query(query);
        geometries.setPropertyNames("the_geom");
        try (LayerReader reader = new LayerReader(now, geometries)) {
            boolean everything = (query.getFilter() == null || query.getFilter() == Filter.INCLUDE)
                    && query.getCoordinateSystemReproject() == null
                    && reader.count() == now.size();
            Envelope bounds = everything ? now.bounds() : new Envelope();
            while (!everything && reader.hasNext()) {
                bounds.expandToInclude(((Geometry) reader.next().getAttribute(0)).getEnvelopeInternal());
            }
            CoordinateReferenceSystem crs = reader.getFeatureType().getCoordinateReferenceSystem();
            // A flat envelope refuses a system with heights.
            return new ReferencedEnvelope(
                    bounds,
                    crs == null || crs.getCoordinateSystem().getDimension() == 2 ? crs : CRS.getHorizontalCRS(crs));
        }
    }

    @Override
    public ResourceInfo getInfo() {
        PublishedFile version = versions.get();
        DefaultResourceInfo info = new DefaultResourceInfo();
        String namespace = schema.getName().getNamespaceURI();
        info.setName(schema.getTypeName());
        info.setTitle(version.dataset().title() + ": " + schema.getTypeName());
        info.setDescription(version.description());
        info.setKeywords(new LinkedHashSet<>(List.of("features", schema.getTypeName())));
        info.setSchema(namespace == null ? FeatureTypes.DEFAULT_NAMESPACE : URI.create(namespace));
        info.setCRS(schema.getCoordinateReferenceSystem());
        info.setBounds(new ReferencedEnvelope(current().bounds(), schema.getCoordinateReferenceSystem()));
        return info;
    }

    @Override
    protected boolean canFilter(Query query) {
        return true;
    }

    @Override
    protected boolean canSort(Query query) {
        return true;
    }

    @Override
    protected boolean canOffset(Query query) {
        return true;
    }

    @Override
    protected boolean canLimit(Query query) {
        return true;
    }

    @Override
    protected boolean canRetype(Query query) {
        return true;
    }

    @Override
    protected boolean canReproject() {
        return true;
    }

    /** Nothing can be changed, so a transaction has no differences to lay over the file. */
    @Override
    protected boolean canTransact() {
        return true;
    }
}
