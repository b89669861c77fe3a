package org.gtsurvey.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.FileDataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.DataUtilities;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.Warning;
import org.locationtech.jts.geom.Geometry;

/** Stores as a user gets them: from GeoTools' finder. */
public final class Stores {
    private Stores() {}

    /** The parameters are keys and values by turns. */
    public static DataStore open(Path file, Object... parameters) throws IOException {
        Map<String, Object> map = new HashMap<>(Map.of("url", file.toUri().toURL()));
        for (int i = 0; i < parameters.length; i += 2) {
            map.put((String) parameters[i], parameters[i + 1]);
        }
        return Objects.requireNonNull(DataStoreFinder.getDataStore(map), "no store takes " + file);
    }

    /** A store over 12d text. */
    public static DataStore archive(String text, Object... parameters) throws IOException {
        return of(text.getBytes(StandardCharsets.UTF_8), ".12da", parameters);
    }

    /** A store over a file that lasts as long as the tests. */
    public static DataStore of(byte[] bytes, String extension, Object... parameters) throws IOException {
        return open(Files.write(scratch(extension), bytes), parameters);
    }

    /** An empty file, for properties, which have no temporary folder of their own. */
    public static Path scratch(String extension) throws IOException {
        Path file = Files.createTempFile("gt-survey-test", extension);
        file.toFile().deleteOnExit();
        return file;
    }

    public static DataStore create(Path file) throws IOException {
        String name = file.getFileName().toString();
        return FileDataStoreFinder.getDataStoreFactory(name.substring(name.lastIndexOf('.')))
                .createNewDataStore(Map.of("url", file.toUri().toURL()));
    }

    /** Writes one layer with plain GeoTools calls. Each row is a geometry and its values. */
    public static void write(DataStore store, SimpleFeatureType type, List<Object[]> rows) throws IOException {
        store.createSchema(type);
        try (FeatureWriter<SimpleFeatureType, SimpleFeature> writer =
                store.getFeatureWriterAppend(type.getTypeName(), Transaction.AUTO_COMMIT)) {
            for (Object[] row : rows) {
                writer.next().setAttributes(row);
                writer.write();
            }
        }
    }

    /** None for a layer that the store lacks. */
    public static List<SimpleFeature> features(DataStore store, String layer) throws IOException {
        return List.of(store.getTypeNames()).contains(layer)
                ? features(store.getFeatureSource(layer), Query.ALL)
                : List.of();
    }

    public static List<SimpleFeature> features(SimpleFeatureSource source, Query query) throws IOException {
        return DataUtilities.list(source.getFeatures(query));
    }

    public static List<Object> column(DataStore store, String layer, String name) throws IOException {
        assertThat(store.getSchema(layer).getDescriptor(name))
                .as("%s of %s", name, layer)
                .isNotNull();
        return features(store, layer).stream()
                .map(feature -> feature.getAttribute(name))
                .toList();
    }

    public static List<Object> values(SimpleFeature feature, String names) {
        assertThat(DataUtilities.attributeNames(feature.getType())).contains(names.split(" "));
        return Stream.of(names.split(" ")).map(feature::getAttribute).toList();
    }

    public static Geometry geometry(SimpleFeature feature) {
        return (Geometry) feature.getDefaultGeometry();
    }

    public static double[] xyz(SimpleFeature feature) {
        return Stream.of(geometry(feature).getCoordinates())
                .flatMapToDouble(point -> DoubleStream.of(point.getX(), point.getY(), point.getZ()))
                .toArray();
    }

    /** A feature in full, to compare with another. */
    public static String text(SimpleFeature feature) {
        return feature.getID()
                + Arrays.toString(xyz(feature))
                + feature.getAttributes().subList(1, feature.getAttributeCount());
    }

    /** A store in full, to compare with another. */
    public static List<String> contents(DataStore store) throws IOException {
        List<String> all = new ArrayList<>();
        for (String layer : store.getTypeNames()) {
            all.add(layer
                    + store.getSchema(layer).getTypes().stream()
                            .map(type -> type.getName() + ":" + type.getBinding())
                            .toList());
            features(store, layer).forEach(feature -> all.add(text(feature)));
        }
        return all;
    }

    /** The warnings of a store, reader or writer, one to a line. */
    public static String warnings(Object source) {
        return ((Diagnostics) source)
                .getWarnings().stream().map(Warning::toString).collect(Collectors.joining("\n"));
    }

    public static CoordinateReferenceSystem crs(DataStore store) throws IOException {
        return store.getSchema(store.getTypeNames()[0]).getCoordinateReferenceSystem();
    }

    /** The code that GeoServer's quick lookup would find, or null. */
    public static Integer code(CoordinateReferenceSystem crs) {
        return crs.getIdentifiers().stream()
                .map(id -> Integer.valueOf(id.getCode()))
                .findFirst()
                .orElse(null);
    }

    /** Compares numbers, with NaN equal to itself. */
    public static void assertClose(double[] actual, double tolerance, double... expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).as("number %d", i).isCloseTo(expected[i], within(tolerance));
        }
    }
}
