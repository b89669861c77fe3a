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

    /** The file, as a URL, a File, a Path or text. GeoServer resolves only this key against its data directory. */
    public static final Param URL_PARAM = new Param("url", URL.class, "The file", true);

    /** The namespace of the feature types. */
    public static final Param NAMESPACE = new Param(
            "namespace", URI.class, "Namespace of the layers", false, null, Map.of(Parameter.LEVEL, "advanced"));

    /** Overrides a sidecar and the file's own CRS. */
    public static final Param CRS_TEXT =
            new Param("crs", String.class, "Where the data lies: EPSG:n, WKT or a PROJ string", false);

    /** Overrides the detected encoding. */
    public static final Param CHARSET = ReadRequest.CHARSET;

    /** Keeps what precedes any damage. */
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

    @Override
    public final Param[] getParametersInfo() {
        return Stream.concat(Stream.of(URL_PARAM, NAMESPACE, CRS_TEXT, CHARSET, LENIENT), ownParameters.stream())
                .toArray(Param[]::new);
    }

    @Override
    public final String[] getFileExtensions() {
        return extensions.toArray(String[]::new);
    }

    @Override
    public final boolean isAvailable() {
        return true;
    }

    @Override
    public final boolean canProcess(@Nullable Map<String, ?> params) {
        return params != null
                && params.get("dbtype") == null
                && params.get("filetype") == null
                && isOurs(params.get(URL_PARAM.key));
    }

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

    @Override
    public final FileDataStore createDataStore(Map<String, ?> params) throws IOException {
        return FileLayerStore.open(this, new FileRequest(file(params), new HashMap<>(params)), namespace(params));
    }

    @Override
    public final FileDataStore createDataStore(URL url) throws IOException {
        return createDataStore(Map.of(URL_PARAM.key, url));
    }

    /** A store that makes a new file from the features added to it. An existing file is refused. */
    @Override
    public final DataStore createNewDataStore(Map<String, ?> params) throws IOException {
        return new NewFileStore(this, new FileRequest(file(params), new HashMap<>(params)), namespace(params));
    }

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
