package org.gtsurvey.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.data.store.ContentDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.referencing.CRS;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.GroundScale;
import org.gtsurvey.files.StagedOutput;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A store that makes one new file.
 *
 * <p>These formats mix their layers in one stream, so features are kept in memory and the whole file is written each
 * time a writer closes or a transaction commits. One transaction around all layers writes it once.
 */
final class NewFileStore extends ContentDataStore implements Diagnostics {

    private final FileStoreFactory format;
    private final Path file;
    private final Map<String, FeatureTable> tables = new LinkedHashMap<>();
    private List<Warning> warnings = List.of();

    NewFileStore(FileStoreFactory format, Path file, @Nullable String namespace) throws IOException {
        // An empty file is a name that the caller has reserved, as with File.createTempFile.
        if (Files.exists(file) && (Files.isDirectory(file) || Files.size(file) > 0)) {
            throw Messages.about(file, "exists and cannot be edited in place; write a new file");
        }
        this.format = format;
        this.file = file;
        setDataStoreFactory(format);
        setNamespaceURI(namespace);
    }

    @Override
    public synchronized void createSchema(SimpleFeatureType type) throws IOException {
        if (tables.containsKey(type.getTypeName())) {
            throw Messages.about(file, "already has a layer " + type.getTypeName());
        }
        if (type.getGeometryDescriptor() == null) {
            throw Messages.about(file, type.getTypeName() + " has no geometry");
        }
        CoordinateReferenceSystem crs = type.getCoordinateReferenceSystem();
        CoordinateReferenceSystem known = FeatureTable.crs(List.copyOf(tables.values()));
        if (CrsProperties.isOnEarth(crs) && CrsProperties.isOnEarth(known) && !CRS.equalsIgnoreMetadata(crs, known)) {
            throw Messages.about(file, "can hold only one CRS, and " + type.getTypeName() + " has another");
        }
        try {
            format.checkWritable(type);
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
        tables.put(type.getTypeName(), new FeatureTable(type, List.of()));
        save(Map.of());
    }

    /** Writes the file with more features. If that fails, neither the file nor the store changes. */
    synchronized void save(Map<String, List<SimpleFeature>> added) throws IOException {
        Map<String, FeatureTable> grown = new LinkedHashMap<>();
        tables.forEach((name, table) -> grown.put(
                name,
                new FeatureTable(
                        table.type(),
                        Stream.concat(table.features().stream(), added.getOrDefault(name, List.of()).stream())
                                .toList())));
        Warnings found = new Warnings();
        try (StagedOutput output = new StagedOutput(file)) {
            format.write(output.path(), List.copyOf(grown.values()), found);
            warnOfScale(grown.values(), found);
            output.commit(List.of());
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
        tables.putAll(grown);
        warnings = found.list();
        found.log(file);
    }

    /** Survey programs take the coordinates for true lengths. */
    private static void warnOfScale(Collection<FeatureTable> tables, Warnings warnings) {
        CoordinateReferenceSystem crs = FeatureTable.crs(List.copyOf(tables));
        Optional<Geometry> first = tables.stream()
                .flatMap(table -> table.features().stream())
                .flatMap(feature -> FeatureTable.parts(feature, new Warnings()).stream())
                .findFirst();
        if (!(crs instanceof ProjectedCRS) || first.isEmpty()) {
            return;
        }
        try {
            GroundScale scale =
                    GroundScale.at(CrsProperties.eastingFirst(crs), first.get().getCoordinate());
            if (!scale.isNearlyTrue()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "the scale of %s is %.3f here, so 100 m on the ground will measure %.1f m in this file; a local grid such as UTM keeps lengths",
                        crs.getName().getCode(),
                        scale.worstFactor(),
                        100 * scale.worstFactor()));
            }
        } catch (IOException outside) {
            warnings.add(Messages.cause(outside));
        }
    }

    synchronized FeatureTable table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }

    @Override
    protected synchronized List<Name> createTypeNames() {
        return tables.keySet().stream().map(this::name).toList();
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
