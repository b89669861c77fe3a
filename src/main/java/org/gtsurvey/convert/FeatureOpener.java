package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FileDataStoreFinder;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.store.ContentDataStore;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.gis.FeatureFileFormat;
import org.gtsurvey.gis.geojson.GeoJsonInput;
import org.gtsurvey.gis.geopackage.GeoPackageInput;
import org.gtsurvey.gis.shapefile.ShapefileInput;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.Roles;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.WarningSource;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.FileRequest;
import org.gtsurvey.store.FileStoreFactory;
import org.gtsurvey.survex.layers.CaveRole;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;

/** Opens inputs of features: with our GIS readers, else with whichever store GeoTools finds. */
final class FeatureOpener {
    private static final List<FeatureFileFormat> GIS_FORMATS =
            List.of(new GeoPackageInput(), new ShapefileInput(), new GeoJsonInput());

    /** The keys by which stores name their file. */
    private static final List<String> FILE_KEYS = List.of("url", "file", "database", "directory");

    private final ConversionSettings settings;
    private final @Nullable CoordinateReferenceSystem given;
    private final boolean merged;

    /** Among several inputs, the given CRS places only those that state none. */
    FeatureOpener(ConversionSettings settings, @Nullable CoordinateReferenceSystem given, boolean merged) {
        this.settings = settings;
        this.given = given;
        this.merged = merged;
    }

    /** Those of our own stores. */
    static List<String> pluginExtensions() {
        List<String> extensions = new ArrayList<>();
        FileDataStoreFinder.getAvailableDataStores()
                .forEachRemaining(factory -> extensions.addAll(
                        factory instanceof FileStoreFactory ? List.of(factory.getFileExtensions()) : List.of()));
        return extensions;
    }

    private static List<Layer> identified(List<Layer> layers) {
        List<Role> known = Stream.<Role>concat(Stream.of(CaveRole.values()), Stream.of(ArchiveRole.values()))
                .toList();
        return layers.stream()
                .map(layer -> layer.with(Roles.identified(layer.type(), known)))
                .toList();
    }

    static List<String> folderExtensions() {
        return Stream.concat(
                        pluginExtensions().stream(),
                        GIS_FORMATS.stream().map(format -> format.extensions().get(0)))
                .toList();
    }

    private static Optional<FeatureFileFormat> gisFormat(Endpoint input) {
        return GIS_FORMATS.stream()
                .filter(format -> format.extensions()
                        .contains(input.file().map(FileLocations::extension).orElse("")))
                .findFirst();
    }

    /** Whether a {@code .prj} beside a file would place it. */
    static boolean readsPrj(Path file) {
        return gisFormat(new Endpoint.LocalFile(file)).isEmpty()
                || FileLocations.extension(file).equals(".shp");
    }

    boolean canOpen(Endpoint input) {
        return input instanceof Endpoint.OpenStore || gisFormat(input).isPresent() || factory(input) != null;
    }

    /** The keys that {@code --option} takes for an input. It must be one of features. */
    List<String> options(Endpoint input) throws IOException {
        if (!canOpen(input)) {
            throw Messages.about(
                    input,
                    GridOpener.canOpen(input)
                            ? "is a grid, so it cannot be written as features"
                            : UnreadFormats.advice(input));
        }
        if (gisFormat(input).isPresent()) {
            return List.of(FileStoreFactory.CHARSET.key);
        }
        DataStoreFactorySpi factory = factory(input);
        return factory == null
                ? List.of()
                : Stream.of(factory.getParametersInfo())
                        .map(param -> param.key)
                        .filter(key -> !key.equals("url"))
                        .toList();
    }

    OpenedFeatures open(InputFiles.Named file) throws IOException {
        Endpoint input = file.input();
        try {
            if (input instanceof Endpoint.OpenStore open) {
                return ofStore(file, open.store(), false, () -> {});
            }
            Optional<FeatureFileFormat> gis = gisFormat(input);
            return gis.isPresent()
                    ? ofGisFile(file, gis.get())
                    : ofFactory(file, Objects.requireNonNull(factory(input)));
        } catch (IOException e) {
            throw Messages.about(input, e);
        }
    }

    private OpenedFeatures ofGisFile(InputFiles.Named file, FeatureFileFormat format) throws IOException {
        ConversionSettings.checkValues("option", settings.options, List.of(FileStoreFactory.CHARSET));
        Path path = file.input().file().orElseThrow();
        Warnings warnings = new Warnings();
        FeatureFileFormat.Opened opened = format.open(
                path,
                new FeatureFileFormat.Reading(
                        new FileRequest(path, settings.options).charset(), given != null && !merged, warnings));
        return new OpenedFeatures(
                file,
                format.name(),
                identified(opened.layers()),
                merged ? null : given,
                Objects.requireNonNullElse(given, CrsProperties.NONE),
                Map::of,
                warnings,
                opened.resources());
    }

    private OpenedFeatures ofFactory(InputFiles.Named file, DataStoreFactorySpi factory) throws IOException {
        ConversionSettings.checkValues("option", settings.options, List.of(factory.getParametersInfo()));
        Path path = file.input().file().orElseThrow();
        Map<String, Object> parameters = parameters(factory, path);
        boolean told = given != null
                && Stream.of(factory.getParametersInfo())
                        .anyMatch(param -> param.key.equals("crs") && param.type == String.class);
        if (settings.flat && factory instanceof FileStoreFactory) {
            parameters.put(FileRequest.FLAT, true);
        }
        if (told) {
            parameters.put("crs", settings.crs);
        }
        DataStore store = factory.createDataStore(
                merged ? new FileRequest(path, parameters).forMember(path).parameters() : parameters);
        return ofStore(file, store, told, store::dispose);
    }

    private OpenedFeatures ofStore(InputFiles.Named file, DataStore store, boolean told, Closeable resources)
            throws IOException {
        List<Layer> layers = new ArrayList<>();
        for (String name : store.getTypeNames()) {
            SimpleFeatureSource source = store.getFeatureSource(name);
            layers.add(new Layer(source.getSchema(), new StoreFeatures(source)));
        }
        Warnings warnings = new Warnings();
        Diagnostics diagnostics = store instanceof Diagnostics own ? own : List::of;
        if (store instanceof WarningSource own) {
            warnings.addAll(own.warnings());
        } else {
            diagnostics.getWarnings().forEach(warnings::add);
        }
        String format = store instanceof ContentDataStore content && content.getDataStoreFactory() != null
                ? content.getDataStoreFactory().getDisplayName()
                : "";
        return new OpenedFeatures(
                file,
                format,
                identified(layers),
                told || merged ? null : given,
                told || given == null ? CrsProperties.NONE : given,
                diagnostics::getFacts,
                warnings,
                resources);
    }

    private @Nullable DataStoreFactorySpi factory(Endpoint input) {
        Path file = input.file().orElse(null);
        if (file == null) {
            return null;
        }

        // The extension decides first, so that a damaged file is told of by its own format.
        String extension = FileLocations.extension(file);
        DataStoreFactorySpi found = extension.isEmpty() ? null : FileDataStoreFinder.getDataStoreFactory(extension);
        for (Iterator<DataStoreFactorySpi> all =
                        found == null ? DataStoreFinder.getAvailableDataStores() : Collections.emptyIterator();
                found == null && all.hasNext(); ) {
            DataStoreFactorySpi next = all.next();
            found = next.canProcess(parameters(next, file)) ? next : null;
        }
        return found;
    }

    private Map<String, Object> parameters(DataStoreFactorySpi factory, Path file) {
        Map<String, Object> parameters = new HashMap<>(settings.options);
        for (Param param : factory.getParametersInfo()) {
            if (FILE_KEYS.contains(param.key)) {
                parameters.putIfAbsent(
                        param.key,
                        factory instanceof FileStoreFactory
                                ? file
                                : param.type == URL.class
                                        ? org.geotools.util.URLs.fileToUrl(file.toFile())
                                        : file.toString());
            }
        }
        return parameters;
    }
}
