package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.data.store.ContentDataStore;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.report.WarningSource;
import org.gtsurvey.support.report.Warnings;

/** Reads the layers of a data store that is already open. Whoever opened it closes it. */
public record OpenStoreDriver(DataStore store) implements FeatureDriver {
    /** The name is empty for a store that does not know its factory. */
    @Override
    public FileFormat format() {
        DataStoreFactorySpi factory = store instanceof ContentDataStore content ? content.getDataStoreFactory() : null;
        return FileFormat.named(factory == null ? "" : factory.getDisplayName(), FileFormat.PrjUse.IGNORED);
    }

    @Override
    public Opened open(ReadRequest request) throws IOException {
        Opened stated = asStated(request.warnings());
        List<Layer> placed = new ArrayList<>();
        for (Layer layer : stated.layers()) {
            Layer own = layer.placed(request.place(none -> layer.crs()));
            if (HostShapefileStore.of(store, layer.name()).isPresent()) {
                own = HostShapefileStore.withBlanksAsNulls(own);
            }
            placed.add(request.settings().lineDetail().contains(LineDetail.Kind.ARCS) ? own.withCurvesRedrawn() : own);
        }
        return new Opened(placed, stated.facts());
    }

    /** The layers in the CRSs that the store gives them. */
    public Opened asStated(Warnings warnings) throws IOException {
        List<Layer> layers = new ArrayList<>();
        for (String name : store.getTypeNames()) {
            SimpleFeatureSource source = store.getFeatureSource(name);
            layers.add(new Layer(source.getSchema(), new StoreFeatures(source)));
        }
        Diagnostics diagnostics = store instanceof Diagnostics own ? own : List::of;
        if (store instanceof WarningSource own) {
            warnings.addAll(own.warnings());
        } else {
            diagnostics.getWarnings().forEach(warnings::add);
        }
        return new Opened(layers, diagnostics::getFacts);
    }
}
