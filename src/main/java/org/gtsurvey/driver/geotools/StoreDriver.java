package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FileDataStoreFinder;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;

/** Reads and writes files through the factory of any GeoTools data store. */
public class StoreDriver implements FeatureDriver {
    /** The keys by which stores name their file. */
    private static final List<String> FILE_KEYS = List.of("url", "file", "database", "directory");

    private final DataStoreFactorySpi factory;

    protected StoreDriver(DataStoreFactorySpi factory) {
        this.factory = factory;
    }

    /** The driver of whichever store on the class path claims an extension. */
    public static Optional<FeatureDriver> forExtension(String extension) {
        return Optional.of(extension)
                .filter(text -> text.startsWith("."))
                .map(FileDataStoreFinder::getDataStoreFactory)
                .map(StoreDriver::new);
    }

    /** The driver of whichever store on the class path can open a file with some options. */
    public static Optional<FeatureDriver> forFile(Path file, Options options) {
        if (!file.getFileSystem().equals(FileSystems.getDefault())) {
            return Optional.empty();
        }
        for (Iterator<DataStoreFactorySpi> all = DataStoreFinder.getAvailableDataStores(); all.hasNext(); ) {
            StoreDriver driver = new StoreDriver(all.next());
            if (driver.factory.canProcess(driver.parameters(file, options))) {
                return Optional.of(driver);
            }
        }
        return Optional.empty();
    }

    private Map<String, Object> parameters(Path file, Options options) {
        Map<String, Object> parameters = new HashMap<>(options.values());
        for (Param param : factory.getParametersInfo()) {
            if (FILE_KEYS.contains(param.key)) {
                parameters.putIfAbsent(
                        param.key,
                        param.type == URL.class ? org.geotools.util.URLs.fileToUrl(file.toFile()) : file.toString());
            }
        }
        return parameters;
    }

    @Override
    public FileFormat format() {
        return FileFormat.named(factory.getDisplayName(), FileFormat.PrjUse.OVERRIDES);
    }

    @Override
    public final List<String> readOptions() {
        return Stream.of(factory.getParametersInfo())
                .map(param -> param.key)
                .filter(key -> !key.equals("url"))
                .toList();
    }

    @Override
    public final boolean holdsOneCrs() {
        return true;
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        Map<String, Object> parameters = parameters(request.file(), request.options());
        if (Stream.of(factory.getParametersInfo())
                .anyMatch(param -> param.key.equals("crs") && param.type == String.class)) {
            request.overridingCrs().ifPresent(given -> parameters.put("crs", given.text()));
        }
        return new OpenStoreDriver(openStore(parameters, request)).open(request);
    }

    /** Opens a store that lasts as long as the conversion. */
    protected final DataStore openStore(Map<String, ?> parameters, ReadRequest request) throws IOException {
        request.options().check(List.of(factory.getParametersInfo()));
        DataStore store = factory.createDataStore(parameters);
        request.resources().add(store::dispose);
        return store;
    }

    @Override
    public void write(List<Layer> layers, WriteRequest request) throws IOException {
        DataStore store =
                factory.createNewDataStore(Map.of("url", request.file().toUri().toURL()));
        try {
            new StoreCopy(store, request.warnings()).copy(layers);
        } finally {
            store.dispose();
        }
    }
}
