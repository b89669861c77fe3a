package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FileDataStoreFactorySpi;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.gis.LayerFeatures;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.FeatureTable;
import org.gtsurvey.store.FileStoreFactory;

/** A format of features that is found through SPI. Ours are written straight from the layers, and others through a new store. */
record PluginFeatureOutput(FileDataStoreFactorySpi factory, ConversionSettings settings) implements FeatureOutput {
    @Override
    public PrjUse prjUse() {
        return factory instanceof FileStoreFactory ours && ours.writesPrj() ? PrjUse.OWNED : PrjUse.OVERRIDES;
    }

    @Override
    public boolean holdsOneCrs() {
        return true;
    }

    @Override
    public boolean followsFilter(SimpleFeatureType layer, List<SimpleFeatureType> filtered) {
        return factory instanceof FileStoreFactory ours && ours.followsFilter(layer, filtered);
    }

    @Override
    public List<String> options() {
        return factory instanceof FileStoreFactory ours
                ? ours.writeParameters().stream().map(param -> param.key).toList()
                : List.of();
    }

    @Override
    public void write(List<LayerFeatures> layers, Path file, Warnings warnings) throws IOException {
        if (factory instanceof FileStoreFactory ours) {
            ConversionSettings.checkValues("write-option", settings.writeOptions, ours.writeParameters());
            List<FeatureTable> tables = new ArrayList<>();
            for (LayerFeatures layer : layers) {
                if (layer.geometryIndex() < 0) {
                    warnings.add("layer " + layer.name() + " was left out, as it has no geometry");
                } else {
                    tables.add(new FeatureTable(layer.type(), (SelectedFeatures) layer));
                }
            }
            ours.writeFile(file, tables, settings.writeOptions, warnings);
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
