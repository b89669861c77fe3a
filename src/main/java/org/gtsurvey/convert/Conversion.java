package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geotools.api.data.DataStore;
import org.gtsurvey.convert.heights.HeightChange;
import org.gtsurvey.crs.move.CornerBox;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.grid.Resampling;
import org.gtsurvey.support.parameters.ParameterValues;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Messages;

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
    private final RequestDraft draft = new RequestDraft();
    private Progress progress = (stage, fraction) -> {};

    private Conversion(Endpoint input) {
        draft.inputs.add(input);
    }

    /**
     * Starts a conversion from a file, or from all the files under a folder.
     *
     * @param input the file or folder
     * @return a new conversion
     */
    public static Conversion from(Path input) {
        return new Conversion(new Endpoint.LocalFile(input));
    }

    /**
     * Starts a conversion from an input that is named as on the command line.
     *
     * @param input the path of a file or folder, or {@code clipboard:} for a copied Leveller heightfield
     * @return a new conversion
     * @throws ArgumentException if the text names nothing local
     */
    public static Conversion from(String input) {
        return new Conversion(named(input));
    }

    /**
     * Starts a conversion from the layers of a data store.
     *
     * @param input an open store, which is left open
     * @return a new conversion
     */
    public static Conversion from(DataStore input) {
        return new Conversion(new Endpoint.OpenStore(input));
    }

    /**
     * Adds another file or folder. Layers of one name are merged, and gain {@code source_file}. Grids become one mosaic, in
     * which the later file wins. All are reprojected to the first input's CRS, unless {@link #toCrs} names another.
     *
     * @param input the file or folder
     * @return this conversion
     */
    public Conversion and(Path input) {
        draft.inputs.add(new Endpoint.LocalFile(input));
        return this;
    }

    /**
     * Adds another input that is named as on the command line. It is merged as {@link #and(Path)} describes.
     *
     * @param input the path of a file or folder, or {@code clipboard:}
     * @return this conversion
     * @throws ArgumentException if the text names nothing local
     */
    public Conversion and(String input) {
        draft.inputs.add(named(input));
        return this;
    }

    /**
     * Adds layers to convert. If none is named, all are converted.
     *
     * @param names the names of layers of the input
     * @return this conversion
     */
    public Conversion layers(String... names) {
        draft.layers.addAll(List.of(names));
        return this;
    }

    /**
     * Keeps only the features that pass a filter. A layer that lacks one of the filter's attributes is left out with a
     * warning, or refused if it was named.
     *
     * @param ecql the filter, such as {@code splay = false}; blank text keeps every feature
     * @return this conversion
     */
    public Conversion where(String ecql) {
        draft.where = ecql;
        return this;
    }

    /**
     * Chooses the columns to write, after the filter. The geometry is always written. A layer that lacks an attribute gets no column that needs it, with a warning; an attribute that no layer has is refused when the conversion is run.
     *
     * @param columns names or ECQL expressions with commas between, as in {@code a, b AS name, depth_ft * 0.3048 AS depth}; {@code *} is every column, {@code fid} is a GeoPackage's key, and blank text keeps the columns as they are
     * @return this conversion
     */
    public Conversion select(String columns) {
        draft.select = columns;
        return this;
    }

    /**
     * Gives all the vertices of each feature one height, from its attributes. Where the value is null the heights stay as they are; so they do where it is no number, with a warning.
     *
     * @param ecql a name or an ECQL expression, such as {@code ELEV_FT * 0.3048}; blank text sets no heights
     * @return this conversion
     */
    public Conversion zFrom(String ecql) {
        draft.zFrom = ecql;
        return this;
    }

    /**
     * Keeps only the features or cells that meet a box in the input's CRS. Features are kept whole. In degrees, a box from
     * 179 to -179 crosses the antimeridian.
     *
     * @param x0 the easting or longitude of the western edge
     * @param y0 the northing or latitude of the southern edge
     * @param x1 the easting or longitude of the eastern edge
     * @param y1 the northing or latitude of the northern edge
     * @return this conversion
     * @throws ArgumentException if a value is not finite
     */
    public Conversion bbox(double x0, double y0, double x1, double y1) {
        if (!Double.isFinite(x0 + y0 + x1 + y1)) {
            throw new ArgumentException("bbox: its four values must be numbers");
        }
        draft.box = Optional.of(new CornerBox(x0, y0, x1, y1));
        return this;
    }

    /**
     * Says where the input lies. Nothing is moved. A single input takes this CRS in place of its own; of several inputs, only
     * those that state no CRS take it.
     *
     * @param text {@code EPSG:n}, WKT or a PROJ string; blank text leaves the input its own CRS
     * @return this conversion
     */
    public Conversion crs(String text) {
        draft.crs = text;
        return this;
    }

    /**
     * Reprojects the input, which must have a CRS. Heights are kept as they are.
     *
     * @param text the output's CRS, as {@code EPSG:n}, WKT or a PROJ string; blank text moves nothing
     * @return this conversion
     */
    public Conversion toCrs(String text) {
        draft.toCrs = text;
        return this;
    }

    /**
     * Sets a parameter of the input's format. A key that starts with {@code surface.} is a parameter of the surface's
     * format, and {@code view} is for a {@linkplain #preview preview}. An unknown key is refused when the conversion is run.
     *
     * @param key the parameter's name, such as {@code survey}
     * @param value its value as text
     * @return this conversion
     */
    public Conversion option(String key, String value) {
        draft.options.put(key, value);
        return this;
    }

    /**
     * Sets a parameter of the output's format. An unknown key is refused when the conversion is run.
     *
     * @param key the parameter's name, such as {@code charset}
     * @param value its value as text
     * @return this conversion
     */
    public Conversion writeOption(String key, String value) {
        draft.writeOptions.put(key, value);
        return this;
    }

    /**
     * Resamples a grid to square cells.
     *
     * @param size the side of a cell, in the units of the output's CRS
     * @return this conversion
     * @throws ArgumentException if the size is not above zero
     */
    public Conversion cellSize(double size) {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new ArgumentException("cell-size: it must be a number above zero");
        }
        draft.cellSize = OptionalDouble.of(size);
        return this;
    }

    /**
     * Chooses how the cells of a resampled or reprojected grid get their heights. By default they are averaged where a
     * new cell is over twice as wide as an old one, and are otherwise interpolated bilinearly.
     *
     * @param method {@code average}, {@code bilinear} or {@code nearest}, in any case
     * @return this conversion
     * @throws ArgumentException if the method is none of these
     */
    public Conversion resample(String method) {
        try {
            draft.resampling =
                    Optional.of(ParameterValues.choose("resample: it", method, List.of(Resampling.values())));
        } catch (IOException e) {
            throw new ArgumentException(Messages.cause(e));
        }
        return this;
    }

    /**
     * Lets reprojection use NTv2 shift grids.
     *
     * @param folder a folder of {@code .gsb} files, under the names that EPSG gives them
     * @return this conversion
     * @throws ArgumentException if the folder cannot be read, or holds no such file
     */
    public Conversion grids(Path folder) {
        try {
            draft.grids = ShiftGrids.in(folder);
        } catch (IOException e) {
            throw new ArgumentException(new InvalidRequest("grids: " + folder, e));
        }
        if (draft.grids.isEmpty()) {
            throw new ArgumentException("grids: " + folder + " holds no .gsb file");
        }
        return this;
    }

    /**
     * Chooses whether features are written without heights. An extended elevation is then drawn as a profile: along, and up.
     *
     * @param flat true to write no heights
     * @return this conversion
     */
    public Conversion twoDimensional(boolean flat) {
        draft.flat = flat;
        return this;
    }

    /**
     * Writes one height wherever the height is unknown, and in the voids of a grid.
     *
     * @param height the height, in the unit of the input's heights
     * @return this conversion
     * @throws ArgumentException if the height is not finite
     */
    public Conversion fillZ(double height) {
        if (!Double.isFinite(height)) {
            throw new ArgumentException("fill-z: it must be a number, or surface");
        }
        draft.fill = new HeightChange.Fill(height);
        return this;
    }

    /**
     * Writes the height of the {@linkplain #surface surface} wherever the height is unknown, and in the voids of a grid.
     *
     * @return this conversion
     */
    public Conversion fillZFromSurface() {
        draft.fill = new HeightChange.Drape();
        return this;
    }

    /**
     * Adds the attribute {@code cover} to every layer: the least depth of a feature's top below a surface, anywhere along it. The filter
     * can use it.
     *
     * @param grid a grid, a folder of tiles, or a 12d archive with a tin, in any CRS
     * @return this conversion
     */
    public Conversion surface(Path grid) {
        draft.surface = Optional.of(grid);
        return this;
    }

    /**
     * Chooses whether an existing output may be replaced. An input is never replaced.
     *
     * @param allowed true to replace a file, or the layers of a store that have the same names
     * @return this conversion
     */
    public Conversion overwrite(boolean allowed) {
        draft.overwrite = allowed;
        return this;
    }

    /**
     * Sets who hears how far the conversion has come.
     *
     * @param listener called many times a second while the conversion runs
     * @return this conversion
     */
    public Conversion progress(Progress listener) {
        progress = listener;
        return this;
    }

    /**
     * Converts to a file, in the format that its extension names.
     *
     * @param output the file to write
     * @return the counts and the warnings
     * @throws IOException if an input cannot be read or the output cannot be written
     * @throws ArgumentException if the settings cannot be met
     */
    public Result to(Path output) throws IOException {
        return run(run -> run.convert(new Endpoint.LocalFile(output)));
    }

    /**
     * Converts to an output that is named as on the command line.
     *
     * @param output the path of a file, or {@code clipboard:} to copy a grid for Leveller
     * @return the counts and the warnings
     * @throws IOException if an input cannot be read or the output cannot be written
     * @throws ArgumentException if the settings cannot be met
     */
    public Result to(String output) throws IOException {
        return run(run -> run.convert(Endpoint.parse(output)));
    }

    /**
     * Copies the layers into a data store. When layers of the store are {@linkplain #overwrite overwritten}, none is
     * dropped until the whole input has been read.
     *
     * @param target an open store that is not the input; it is left open
     * @return the counts and the warnings
     * @throws IOException if an input cannot be read or the output cannot be written
     * @throws ArgumentException if the settings cannot be met
     */
    public Result to(DataStore target) throws IOException {
        return run(run -> run.copy(target));
    }

    /**
     * Copies the layers into whichever data store on the class path takes some parameters, as {@link #to(DataStore)} does.
     * The store is created if need be, and closed afterwards.
     *
     * @param parameters the store's connection parameters
     * @return the counts and the warnings
     * @throws IOException if an input cannot be read or the output cannot be written
     * @throws ArgumentException if the settings cannot be met
     */
    public Result toStore(Map<String, ?> parameters) throws IOException {
        return run(run -> run.copy(parameters));
    }

    /**
     * Draws the input: a plan of its layers, or a hillshade of its grid. With the {@linkplain #option option}
     * {@code view=elevation}, features are seen from the side.
     *
     * @param png the picture to write, whose name ends in {@code .png}
     * @return the counts and the warnings
     * @throws IOException if an input cannot be read or the output cannot be written
     * @throws ArgumentException if the settings cannot be met
     */
    public Result preview(Path png) throws IOException {
        return run(run -> run.preview(new Endpoint.LocalFile(png)));
    }

    /**
     * Reads the input and says what it holds. Nothing is written.
     *
     * @return nested maps and lists, with the keys of {@code gt-survey info --json}
     * @throws IOException if an input cannot be read
     * @throws ArgumentException if the settings cannot be met
     */
    public Map<String, Object> describe() throws IOException {
        return run(ConversionRun::describe);
    }

    private interface Job<T> {
        T in(ConversionRun run) throws IOException;
    }

    private <T> T run(Job<T> job) throws IOException {
        try (ConversionRun run = new ConversionRun(draft, progress)) {
            return job.in(run);
        } catch (InvalidRequest e) {
            throw new ArgumentException(e);
        }
    }

    private static Endpoint named(String input) {
        try {
            return Endpoint.parse(input);
        } catch (InvalidRequest e) {
            throw new ArgumentException(e);
        }
    }
}
