package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.data.DataStore;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.gis.GridOutput;
import org.gtsurvey.gis.sld.GridSldOutput;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.preview.FeaturePicture;
import org.gtsurvey.preview.HillshadePicture;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** One run of a conversion: it pairs the input with the kind of output, and reports on it. */
final class ConversionRun {
    private final ConversionSettings settings;
    private final Warnings warnings;

    ConversionRun(ConversionSettings settings) {
        this.settings = settings;
        this.warnings = settings.newWarnings();
    }

    private InputFiles inputs(InputFiles.Kind kind, @Nullable Path output) throws IOException {
        return InputFiles.of(settings.inputs, kind, output, warnings);
    }

    Result run(Endpoint output) throws IOException {
        if (!settings.viewOptions.isEmpty()) {
            throw new ArgumentException("option: only a preview has a view");
        }
        if (output instanceof Endpoint.LocalFile file) {
            String extension = FileLocations.extension(file.path());
            if (extension.equals(OutputFormats.STYLE)) {
                InputFiles files = inputs(InputFiles.Kind.EITHER, file.path());
                return isGrid(files)
                        ? writeGrid(files, file.path(), known(output, OutputFormats.forGrid(extension, settings)))
                        : writeFeatures(
                                files, file.path(), known(output, OutputFormats.forFeatures(extension, settings)));
            }
            FeatureOutput features = OutputFormats.forFeatures(extension, settings);
            if (features != null) {
                return writeFeatures(inputs(InputFiles.Kind.FEATURES, file.path()), file.path(), features);
            }
            GridOutput grid = known(output, OutputFormats.forGrid(extension, settings));
            return writeGrid(inputs(InputFiles.Kind.GRIDS, file.path()), file.path(), grid);
        }
        PluginGridOutput format = known(output, PluginGridOutput.named(output.toString(), settings.writeOptions));
        checkWriteOptions(format.options());
        try (GridInput input = GridInput.open(settings, inputs(InputFiles.Kind.GRIDS, null), warnings)) {
            // The clipboard cannot be put back as it was, so the heights are looked at first.
            HeightStatistics.of(input.field(), input.field().lattice().all());
            input.requireHeights();
            format.send(input.field(), input.crs(), output.toString(), warnings);
            return result(input);
        }
    }

    /** A 12d archive is both, and is taken for features unless a setting asks for its tin. */
    private boolean isGrid(InputFiles files) {
        return !FeatureInput.canOpen(settings, files.first())
                || settings.writeOptions.containsKey(GridSldOutput.STYLE)
                || settings.options.containsKey("tin")
                || settings.options.containsKey("cellSize")
                || !Double.isNaN(settings.cellSize);
    }

    private static <T> T known(Endpoint output, @Nullable T format) {
        if (format == null) {
            throw new ArgumentException(
                    output + ": the output must end in one of " + String.join(" ", OutputFormats.names()));
        }
        return format;
    }

    private void checkWriteOptions(List<String> known) {
        ConversionSettings.refuseUnknown("write-option", settings.writeOptions, known);
    }

    private Result writeFeatures(InputFiles files, Path file, FeatureOutput format) throws IOException {
        checkWriteOptions(format.options());
        format.prepare();
        try (GuardedOutput output = new GuardedOutput(file, format, files.paths(settings), settings.overwrite);
                FeatureInput input = FeatureInput.open(settings, files, warnings)) {
            Tally tally = new Tally(input.select(format), settings.progress);
            List<Layer> layers = tally.layers();
            output.write(staged -> format.write(layers, staged, warnings));
            Map<String, Long> counts =
                    tally.counts(format instanceof PluginFeatureOutput plugin ? plugin.stated() : Map.of());
            output.commit(input.crs(), Layer.crsOf(layers), warnings);
            return result(layers, counts, input);
        }
    }

    private Result writeGrid(InputFiles files, Path file, GridOutput format) throws IOException {
        checkWriteOptions(format.options());
        try (GuardedOutput output = new GuardedOutput(file, format, files.paths(settings), settings.overwrite);
                GridInput input = GridInput.open(settings, files, warnings)) {
            output.write(staged -> format.write(input.field(), input.crs(), staged, warnings));
            input.requireHeights();
            output.commit(input.sourceCrs(), input.crs(), warnings);
            return result(input);
        }
    }

    Result preview(Path png) throws IOException {
        InputFiles files = inputs(InputFiles.Kind.EITHER, png);
        if (!FileLocations.extension(png).equals(".png")) {
            throw new ArgumentException(png + ": a preview must end in .png");
        }
        String title = files.merged()
                ? files.files().size() + " files"
                : files.first().file().map(FileLocations::name).orElse("");
        boolean side = ConversionSettings.choice(
                        "option", settings.viewOptions, ConversionSettings.VIEW, List.of("plan", "elevation"))
                .equals("elevation");
        if (side && isGrid(files)) {
            throw new ArgumentException("option: a grid has no elevation view");
        }
        return isGrid(files)
                ? writeGrid(files, png, new HillshadePicture(title))
                : writeFeatures(files, png, new FeaturePicture(title, side));
    }

    Result copy(DataStore target) throws IOException {
        checkWriteOptions(List.of());
        try (FeatureInput input = FeatureInput.open(settings, inputs(InputFiles.Kind.FEATURES, null), warnings)) {
            Tally tally = new Tally(input.select(null), settings.progress);
            List<Layer> layers = tally.layers();
            new StoreCopy(target, settings.overwrite, warnings).copy(layers);
            return result(layers, tally.counts(Map.of()), input);
        }
    }

    Result copy(Map<String, ?> parameters) throws IOException {
        checkWriteOptions(List.of());
        List<Path> named = parameters.values().stream()
                .map(FileLocations::toPath)
                .filter(file -> file != null && Files.isRegularFile(file))
                .toList();
        InputFiles files = inputs(InputFiles.Kind.FEATURES, named.isEmpty() ? null : named.get(0));
        for (Path file : named) {
            GuardedOutput.refuseInput(file, files.paths(settings));
        }
        try (FeatureInput input = FeatureInput.open(settings, files, warnings)) {
            Tally tally = new Tally(input.select(null), settings.progress);
            List<Layer> layers = tally.layers();
            DataStore target = StoreCopy.open(parameters);
            try {
                new StoreCopy(target, settings.overwrite, warnings).copy(layers);
            } finally {
                target.dispose();
            }
            return result(layers, tally.counts(Map.of()), input);
        }
    }

    private static Result result(List<Layer> layers, Map<String, Long> counts, FeatureInput input) {
        String summary = layers.stream()
                .map(layer -> counts.get(layer.name()) + " " + layer.name())
                .collect(Collectors.joining(", "));
        return new Result(
                counts,
                summary + "; "
                        + layers.stream()
                                .map(layer ->
                                        CrsProperties.label(layer.isSpatial() ? layer.crs() : Layer.crsOf(layers)))
                                .distinct()
                                .collect(Collectors.joining(", ")),
                input.warnings());
    }

    private Result result(GridInput input) {
        Lattice lattice = input.field().lattice();
        return new Result(
                Map.of(),
                lattice.width() + " x " + lattice.height() + " cells; " + CrsProperties.label(input.crs()),
                warnings);
    }
}
