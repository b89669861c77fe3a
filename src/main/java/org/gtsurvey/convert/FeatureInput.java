package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.convert.features.FeatureHeights;
import org.gtsurvey.convert.features.FeaturePipeline;
import org.gtsurvey.convert.features.FeatureQuery;
import org.gtsurvey.convert.features.LayerMerger;
import org.gtsurvey.convert.heights.Surface;
import org.gtsurvey.crs.CornerBox;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.GivenCrs;
import org.gtsurvey.driver.OutputLimits;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.report.InvalidRequest;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** The inputs as layers, and those of their layers and features that were asked for. */
final class FeatureInput implements Closeable {
    private final ConversionSettings settings;
    private final InputFiles files;
    private final Warnings warnings;
    private final List<OpenedFeatures> inputs = new ArrayList<>();
    private Closeable surfaceReader = () -> {};
    private @Nullable Surface surface;
    private CoordinateReferenceSystem crs = CrsProperties.NONE;

    private FeatureInput(ConversionSettings settings, InputFiles files, Warnings warnings) {
        this.settings = settings;
        this.files = files;
        this.warnings = warnings;
    }

    static boolean canOpen(ConversionSettings settings, Endpoint input) {
        return new FeatureOpener(settings, null, false).canOpen(input);
    }

    static FeatureInput open(ConversionSettings settings, InputFiles files, Warnings warnings) throws IOException {
        settings.filter();
        settings.checkHeights();
        if (!Double.isNaN(settings.cellSize)) {
            throw new ArgumentException("cell-size: only a grid has cells");
        }
        FeatureOpener opener =
                new FeatureOpener(settings, settings.givenCrs(warnings).orElse(null), files.merged());
        Set<String> known = new LinkedHashSet<>();
        for (InputFiles.Named file : files.files()) {
            known.addAll(opener.options(file.input()));
        }
        ConversionSettings.refuseUnknown("option", settings.options, known);
        FeatureInput input = new FeatureInput(settings, files, warnings);
        try {
            for (InputFiles.Named file : files.files()) {
                settings.progress.report(
                        "reading",
                        files.merged()
                                ? (double) input.inputs.size() / files.files().size()
                                : Double.NaN);
                input.inputs.add(opener.open(file));
            }
        } catch (IOException | RuntimeException e) {
            input.close();
            throw e;
        }
        return input;
    }

    /** The names of the inputs' formats; empty for a store that has none. */
    String formatName() {
        return inputs.stream().map(OpenedFeatures::format).distinct().collect(Collectors.joining(", "));
    }

    Map<String, Object> facts() {
        return files.merged() ? files.facts() : inputs.get(0).facts().get();
    }

    /** Where the first input lies. It is known once the layers have been selected. */
    CoordinateReferenceSystem crs() {
        return crs;
    }

    /** The layers that were asked for; never none. The output, if it is a file, may have its say in their CRS. */
    List<Layer> select(@Nullable FeatureOutput output) throws IOException {
        if (inputs.stream().allMatch(input -> input.layers().isEmpty())) {
            throw Messages.about(files.first(), "has no layers");
        }
        if (!settings.surface.isEmpty()) {
            OpenedGrid grid = settings.openSurface(warnings);
            surfaceReader = grid.reader();
            surface = settings.surface(grid);
        }
        List<LayerMerger.Input> all = inputs.stream()
                .map(input -> new LayerMerger.Input(
                        input.file().label(),
                        input.layers().stream()
                                .map(layer -> layer.placed(input.crs(layer))
                                        .from(input.file().input().toString()))
                                .toList()))
                .toList();
        try {
            FeaturePipeline pipeline = new FeaturePipeline(
                    new FeatureQuery(
                            settings.layers,
                            settings.filter(),
                            Optional.ofNullable(settings.corners)
                                    .map(c -> new CornerBox(c.p0.x, c.p0.y, c.p1.x, c.p1.y))),
                    new FeatureHeights(
                            settings.heights(),
                            Optional.ofNullable(surface),
                            settings.givenCrs(warnings).map(system -> new GivenCrs(settings.crs, system)),
                            settings.target(warnings)),
                    output == null ? OutputLimits.NONE : output,
                    warnings);
            FeaturePipeline.Product product = files.merged()
                    ? pipeline.merged(all)
                    : pipeline.of(all.get(0).layers());
            crs = product.inputCrs();
            return product.layers();
        } catch (InvalidRequest e) {
            throw new ArgumentException(String.valueOf(e.getMessage()));
        }
    }

    /** Those of reading come first, and are complete once the layers have been read. */
    Warnings warnings() {
        Warnings all = new Warnings();
        inputs.forEach(input -> files.report(input.file(), input.warnings(), all));
        // A store that is told the caller's CRS repeats what was said of it.
        all.addPass(warnings);
        if (surface != null) {
            surface.report(all);
        }
        return all;
    }

    @Override
    public void close() throws IOException {
        for (OpenedFeatures input : inputs) {
            input.resources().close();
        }
        surfaceReader.close();
    }
}
