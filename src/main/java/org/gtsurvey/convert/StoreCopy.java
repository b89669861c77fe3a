package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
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
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.util.logging.Logging;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.locationtech.jts.geom.Geometry;

/** Copies layers into any GeoTools store, around the traps that the common ones have. */
final class StoreCopy {

    private final DataStore target;
    private final boolean overwrite;
    private final Warnings warnings;

    StoreCopy(DataStore target, boolean overwrite, Warnings warnings) {
        this.target = target;
        this.overwrite = overwrite;
        this.warnings = warnings;
    }

    static DataStore open(Map<String, ?> parameters) throws IOException {
        List<String> names = new ArrayList<>();
        for (Iterator<DataStoreFactorySpi> all = DataStoreFinder.getAvailableDataStores(); all.hasNext(); ) {
            DataStoreFactorySpi factory = all.next();
            if (factory.canProcess(parameters)) {
                try {
                    return factory.createNewDataStore(parameters);
                } catch (UnsupportedOperationException databaseMustExist) {
                    return factory.createDataStore(parameters);
                }
            }
            names.add(factory.getDisplayName());
        }
        throw new ArgumentException("store: no store takes the parameters " + parameters.keySet()
                + "; the class path has " + String.join(", ", names));
    }

    void copy(List<Feed> feeds) throws IOException {
        try {
            boolean shapefile = target.getClass().getName().contains(".shapefile.");
            if (feeds.size() > 1 && target instanceof FileDataStore) {
                throw new ArgumentException("store: it holds one layer; choose one with --layer");
            }
            List<String> names = new ArrayList<>();
            for (Feed feed : feeds) {
                names.add(create(feed));
            }
            // gt-shapefile takes quadratic time in a transaction; databases are a hundred times slower outside one.
            try (Transaction own = new DefaultTransaction("gt-survey")) {
                for (int i = 0; i < feeds.size(); i++) {
                    fill(feeds.get(i), names.get(i), shapefile ? Transaction.AUTO_COMMIT : own, shapefile);
                }
                own.commit();
            }
        } catch (UnsupportedOperationException e) {
            throw new IOException("the target store cannot be written: " + Messages.cause(e), e);
        }
        if (target instanceof Diagnostics diagnostics) {
            diagnostics.getWarnings().forEach(warnings::add);
        }
    }

    /** Gives the name that the store chose, as a store of one file names its layer after that. */
    private String create(Feed feed) throws IOException {
        List<String> before = existing();
        if (before.contains(feed.name()) || (target instanceof FileDataStore && !before.isEmpty())) {
            if (!overwrite) {
                throw new IOException(
                        "the target already has a layer " + feed.name() + "; use --overwrite to replace it");
            }
            if (!(target instanceof FileDataStore)) {
                target.removeSchema(feed.name());
            }
        }
        SimpleFeatureType type = SimpleFeatureTypeBuilder.copy(feed.type());
        type.getUserData().putAll(feed.type().getUserData());
        askGeoPackageForZ(type);
        target.createSchema(type);
        List<String> after = List.of(target.getTypeNames());
        return after.contains(feed.name())
                ? feed.name()
                : after.stream()
                        .filter(name -> after.size() == 1 || !before.contains(name))
                        .findFirst()
                        .orElse(feed.name());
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
        return List.of(target.getTypeNames());
    }

    /** gt-geopkg drops Z unless it finds its own entry class in the type's user data. */
    private void askGeoPackageForZ(SimpleFeatureType type) throws IOException {
        try {
            Class<?> entryClass = Class.forName(
                    "org.geotools.geopkg.FeatureEntry", true, target.getClass().getClassLoader());
            Object entry = entryClass.getConstructor().newInstance();
            entryClass.getMethod("setZ", boolean.class).invoke(entry, true);
            for (String setter : List.of("setTableName", "setIdentifier", "setDescription")) {
                entryClass.getMethod(setter, String.class).invoke(entry, type.getTypeName());
            }
            type.getUserData().put(entryClass, entry);
        } catch (ClassNotFoundException absent) {
            Logging.getLogger(StoreCopy.class).log(Level.FINEST, "gt-geopkg is not on the class path", absent);
        } catch (ReflectiveOperationException e) {
            throw new IOException("gt-geopkg cannot be asked to keep heights", e);
        }
    }

    /** Attributes go by position, as a store may shorten or change their names. */
    private void fill(Feed feed, String name, Transaction transaction, boolean shapefile) throws IOException {
        try (FeatureWriter<SimpleFeatureType, SimpleFeature> writer =
                target.getFeatureWriterAppend(name, transaction)) {
            SimpleFeatureType theirs = writer.getFeatureType();
            int[] from = feed.columns();
            int[] to = IntStream.range(0, theirs.getAttributeCount())
                    .filter(i -> !theirs.getDescriptor(i).equals(theirs.getGeometryDescriptor()))
                    .toArray();
            if (to.length != from.length) {
                throw new IOException(
                        "the target made " + to.length + " attributes for the " + from.length + " of " + feed.name());
            }
            for (int i = 0; i < from.length; i++) {
                String ours = feed.type().getDescriptor(from[i]).getLocalName();
                if (!ours.equals(theirs.getDescriptor(to[i]).getLocalName())) {
                    warnings.add(feed.name() + ": " + ours + " is named "
                            + theirs.getDescriptor(to[i]).getLocalName());
                }
            }
            feed.forEach(feature -> {
                SimpleFeature copy = writer.next();
                if (feed.geometryIndex() >= 0) {
                    copy.setDefaultGeometry(feature.getDefaultGeometry());
                }
                for (int i = 0; i < from.length; i++) {
                    copy.setAttribute(to[i], feature.getAttribute(from[i]));
                }
                if (shapefile) {
                    warnOfShapefileLoss(feature);
                }
                writer.write();
            });
        }
    }

    private void warnOfShapefileLoss(SimpleFeature feature) {
        for (Object value : feature.getAttributes()) {
            if (value instanceof Geometry geometry
                    && Arrays.stream(geometry.getCoordinates()).anyMatch(point -> Double.isNaN(point.getZ()))) {
                warnings.accept(
                        "gt-shapefile writes an unknown height as 0, or drops all heights; a .shp output keeps them",
                        feature.getID());
            } else if (value instanceof Timestamp
                    || (value instanceof String text && text.getBytes(StandardCharsets.UTF_8).length > 254)
                    || (value instanceof Integer whole && whole.toString().length() > 9)) {
                warnings.accept("gt-shapefile cuts times of day, long texts and ten-digit integers", feature.getID());
            }
        }
    }
}
