package org.gtsurvey.support.files;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The many ways in which hosts name a local file. */
public final class FileLocations {

    private FileLocations() {}

    /** The file named by a Path, File, URL, URI or text; null for anything else, remote addresses included. */
    public static @Nullable Path toPath(@Nullable Object source) {
        try {
            if (source instanceof Path path) {
                return path;
            }
            if (source instanceof File file) {
                return file.toPath();
            }
            if (source instanceof URL || source instanceof URI || source instanceof String) {
                return fromText(source.toString(), source instanceof String);
            }
            return null;
        } catch (IllegalArgumentException notAPath) {
            return null;
        }
    }

    private static @Nullable Path fromText(String text, boolean mayBePlain) {
        if (text.regionMatches(true, 0, "file:", 0, 5)) {
            return fromUrl(text, FileSystems.getDefault());
        }
        return mayBePlain && !text.isBlank() && !text.contains("://") ? Path.of(text) : null;
    }

    /** GeoTools' own conversion takes a file on a Windows share for a relative path, unless it exists. */
    public static Path fromUrl(String url, FileSystem system) {
        // File.toURL() leaves percent signs as they are, so a bare one is a letter of the name.
        String path = URLDecoder.decode(
                        url.substring("file:".length())
                                .split("\\?", 2)[0]
                                .replaceAll("%(?![0-9a-fA-F]{2})", "%25")
                                .replace("+", "%2B"),
                        StandardCharsets.UTF_8)
                .replaceFirst("(?i)^//localhost/", "///");
        if (!isWindows(system)) {
            return system.getPath(path.startsWith("//") ? path.substring(2) : path);
        }
        return system.getPath(path.replaceFirst("^/+(?=[A-Za-z]:)", "")
                .replaceFirst("^/{4,}", "//")
                .replaceFirst("^///", "/"));
    }

    /** A URI with no host, as SQLite needs it: a Windows share is then part of the path. */
    public static String hostlessUri(URI file) {
        return file.getRawAuthority() == null
                ? file.toString()
                : "file:////" + file.getRawAuthority() + file.getRawPath();
    }

    static boolean isWindows(FileSystem system) {
        return system.getSeparator().equals("\\");
    }

    /** The JDK's older test is far cheaper for a missing file, as it throws nothing. */
    static boolean exists(Path file) {
        return file.getFileSystem().equals(FileSystems.getDefault())
                ? file.toFile().exists()
                : Files.exists(file);
    }

    public static String name(Path file) {
        Path name = file.getFileName();
        return name == null ? "" : name.toString();
    }

    /** The lower-case extension with its dot, or nothing. */
    public static String extension(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot).toLowerCase(Locale.ROOT);
    }

    public static String stem(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** The {@code .prj} to read for a file. */
    public static Path prj(Path file) {
        return sibling(file, ".prj");
    }

    /** The {@code .prj} to write or remove for a file. It is never the one beside a link's target, which other files may share. */
    public static Path ownPrj(Path file) {
        return inEitherCase(file, ".prj");
    }

    /** The sidecar with a file's stem and another extension, in upper case if only that exists. */
    public static Path sibling(Path file, String extension) {
        return sidecar(file, each -> inEitherCase(each, extension));
    }

    /** The sidecar that has a suffix after a file's whole name. */
    public static Path suffixed(Path file, String suffix) {
        return sidecar(file, each -> each.resolveSibling(name(each) + suffix));
    }

    /** The sidecar in which GDAL keeps whatever a grid's own format cannot hold. */
    public static Path auxXml(Path file) {
        return suffixed(file, ".aux.xml");
    }

    private static Path inEitherCase(Path file, String extension) {
        Path lower = file.resolveSibling(stem(file) + extension);
        Path upper = file.resolveSibling(stem(file) + extension.toUpperCase(Locale.ROOT));
        return !exists(lower) && exists(upper) ? upper : lower;
    }

    /** A symbolic link with no sidecar of its own has that of the file that it leads to. */
    private static Path sidecar(Path file, UnaryOperator<Path> beside) {
        Path own = beside.apply(file);
        if (exists(own) || !Files.isSymbolicLink(file)) {
            return own;
        }
        try {
            Path ofTarget = beside.apply(file.toRealPath());
            return exists(ofTarget) ? ofTarget : own;
        } catch (IOException brokenLink) {
            return own;
        }
    }
}
