package org.gtsurvey.support.files;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.stream.Stream;

/** Expands {@code *} and {@code ?} in the last part of a name, which the shells of Windows leave to programs. */
public final class Wildcards {
    private Wildcards() {}

    /** The files that match a pattern, in order. A text that already names a file, or matches no file, is returned unchanged. */
    public static List<String> expand(String text, FileSystem system) throws IOException {
        int start = 1
                + Math.max(
                        text.lastIndexOf('/'),
                        FileLocations.isWindows(system) ? Math.max(text.lastIndexOf('\\'), text.lastIndexOf(':')) : -1);
        String pattern = text.substring(start);
        if (!pattern.contains("*") && !pattern.contains("?")) {
            return List.of(text);
        }
        PathMatcher matcher = system.getPathMatcher("glob:" + pattern.replaceAll("[\\[\\]{}\\\\]", "\\\\$0"));
        try (Stream<Path> files = Files.list(system.getPath(start == 0 ? "." : text.substring(0, start)))) {
            List<String> found = files.filter(
                            file -> !FileLocations.name(file).startsWith(".") && matcher.matches(file.getFileName()))
                    .map(file -> text.substring(0, start) + FileLocations.name(file))
                    .sorted()
                    .toList();
            return found.isEmpty() || found.contains(text) ? List.of(text) : found;
        } catch (NoSuchFileException | NotDirectoryException | InvalidPathException noFolder) {
            return List.of(text);
        }
    }
}
