package org.gtsurvey.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.Parameter;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FolderFiles;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** What the factories of folder stores share. The folder has its own key, so that no store of shapefiles claims it. */
public abstract class FolderStoreFactory implements DataStoreFactorySpi {
    /** The folder, as a URL, a File, a Path or text. Those under it are read too. */
    public static final Param FOLDER = new Param("folder", String.class, "The folder, by its full path", true);

    /** The system of the layers, and of files that state none. By default it is that of the first file. */
    public static final Param CRS_TEXT = new Param(
            "crs",
            String.class,
            "CRS of the layers, and of files that state none: EPSG:n, WKT or a PROJ string",
            false);

    private final FileStoreFactory files;
    private final Param fileType;
    private final List<Param> ownParameters;

    /** Of the file format's own parameters, {@code ownParameters} lists the ones that can apply to many files at once. */
    protected FolderStoreFactory(FileStoreFactory files, List<Param> ownParameters) {
        this.files = files;
        this.ownParameters = ownParameters;
        // GeoServer fills this in unseen. It tells two stores apart where a folder holds both families, or is empty.
        this.fileType = new Param(
                "filetype",
                String.class,
                "The family of files",
                false,
                files.getDisplayName(),
                Map.of(Parameter.LEVEL, "program"));
    }

    @Override
    public final String getDisplayName() {
        return files.getDisplayName() + " folder";
    }

    @Override
    public final String getDescription() {
        return "A folder of files, as one set of layers: " + files.getDescription();
    }

    @Override
    public final Param[] getParametersInfo() {
        return Stream.concat(
                        Stream.of(
                                FOLDER,
                                fileType,
                                FileStoreFactory.NAMESPACE,
                                CRS_TEXT,
                                FileStoreFactory.CHARSET,
                                FileStoreFactory.LENIENT),
                        ownParameters.stream())
                .toArray(Param[]::new);
    }

    @Override
    public final boolean isAvailable() {
        return true;
    }

    @Override
    public final boolean canProcess(@Nullable Map<String, ?> params) {
        Path folder = params == null ? null : FileLocations.toPath(params.get(FOLDER.key));
        if (params == null || folder == null || params.get("dbtype") != null) {
            return false;
        }
        Object family = params.get(fileType.key);
        try {
            return family == null
                    ? !FolderFiles.under(folder, List.of(files.getFileExtensions()), new Warnings())
                            .isEmpty()
                    : files.getDisplayName().equalsIgnoreCase(family.toString());
        } catch (IOException unreadable) {
            return false;
        }
    }

    @Override
    public final DataStore createDataStore(Map<String, ?> params) throws IOException {
        Path folder = FileLocations.toPath(params.get(FOLDER.key));
        if (folder == null || !Files.isDirectory(folder)) {
            throw new IOException("folder must be the full path of a folder, not " + params.get(FOLDER.key));
        }
        String namespace = FileStoreFactory.namespace(params);
        return new LayerStore(
                this,
                folder,
                namespace,
                new PublishedFolder(files, new FileRequest(folder, new HashMap<>(params)), namespace));
    }

    @Override
    public final DataStore createNewDataStore(Map<String, ?> params) throws IOException {
        throw new IOException(
                "a folder store is read only; write a new file with the " + files.getDisplayName() + " store");
    }
}
