package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gtsurvey.Warning;
import org.gtsurvey.convert.features.LayerMerger;
import org.gtsurvey.convert.grids.InputGrid;
import org.gtsurvey.crs.AreaCheck;
import org.gtsurvey.crs.GivenCrs;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.VerticalSystem;
import org.gtsurvey.driver.Driver;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.GridDriver;
import org.gtsurvey.driver.Options;
import org.gtsurvey.driver.ReadRequest;
import org.gtsurvey.driver.ReadSettings;
import org.gtsurvey.driver.list.Drivers;
import org.gtsurvey.driver.list.UnreadFormats;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.Roles;
import org.gtsurvey.layer.merge.MergedFiles;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.Resources;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;

/** Opens the inputs of one run, each with its driver, and keeps what they say of themselves. Closing it closes them all. */
final class InputOpener implements Closeable {
    /** The option that every grid takes, for heights whose unit is not stated. */
    private static final String HEIGHT_UNIT = "heightUnit";

    private final Drivers drivers;
    private final Progress progress;
    private final Resources resources = new Resources();
    private final Set<String> formats = new LinkedHashSet<>();

    /** An input goes on warning for as long as its features are read, so its warnings are gathered only at the end. */
    private final List<Consumer<Warnings>> reports = new ArrayList<>();

    /** The inputs of a merge, with their labels, under the driver that opened them. */
    private final Map<FeatureDriver, List<Map.Entry<String, FeatureDriver.Opened>>> merged = new LinkedHashMap<>();

    private Supplier<Map<String, Object>> facts = Map::of;

    InputOpener(Drivers drivers, Progress progress) {
        this.drivers = drivers;
        this.progress = progress;
    }

    List<LayerMerger.Input> features(InputFiles files, ReadSettings settings) throws IOException {
        List<FeatureDriver> readers = new ArrayList<>();
        for (InputFiles.Named file : files.files()) {
            readers.add(featureReader(file.input(), settings.options()));
        }
        settings.options()
                .refuseUnknown(readers.stream()
                        .flatMap(reader -> reader.readOptions().stream())
                        .distinct()
                        .toList());
        List<Role> roles = drivers.roles();
        List<LayerMerger.Input> inputs = new ArrayList<>();
        for (FeatureDriver reader : readers) {
            InputFiles.Named file = files.files().get(inputs.size());
            progress.report("reading", files.merged() ? (double) inputs.size() / readers.size() : Double.NaN);
            FeatureDriver.Opened opened;
            try {
                opened = reader.open(request(files, file, settings));
            } catch (IOException e) {
                throw Messages.about(file.input(), e);
            }
            note(files, reader, opened.facts());
            if (files.merged()) {
                merged.computeIfAbsent(reader, unused -> new ArrayList<>()).add(Map.entry(file.label(), opened));
            }
            AreaWatch watch = new AreaWatch();
            reportOn(files, file, watch::report);
            inputs.add(new LayerMerger.Input(
                    file.label(),
                    opened.layers().stream()
                            .map(layer -> layer.with(Roles.identified(layer.type(), roles))
                                    .from(file.input().toString()))
                            .map(watch::watched)
                            .toList()));
        }
        if (inputs.stream().allMatch(input -> input.layers().isEmpty())) {
            throw Messages.about(files.first(), "has no layers");
        }
        return files.merged() ? fitToMerge(inputs) : inputs;
    }

    private List<LayerMerger.Input> fitToMerge(List<LayerMerger.Input> inputs) throws IOException {
        MergedFiles files = new MergedFiles();
        inputs.forEach(input -> input.layers().stream()
                .filter(Layer::isSpatial)
                .forEach(layer -> files.add(input.label(), layer.type().getUserData())));
        Warnings found = new Warnings();
        reports.add(all -> all.addAll(found));
        files.checkAnchor(found);
        List<String> leftOut = files.leaveOutElevations(found);
        return inputs.stream().filter(input -> !leftOut.contains(input.label())).toList();
    }

    private FeatureDriver featureReader(Endpoint input, Options options) throws IOException {
        Optional<FeatureDriver> reader = drivers.featureReader(input, options);
        if (reader.isEmpty()) {
            throw Messages.about(
                    input,
                    drivers.gridReader(input).isPresent()
                            ? "is a grid, so it cannot be written as features"
                            : UnreadFormats.advice(input));
        }
        return reader.get();
    }

    /** A format with no cells of its own is sampled exactly at the cell size, if there is one. */
    List<InputGrid> grids(InputFiles files, ReadSettings settings, OptionalDouble cellSize) throws IOException {
        progress.report("reading", Double.NaN);
        List<InputGrid> grids = new ArrayList<>();
        for (InputFiles.Named file : files.files()) {
            GridDriver reader = gridReader(file.input(), settings.options());
            ReadSettings own = cellSize.isPresent() && reader.readOptions().contains(GridDriver.CELL_SIZE)
                    ? new ReadSettings(
                            settings.options()
                                    .withDefault(GridDriver.CELL_SIZE, String.valueOf(cellSize.getAsDouble())),
                            settings.crs(),
                            settings.hints())
                    : settings;
            ReadRequest request = request(files, file, own);
            GridDriver.Opened opened = open(reader, request);
            note(files, reader, opened::facts);
            InputGrid grid = withUnit(opened, request, settings.crs());
            reportOn(files, file, found -> checkArea(grid, found));
            grids.add(grid);
        }
        return grids;
    }

    private GridDriver gridReader(Endpoint input, Options options) throws IOException {
        Optional<GridDriver> reader = drivers.gridReader(input);
        if (reader.isEmpty()) {
            throw Messages.about(
                    input,
                    drivers.featureReader(input, options).isPresent()
                            ? UnreadFormats.adviceForGrid(input)
                            : UnreadFormats.advice(input));
        }
        return reader.get();
    }

    /** A surface that states no CRS is taken to be in the one that was given for the input. */
    List<InputGrid> surface(InputFiles files, ReadSettings settings, Optional<GivenCrs> ofInput) throws IOException {
        ReadSettings ofTile = files.merged()
                ? new ReadSettings(
                        settings.options(),
                        settings.crs(),
                        Set.of(ReadSettings.Hint.ONE_OF_SEVERAL, ReadSettings.Hint.MAY_GO_UNREAD))
                : settings;
        List<InputGrid> tiles = new ArrayList<>();
        Warnings astray = new Warnings();
        reports.add(all -> ofSurface(astray).list().forEach(all::add));
        for (InputFiles.Named file : files.files()) {
            GridDriver reader = drivers.gridReader(file.input())
                    .orElseThrow(() -> Messages.about(file.input(), "is no grid or tin, so it cannot be the surface"));
            Warnings own = new Warnings();
            reports.add(all -> ofSurface(own)
                    .forEach(
                            (kind, warning) -> all.add(kind, files.merged() ? warning.within(file.label()) : warning)));
            ReadRequest request = new ReadRequest(file.input(), ofTile, own, resources);
            InputGrid tile =
                    withUnit(open(reader, request), request, settings.crs().or(() -> ofInput));
            own.withdraw(WarningKind.OutsideArea.class::isInstance);
            checkArea(tile, astray);
            tiles.add(tile);
        }
        return tiles;
    }

    /** Rewords a file's warnings to say that they concern the surface. */
    private static Warnings ofSurface(Warnings own) {
        Warnings all = new Warnings();
        own.forEach((kind, warning) -> all.add(
                kind,
                new Warning(
                        "the surface: " + warning.message()
                                + (kind instanceof WarningKind.DefaultTaken choice
                                        ? ", as --option surface." + choice.parameter()
                                        : ""),
                        warning.count(),
                        warning.firstPlace())));
        return all;
    }

    private static void checkArea(InputGrid grid, Warnings warnings) {
        AreaCheck.ofGrid(grid.field().lattice().envelope(), grid.crs(), warnings);
    }

    private static GridDriver.Opened open(GridDriver reader, ReadRequest request) throws IOException {
        request.options()
                .refuseUnknown(Stream.concat(reader.readOptions().stream(), Stream.of(HEIGHT_UNIT))
                        .toList());
        request.options()
                .get(
                        SampleMeaning.NO_DATA,
                        text -> text.isBlank() ? Double.NaN : SampleMeaning.parseNoData(text.strip()));
        try {
            return reader.open(request);
        } catch (InvalidRequest e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // GeoTools' readers report a damaged file with unchecked exceptions too.
            throw Messages.about(request.input(), e);
        }
    }

    /** The unit of a grid's heights is the first that is stated: by the option, the given CRS, the file, or its {@code .prj}. */
    private static InputGrid withUnit(GridDriver.Opened grid, ReadRequest request, Optional<GivenCrs> fallback)
            throws IOException {
        Optional<Double> asked = request.options().get(HEIGHT_UNIT, HeightUnits::metres);
        if (asked.isPresent() && asked.get().isNaN()) {
            throw new InvalidRequest("option: heightUnit must be one of m, ft, us-ft, km, cm, mm");
        }
        String prj = request.input() instanceof Endpoint.LocalFile file
                ? TextFiles.start(FileLocations.prj(file.path()), 1 << 16)
                : "";
        double unit = DoubleStream.of(
                        asked.orElse(Double.NaN),
                        VerticalSystem.unit(
                                request.overridingCrs().map(GivenCrs::text).orElse(""), request.warnings()),
                        grid.field().heightUnit(),
                        VerticalSystem.unit(prj, request.warnings()))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        return InputGrid.of(
                request.input().toString(),
                grid.field(),
                CrsProperties.isOnEarth(grid.crs())
                        ? grid.crs()
                        : fallback.map(GivenCrs::system).orElse(grid.crs()),
                unit);
    }

    private ReadRequest request(InputFiles files, InputFiles.Named file, ReadSettings settings) {
        Warnings own = new Warnings();
        Set<ReadSettings.Hint> hints = new HashSet<>(settings.hints());
        if (files.merged()) {
            hints.add(ReadSettings.Hint.ONE_OF_SEVERAL);
        }
        // A conversion checks the area itself, as it may give the data another CRS than its store or reader did.
        own.withdraw(WarningKind.OutsideArea.class::isInstance);
        reportOn(files, file, found -> found.addAll(own));
        return new ReadRequest(
                file.input(),
                new ReadSettings(settings.options(), settings.crs(), hints, settings.lineDetail()),
                own,
                resources);
    }

    /** Has some warnings of one input gathered at the end, under the input's name if there are several. */
    private void reportOn(InputFiles files, InputFiles.Named file, Consumer<Warnings> report) {
        reports.add(all -> {
            Warnings found = new Warnings();
            report.accept(found);
            if (files.merged()) {
                all.addAll(found, file.label());
            } else {
                all.addAll(found);
            }
        });
    }

    private void note(InputFiles files, Driver reader, Supplier<Map<String, Object>> ofFile) {
        formats.add(reader.format().name());
        facts = files.merged()
                ? () -> Map.of(
                        "files",
                        files.files().stream().map(InputFiles.Named::label).toList())
                : ofFile;
    }

    /** The names of the inputs' formats; empty for a store that has none. */
    String formatNames() {
        return String.join(", ", formats);
    }

    /** What a single input says of itself, or the list of several and what they say together. */
    Map<String, Object> facts() {
        Map<String, Object> all = new LinkedHashMap<>(facts.get());
        merged.forEach((reader, inputs) -> {
            Map<String, Object> totals = reader.factsOfSeveral(inputs);
            all.putAll(totals);
            if (!totals.isEmpty() && merged.size() > 1) {
                reports.add(found -> found.addOnce(
                        "the totals count only the " + reader.format().name() + " files"));
            }
        });
        return all;
    }

    /** The warnings of reading, which are complete once the data has been read. */
    Warnings warnings() {
        Warnings all = new Warnings();
        reports.forEach(report -> report.accept(all));
        return all;
    }

    @Override
    public void close() throws IOException {
        resources.close();
    }
}
