package org.gtsurvey.convert;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.gtsurvey.driver.Endpoint;
import org.gtsurvey.driver.geotools.StoreFiles;
import org.gtsurvey.driver.list.DataFiles;
import org.gtsurvey.driver.list.Drivers;
import org.gtsurvey.driver.list.UnreadFormats;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FolderFiles;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/**
 * The inputs, with each folder replaced by the files in it.
 *
 * @param files in the order given, and a folder's in the order of their names; never none
 * @param merged whether there were several or a folder, so that each feature names its file
 */
record InputFiles(List<Named> files, boolean merged) {
    /** An input, and its value of {@code source_file}. */
    record Named(Endpoint input, String label) {}

    /** Lists the files of a folder that are to be read. */
    interface FolderSearch {
        /** Files that the request names are not reported as left out. */
        List<Path> in(Path folder, List<Path> named) throws IOException;
    }

    static InputFiles of(List<Endpoint> inputs, FolderSearch search) throws IOException {
        Map<Object, Named> found = new LinkedHashMap<>();
        boolean merged = inputs.size() > 1;
        for (Endpoint input : inputs) {
            Path path = input.file().orElse(null);
            if (path == null) {
                found.putIfAbsent(input, new Named(input, input.toString()));
            } else if (!Files.isReadable(path)) {
                throw Messages.about(path, Files.exists(path) ? "permission denied" : "no such file");
            } else if (Files.isDirectory(path)) {
                merged = true;
                for (Path file : search.in(
                        path,
                        inputs.stream().flatMap(each -> each.file().stream()).toList())) {
                    found.putIfAbsent(
                            file.toRealPath(), new Named(new Endpoint.LocalFile(file), FolderFiles.label(path, file)));
                }
            } else {
                found.putIfAbsent(path.toRealPath(), new Named(input, FileLocations.name(path)));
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

    /** Searches for one kind of data. An output that lies in the folder is passed over, so that a command can be run again. */
    static FolderSearch search(Drivers drivers, Drivers.Kind kind, Optional<Path> output, Warnings warnings) {
        return (folder, named) -> {
            Path written = output.isPresent() && Files.exists(output.get())
                    ? output.get().toRealPath()
                    : null;
            List<Path> all = new ArrayList<>();
            for (Path file : FolderFiles.under(folder, any -> true, warnings)) {
                if (written == null || !file.toRealPath().startsWith(written)) {
                    all.add(file);
                }
            }
            List<Path> read = drivers.folderExtensions(kind).stream()
                    .map(extensions -> all.stream()
                            .filter(file -> extensions.contains(FileLocations.extension(file)))
                            .toList())
                    .filter(files -> !files.isEmpty())
                    .findFirst()
                    .orElse(List.of());
            Set<Path> accountedFor = new HashSet<>(read);
            accountedFor.addAll(named);
            List<String> leftOut = DataFiles.leftOut(folder, all, accountedFor, drivers);
            if (read.isEmpty()) {
                throw Messages.about(
                        folder,
                        FileLocations.extension(folder).equals(".gdb")
                                ? UnreadFormats.advice(new Endpoint.LocalFile(folder))
                                : "is a folder with no file in it that can be read as "
                                        + (kind == Drivers.Kind.GRIDS ? "a grid" : "features")
                                        + (leftOut.isEmpty() ? "" : "; " + leftOut.get(0)));
            }
            leftOut.forEach(warnings::add);
            return read;
        };
    }

    Endpoint first() {
        return files.get(0).input();
    }

    /** The files that are read, directly or through a store. */
    List<Path> paths() throws IOException {
        List<Path> paths = new ArrayList<>();
        for (Named each : files) {
            paths.addAll(
                    each.input() instanceof Endpoint.OpenStore open
                            ? StoreFiles.of(open.store(), layer -> true)
                            : each.input().file().stream().toList());
        }
        return paths;
    }

    /** What the inputs are called as a whole. */
    String title() {
        return merged
                ? files.size() + " files"
                : first().file().map(FileLocations::name).orElse("");
    }
}
