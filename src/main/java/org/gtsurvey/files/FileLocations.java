package org.gtsurvey.files;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Locale;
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
        } catch (IllegalArgumentException | MalformedURLException notAPath) {
            return null;
        }
    }

    private static @Nullable Path fromText(String text, boolean mayBePlain) throws MalformedURLException {
        if (text.regionMatches(true, 0, "file:", 0, 5)) {
            // File.toURL() leaves percent signs as they are, so a bare one is a letter of the name.
            String escaped = text.replaceAll("%(?![0-9a-fA-F]{2})", "%25");
            return org.geotools.util.URLs.urlToFile(new URL(escaped)).toPath();
        }
        return mayBePlain && !text.isBlank() && !text.contains("://") ? Path.of(text) : null;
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

    /** The {@code .prj} beside a file. */
    public static Path prj(Path file) {
        return sibling(file, ".prj");
    }

    /** The file with the same stem and another extension, in upper case if only that exists. */
    public static Path sibling(Path file, String extension) {
        Path lower = file.resolveSibling(stem(file) + extension);
        Path upper = file.resolveSibling(stem(file) + extension.toUpperCase(Locale.ROOT));
        return !lower.toFile().exists() && upper.toFile().exists() ? upper : lower;
    }

    /** Where GDAL keeps what it cannot put in a grid's own file. */
    public static Path auxXml(Path file) {
        return file.resolveSibling(name(file) + ".aux.xml");
    }
}
