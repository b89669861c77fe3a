package org.gtsurvey.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.ServiceInfo;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.Filter;
import org.geotools.data.DefaultServiceInfo;
import org.geotools.data.store.ContentDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.feature.FeatureTypes;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.Warning;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.WarningSource;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A read-only store over a file or a folder. It holds no file handle, and follows the files as they change. */
class LayerStore extends ContentDataStore implements Diagnostics, WarningSource {

    private final Path file;
    private final Supplier<PublishedFile> versions;

    LayerStore(DataStoreFactorySpi factory, Path file, @Nullable String namespace, Supplier<PublishedFile> versions) {
        this.file = file;
        this.versions = versions;
        setDataStoreFactory(factory);
        setNamespaceURI(namespace);
    }

    @Override
    protected List<Name> createTypeNames() {
        return versions.get().layers().values().stream()
                .map(PublishedLayer::name)
                .toList();
    }

    @Override
    protected ContentFeatureSource createFeatureSource(ContentEntry entry) throws IOException {
        PublishedLayer layer = versions.get().layers().get(entry.getTypeName());
        if (layer == null) {
            throw Messages.about(file, "no longer has a layer " + entry.getTypeName());
        }
        return new LayerSource(entry, versions, layer.schema());
    }

    @Override
    public List<Name> getNames() {
        return createTypeNames();
    }

    @Override
    public ServiceInfo getInfo() {
        PublishedFile version = versions.get();
        DefaultServiceInfo info = new DefaultServiceInfo();
        info.setTitle(version.dataset().title());
        info.setDescription(version.description());
        info.setKeywords(new LinkedHashSet<>(List.of(getDataStoreFactory().getDisplayName())));
        info.setSource(file.toUri());
        info.setSchema(FeatureTypes.DEFAULT_NAMESPACE);
        return info;
    }

    @Override
    public List<Warning> getWarnings() {
        return warnings().list();
    }

    @Override
    public Warnings warnings() {
        return versions.get().warnings().copy();
    }

    @Override
    public Map<String, Object> getFacts() {
        return Collections.unmodifiableMap(versions.get().dataset().facts().get());
    }

    @Override
    public void createSchema(SimpleFeatureType featureType) throws IOException {
        throw readOnly();
    }

    @Override
    public FeatureWriter<SimpleFeatureType, SimpleFeature> getFeatureWriter(
            String typeName, Filter filter, Transaction transaction) throws IOException {
        throw readOnly();
    }

    /** The path of the file or folder, which a conversion uses to name this store in messages. */
    @Override
    public String toString() {
        return file.toString();
    }

    final IOException readOnly() {
        return Messages.about(
                file, "is read only and cannot be edited in place; write a new file with createNewDataStore");
    }
}
