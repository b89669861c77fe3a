package org.gtsurvey.convert;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.data.FileDataStoreFactorySpi;
import org.geotools.api.data.FileDataStoreFinder;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.gis.GridOutput;
import org.gtsurvey.gis.asciigrid.AsciiGridOutput;
import org.gtsurvey.gis.geojson.GeoJsonOutput;
import org.gtsurvey.gis.geopackage.GeoPackageOutput;
import org.gtsurvey.gis.geotiff.GeoTiffOutput;
import org.gtsurvey.gis.mesh.MeshOutput;
import org.gtsurvey.gis.shapefile.ShapefileOutput;
import org.gtsurvey.gis.sld.GridSldOutput;
import org.gtsurvey.gis.sld.LayerSldOutput;
import org.jspecify.annotations.Nullable;

/** Picks an output by its extension: one of our own, else one that a plugin on the class path offers. */
final class OutputFormats {

    private static final List<String> OWN_GRIDS = List.of(".tif", ".tiff", ".asc");

    /** The one extension that serves both features and grids. */
    static final String STYLE = ".sld";

    private OutputFormats() {}

    static @Nullable FeatureOutput forFeatures(String extension, ConversionSettings settings) {
        return switch (extension) {
            case ".gpkg" -> new GeoPackageOutput();
            case ".2dm" -> new MeshOutput();
            case STYLE -> new LayerSldOutput();
            case ".shp" -> new ShapefileOutput();
            case ".geojson", ".json" -> new GeoJsonOutput();
            default -> OWN_GRIDS.contains(extension) ? null : plugin(extension, settings);
        };
    }

    private static @Nullable FeatureOutput plugin(String extension, ConversionSettings settings) {
        FileDataStoreFactorySpi factory =
                extension.isEmpty() ? null : FileDataStoreFinder.getDataStoreFactory(extension);
        return factory == null ? null : new PluginFeatureOutput(factory, settings, new HashMap<>());
    }

    static @Nullable GridOutput forGrid(String name, ConversionSettings settings) {
        if (name.equals(STYLE)) {
            return new GridSldOutput(ConversionSettings.choice(
                            "write-option", settings.writeOptions, GridSldOutput.STYLE, List.of("terrain", "contours"))
                    .equals("contours"));
        }
        if (OWN_GRIDS.contains(name)) {
            return name.equals(".asc") ? new AsciiGridOutput() : new GeoTiffOutput();
        }
        return PluginGridOutput.named(name, settings.writeOptions);
    }

    static Set<String> names() {
        Set<String> names = new LinkedHashSet<>(List.of(".gpkg", ".shp", ".geojson", ".2dm", STYLE));
        names.addAll(new TreeSet<>(FileDataStoreFinder.getAvailableFileExtentions()));
        names.addAll(OWN_GRIDS);
        GridOpener.heightFormats().forEach(format -> names.addAll(format.outputNames()));
        return names;
    }
}
