package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.Query;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.directory.DirectoryDataStore;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.GeometryEditor;

/**
 * A layer that one of the host's stores keeps in a shapefile, and what must be done to lose less of it.
 *
 * @param store the store of this one layer, which may be part of a folder's store
 * @param name the layer's name in the store
 * @param file the {@code .shp}
 */
record HostShapefileStore(DataStore store, String name, Path file) {

    private static final int MAX_NAME_BYTES = 10;

    /** Empty unless the store says that the layer lies in a {@code .shp} file. */
    static Optional<HostShapefileStore> of(DataStore store, String name) throws IOException {
        DataStore own = store instanceof DirectoryDataStore folder ? folder.getDataStore(name) : store;
        return StoreFiles.of(own, name::equals).stream()
                .filter(file -> FileLocations.extension(file).equals(".shp"))
                .findFirst()
                .map(file -> new HostShapefileStore(own, name, file));
    }

    /** A shapefile holds a missing text as blanks, which the store reads as an empty text. Our own reader gives null. */
    static Layer withBlanksAsNulls(Layer layer) {
        Set<String> unchanged = layer.type().getAttributeDescriptors().stream()
                .filter(column -> column.getType().getBinding() != String.class)
                .map(AttributeDescriptor::getLocalName)
                .collect(Collectors.toSet());
        return layer.derived(
                layer.type(),
                unchanged,
                (from, values) ->
                        Arrays.setAll(values, i -> "".equals(from.getAttribute(i)) ? null : from.getAttribute(i)));
    }

    /** The store cuts names to ten bytes, even if that makes two of them alike. Empty if a layer has no such pair. */
    static Optional<Layer> withDistinctNames(Layer layer, Warnings warnings) {
        UniqueNames taken = new UniqueNames(List.of());
        Map<String, String> renamed = new LinkedHashMap<>();
        for (Column column : Schemas.columns(layer.type())) {
            String name = taken.claim(column.name(), MAX_NAME_BYTES);
            if (!name.equals(UniqueNames.cut(column.name(), MAX_NAME_BYTES))) {
                renamed.put(column.name(), name);
                warnings.add(layer.name() + ": " + column.name() + " is named " + name);
            }
        }
        if (renamed.isEmpty()) {
            return Optional.empty();
        }
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(layer.type().getName());
        for (AttributeDescriptor column : layer.type().getAttributeDescriptors()) {
            if (renamed.containsKey(column.getLocalName())) {
                builder.restrictions(column.getType().getRestrictions())
                        .add(
                                renamed.get(column.getLocalName()),
                                column.getType().getBinding());
            } else {
                builder.add(column);
            }
        }
        return Optional.of(layer.derived(
                builder.buildFeatureType(), Set.of(), (from, values) -> Arrays.setAll(values, from::getAttribute)));
    }

    /**
     * Offers the store UTF-8 if its charset lacks any of a layer's letters, and names the outcome in a {@code .cpg}. A
     * store follows that file unless it was given a charset of its own.
     */
    void chooseCharset(Layer layer) throws IOException {
        Optional<CharsetEncoder> encoder = charset().map(Charset::newEncoder);
        if (encoder.isEmpty()) {
            return;
        }
        Path cpg = file.resolveSibling(FileLocations.stem(file) + ".cpg");
        if (layer.find(feature -> feature.getAttributes().stream()
                        .anyMatch(value ->
                                value instanceof String text && !encoder.get().canEncode(text)))
                .isPresent()) {
            Files.writeString(cpg, "UTF-8");
            // The store looks at the file when it starts to read.
            store.getFeatureReader(new Query(name), Transaction.AUTO_COMMIT).close();
        }
        Files.writeString(cpg, charset().orElseThrow().name());
    }

    /** gt-shapefile is not in every build, so the method is called by name. */
    private Optional<Charset> charset() {
        try {
            return Optional.of(
                    (Charset) store.getClass().getMethod("getCharset").invoke(store));
        } catch (ReflectiveOperationException notTold) {
            return Optional.empty();
        }
    }

    /** The store drops all of a layer's heights if its first feature has none. */
    static boolean wouldDropHeights(Layer layer) throws IOException {
        return layer.find(feature -> true).filter(HostShapefileStore::hasHeight).isEmpty()
                && layer.find(HostShapefileStore::hasHeight).isPresent();
    }

    private static boolean hasHeight(SimpleFeature feature) {
        return feature.getDefaultGeometry() instanceof Geometry shape
                && Arrays.stream(shape.getCoordinates()).anyMatch(point -> !Double.isNaN(point.getZ()));
    }

    /** A geometry as the store writes one with unknown heights, once an earlier feature has shown that the layer has heights. */
    static Geometry atHeightZero(Geometry shape) {
        return new GeometryEditor(new GeometryFactory()).edit(shape, new GeometryEditor.CoordinateOperation() {
            @Override
            public Coordinate[] edit(Coordinate[] points, Geometry part) {
                return Arrays.stream(points)
                        .map(point -> new Coordinate(point.getX(), point.getY(), 0))
                        .toArray(Coordinate[]::new);
            }
        });
    }
}
