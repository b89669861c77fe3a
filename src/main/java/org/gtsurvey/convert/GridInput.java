package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.coverage.grid.io.GridFormatFactorySpi;
import org.geotools.coverage.grid.io.GridFormatFinder;
import org.geotools.util.Converters;
import org.geotools.util.factory.Hints;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.crs.Reprojection;
import org.gtsurvey.gis.geotiff.GeoTiffHeightUnit;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.CoverageField;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.GridParameters;
import org.gtsurvey.grid.HeightFormat;
import org.gtsurvey.grid.HeightReader;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.WarpedField;
import org.gtsurvey.parameters.ParameterValues;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;

/** The input as a grid, found through SPI, then cropped and reprojected as asked. */
final class GridInput implements Closeable {

    /** Our own option, for a DEM that does not say what its heights are measured in. */
    private static final String HEIGHT_UNIT = "heightUnit";

    private final AbstractGridFormat format;
    private final GridCoverage2DReader reader;
    private final CoordinateReferenceSystem sourceCrs;
    private final CoordinateReferenceSystem crs;
    private final Heightfield field;

    private GridInput(
            ConversionSettings settings, AbstractGridFormat format, GridCoverage2DReader reader, Warnings warnings)
            throws IOException {
        this.format = format;
        this.reader = reader;
        Heightfield whole;
        if (reader instanceof HeightReader ours) {
            whole = ours.field(new GridParameters(new HashMap<>(settings.options)));
            sourceCrs = ours.getCoordinateReferenceSystem();
            ours.getWarnings().forEach(warnings::add);
        } else {
            CoverageField foreign = new CoverageField(reader.read(parameters(format, settings)), warnings);
            whole = foreign;
            sourceCrs = settings.givenCrs(new Warnings()).orElse(foreign.crs());
        }
        crs = settings.targetCrs(sourceCrs, warnings);
        Heightfield part = crop(whole, settings);
        MathTransform forward = Reprojection.between(sourceCrs, crs, warnings);
        field = reported(
                forward.isIdentity() ? part : WarpedField.of(part, forward),
                heightUnit(settings, reader, whole),
                settings);
    }

    static GridInput open(ConversionSettings settings, Warnings warnings) throws IOException {
        if (!settings.layers.isEmpty() || !settings.where.isBlank()) {
            throw new ArgumentException("a grid has no layers and no attributes to filter by");
        }
        AbstractGridFormat format = format(settings);
        checkOptions(format, settings);
        Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true);
        settings.givenCrs(warnings).ifPresent(crs -> hints.put(Hints.DEFAULT_COORDINATE_REFERENCE_SYSTEM, crs));
        settings.progress.report("reading", Double.NaN);
        GridCoverage2DReader reader = null;
        try {
            reader = format instanceof HeightFormat ours
                    ? ours.open(source(settings), hints)
                    : format.getReader(source(settings), hints);
            if (reader == null) {
                throw new IOException("cannot be read as " + format.getName());
            }
            GridInput input = new GridInput(settings, format, reader, warnings);
            reader = null;
            return input;
        } catch (ArgumentException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // Other readers report a damaged file with unchecked exceptions too.
            throw Messages.about(settings.input, e);
        } finally {
            if (reader != null) {
                reader.dispose();
            }
        }
    }

    /** GeoTools' formats take their source as an untyped object. */
    private static Object source(ConversionSettings settings) {
        return settings.input.file().<Object>map(Path::toFile).orElse(settings.input.toString());
    }

    /** Our own formats come first, as some others load much to say no. */
    static AbstractGridFormat format(ConversionSettings settings) throws IOException {
        Object source = source(settings);
        List<HeightFormat> ours = heightFormats();
        Optional<? extends AbstractGridFormat> found = ours.stream()
                .filter(format -> format.isFamiliar(source))
                .findFirst()
                .or(() -> ours.stream().filter(format -> format.accepts(source)).findFirst());
        if (found.isEmpty() && source instanceof File) {
            found = GridFormatFinder.findFormats(source).stream().findFirst();
        }
        return found.orElseThrow(() -> Messages.about(
                settings.input,
                FeatureInput.canOpen(settings)
                        ? "holds features, so it cannot be written as a grid"
                        : "is in no format that can be read"));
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

    private static Map<String, ParameterDescriptor<?>> settable(AbstractGridFormat format) {
        Map<String, ParameterDescriptor<?>> settable = new LinkedHashMap<>();
        for (GeneralParameterDescriptor each :
                format.getReadParameters().getDescriptor().descriptors()) {
            if (each instanceof ParameterDescriptor<?> parameter
                    && List.of(String.class, Boolean.class, Integer.class, Double.class)
                            .contains(parameter.getValueClass())) {
                settable.put(parameter.getName().getCode(), parameter);
            }
        }
        return settable;
    }

    private static void checkOptions(AbstractGridFormat format, ConversionSettings settings) {
        Map<String, ParameterDescriptor<?>> settable = settable(format);
        settings.refuseUnknownOptions(Stream.concat(settable.keySet().stream(), Stream.of(HEIGHT_UNIT))
                .toList());
        settable.forEach((key, parameter) -> {
            String value = settings.options.get(key);
            try {
                if (value != null && parameter.getValidValues() != null) {
                    ParameterValues.choose(key, value, new TreeSet<>(parameter.getValidValues()));
                } else if (value != null && parameter.getValueClass() == Boolean.class) {
                    ParameterValues.choose(key, value, List.of(true, false));
                } else if (value != null && parameter.getValueClass() != String.class) {
                    ParameterValues.number(
                            key,
                            value,
                            parameter.getMinimumValue() instanceof Number least
                                    ? least.doubleValue()
                                    : -Double.MAX_VALUE);
                }
            } catch (IOException e) {
                throw new ArgumentException("option", e);
            }
        });
    }

    private static GeneralParameterValue[] parameters(AbstractGridFormat format, ConversionSettings settings) {
        List<GeneralParameterValue> values = new ArrayList<>();
        settable(format).forEach((key, parameter) -> {
            if (settings.options.containsKey(key)) {
                ParameterValue<?> value = parameter.createValue();
                value.setValue(Converters.convert(settings.options.get(key), parameter.getValueClass()));
                values.add(value);
            }
        });
        return values.toArray(GeneralParameterValue[]::new);
    }

    private static Heightfield crop(Heightfield whole, ConversionSettings settings) throws IOException {
        CellWindow window =
                settings.box == null ? whole.lattice().all() : whole.lattice().window(settings.box, 0, 0);
        if (window == null) {
            throw new IOException("the bbox lies outside the grid");
        }
        return DerivedField.window(whole, window);
    }

    private static double heightUnit(ConversionSettings settings, GridCoverage2DReader reader, Heightfield field) {
        String given = settings.options.get(HEIGHT_UNIT);
        if (given != null && Double.isNaN(HeightUnits.metres(given))) {
            throw new ArgumentException("option: heightUnit must be one of m, ft, us-ft, km, cm, mm");
        }
        if (given != null) {
            return HeightUnits.metres(given);
        }
        return reader instanceof HeightReader || !Double.isNaN(field.heightUnit())
                ? field.heightUnit()
                : GeoTiffHeightUnit.metres(reader);
    }

    /** The same heights with a unit, telling of progress, and with failures that name the input. */
    private static Heightfield reported(Heightfield field, double unit, ConversionSettings settings) {
        return new DerivedField(field, field.lattice()) {
            @Override
            public void read(CellWindow window, double[] heights) throws IOException {
                settings.progress.report(
                        "heights", (double) window.row() / lattice().height());
                try {
                    source.read(window, heights);
                } catch (IOException e) {
                    throw Messages.about(settings.input, e);
                }
            }

            @Override
            public double heightUnit() {
                return unit;
            }
        };
    }

    String formatName() {
        return format.getName();
    }

    Map<String, Object> facts() {
        return reader instanceof Diagnostics diagnostics ? diagnostics.getFacts() : Map.of();
    }

    Heightfield field() {
        return field;
    }

    CoordinateReferenceSystem sourceCrs() {
        return sourceCrs;
    }

    CoordinateReferenceSystem crs() {
        return crs;
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
    }
}
