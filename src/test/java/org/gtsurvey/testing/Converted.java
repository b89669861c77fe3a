package org.gtsurvey.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;

/**
 * What a conversion put into a store in memory.
 *
 * @param store its layers
 * @param warnings one to a line
 */
public record Converted(DataStore store, String warnings) {
    public static Converted of(Conversion conversion) throws IOException {
        DataStore store = new org.geotools.data.memory.MemoryDataStore();
        Result result = conversion.to(store);
        return new Converted(
                store, result.warnings().stream().map(Warning::toString).collect(Collectors.joining("\n")));
    }

    public static Converted of(Path file) throws IOException {
        return of(Conversion.from(file));
    }

    /** Those of the first layer. */
    public List<SimpleFeature> features() throws IOException {
        return Stores.features(store, store.getTypeNames()[0]);
    }

    public List<Object> column(String name) throws IOException {
        return Stores.column(store, store.getTypeNames()[0], name);
    }
}
