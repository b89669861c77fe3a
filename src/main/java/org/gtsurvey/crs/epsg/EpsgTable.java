package org.gtsurvey.crs.epsg;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Pages of text that the build copies from the EPSG database into the command-line jar. Opening the database takes half a second,
 * and reading a page a millisecond. The plugin jar has no pages, because its host brings a database of its own.
 */
public final class EpsgTable {
    private static final String FOLDER = "org/gtsurvey/crs/epsg/table/";

    private EpsgTable() {}

    /** The rows of a page, each as its fields; empty if there is no such page. */
    public static Optional<List<List<String>>> read(String page) {
        try (InputStream in = EpsgTable.class.getResourceAsStream("/" + FOLDER + page)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(rows(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<List<String>> rows(String text) {
        List<List<String>> rows = new ArrayList<>();
        text.lines().forEach(line -> rows.add(List.of(line.split("\t", -1))));
        return rows;
    }

    /** Writes a page under a folder that will be the root of the jar. */
    public static void write(Path root, String page, List<List<String>> rows) throws IOException {
        StringBuilder text = new StringBuilder();
        rows.forEach(row -> text.append(String.join("\t", row)).append('\n'));
        if (!rows(text.toString()).equals(rows)) {
            throw new IOException("a field of " + page + " holds a tab or a line break");
        }
        Path file = root.resolve(FOLDER + page);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
