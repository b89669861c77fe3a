package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FileDataStoreFactorySpi;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.gis.LayerFeatures;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.FileStoreFactory;

/** A format of features that is found through SPI, written through a new store. */
record PluginFeatureOutput(FileDataStoreFactorySpi factory, boolean overwrite) implements FeatureOutput {
    @Override
    public PrjUse prjUse() {
        return factory instanceof FileStoreFactory ours && ours.writesPrj() ? PrjUse.OWNED : PrjUse.OVERRIDES;
    }

    @Override
    public void write(List<LayerFeatures> layers, Path file, Warnings warnings) throws IOException {
        DataStore store = factory.createNewDataStore(Map.of("url", file.toUri().toURL()));
        try {
            new StoreCopy(store, overwrite, warnings).copy(layers);
        } finally {
            store.dispose();
        }
    }
}
