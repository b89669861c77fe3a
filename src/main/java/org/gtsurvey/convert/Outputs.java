package org.gtsurvey.convert;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.coverage.grid.GridCoverageWriter;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FileDataStoreFactorySpi;
import org.geotools.api.data.FileDataStoreFinder;
import org.geotools.api.parameter.GeneralParameterValue;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.grid.Coverages;
import org.gtsurvey.grid.HeightFormat;
import org.jspecify.annotations.Nullable;

/** Picks an output by its extension: one of our own, else one that a plugin on the class path offers. */
final class Outputs {

    private static final List<String> OWN_GRIDS = List.of(".tif", ".tiff", ".asc");

    private Outputs() {}

    static @Nullable FeatureOutput forFeatures(String extension, Request request) {
        return switch (extension) {
            case ".gpkg" -> new GeoPackageOutput();
            case ".shp" -> new ShapefileOutput();
            case ".geojson", ".json" -> new GeoJsonOutput();
            default -> OWN_GRIDS.contains(extension) ? null : plugin(extension, request);
        };
    }

    private static @Nullable FeatureOutput plugin(String extension, Request request) {
        FileDataStoreFactorySpi factory =
                extension.isEmpty() ? null : FileDataStoreFinder.getDataStoreFactory(extension);
        if (factory == null) {
            return null;
        }
        return (feeds, file, warnings) -> {
            DataStore store =
                    factory.createNewDataStore(Map.of("url", file.toUri().toURL()));
            try {
                new StoreCopy(store, request.overwrite, warnings).copy(feeds);
            } finally {
                store.dispose();
            }
        };
    }

    static @Nullable GridOutput forGrid(String name) {
        if (OWN_GRIDS.contains(name)) {
            return name.equals(".asc") ? new AsciiGridOutput() : new GeoTiffOutput();
        }
        return GridInput.heightFormats().stream()
                .filter(format -> format.outputNames().contains(name))
                .map(Outputs::plugin)
                .findFirst()
                .orElse(null);
    }

    private static GridOutput plugin(HeightFormat format) {
        return (field, crs, destination, warnings) -> {
            GridCoverageWriter writer = format.getWriter(destination);
            try {
                writer.write(Coverages.lazy("heights", field, crs), new GeneralParameterValue[0]);
                if (writer instanceof Diagnostics diagnostics) {
                    diagnostics.getWarnings().forEach(warnings::add);
                }
            } finally {
                writer.dispose();
            }
        };
    }

    static Set<String> names() {
        Set<String> names = new LinkedHashSet<>(List.of(".gpkg", ".shp", ".geojson"));
        names.addAll(new TreeSet<>(FileDataStoreFinder.getAvailableFileExtentions()));
        names.addAll(OWN_GRIDS);
        GridInput.heightFormats().forEach(format -> names.addAll(format.outputNames()));
        return names;
    }
}
