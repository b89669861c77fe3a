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
    /** {@code folder}: the folder to read, with all its subfolders, as a URL, a File, a Path or text. */
    public static final Param FOLDER = new FolderParameter();

    /** {@code crs}: the CRS of the layers, and of files that state none. The default is the first file's CRS, which can differ the next time that the store is opened. */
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

    /** {@return the name of this kind of store, such as {@code Survex folder}} */
    @Override
    public final String getDisplayName() {
        return files.getDisplayName() + " folder";
    }

    /** {@return one line that describes the store, for a host's list of stores} */
    @Override
    public final String getDescription() {
        return "A folder of files, as one set of layers: " + files.getDescription();
    }

    /** {@return the folder's parameters, and then the parameters that apply to each file} */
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

    /** {@return true, because the format needs no library but GeoTools} */
    @Override
    public final boolean isAvailable() {
        return true;
    }

    /**
     * Tests whether parameters name a folder for this store.
     *
     * @param params the values by key, typed or as text; may be null
     * @return true if {@code folder} is given and {@code filetype} names this format; without {@code filetype}, true if
     *     the folder holds a file of this format
     */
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

    /**
     * Opens all the files of this format under a folder, and merges layers of one name.
     *
     * @param params the values by key, typed or as text; {@code folder} is required
     * @return a read-only store, which follows changes to the folder and implements {@link org.gtsurvey.Diagnostics}
     * @throws IOException if a parameter is invalid, or the folder cannot be read
     */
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

    /**
     * Refuses to make a store, because folder stores are read-only.
     *
     * @param params ignored
     * @return never
     * @throws IOException always
     */
    @Override
    public final DataStore createNewDataStore(Map<String, ?> params) throws IOException {
        throw new IOException(
                "a folder store is read only; write a new file with the " + files.getDisplayName() + " store");
    }
}
