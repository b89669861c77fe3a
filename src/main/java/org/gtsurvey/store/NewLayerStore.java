package org.gtsurvey.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureWriter;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.identity.FeatureId;
import org.geotools.data.CollectionFeatureReader;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureStore;
import org.geotools.feature.simple.SimpleFeatureImpl;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** One layer of a {@link NewFileStore}. Features can be added to it, and not changed. */
final class NewLayerStore extends ContentFeatureStore {

    private final NewFileStore store;

    NewLayerStore(ContentEntry entry, NewFileStore store) {
        super(entry, Query.ALL);
        this.store = store;
    }

    @Override
    protected SimpleFeatureType buildFeatureType() {
        return store.type(entry.getTypeName());
    }

    private List<SimpleFeature> features() {
        return Stream.concat(store.features(entry.getTypeName()).stream(), pending().of(entry.getTypeName()).stream())
                .toList();
    }

    private Pending pending() {
        if (transaction == null || transaction == Transaction.AUTO_COMMIT) {
            return new Pending(store);
        }
        if (transaction.getState(store) == null) {
            transaction.putState(store, new Pending(store));
        }
        return (Pending) transaction.getState(store);
    }

    @Override
    protected Query joinQuery(Query query) {
        return LayerSource.withZeroLimitAsFilter(super.joinQuery(query));
    }

    @Override
    protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query query) {
        return new CollectionFeatureReader(features(), getSchema());
    }

    @Override
    protected int getCountInternal(Query query) {
        return (int) features().stream().filter(query.getFilter()::evaluate).count();
    }

    @Override
    protected ReferencedEnvelope getBoundsInternal(Query query) {
        ReferencedEnvelope bounds = ReferencedEnvelope.create(getSchema().getCoordinateReferenceSystem());
        features().stream().filter(query.getFilter()::evaluate).forEach(feature -> bounds.include(feature.getBounds()));
        return bounds;
    }

    @Override
    protected FeatureWriter<SimpleFeatureType, SimpleFeature> getWriterInternal(Query query, int flags)
            throws IOException {
        int count = features().size();
        if ((flags & WRITER_UPDATE) != 0 && count > 0) {
            throw new IOException("features of " + entry.getTypeName() + " can be added, but not changed or removed");
        }
        return new Appender(pending(), count);
    }

    /** GeoTools' own bookkeeping of a transaction takes quadratic time. */
    @Override
    protected boolean canTransact() {
        return true;
    }

    @Override
    protected boolean canEvent() {
        return true;
    }

    /** Features that are not in the file yet. */
    private static final class Pending implements Transaction.State {
        private final NewFileStore store;
        private final Map<String, List<SimpleFeature>> added = new HashMap<>();

        Pending(NewFileStore store) {
            this.store = store;
        }

        List<SimpleFeature> of(String layer) {
            return added.computeIfAbsent(layer, name -> new ArrayList<>());
        }

        @Override
        public void commit() throws IOException {
            try {
                store.save(added);
            } finally {
                rollback();
            }
        }

        @Override
        public void rollback() {
            added.clear();
        }

        @Override
        public void setTransaction(@Nullable Transaction transaction) {}

        @Override
        public void addAuthorization(String authorization) {}
    }

    private final class Appender implements SimpleFeatureWriter {
        private final Pending pending;
        private int count;
        private @Nullable SimpleFeature open;
        private boolean closed;

        Appender(Pending pending, int count) {
            this.pending = pending;
            this.count = count;
        }

        @Override
        public SimpleFeatureType getFeatureType() {
            return getSchema();
        }

        @Override
        public boolean hasNext() {
            return false;
        }

        @Override
        public SimpleFeature next() {
            FeatureId id = new FeatureIdImpl(entry.getTypeName() + "." + (count + 1));
            open = new SimpleFeatureImpl(new Object[getSchema().getAttributeCount()], getSchema(), id, false);
            return open;
        }

        @Override
        public void write() throws IOException {
            if (open == null || closed) {
                throw new IOException("there is no feature to write; call next() on an open writer first");
            }
            // addFeatures leaves the whole original feature there.
            if (open.hasUserData()) {
                open.getUserData().remove(ORIGINAL_FEATURE_KEY);
            }
            pending.of(entry.getTypeName()).add(open);
            count++;
            open = null;
        }

        @Override
        public void remove() {
            open = null;
        }

        @Override
        public void close() throws IOException {
            if (!closed && (transaction == null || transaction == Transaction.AUTO_COMMIT)) {
                closed = true;
                pending.commit();
            }
            closed = true;
        }
    }
}
