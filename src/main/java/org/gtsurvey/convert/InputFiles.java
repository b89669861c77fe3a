package org.gtsurvey.convert;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.files.FolderFiles;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The inputs, with each folder replaced by the files in it.
 *
 * @param files in the order given, and a folder's in the order of their names; never none
 * @param merged whether there were several or a folder, so that each feature names its file
 */
record InputFiles(List<Named> files, boolean merged) {
    static final String UNPLACED =
            "has no CRS, and other inputs have; say where it is with --crs, or put a .prj beside it";

    private static final List<String> GRIDS = List.of(".tif", ".tiff", ".asc", ".ter", ".hf");

    /** An input, and its value of {@code source_file}. */
    record Named(Endpoint input, String label) {}

    /** What a folder is searched for. */
    enum Kind {
        FEATURES,
        GRIDS,
        EITHER
    }

    /** The output, if it lies in a folder, is passed over, so that the same command can be run again. */
    static InputFiles of(List<Endpoint> inputs, Kind kind, @Nullable Path output, Warnings warnings)
            throws IOException {
        Map<Object, Named> found = new LinkedHashMap<>();
        boolean merged = inputs.size() > 1;
        for (Endpoint input : inputs) {
            Path path = input.file().orElse(null);
            if (path != null && !Files.isReadable(path)) {
                throw Messages.about(path, Files.exists(path) ? "permission denied" : "no such file");
            }
            if (path == null || !Files.isDirectory(path)) {
                found.putIfAbsent(
                        path == null ? input : path.toRealPath(),
                        new Named(input, path == null ? input.toString() : FileLocations.name(path)));
                continue;
            }
            merged = true;
            for (Path file : inFolder(path, kind, output, warnings)) {
                found.putIfAbsent(
                        file.toRealPath(), new Named(new Endpoint.LocalFile(file), FolderFiles.label(path, file)));
            }
        }
        // Two files of one name are told apart by the paths that they were given with.
        Map<String, Long> uses =
                found.values().stream().collect(Collectors.groupingBy(Named::label, Collectors.counting()));
        return new InputFiles(
                found.values().stream()
                        .map(each -> uses.getOrDefault(each.label(), 0L) > 1
                                ? new Named(
                                        each.input(), each.input().toString().replace(File.separatorChar, '/'))
                                : each)
                        .toList(),
                merged);
    }

    private static List<Path> inFolder(Path folder, Kind kind, @Nullable Path output, Warnings warnings)
            throws IOException {
        Path written = output != null && Files.exists(output) ? output.toRealPath() : null;
        for (List<String> extensions : kind == Kind.GRIDS
                ? List.of(GRIDS, FeatureOpener.pluginExtensions())
                : kind == Kind.FEATURES
                        ? List.of(FeatureOpener.folderExtensions())
                        : List.of(FeatureOpener.folderExtensions(), GRIDS)) {
            List<Path> files = new ArrayList<>();
            for (Path file : FolderFiles.under(folder, extensions, warnings)) {
                if (written == null || !file.toRealPath().startsWith(written)) {
                    files.add(file);
                }
            }
            if (!files.isEmpty()) {
                return files;
            }
        }
        throw Messages.about(
                folder,
                "is a folder with no file in it that can be read as " + (kind == Kind.GRIDS ? "a grid" : "features"));
    }

    Endpoint first() {
        return files.get(0).input();
    }

    /** What is said of several inputs, in place of what each says of itself. */
    Map<String, Object> facts() {
        return Map.of("files", files.stream().map(Named::label).toList());
    }

    /** Those that no output may replace. */
    List<Path> paths(ConversionSettings settings) {
        return Stream.concat(
                        files.stream().flatMap(each -> each.input().file().stream()),
                        Stream.of(Path.of(settings.surface)).filter(Files::isRegularFile))
                .toList();
    }

    /** Passes on one input's warnings, placed in it if there are several. */
    void report(Named file, Warnings own, Warnings all) {
        if (merged) {
            all.addAll(own, file.label());
        } else {
            all.addAll(own);
        }
    }
}
