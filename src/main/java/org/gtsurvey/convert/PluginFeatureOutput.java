package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FileDataStoreFactorySpi;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.FileStoreFactory;

/** A format of features that is found through SPI. Ours are written straight from the layers, and others through a new store. */
record PluginFeatureOutput(FileDataStoreFactorySpi factory, ConversionSettings settings, Map<String, Long> stated)
        implements FeatureOutput {
    @Override
    public PrjUse prjUse() {
        return factory instanceof FileStoreFactory ours && ours.writesPrj() ? PrjUse.OWNED : PrjUse.OVERRIDES;
    }

    @Override
    public boolean holdsOneCrs() {
        return true;
    }

    @Override
    public boolean followsFilter(Layer layer, List<Layer> filtered) {
        return factory instanceof FileStoreFactory ours
                && ours.followsFilter(
                        layer.type(), filtered.stream().map(Layer::type).toList());
    }

    @Override
    public List<String> options() {
        return factory instanceof FileStoreFactory ours
                ? ours.writeParameters().stream().map(param -> param.key).toList()
                : List.of();
    }

    @Override
    public void write(List<Layer> layers, Path file, Warnings warnings) throws IOException {
        if (factory instanceof FileStoreFactory ours) {
            ConversionSettings.checkValues("write-option", settings.writeOptions, ours.writeParameters());
            List<Layer> tables = new ArrayList<>();
            for (Layer layer : layers) {
                if (layer.geometryIndex() < 0) {
                    warnings.add("layer " + layer.name() + " was left out, as it has no geometry");
                } else {
                    tables.add(layer);
                }
            }
            stated.putAll(ours.writeFile(file, tables, settings.writeOptions, warnings));
            return;
        }
        DataStore store = factory.createNewDataStore(Map.of("url", file.toUri().toURL()));
        try {
            new StoreCopy(store, settings.overwrite, warnings).copy(layers);
        } finally {
            store.dispose();
        }
    }
}
