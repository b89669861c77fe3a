package org.gtsurvey.support.files;

import java.io.IOException;
import java.nio.charset.Charset;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** Lists the files under a folder. Hidden ones are passed over: they are work in progress, or a Mac's shadows. */
public final class FolderFiles {
    private static final int MAX_DEPTH = 50;

    private FolderFiles() {}

    /** The files that have one of the extensions, sorted by {@link #label}. An unreadable subfolder gives a warning. */
    public static List<Path> under(Path folder, Collection<String> extensions, Warnings warnings) throws IOException {
        return under(folder, file -> extensions.contains(FileLocations.extension(file)), warnings);
    }

    /** The files that pass a test, sorted by {@link #label}. An unreadable subfolder gives a warning. */
    public static List<Path> under(Path folder, Predicate<Path> wanted, Warnings warnings) throws IOException {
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
                if (attributes.isRegularFile() && !isHidden(file) && wanted.test(file)) {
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

    /** The names of the files in a ZIP; none if it cannot be read. */
    public static List<String> inZip(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile(), Charset.forName("IBM437"))) {
            return zip.stream()
                    .map(entry -> entry.getName().replace('\\', '/'))
                    .filter(name -> !name.endsWith("/")
                            && Stream.of(name.split("/", -1)).noneMatch(FolderFiles::isHidden))
                    .toList();
        } catch (IOException | IllegalArgumentException damaged) {
            return List.of();
        }
    }

    private static boolean isHidden(Path file) {
        return isHidden(FileLocations.name(file));
    }

    private static boolean isHidden(String name) {
        return (name.startsWith(".") && !name.equals(".") && !name.equals("..")) || name.equals("__MACOSX");
    }

    /** A file's path within the folder, with forward slashes on any system. */
    public static String label(Path folder, Path file) {
        return folder.relativize(file).toString().replace(folder.getFileSystem().getSeparator(), "/");
    }
}
