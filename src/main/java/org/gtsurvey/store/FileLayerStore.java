package org.gtsurvey.store;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.FileDataStore;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.store.ContentFeatureSource;
import org.gtsurvey.support.files.ReloadingFile;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** The store of one file, whose first layer is its default. */
final class FileLayerStore extends LayerStore implements FileDataStore {
    private final ReloadingFile<PublishedFile> reloading;

    private FileLayerStore(
            FileStoreFactory format, Path file, @Nullable String namespace, ReloadingFile<PublishedFile> reloading) {
        super(format, file, namespace, reloading);
        this.reloading = reloading;
    }

    static FileLayerStore open(FileStoreFactory format, FileRequest request, @Nullable String namespace)
            throws IOException {
        return new FileLayerStore(format, request.file(), namespace, new ReloadingFile<>(request.file(), () -> {
            Warnings warnings = new Warnings();
            PublishedFile version = PublishedFile.checked(format.read(request, warnings), namespace, warnings);
            warnings.log(request.file());
            return version;
        }));
    }

    @Override
    public Warnings warnings() {
        Warnings warnings = super.warnings();
        reloading.warnOfFailure(warnings);
        return warnings;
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
    public void updateSchema(SimpleFeatureType featureType) throws IOException {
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
}
