package org.gtsurvey.support.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** Lists the files under a folder. Hidden ones are passed over: they are work in progress, or a Mac's shadows. */
public final class FolderFiles {
    private static final int MAX_DEPTH = 50;

    private FolderFiles() {}

    /** The files that have one of the extensions, sorted by {@link #label}. An unreadable subfolder gives a warning. */
    public static List<Path> under(Path folder, Collection<String> extensions, Warnings warnings) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) {
                return !inner.equals(folder) && isHidden(inner)
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile()
                        && !isHidden(file)
                        && extensions.contains(FileLocations.extension(file))) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                if (file.equals(folder)) {
                    throw Messages.about(folder, e);
                }
                if (!(e instanceof FileSystemLoopException || e instanceof NoSuchFileException)) {
                    warnings.add(label(folder, file) + " was left out: " + Messages.cause(e));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return List.copyOf(files.stream()
                .collect(Collectors.toMap(
                        file -> label(folder, file), file -> file, (first, second) -> first, TreeMap::new))
                .values());
    }

    private static boolean isHidden(Path file) {
        return FileLocations.name(file).startsWith(".")
                || FileLocations.name(file).equals("__MACOSX");
    }

    /** A file's path within the folder, with forward slashes on any system. */
    public static String label(Path folder, Path file) {
        return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
    }
}
