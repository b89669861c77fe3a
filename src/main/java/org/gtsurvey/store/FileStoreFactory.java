package org.gtsurvey.store;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FileDataStore;
import org.geotools.api.data.FileDataStoreFactorySpi;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.Internal;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** What the factories of all vector formats share: the common parameters, and finding, opening and creating a file. */
public abstract class FileStoreFactory implements FileDataStoreFactorySpi {

    /** {@code url}: the file, as a URL, a File, a Path or text. GeoServer resolves a relative path against its data directory. */
    public static final Param URL_PARAM = new Param("url", URL.class, "The file", true);

    /** {@code namespace}: the namespace URI of the feature types. */
    public static final Param NAMESPACE = new Param(
            "namespace", URI.class, "Namespace of the layers", false, null, Map.of(Parameter.LEVEL, "advanced"));

    /** {@code crs}: where the data lies, as {@code EPSG:n}, WKT or a PROJ string. This overrides a {@code .prj} and the file's own CRS. */
    public static final Param CRS_TEXT =
            new Param("crs", String.class, "Where the data lies: EPSG:n, WKT or a PROJ string", false);

    /** {@code charset}: the encoding of the file's text. By default the encoding is detected. */
    public static final Param CHARSET = ReadRequest.CHARSET;

    /** {@code lenient}: true keeps what precedes any damage in the file, with a warning. By default damage is an error. */
    public static final Param LENIENT =
            new Param("lenient", Boolean.class, "Keep what precedes damage in the file, with a warning", false, false);

    private final List<String> extensions;
    private final List<Param> ownParameters;

    protected FileStoreFactory(List<String> extensions, List<Param> ownParameters) {
        this.extensions = extensions;
        this.ownParameters = ownParameters;
    }

    /** The roles of the layers that the format gives. */
    @Internal
    protected abstract List<? extends Role> roles();

    /** Parses a file. The caller adds the file's name to any failure. */
    @Internal
    protected abstract Dataset read(FileRequest request, Warnings warnings) throws IOException;

    /** Refuses a feature type that the format cannot hold. */
    @Internal
    protected void checkWritable(SimpleFeatureType type) throws IOException {}

    /** Writes a whole file and any sidecars, and gives the feature count of each layer for which the count differs from the selection's. */
    @Internal
    protected abstract Map<String, Long> write(List<Layer> layers, FileRequest request, Warnings warnings)
            throws IOException;

    /** Checks the layers, and writes a whole file of them. */
    final Map<String, Long> writeFile(List<Layer> layers, FileRequest request, Warnings warnings) throws IOException {
        for (Layer layer : layers) {
            checkWritable(layer.type());
        }
        Map<String, Long> counts = write(layers, request, warnings);
        ScaleWarning.check(layers, warnings);
        return counts;
    }

    /** Whether a file that has our extension is plainly something else. */
    @Internal
    protected boolean isForeign(Path file) {
        return false;
    }

    /** {@return the parameters that all formats share, and then the format's own} */
    @Override
    public final Param[] getParametersInfo() {
        return Stream.concat(Stream.of(URL_PARAM, NAMESPACE, CRS_TEXT, CHARSET, LENIENT), ownParameters.stream())
                .toArray(Param[]::new);
    }

    /** {@return the extensions of the format's files, in lower case and each with its dot} */
    @Override
    public final String[] getFileExtensions() {
        return extensions.toArray(String[]::new);
    }

    /** {@return true, because the format needs no library but GeoTools} */
    @Override
    public final boolean isAvailable() {
        return true;
    }

    /**
     * Tests whether parameters name a file of this format. The file need not exist yet.
     *
     * @param params the values by key, typed or as text; may be null
     * @return true if {@code url} names such a file, and neither {@code dbtype} nor {@code filetype} is given
     */
    @Override
    public final boolean canProcess(@Nullable Map<String, ?> params) {
        return params != null
                && params.get("dbtype") == null
                && params.get("filetype") == null
                && isOurs(params.get(URL_PARAM.key));
    }

    /**
     * Tests whether a URL names a file of this format. The file need not exist yet.
     *
     * @param url the location; may be null
     * @return true for a local file that has one of the format's extensions and is not plainly something else
     */
    @Override
    public final boolean canProcess(@Nullable URL url) {
        return isOurs(url);
    }

    private boolean isOurs(@Nullable Object location) {
        Path file = FileLocations.toPath(location);
        return file != null
                && extensions.contains(FileLocations.extension(file))
                && !Files.isDirectory(file)
                && !isForeign(file);
    }

    /**
     * Opens a file for reading.
     *
     * @param params the values by key, typed or as text; {@code url} is required
     * @return a read-only store, which follows changes to the file and implements {@link org.gtsurvey.Diagnostics}
     * @throws IOException if a parameter is invalid, or the file cannot be read or is damaged
     */
    @Override
    public final FileDataStore createDataStore(Map<String, ?> params) throws IOException {
        return FileLayerStore.open(this, new FileRequest(file(params), new HashMap<>(params)), namespace(params));
    }

    /**
     * Opens a file for reading, with the default parameters.
     *
     * @param url a local file
     * @return a read-only store, which follows changes to the file and implements {@link org.gtsurvey.Diagnostics}
     * @throws IOException if the file cannot be read or is damaged
     */
    @Override
    public final FileDataStore createDataStore(URL url) throws IOException {
        return createDataStore(Map.of(URL_PARAM.key, url));
    }

    /**
     * Makes a store that writes a new file. The store keeps its features in memory, and writes the whole file whenever
     * a writer closes or a transaction commits.
     *
     * @param params the values by key, typed or as text; {@code url} is required
     * @return a store with no layers yet, to which features can only be added
     * @throws IOException if {@code url} is not local, or names a folder or a file that is not empty
     */
    @Override
    public final DataStore createNewDataStore(Map<String, ?> params) throws IOException {
        return new NewFileStore(this, new FileRequest(file(params), new HashMap<>(params)), namespace(params));
    }

    /**
     * Reads a file to find its default layer.
     *
     * @param url a local file
     * @return the name of the file's first layer
     * @throws IOException if the file cannot be read or is damaged
     */
    @Override
    public final String getTypeName(URL url) throws IOException {
        FileDataStore store = createDataStore(url);
        try {
            return store.getSchema().getTypeName();
        } finally {
            store.dispose();
        }
    }

    private static Path file(Map<String, ?> params) throws IOException {
        Object location = params.get(URL_PARAM.key);
        Path file = FileLocations.toPath(location);
        if (file == null) {
            throw new IOException("url must name a local file, not " + location);
        }
        return file;
    }

    static @Nullable String namespace(Map<String, ?> params) {
        Object namespace = params.get(NAMESPACE.key);
        return namespace == null || namespace.toString().isBlank() ? null : namespace.toString();
    }
}
