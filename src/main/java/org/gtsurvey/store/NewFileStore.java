package org.gtsurvey.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.store.ContentDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.ForeignCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.layer.FeatureMover;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Roles;
import org.gtsurvey.support.files.StagedOutput;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * A store that makes one new file.
 *
 * <p>These formats mix their layers in one stream, so features are kept in memory and the whole file is written each
 * time a writer closes or a transaction commits. One transaction around all layers writes it once.
 */
final class NewFileStore extends ContentDataStore implements Diagnostics {

    private final FileStoreFactory format;
    private final Path file;
    private final Map<String, ?> parameters;
    private final Map<String, SimpleFeatureType> types = new LinkedHashMap<>();
    private final Map<String, List<SimpleFeature>> features = new HashMap<>();
    private List<Warning> warnings = List.of();

    NewFileStore(FileStoreFactory format, FileRequest request, @Nullable String namespace) throws IOException {
        this.file = request.file();
        this.parameters = request.parameters();

        // An empty file is a name that the caller has reserved, as with File.createTempFile.
        if (Files.exists(file) && (Files.isDirectory(file) || Files.size(file) > 0)) {
            throw Messages.about(file, "exists and cannot be edited in place; write a new file");
        }
        this.format = format;
        setDataStoreFactory(format);
        setNamespaceURI(namespace);
    }

    @Override
    public synchronized void createSchema(SimpleFeatureType type) throws IOException {
        if (types.containsKey(type.getTypeName())) {
            throw Messages.about(file, "already has a layer " + type.getTypeName());
        }
        if (type.getGeometryDescriptor() == null) {
            throw Messages.about(file, type.getTypeName() + " has no geometry");
        }
        CoordinateReferenceSystem crs = type.getCoordinateReferenceSystem();
        CoordinateReferenceSystem known = types.values().stream()
                .map(SimpleFeatureType::getCoordinateReferenceSystem)
                .filter(CrsProperties::isOnEarth)
                .findFirst()
                .orElse(CrsProperties.NONE);
        if (CrsProperties.isOnEarth(crs) && CrsProperties.isOnEarth(known) && !CRS.equalsIgnoreMetadata(crs, known)) {
            throw Messages.about(file, "can hold only one CRS, and " + type.getTypeName() + " has another");
        }
        try {
            format.checkWritable(type);
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
        types.put(type.getTypeName(), type);
        boolean saved = false;
        try {
            save(Map.of());
            saved = true;
        } finally {
            if (!saved) {
                types.remove(type.getTypeName());
            }
        }
    }

    /** Writes the file with more features. If that fails, neither the file nor the store changes. */
    synchronized void save(Map<String, List<SimpleFeature>> added) throws IOException {
        Map<String, List<SimpleFeature>> grown = new HashMap<>();
        types.keySet()
                .forEach(name -> grown.put(
                        name,
                        Stream.concat(features(name).stream(), added.getOrDefault(name, List.of()).stream())
                                .toList()));
        Warnings found = new Warnings();
        try (StagedOutput output = new StagedOutput(file)) {
            format.writeFile(layers(grown), new FileRequest(output.path(), parameters), found);
            output.commit(List.of());
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
        features.putAll(grown);
        warnings = found.list();
        found.log(file);
    }

    /** Our writers take the easting first, and the caller's features may have either order. */
    private List<Layer> layers(Map<String, List<SimpleFeature>> contents) throws IOException {
        List<Layer> layers = new ArrayList<>();
        for (SimpleFeatureType type : types.values()) {
            Layer layer = new Layer(Roles.identified(type, format.roles()), visitor -> {
                for (SimpleFeature feature : contents.getOrDefault(type.getTypeName(), List.of())) {
                    visitor.visit(feature);
                }
            });
            layers.add(FeatureMover.moved(
                    layer.withCurvesRedrawn(),
                    ForeignCrs.eastingFirst(layer.crs()),
                    CrsProperties.isNorthFirst(layer.crs())
                            ? new AffineTransform2D(0, 1, 1, 0, 0, 0)
                            : IdentityTransform.create(2)));
        }
        return layers;
    }

    synchronized SimpleFeatureType type(String name) {
        return Objects.requireNonNull(types.get(name));
    }

    synchronized List<SimpleFeature> features(String name) {
        return features.getOrDefault(name, List.of());
    }

    @Override
    protected synchronized List<Name> createTypeNames() {
        return types.keySet().stream().map(this::name).toList();
    }

    @Override
    protected ContentFeatureSource createFeatureSource(ContentEntry entry) {
        return new NewLayerStore(entry, this);
    }

    @Override
    public synchronized List<Warning> getWarnings() {
        return warnings;
    }
}
