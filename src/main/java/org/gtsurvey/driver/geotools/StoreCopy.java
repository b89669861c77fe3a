package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.FileDataStore;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DefaultTransaction;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.RowKey;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** Copies layers into any GeoTools store, around the traps that the common ones have. */
public final class StoreCopy {

    private final DataStore target;

    private final Warnings warnings;

    public StoreCopy(DataStore target, Warnings warnings) {
        this.target = target;

        this.warnings = warnings;
    }

    /** Opens whichever store on the class path takes some parameters, and creates it if need be. */
    public static DataStore open(Map<String, ?> parameters) throws IOException {
        List<String> names = new ArrayList<>();
        for (Iterator<DataStoreFactorySpi> all = DataStoreFinder.getAvailableDataStores(); all.hasNext(); ) {
            DataStoreFactorySpi factory = all.next();
            if (factory.canProcess(parameters)) {
                try {
                    return create(factory, parameters);
                } catch (RuntimeException e) {
                    throw refused(e);
                }
            }
            names.add(factory.getDisplayName());
        }
        throw new InvalidRequest("store: no store takes the parameters " + parameters.keySet() + "; the class path has "
                + String.join(", ", names));
    }

    private static DataStore create(DataStoreFactorySpi factory, Map<String, ?> parameters) throws IOException {
        try {
            return factory.createNewDataStore(parameters);
        } catch (UnsupportedOperationException databaseMustExist) {
            return factory.createDataStore(parameters);
        }
    }

    /** Stores report a missing or damaged database with unchecked exceptions. */
    private static IOException refused(RuntimeException failure) {
        return new IOException("the target store cannot be written: " + Messages.cause(failure), failure);
    }

    /** Adds layers, and fails before it has changed anything if the target has one of them. */
    public void copy(List<Layer> layers) throws IOException {
        for (Layer layer : layers) {
            if (isTaken(layer)) {
                throw new IOException(
                        "the target already has a layer " + layer.name() + "; use --overwrite to replace it");
            }
        }
        write(layers);
    }

    /** Adds layers in place of any that have their names. Nothing is dropped until the whole input has been read. */
    public void replace(List<Layer> layers) throws IOException {
        boolean drops = false;
        for (Layer layer : layers) {
            drops |= isTaken(layer);
        }
        try (Resources spools = new Resources()) {
            List<Layer> safe = new ArrayList<>();
            for (Layer layer : layers) {
                safe.add(drops ? SpooledFeatures.of(layer, spools) : layer);
            }
            write(safe);
        }
    }

    private boolean isTaken(Layer layer) throws IOException {
        return target instanceof FileDataStore
                ? !existing().isEmpty()
                : existing().contains(layer.name());
    }

    private void write(List<Layer> layers) throws IOException {
        try {
            boolean shapefile = HostShapefileStore.is(target);
            if (layers.size() > 1 && target instanceof FileDataStore) {
                throw new InvalidRequest("store: it holds one layer; choose one with --layer");
            }
            List<String> names = new ArrayList<>();
            for (Layer layer : layers) {
                names.add(create(layer));
            }
            // gt-shapefile takes quadratic time in a transaction; databases are a hundred times slower outside one.
            try (Transaction own = new DefaultTransaction("gt-survey")) {
                for (int i = 0; i < layers.size(); i++) {
                    fill(layers.get(i), names.get(i), shapefile ? Transaction.AUTO_COMMIT : own, shapefile);
                }
                own.commit();
            }
        } catch (UnsupportedOperationException e) {
            throw refused(e);
        }
        if (target instanceof Diagnostics diagnostics) {
            diagnostics.getWarnings().forEach(warnings::add);
        }
    }

    /** Gives the name that the store chose, as a store of one file names its layer after that. */
    private String create(Layer layer) throws IOException {
        List<String> before = existing();
        if (before.contains(layer.name()) && !(target instanceof FileDataStore)) {
            target.removeSchema(layer.name());
        }
        SimpleFeatureType type = Schemas.copy(layer.type());
        RowKey.withdraw(type);
        HostGeoPackageStore.askForZ(target, type);
        target.createSchema(type);
        List<String> after = List.of(target.getTypeNames());
        return after.contains(layer.name())
                ? layer.name()
                : after.stream()
                        .filter(name -> after.size() == 1 || !before.contains(name))
                        .findFirst()
                        .orElse(layer.name());
    }

    /** A store of one file names a layer even before the file is there. */
    private List<String> existing() throws IOException {
        if (target instanceof FileDataStore file) {
            try {
                return List.of(file.getSchema().getTypeName());
            } catch (IOException | RuntimeException notThereYet) {
                return List.of();
            }
        }
        try {
            return List.of(target.getTypeNames());
        } catch (RuntimeException e) {
            throw refused(e);
        }
    }

    /** Attributes go by position, as a store may shorten or change their names. */
    private void fill(Layer layer, String name, Transaction transaction, boolean shapefile) throws IOException {
        try (FeatureWriter<SimpleFeatureType, SimpleFeature> writer =
                target.getFeatureWriterAppend(name, transaction)) {
            SimpleFeatureType theirs = writer.getFeatureType();
            int[] from = layer.columns();
            int[] to = IntStream.range(0, theirs.getAttributeCount())
                    .filter(i -> !theirs.getDescriptor(i).equals(theirs.getGeometryDescriptor()))
                    .toArray();
            if (to.length != from.length) {
                throw new IOException(
                        "the target made " + to.length + " attributes for the " + from.length + " of " + layer.name());
            }
            for (int i = 0; i < from.length; i++) {
                String ours = layer.type().getDescriptor(from[i]).getLocalName();
                if (!ours.equals(theirs.getDescriptor(to[i]).getLocalName())) {
                    warnings.add(layer.name() + ": " + ours + " is named "
                            + theirs.getDescriptor(to[i]).getLocalName());
                }
            }
            layer.forEach(feature -> {
                SimpleFeature copy = writer.next();
                if (layer.geometryIndex() >= 0) {
                    copy.setDefaultGeometry(feature.getDefaultGeometry());
                }
                for (int i = 0; i < from.length; i++) {
                    copy.setAttribute(to[i], feature.getAttribute(from[i]));
                }
                if (shapefile) {
                    HostShapefileStore.warnOfLoss(feature, warnings);
                }
                writer.write();
            });
        }
    }
}
