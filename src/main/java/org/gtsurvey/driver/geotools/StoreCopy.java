package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.FileDataStore;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.DefaultTransaction;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.RowKey;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Geometry;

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

    /**
     * A layer whose table has been made in the target.
     *
     * @param layer the layer, with any columns widened that the target would have cut
     * @param name the name that the target chose, as a store of one file names its layer after that
     */
    private record Table(Layer layer, String name) {}

    private void write(List<Layer> layers) throws IOException {
        if (layers.size() > 1 && target instanceof FileDataStore) {
            throw new InvalidRequest("store: it holds one layer; choose one with --layer");
        }
        List<Table> tables = new ArrayList<>();
        List<ReadBack> checks = new ArrayList<>();
        try {
            for (Layer layer : layers) {
                tables.add(createWideEnough(layer));
            }
            try (Transaction own = new DefaultTransaction("gt-survey")) {
                for (Table table : tables) {
                    checks.add(fill(table, own));
                }
                own.commit();
            }
        } catch (UnsupportedOperationException e) {
            throw refused(e);
        }
        if (target instanceof Diagnostics diagnostics) {
            // Our own stores say what they lose.
            diagnostics.getWarnings().forEach(warnings::add);
            return;
        }
        for (int i = 0; i < tables.size(); i++) {
            checks.get(i).report(target, tables.get(i).name(), warnings);
        }
    }

    /** Makes a layer's table, and makes it again while it is empty if the target's columns prove too narrow, or their names too short. */
    private Table createWideEnough(Layer layer) throws IOException {
        if (isTaken(layer)) {
            drop(target instanceof FileDataStore ? existing().get(0) : layer.name());
        }
        Table table = create(layer);
        Optional<Layer> widened = NarrowColumns.widened(layer, columns(layer, target.getSchema(table.name())));
        Layer wide = widened.orElse(layer);
        Optional<Layer> renamed = HostShapefileStore.of(target, table.name())
                .flatMap(shapefile -> HostShapefileStore.withDistinctNames(wide, warnings));
        if (widened.isEmpty() && renamed.isEmpty()) {
            return table;
        }
        try {
            drop(table.name());
        } catch (UnsupportedOperationException tableStays) {
            return table;
        }
        for (int column : layer.columns()) {
            if (layer.type().getType(column).getBinding() != String.class
                    && wide.type().getType(column).getBinding() == String.class) {
                warnings.add(
                        layer.name() + ": " + layer.type().getDescriptor(column).getLocalName()
                                + " is text, as the target's own type for it would cut its values");
            }
        }
        return create(renamed.orElse(wide));
    }

    private void drop(String name) throws IOException {
        try {
            target.removeSchema(name);
        } catch (UnsupportedOperationException e) {
            // A store of one file that cannot remove its layer replaces the file when it is given a new one.
            if (!(target instanceof FileDataStore)) {
                throw e;
            }
        }
    }

    private Table create(Layer layer) throws IOException {
        List<String> before = existing();
        SimpleFeatureType type = Schemas.copy(layer.type());
        RowKey.withdraw(type);
        HostGeoPackageStore.askForZ(target, type);
        target.createSchema(type);
        List<String> after = List.of(target.getTypeNames());
        return new Table(
                layer,
                after.contains(layer.name())
                        ? layer.name()
                        : after.stream()
                                .filter(name -> after.size() == 1 || !before.contains(name))
                                .findFirst()
                                .orElse(layer.name()));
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

    /** The target's form of each of a layer's columns. They go by position, as a store may shorten or change their names. */
    private static List<AttributeDescriptor> columns(Layer layer, SimpleFeatureType theirs) throws IOException {
        List<AttributeDescriptor> made = theirs.getAttributeDescriptors().stream()
                .filter(column -> !column.equals(theirs.getGeometryDescriptor()))
                .toList();
        if (made.size() != layer.columns().length) {
            throw new IOException("the target made " + made.size() + " attributes for the " + layer.columns().length
                    + " of " + layer.name());
        }
        return made;
    }

    private ReadBack fill(Table table, Transaction transaction) throws IOException {
        Layer layer = table.layer();
        Optional<HostShapefileStore> shapefile = HostShapefileStore.of(target, table.name());
        if (shapefile.isPresent()) {
            shapefile.get().chooseCharset(layer);
        }
        boolean needsZeros = shapefile.isPresent() && HostShapefileStore.wouldDropHeights(layer);
        // A shapefile takes quadratic time in a transaction; databases are a hundred times slower outside one.
        try (FeatureWriter<SimpleFeatureType, SimpleFeature> writer = target.getFeatureWriterAppend(
                table.name(), shapefile.isPresent() ? Transaction.AUTO_COMMIT : transaction)) {
            List<AttributeDescriptor> made = columns(layer, writer.getFeatureType());
            int[] from = layer.columns();
            int[] to = made.stream()
                    .mapToInt(column -> writer.getFeatureType().indexOf(column.getLocalName()))
                    .toArray();
            for (int i = 0; i < from.length; i++) {
                String ours = layer.type().getDescriptor(from[i]).getLocalName();
                if (!ours.equals(made.get(i).getLocalName())) {
                    warnings.add(layer.name() + ": " + ours + " is named "
                            + made.get(i).getLocalName());
                }
            }
            ReadBack check = new ReadBack(layer, made);
            AtomicBoolean zeroNext = new AtomicBoolean(needsZeros);
            layer.forEach(feature -> {
                check.sent(feature);
                SimpleFeature copy = writer.next();
                if (layer.isSpatial()) {
                    Object shape = feature.getDefaultGeometry();
                    copy.setDefaultGeometry(
                            zeroNext.getAndSet(false) && shape instanceof Geometry flat
                                    ? HostShapefileStore.atHeightZero(flat)
                                    : shape);
                }
                for (int i = 0; i < from.length; i++) {
                    copy.setAttribute(to[i], feature.getAttribute(from[i]));
                }
                writer.write();
            });
            return check;
        }
    }
}
