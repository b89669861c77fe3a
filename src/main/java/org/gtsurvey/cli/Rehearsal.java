package org.gtsurvey.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs the usual commands on the samples in the jar, so that Java can list the classes that they need. */
public final class Rehearsal {
    private static final List<String> SAMPLES = List.of("demo.3d", "road.12da", "hill.ter");

    /** A word with a dot is a file. */
    private static final String COMMANDS = """
            info demo.3d --json
            convert demo.3d cave.gpkg --progress
            convert cave.gpkg cave.3d
            convert demo.3d cave.geojson --where length>1
            convert road.12da road.gpkg --crs +proj=tmerc
            convert road.gpkg lines.shp --layer lines
            convert lines.shp lines.12da
            convert hill.ter hill.tif
            convert hill.tif hill.asc
            convert hill.asc again.ter
            """;

    private Rehearsal() {}

    /** The argument is a folder to work in. A folder with SQLite's library is left there. */
    public static void main(String[] args) throws IOException, InterruptedException {
        Path folder = Path.of(args[0]);
        for (String sample : SAMPLES) {
            try (InputStream in = Objects.requireNonNull(Rehearsal.class.getResourceAsStream(sample))) {
                Files.copy(in, folder.resolve(sample), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        System.setProperty("org.sqlite.tmpdir", folder.toString());
        for (String line : COMMANDS.lines().toList()) {
            String[] words = Stream.of((line.startsWith("convert") ? line + " --overwrite" : line).split(" "))
                    .map(word -> word.contains(".") ? folder.resolve(word).toString() : word)
                    .toArray(String[]::new);
            if (Main.runAsProcess(words) != Main.DONE) {
                throw new IOException("the rehearsal failed at: " + line);
            }
        }
        keepSqlite(folder);
    }

    /** SQLite unpacks its library under a long name, and deletes that at the end. */
    private static void keepSqlite(Path folder) throws IOException {
        Path kept = Files.createDirectories(folder.resolve(QuickStart.SQLITE));
        try (DirectoryStream<Path> unpacked = Files.newDirectoryStream(folder, "sqlite-*.{so,dll,jnilib,dylib}")) {
            for (Path library : unpacked) {
                String name = library.getFileName().toString().replaceFirst(".*-", "");
                Files.copy(library, kept.resolve(name), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
