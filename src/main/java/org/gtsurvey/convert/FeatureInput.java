package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFactorySpi;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.FileDataStoreFinder;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.FilterFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.data.DataUtilities;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.FeatureMover;
import org.gtsurvey.crs.Reprojection;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.gis.LayerFeatures;
import org.gtsurvey.parameters.ParameterValues;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The input as a store, found through SPI, and the layers and features that were asked of it. */
final class FeatureInput implements Closeable {

    /** The keys by which stores name their file. */
    private static final List<String> FILE_KEYS = List.of("url", "file", "database", "directory");

    private final ConversionSettings settings;
    private final DataStore store;
    private final Warnings warnings;

    /** Null when the store has been told, or nothing was said. */
    private final @Nullable CoordinateReferenceSystem forcedCrs;

    private CoordinateReferenceSystem crs = CrsProperties.NONE;

    private FeatureInput(
            ConversionSettings settings,
            DataStore store,
            @Nullable CoordinateReferenceSystem forcedCrs,
            Warnings warnings) {
        this.settings = settings;
        this.store = store;
        this.forcedCrs = forcedCrs;
        this.warnings = warnings;
        if (store instanceof Diagnostics diagnostics) {
            // Parsing the caller's CRS a second time repeats its warnings.
            List<Warning> known = warnings.list();
            diagnostics.getWarnings().stream()
                    .filter(warning -> !known.contains(warning) && !settings.suppliesGridOf(warning))
                    .forEach(warnings::add);
        }
    }

    static boolean canOpen(ConversionSettings settings) {
        return settings.input instanceof Endpoint.OpenStore || factory(settings) != null;
    }

    static FeatureInput open(ConversionSettings settings, Warnings warnings) throws IOException {
        settings.filter();
        if (!Double.isNaN(settings.cellSize)) {
            throw new ArgumentException("cell-size: only a grid has cells");
        }
        CoordinateReferenceSystem given = settings.givenCrs(warnings).orElse(null);
        if (settings.input instanceof Endpoint.OpenStore open) {
            ConversionSettings.refuseUnknown("option", settings.options, List.of());
            return new FeatureInput(settings, open.store(), given, warnings);
        }
        DataStoreFactorySpi factory = factory(settings);
        if (factory == null) {
            throw Messages.about(
                    settings.input,
                    GridOpener.canOpen(settings.input)
                            ? "is a grid, so it cannot be written as features"
                            : "is in no format that can be read");
        }
        List<Param> known = List.of(factory.getParametersInfo());
        ConversionSettings.refuseUnknown(
                "option",
                settings.options,
                known.stream()
                        .map(param -> param.key)
                        .filter(key -> !key.equals("url"))
                        .toList());
        for (Param param : known) {
            try {
                String value = settings.options.getOrDefault(param.key, "");
                if (!value.isBlank()) {
                    ParameterValues.parse(param, value);
                }
            } catch (IOException e) {
                throw new ArgumentException("option", e);
            }
        }
        Map<String, Object> parameters =
                parameters(factory, settings.input.file().orElseThrow(), settings);
        boolean told = given != null
                && known.stream().anyMatch(param -> param.key.equals("crs") && param.type == String.class);
        if (told) {
            parameters.put("crs", settings.crs);
        }
        settings.progress.report("reading", Double.NaN);
        try {
            return new FeatureInput(settings, factory.createDataStore(parameters), told ? null : given, warnings);
        } catch (IOException e) {
            throw Messages.about(settings.input, e);
        }
    }

    private static @Nullable DataStoreFactorySpi factory(ConversionSettings settings) {
        Path file = settings.input.file().orElse(null);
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
            found = next.canProcess(parameters(next, file, settings)) ? next : null;
        }
        return found;
    }

    private static Map<String, Object> parameters(DataStoreFactorySpi factory, Path file, ConversionSettings settings) {
        Map<String, Object> parameters = new HashMap<>(settings.options);
        if (FileLocations.extension(file).equals(".gpkg")) {
            parameters.putIfAbsent("dbtype", "geopkg");
        }
        for (Param param : factory.getParametersInfo()) {
            if (FILE_KEYS.contains(param.key)) {
                parameters.putIfAbsent(
                        param.key,
                        param.type == URL.class ? org.geotools.util.URLs.fileToUrl(file.toFile()) : file.toString());
            }
        }
        return parameters;
    }

    DataStore store() {
        return store;
    }

    /** Where the input lies. It is known once the layers have been selected. */
    CoordinateReferenceSystem crs() {
        return crs;
    }

    /** The layers that were asked for; never none. */
    List<LayerFeatures> select(@Nullable CoordinateReferenceSystem required) throws IOException {
        List<String> all = List.of(store.getTypeNames());
        Filter where = settings.filter();
        List<LayerFeatures> layers = new ArrayList<>();
        for (String name : settings.layers.isEmpty()
                ? all
                : settings.layers.stream().distinct().toList()) {
            if (!all.contains(name)) {
                throw new ArgumentException("there is no layer " + name + "; this input has " + String.join(", ", all));
            }
            SimpleFeatureSource source = store.getFeatureSource(name);
            List<String> missing = Arrays.stream(DataUtilities.attributeNames(where))
                    .filter(attribute -> source.getSchema().indexOf(attribute) < 0)
                    .toList();
            if (missing.isEmpty()) {
                layers.add(layer(source, where, required));
            } else if (settings.layers.isEmpty()) {
                warnings.add("layer " + name + " was left out, as it has no " + missing.get(0) + " to filter by");
            } else {
                throw new ArgumentException("where: layer " + name + " has no attribute " + missing.get(0));
            }
        }
        if (all.isEmpty()) {
            throw Messages.about(settings.input, "has no layers");
        }
        if (layers.isEmpty()) {
            throw new ArgumentException(
                    "where: no layer has the attributes " + String.join(", ", DataUtilities.attributeNames(where)));
        }
        return layers;
    }

    private LayerFeatures layer(SimpleFeatureSource source, Filter where, @Nullable CoordinateReferenceSystem required)
            throws IOException {
        GeometryDescriptor geometry = source.getSchema().getGeometryDescriptor();
        CoordinateReferenceSystem own = geometry == null ? null : geometry.getCoordinateReferenceSystem();
        crs = forcedCrs != null
                ? forcedCrs
                : CrsProperties.recognised(Objects.requireNonNullElse(own, CrsProperties.NONE));
        CoordinateReferenceSystem target = settings.targetCrs(crs, warnings);
        if (required != null && CrsProperties.isOnEarth(crs)) {
            if (!settings.toCrs.isBlank() && !CRS.equalsIgnoreMetadata(target, required)) {
                throw new ArgumentException("to-crs: this output is always in " + CrsProperties.label(required));
            }
            target = required;
        }
        Filter filter = where;
        Envelope box = settings.box;
        if (box != null && geometry != null) {
            FilterFactory filters = CommonFactoryFinder.getFilterFactory();
            filter = filters.and(
                    filters.bbox(filters.property(geometry.getLocalName()), new ReferencedEnvelope(box, null)), where);
        }
        MathTransform transform = Reprojection.between(crs, target, settings.grids, warnings);
        return new SelectedFeatures(
                settings,
                source,
                filter,
                target,
                transform.isIdentity() ? null : new FeatureMover(source.getSchema(), crs, target, transform));
    }

    @Override
    public void close() {
        if (!(settings.input instanceof Endpoint.OpenStore)) {
            store.dispose();
        }
    }
}
