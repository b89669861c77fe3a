package org.gtsurvey.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.data.DataStore;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;

/** One run of a conversion: it pairs the input with the kind of output, and reports on it. */
final class Job {

    private final Request request;
    private final Warnings warnings = new Warnings();

    Job(Request request) {
        this.request = request;
    }

    Result run(Object output) throws IOException {
        request.requireInput();
        String name = output instanceof Path file ? FileLocations.extension(file) : output.toString();
        FeatureOutput features = Outputs.forFeatures(name, request);
        GridOutput grid = features == null ? Outputs.forGrid(name) : null;
        if (features != null && output instanceof Path file) {
            return writeFeatures(file, features);
        }
        if (grid == null) {
            throw new ArgumentException(
                    output + ": the output must end in one of " + String.join(" ", Outputs.names()));
        }
        if (output instanceof Path file) {
            return writeGrid(file, grid);
        }
        try (GridInput input = GridInput.open(request, warnings)) {
            grid.write(input.field(), input.crs(), output, warnings);
            return result(input);
        }
    }

    private Result writeFeatures(Path file, FeatureOutput format) throws IOException {
        format.prepare();
        try (OutputFile output = new OutputFile(file, request);
                FeatureInput input = FeatureInput.open(request, warnings)) {
            List<Feed> feeds = input.feeds(format.requiredCrs());
            output.write(staged -> format.write(feeds, staged, warnings));
            output.commit(input.crs(), feeds.get(0).crs(), warnings);
            return result(feeds);
        }
    }

    private Result writeGrid(Path file, GridOutput format) throws IOException {
        try (OutputFile output = new OutputFile(file, request);
                GridInput input = GridInput.open(request, warnings)) {
            output.write(staged -> format.write(input.field(), input.crs(), staged, warnings));
            output.commit(input.sourceCrs(), input.crs(), warnings);
            return result(input);
        }
    }

    Result preview(Path png) throws IOException {
        request.requireInput();
        if (!FileLocations.extension(png).equals(".png")) {
            throw new ArgumentException(png + ": a preview must end in .png");
        }
        return FeatureInput.canOpen(request)
                ? writeFeatures(png, new PlanPicture())
                : writeGrid(png, new HillshadePicture());
    }

    Result copy(DataStore target) throws IOException {
        request.requireInput();
        try (FeatureInput input = FeatureInput.open(request, warnings)) {
            List<Feed> feeds = input.feeds(null);
            new StoreCopy(target, request.overwrite, warnings).copy(feeds);
            return result(feeds);
        }
    }

    Result copy(Map<String, ?> parameters) throws IOException {
        request.requireInput();
        for (Object value : parameters.values()) {
            Path file = FileLocations.toPath(value);
            if (file != null
                    && request.input instanceof Path input
                    && Files.exists(file)
                    && Files.isSameFile(file, input)) {
                throw Messages.about(file, "is the input, which is never overwritten");
            }
        }
        try (FeatureInput input = FeatureInput.open(request, warnings)) {
            List<Feed> feeds = input.feeds(null);
            DataStore target = StoreCopy.open(parameters);
            try {
                new StoreCopy(target, request.overwrite, warnings).copy(feeds);
            } finally {
                target.dispose();
            }
            return result(feeds);
        }
    }

    private Result result(List<Feed> feeds) {
        Map<String, Long> counts = new LinkedHashMap<>();
        feeds.forEach(feed -> counts.put(feed.name(), feed.count()));
        String summary =
                feeds.stream().map(feed -> feed.count() + " " + feed.name()).collect(Collectors.joining(", "));
        return new Result(
                counts, summary + "; " + Description.label(feeds.get(0).crs()), warnings);
    }

    private Result result(GridInput input) {
        Lattice lattice = input.field().lattice();
        return new Result(
                Map.of(),
                lattice.width() + " x " + lattice.height() + " cells; " + Description.label(input.crs()),
                warnings);
    }
}
