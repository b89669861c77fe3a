package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.geotools.api.data.DataStore;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.convert.features.FeatureHeights;
import org.gtsurvey.convert.features.FeaturePipeline;
import org.gtsurvey.convert.features.LayerMerger;
import org.gtsurvey.convert.grids.GridPipeline;
import org.gtsurvey.convert.grids.GridQuery;
import org.gtsurvey.convert.grids.InputGrid;
import org.gtsurvey.convert.grids.SurfaceTiles;
import org.gtsurvey.convert.heights.Surface;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.driver.Driver;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.OutputLimits;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.driver.geotools.StoreCopy;
import org.gtsurvey.driver.geotools.StoreFiles;
import org.gtsurvey.driver.list.Drivers;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** One run of a conversion: it opens the inputs, sends them through the steps, and hands the result to the output. */
final class ConversionRun implements Closeable {
    private final Drivers drivers = new Drivers();
    private final Warnings warnings = new Warnings();
    private final Request request;
    private final Progress progress;
    private final InputOpener opener;
    private Optional<InputFiles> surfaceFiles = Optional.empty();
    private Optional<Surface> surface = Optional.empty();

    ConversionRun(RequestDraft draft, Progress progress) {
        this.request = draft.parse(warnings);
        this.progress = progress;
        this.opener = new InputOpener(drivers, progress);
    }

    Result convert(Endpoint output) throws IOException {
        if (!request.writing().view().values().isEmpty()) {
            throw new InvalidRequest("option: only a preview has a view");
        }
        Drivers.Writers writers = drivers.writers(output);
        return write(inputs(writers.kind(), output.file()), writers, output);
    }

    Result preview(Endpoint output) throws IOException {
        InputFiles files = inputs(Drivers.Kind.EITHER, output.file());
        return write(
                files, Drivers.previews(output, files.title(), request.writing().view()), output);
    }

    private Result write(InputFiles files, Drivers.Writers writers, Endpoint output) throws IOException {
        boolean asGrid = writers.kind() == Drivers.Kind.EITHER
                ? isGrid(files, writers.grid().orElseThrow().writeOptions())
                : writers.kind() == Drivers.Kind.GRIDS;
        return asGrid
                ? writeGrid(files, writers.grid().orElseThrow(), output)
                : writeFeatures(
                        files, writers.features().orElseThrow(), output.file().orElseThrow());
    }

    /** An input that is both features and a grid is taken for features, unless a setting makes sense only for the grid. */
    private boolean isGrid(InputFiles files, List<String> gridWriteOptions) throws IOException {
        Options options = request.reading().options();
        Optional<FeatureDriver> reader = drivers.featureReader(files.first(), options);
        if (reader.isEmpty()
                || request.cells().needsGrid()
                || !Collections.disjoint(
                        gridWriteOptions, request.writing().options().values().keySet())) {
            return true;
        }
        Set<String> others = new HashSet<>(options.values().keySet());
        reader.get().readOptions().forEach(others::remove);
        return !others.isEmpty()
                && drivers.gridReader(files.first())
                        .filter(grid -> !Collections.disjoint(grid.readOptions(), others))
                        .isPresent();
    }

    private Result writeFeatures(InputFiles files, FeatureDriver writer, Path file) throws IOException {
        request.writing().options().refuseUnknown(writer.writeOptions());
        try (Resources loading = new Resources();
                GuardedOutput output = guard(files, writer, file)) {
            writer.prepare(loading);
            FeaturePipeline.Product product = features(files, writer);
            Tally tally = new Tally(product.layers(), progress);
            Map<String, Long> stated = new HashMap<>();
            output.write(staged -> writer.write(
                    tally.layers(), new WriteRequest(staged, request.writing().options(), warnings, stated)));
            Map<String, Long> counts = tally.counts(stated);
            output.commit(product.inputCrs(), Layer.crsOf(product.layers()), warnings);
            return Result.ofFeatures(product.layers(), counts, allWarnings());
        }
    }

    private Result writeGrid(InputFiles files, GridDriver writer, Endpoint target) throws IOException {
        Options options = request.writing().options();
        options.refuseUnknown(writer.writeOptions());
        try (GuardedOutput output =
                target instanceof Endpoint.LocalFile file ? guard(files, writer, file.path()) : null) {
            GridPipeline grid = grid(files);
            Heightfield field = grid.field(request.heights(), surface, warnings);
            CoordinateReferenceSystem written = writer.keepsCrs(options) ? grid.crs() : CrsProperties.NONE;
            GuardedOutput.Writing writing =
                    into -> writer.write(field, grid.crs(), new WriteRequest(into, options, warnings, Map.of()));
            if (output == null) {
                // What is no file cannot be put back as it was, so the heights are looked at first.
                HeightStatistics.of(field, field.lattice().all());
                grid.requireHeights();
                writing.into(target);
            } else {
                output.write(writing);
                grid.requireHeights();
                output.commit(grid.inputCrs(), written, warnings);
            }
            return Result.ofGrid(field.lattice(), written, allWarnings());
        }
    }

    Result copy(DataStore target) throws IOException {
        InputFiles files = inputs(Drivers.Kind.FEATURES, Optional.empty());
        return copy(files, layersForStore(files), target);
    }

    Result copy(Map<String, ?> parameters) throws IOException {
        List<Path> named = parameters.values().stream()
                .map(FileLocations::toPath)
                .filter(file -> file != null && Files.isRegularFile(file))
                .toList();
        InputFiles files = inputs(Drivers.Kind.FEATURES, named.stream().findFirst());
        for (Path file : named) {
            GuardedOutput.refuseInput(file, inputPaths(files));
        }
        List<Layer> layers = layersForStore(files);
        DataStore target = StoreCopy.open(parameters);
        try {
            return copy(files, layers, target);
        } finally {
            target.dispose();
        }
    }

    private List<Layer> layersForStore(InputFiles files) throws IOException {
        request.writing().options().refuseUnknown(List.of());
        return features(files, OutputLimits.NONE).layers();
    }

    private Result copy(InputFiles files, List<Layer> layers, DataStore target) throws IOException {
        if (request.inputs().contains(new Endpoint.OpenStore(target))) {
            throw new IOException("the target store is the input, which is never overwritten");
        }
        for (Path file : StoreFiles.of(target, layers.stream().map(Layer::name).toList()::contains)) {
            GuardedOutput.refuseInput(file, inputPaths(files));
        }
        Tally tally = new Tally(layers, progress);
        StoreCopy copy = new StoreCopy(target, warnings);
        if (request.writing().overwrite()) {
            copy.replace(tally.layers());
        } else {
            copy.copy(tally.layers());
        }
        return Result.ofFeatures(layers, tally.counts(Map.of()), allWarnings());
    }

    Map<String, Object> describe() throws IOException {
        InputFiles files = inputs(Drivers.Kind.EITHER, Optional.empty());
        InputDescription description = new InputDescription(opener);
        if (drivers.featureReader(files.first(), request.reading().options()).isPresent()) {
            List<LayerMerger.Input> listed = InputDescription.inOneSpace(open(files, OutputLimits.NONE), warnings);
            description.addLayers(
                    new Tally(features(files, listed, OutputLimits.NONE).layers(), progress));
        } else {
            GridPipeline grid = grid(files);
            description.addGrid(grid.field(request.heights(), surface, warnings), grid.crs());
            grid.requireHeights();
        }
        return description.with(allWarnings().list());
    }

    private InputFiles inputs(Drivers.Kind kind, Optional<Path> output) throws IOException {
        return InputFiles.of(request.inputs(), InputFiles.search(drivers, kind, output, warnings));
    }

    /** The files that no output may replace. */
    private List<Path> inputPaths(InputFiles files) throws IOException {
        List<Path> paths = new ArrayList<>(files.paths());
        if (surfaceFiles().isPresent()) {
            paths.addAll(surfaceFiles().orElseThrow().paths());
        }
        return paths;
    }

    /** An output that lies in the surface's folder is not passed over, since it cannot be told from a tile. */
    private Optional<InputFiles> surfaceFiles() throws IOException {
        if (surfaceFiles.isEmpty() && request.surface().isPresent()) {
            surfaceFiles = Optional.of(InputFiles.of(
                    List.of(new Endpoint.LocalFile(request.surface().get().path())),
                    InputFiles.search(drivers, Drivers.Kind.GRIDS, Optional.empty(), warnings)));
        }
        return surfaceFiles;
    }

    private GuardedOutput guard(InputFiles files, Driver writer, Path file) throws IOException {
        return new GuardedOutput(
                file,
                writer,
                new GuardedOutput.Inputs(inputPaths(files), drivers::readsPrj),
                request.writing().overwrite());
    }

    private List<LayerMerger.Input> open(InputFiles files, OutputLimits limits) throws IOException {
        request.checkForFeatures();
        return opener.features(
                files,
                request.reading().with(limits.lineDetail(request.writing().options())));
    }

    private FeaturePipeline.Product features(InputFiles files, OutputLimits limits) throws IOException {
        return features(files, open(files, limits), limits);
    }

    private FeaturePipeline.Product features(InputFiles files, List<LayerMerger.Input> inputs, OutputLimits limits)
            throws IOException {
        openSurface();
        FeatureHeights heights = new FeatureHeights(
                request.zFrom(),
                request.heights(),
                surface,
                request.reading().crs(),
                request.cells().target());
        FeaturePipeline pipeline = new FeaturePipeline(request.features(), heights, limits, warnings);
        return files.merged()
                ? pipeline.merged(inputs)
                : pipeline.of(inputs.get(0).layers());
    }

    private GridPipeline grid(InputFiles files) throws IOException {
        request.checkForGrid();
        GridQuery query = request.cells();
        List<InputGrid> inputs = opener.grids(
                files,
                request.reading(),
                query.target().asked().isEmpty() ? query.newCells().size() : OptionalDouble.empty());
        openSurface();
        try {
            return new GridPipeline(inputs, query, fraction -> progress.report("heights", fraction), warnings);
        } catch (IOException e) {
            throw Messages.about(files.first(), e);
        }
    }

    private void openSurface() throws IOException {
        if (request.surface().isPresent()) {
            Request.SurfaceFile asked = request.surface().get();
            List<InputGrid> tiles = opener.surface(
                    surfaceFiles().orElseThrow(),
                    asked.reading(),
                    request.reading().crs());
            surface = Optional.of(SurfaceTiles.join(
                    asked.path().toString(), tiles, request.cells().target().grids(), warnings));
        }
    }

    /** Those of reading come first. A store that is told the given CRS repeats what was said of it, which is counted once. */
    private Warnings allWarnings() {
        Warnings all = opener.warnings();
        all.addPass(warnings);
        surface.ifPresent(ground -> ground.report(all));
        return all.copy();
    }

    @Override
    public void close() throws IOException {
        opener.close();
    }
}
