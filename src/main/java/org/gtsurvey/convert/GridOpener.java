package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.GridFormatFactorySpi;
import org.geotools.coverage.grid.io.GridFormatFinder;
import org.geotools.util.factory.Hints;
import org.gtsurvey.crs.CrsText;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.crs.VerticalSystem;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.files.TextFiles;
import org.gtsurvey.gis.GridFileFormat;
import org.gtsurvey.gis.RasterSource;
import org.gtsurvey.gis.StoredGrid;
import org.gtsurvey.gis.asciigrid.AsciiGridInput;
import org.gtsurvey.gis.geotiff.GeoTiffInput;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.CoverageField;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.GridParameters;
import org.gtsurvey.grid.HeightFormat;
import org.gtsurvey.grid.HeightReader;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Opens a grid: with one of our plugins, else one of our GIS readers, else whatever else GeoTools finds. */
final class GridOpener {
    /** Our own option, for a DEM that does not say what its heights are measured in. */
    private static final String HEIGHT_UNIT = "heightUnit";

    private static final List<GridFileFormat> GIS_FORMATS = List.of(new GeoTiffInput(), new AsciiGridInput());

    private final Endpoint input;
    private final Map<String, String> options;
    private final @Nullable CoordinateReferenceSystem given;
    private final String givenText;
    private final Warnings warnings;

    /** A CRS, unless its text is blank, overrides the grid's own. */
    GridOpener(Endpoint input, Map<String, String> options, String crs, Warnings warnings) throws IOException {
        this.input = input;
        this.options = options;
        this.givenText = crs;
        this.given = crs.isBlank() ? null : CrsText.parse(crs, new Warnings());
        this.warnings = warnings;
    }

    /** Only the factories of our kind are made, as some others start the imaging library. */
    static List<HeightFormat> heightFormats() {
        return ServiceLoader.load(GridFormatFactorySpi.class, HeightFormat.class.getClassLoader()).stream()
                .filter(provider -> !provider.type().getName().startsWith("org.geotools."))
                .map(provider -> provider.get().createFormat())
                .filter(HeightFormat.class::isInstance)
                .map(HeightFormat.class::cast)
                .toList();
    }

    /** GeoTools' formats take their source as an untyped object. */
    private static Object source(Endpoint input) {
        return input.file()
                .<Object>map(file -> file.getFileSystem().equals(FileSystems.getDefault()) ? file.toFile() : file)
                .orElse(input.toString());
    }

    /** Our own formats come first, as some others load much to say no. */
    private static Optional<HeightFormat> plugin(Endpoint input) {
        List<HeightFormat> ours = heightFormats();
        return ours.stream()
                .filter(format -> format.isFamiliar(source(input)))
                .findFirst()
                .or(() -> ours.stream()
                        .filter(format -> format.accepts(source(input)))
                        .findFirst());
    }

    private static Optional<GridFileFormat> gisFormat(Endpoint input) throws IOException {
        for (GridFileFormat format : GIS_FORMATS) {
            if (input instanceof Endpoint.LocalFile file && format.recognises(file.path())) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    private static Optional<AbstractGridFormat> hostFormat(Endpoint input) {
        return input.file()
                .flatMap(file ->
                        GridFormatFinder.findFormats(file.toFile()).stream().findFirst());
    }

    static boolean canOpen(Endpoint input) throws IOException {
        return plugin(input).isPresent()
                || gisFormat(input).isPresent()
                || hostFormat(input).isPresent();
    }

    /** Empty if it is no grid. A tin is sampled exactly at the cell size, unless that is NaN. */
    Optional<OpenedGrid> open(double cellSize) throws IOException {
        try {
            Optional<HeightFormat> plugin = plugin(input);
            if (plugin.isPresent()) {
                return Optional.of(withUnit(open(plugin.get(), cellSize)));
            }
            Optional<GridFileFormat> gis = gisFormat(input);
            if (gis.isPresent()) {
                return Optional.of(withUnit(open(gis.get(), input.file().orElseThrow())));
            }
            Optional<AbstractGridFormat> host = hostFormat(input);
            return host.isEmpty() ? Optional.empty() : Optional.of(withUnit(openWithHost(host.get())));
        } catch (ArgumentException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Other readers report a damaged file with unchecked exceptions too.
            throw Messages.about(input, e);
        }
    }

    private void checkOptions(List<String> known) {
        ConversionSettings.refuseUnknown(
                "option",
                options,
                Stream.concat(known.stream(), Stream.of(HEIGHT_UNIT)).toList());
        if (Double.isNaN(HeightUnits.metres(options.getOrDefault(HEIGHT_UNIT, "m")))) {
            throw new ArgumentException("option: heightUnit must be one of m, ft, us-ft, km, cm, mm");
        }
        try {
            SampleMeaning.PLAIN.overriddenBy(new GridParameters(new HashMap<>(options)));
        } catch (IOException e) {
            throw new ArgumentException("option", e);
        }
    }

    private GeneralParameterValue[] parameters(AbstractGridFormat format) {
        GridFormatOptions known = new GridFormatOptions(format.getReadParameters());
        checkOptions(known.keys());
        return known.parse("option", options);
    }

    private Hints hints() {
        Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
        if (given != null) {
            hints.put(Hints.DEFAULT_COORDINATE_REFERENCE_SYSTEM, given);
        }
        return hints;
    }

    private OpenedGrid open(HeightFormat format, double cellSize) throws IOException {
        GridParameters parameters = GridParameters.of(parameters(format));
        if (!Double.isNaN(cellSize)) {
            parameters.values().putIfAbsent("cellSize", cellSize);
        }
        HeightReader reader = format.open(source(input), hints());
        warnings.addAll(reader.warnings());
        return new OpenedGrid(
                format.getName(),
                reader.field(parameters),
                reader.getCoordinateReferenceSystem(),
                reader.getFacts(),
                reader::dispose);
    }

    private OpenedGrid open(GridFileFormat format, Path file) throws IOException {
        checkOptions(format.options());
        RasterSource source = new RasterSource(file, format.open(file, options, warnings), mask(file), given, warnings);
        return new OpenedGrid(
                format.name(),
                source.field(new GridParameters(new HashMap<>(options))),
                source.crs(),
                source.facts(),
                () -> {});
    }

    /** GDAL keeps the mask of any format as a TIFF beside it. */
    private static @Nullable StoredGrid mask(Path grid) throws IOException {
        Path file = grid.resolveSibling(FileLocations.name(grid) + ".msk");
        try {
            return Files.isRegularFile(file) ? new GeoTiffInput().open(file, Map.of(), new Warnings()) : null;
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
    }

    private OpenedGrid openWithHost(AbstractGridFormat format) throws IOException {
        GeneralParameterValue[] parameters = parameters(format);
        GridCoverage2DReader reader = format.getReader(source(input), hints());
        if (reader == null) {
            throw new IOException("cannot be read as " + format.getName());
        }
        try {
            CoverageField field = new CoverageField(reader.read(parameters), warnings);
            CoordinateReferenceSystem crs =
                    given != null ? given : FileCrs.of(input.file().orElseThrow(), none -> field.crs(), warnings);
            return new OpenedGrid(format.getName(), field, crs, Map.of(), reader::dispose);
        } catch (IOException | RuntimeException e) {
            reader.dispose();
            throw e;
        }
    }

    /** The same heights with their unit, wherever that is stated, and with failures that name the input. */
    private OpenedGrid withUnit(OpenedGrid grid) throws IOException {
        String prj = input instanceof Endpoint.LocalFile file
                ? TextFiles.start(FileLocations.prj(file.path()), 1 << 16)
                : "";
        double unit = DoubleStream.of(
                        HeightUnits.metres(options.getOrDefault(HEIGHT_UNIT, "")),
                        VerticalSystem.unit(givenText, warnings),
                        grid.field().heightUnit(),
                        VerticalSystem.unit(prj, warnings))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        Heightfield named = new DerivedField(grid.field(), grid.field().lattice()) {
            @Override
            public void read(CellWindow window, double[] heights) throws IOException {
                try {
                    source.read(window, heights);
                } catch (IOException e) {
                    throw Messages.about(input, e);
                }
            }

            @Override
            public double[] heightsAt(double[] points, double fullTurn) throws IOException {
                try {
                    return source.heightsAt(points, fullTurn);
                } catch (IOException e) {
                    throw Messages.about(input, e);
                }
            }

            @Override
            public double heightUnit() {
                return unit;
            }
        };
        return new OpenedGrid(grid.format(), named, grid.crs(), grid.facts(), grid.reader());
    }
}
