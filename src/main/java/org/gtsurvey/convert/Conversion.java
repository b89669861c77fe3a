package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.locationtech.jts.geom.LineSegment;

/**
 * Converts anything that GeoTools can open, as ogr2ogr and gdal_translate do.
 *
 * <pre>{@code
 * Conversion.from(Path.of("cave.3d")).layers("legs").toCrs("EPSG:4326").to(Path.of("cave.gpkg"));
 * }</pre>
 *
 * <p>The output's extension picks its format, and with it whether the input is read as features or as a grid. An output
 * file appears whole or not at all. Bad input and failed output give an {@code IOException} of one line; settings that
 * cannot be met give an {@link ArgumentException}. An instance is for one thread, and can be run more than once.
 */
public final class Conversion {

    private final ConversionSettings settings;

    private Conversion(Endpoint input) {
        settings = new ConversionSettings(input);
    }

    /** Starts from a file, or from all the files under a folder. */
    public static Conversion from(Path input) {
        return new Conversion(new Endpoint.LocalFile(input));
    }

    /** Starts from a file's name, or from {@code clipboard:}. */
    public static Conversion from(String input) {
        return new Conversion(Endpoint.parse(input));
    }

    /** Starts from an open store, which is left open. */
    public static Conversion from(DataStore input) {
        return new Conversion(new Endpoint.OpenStore(input));
    }

    /**
     * Adds another file or folder. Layers of one name are merged, and gain {@code source_file}; grids become one mosaic, in
     * which the later wins. All are reprojected to the first one's CRS, unless {@link #toCrs} names another.
     */
    public Conversion and(Path input) {
        settings.inputs.add(new Endpoint.LocalFile(input));
        return this;
    }

    /** The same, by name. */
    public Conversion and(String input) {
        settings.inputs.add(Endpoint.parse(input));
        return this;
    }

    /** Adds layers to convert. With none named, all are. */
    public Conversion layers(String... names) {
        settings.layers.addAll(List.of(names));
        return this;
    }

    /** Keeps the features that pass an ECQL filter. Layers that lack its attributes are left out, with a warning. */
    public Conversion where(String ecql) {
        settings.where = ecql;
        return this;
    }

    /** Keeps the features, whole, or the cells that meet a box in the input's CRS. */
    public Conversion bbox(double x0, double y0, double x1, double y1) {
        if (!Double.isFinite(x0 + y0 + x1 + y1)) {
            throw new ArgumentException("bbox: its four values must be numbers");
        }
        settings.corners = new LineSegment(x0, y0, x1, y1);
        return this;
    }

    /** Says where the input is: {@code EPSG:n}, WKT or a PROJ string. Nothing is moved. Of several inputs, it places only
     * those that state no CRS. */
    public Conversion crs(String text) {
        settings.crs = text;
        return this;
    }

    /** Reprojects, keeping heights as they are. The input must have a CRS. */
    public Conversion toCrs(String text) {
        settings.toCrs = text;
        return this;
    }

    /** Sets a parameter of the input's store or reader; with {@code surface.} before its key, of the surface's. */
    public Conversion option(String key, String value) {
        if (key.startsWith("surface.")) {
            settings.surfaceOptions.put(key.substring("surface.".length()), value);
        } else {
            (key.equals(ConversionSettings.VIEW) ? settings.viewOptions : settings.options).put(key, value);
        }
        return this;
    }

    /** Sets a parameter of the output's format. */
    public Conversion writeOption(String key, String value) {
        settings.writeOptions.put(key, value);
        return this;
    }

    /** Resamples a grid to square cells of this size, in the output's units. */
    public Conversion cellSize(double size) {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new ArgumentException("cell-size: it must be a number above zero");
        }
        settings.cellSize = size;
        return this;
    }

    /** Lets reprojection use the NTv2 shift grids ({@code .gsb}) in a folder, under the names that EPSG gives them. */
    public Conversion grids(Path folder) {
        try {
            settings.grids = ShiftGrids.in(folder);
        } catch (IOException e) {
            throw new ArgumentException("grids: " + folder, e);
        }
        if (settings.grids.isEmpty()) {
            throw new ArgumentException("grids: " + folder + " holds no .gsb file");
        }
        return this;
    }

    /** Writes no heights. An extended elevation is then drawn as a profile: along, and up. */
    public Conversion twoDimensional(boolean flat) {
        settings.flat = flat;
        return this;
    }

    /** Writes this height where it is unknown, and in the voids of a grid. */
    public Conversion fillZ(double height) {
        if (!Double.isFinite(height)) {
            throw new ArgumentException("fill-z: it must be a number, or surface");
        }
        settings.fillZ = height;
        settings.drape = false;
        return this;
    }

    /** Writes the height of the {@linkplain #surface surface} where it is unknown, and in the voids of a grid. */
    public Conversion fillZFromSurface() {
        settings.fillZ = Double.NaN;
        settings.drape = true;
        return this;
    }

    /** Adds {@code cover} to every layer: the least depth of a feature's vertices below a grid or a tin, in any CRS. Filters can use it. */
    public Conversion surface(Path grid) {
        settings.surface = grid.toString();
        return this;
    }

    /** Allows an existing output to be replaced. The input never is. */
    public Conversion overwrite(boolean allowed) {
        settings.overwrite = allowed;
        return this;
    }

    /** Sets who hears of progress. */
    public Conversion progress(Progress listener) {
        settings.progress = listener;
        return this;
    }

    /** Converts to a file. */
    public Result to(Path output) throws IOException {
        return new ConversionRun(settings).run(new Endpoint.LocalFile(output));
    }

    /** Converts to a file's name, or to {@code clipboard:}. */
    public Result to(String output) throws IOException {
        return new ConversionRun(settings).run(Endpoint.parse(output));
    }

    /** Copies the layers into an open store, which is left open. */
    public Result to(DataStore target) throws IOException {
        return new ConversionRun(settings).copy(target);
    }

    /** Copies the layers into whichever store on the class path takes these parameters. */
    public Result toStore(Map<String, ?> parameters) throws IOException {
        return new ConversionRun(settings).copy(parameters);
    }

    /** Draws the input as a PNG: a plan of its layers, or a hillshade. With the option {@code view=elevation}, it is seen from the side. */
    public Result preview(Path png) throws IOException {
        return new ConversionRun(settings).preview(png);
    }

    /** What the input holds, as nested maps and lists. These are the keys of {@code gt-survey info --json}. */
    public Map<String, Object> describe() throws IOException {
        return InputDescription.of(settings);
    }
}
