package org.gtsurvey.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.FileDataStore;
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
import org.gtsurvey.files.ReloadingFile;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** A read-only store over one file. It holds no file handle, and follows the file as it changes. */
final class LayerStore extends ContentDataStore implements FileDataStore, Diagnostics {

    private final Path file;
    private final ReloadingFile<PublishedFile> versions;

    LayerStore(FileStoreFactory format, ReadRequest request, @Nullable String namespace) throws IOException {
        this.file = request.file();
        setDataStoreFactory(format);
        setNamespaceURI(namespace);
        this.versions = new ReloadingFile<>(file, () -> {
            Warnings warnings = new Warnings();
            PublishedFile version = PublishedFile.of(format.read(request, warnings), namespace, warnings);
            warnings.log(request.file());
            return version;
        });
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
        return new LayerSource(entry, versions, layer);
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
        return versions.withFailure(versions.get().warnings());
    }

    @Override
    public Map<String, Object> getFacts() {
        return Collections.unmodifiableMap(versions.get().dataset().facts().get());
    }

    @Override
    public ContentFeatureSource getFeatureSource() throws IOException {
        return getFeatureSource(createTypeNames().get(0), Transaction.AUTO_COMMIT);
    }

    @Override
    public SimpleFeatureType getSchema() throws IOException {
        return getFeatureSource().getSchema();
    }

    @Override
    public FeatureReader<SimpleFeatureType, SimpleFeature> getFeatureReader() throws IOException {
        return getFeatureSource().getReader();
    }

    @Override
    public void createSchema(SimpleFeatureType featureType) throws IOException {
        throw readOnly();
    }

    @Override
    public void updateSchema(SimpleFeatureType featureType) throws IOException {
        throw readOnly();
    }

    @Override
    public FeatureWriter<SimpleFeatureType, SimpleFeature> getFeatureWriter(
            String typeName, Filter filter, Transaction transaction) throws IOException {
        throw readOnly();
    }

    @Override
    public FeatureWriter<SimpleFeatureType, SimpleFeature> getFeatureWriter(Filter filter, Transaction transaction)
            throws IOException {
        throw readOnly();
    }

    @Override
    public FeatureWriter<SimpleFeatureType, SimpleFeature> getFeatureWriter(Transaction transaction)
            throws IOException {
        throw readOnly();
    }

    @Override
    public FeatureWriter<SimpleFeatureType, SimpleFeature> getFeatureWriterAppend(Transaction transaction)
            throws IOException {
        throw readOnly();
    }

    /** A conversion names its input by this. */
    @Override
    public String toString() {
        return file.toString();
    }

    private IOException readOnly() {
        return Messages.about(
                file, "is read only and cannot be edited in place; write a new file with createNewDataStore");
    }
}
