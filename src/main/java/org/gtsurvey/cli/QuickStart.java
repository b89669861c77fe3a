package org.gtsurvey.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The files that let Java start the command line in half the time. The scripts in {@code bin} and the QGIS plugin each name a folder
 * for them, in the property {@code gtsurvey.quickStart}, and give Java the file {@code options} there as soon as it exists.
 *
 * <p>A run that finds the files missing or out of date has them made after its own work, by a process that nobody waits for. They
 * only save time, so no failure to make them is reported.
 *
 * @param folder a folder for one copy of the jar
 */
record QuickStart(Path folder) {
    static final String PROPERTY = "gtsurvey.quickStart";

    /** The folder, in an edition, that holds SQLite's library. */
    static final String SQLITE = "sqlite";

    /** A failure is likely to recur, so the next attempt waits this long. */
    private static final Duration RETRY_AFTER = Duration.ofHours(1);

    /** The folder that the caller named, if any. */
    static Optional<QuickStart> named() {
        try {
            return Optional.ofNullable(System.getProperty(PROPERTY)).map(name -> new QuickStart(Path.of(name)));
        } catch (InvalidPathException garbled) {
            return Optional.empty();
        }
    }

    static String jar() {
        return System.getProperty("java.class.path");
    }

    Path options() {
        return folder.resolve("options");
    }

    /** The folder of the files that suit only this jar and this Java. Its name changes when either does. */
    Path edition() {
        File jar = new File(jar());
        int identity = Objects.hash(
                jar(),
                jar.length(),
                jar.lastModified(),
                System.getProperty("java.home"),
                System.getProperty("java.vm.version"));
        return folder.resolve("for-" + Integer.toHexString(identity));
    }

    /** Java's parsed classes, which it maps into memory. It ignores an archive that was made from another jar or Java. */
    Path archive() {
        return edition().resolve("classes.jsa");
    }

    /** The file that a failed attempt leaves. An attempt that was killed leaves none, and the next run tries again. */
    Path failure() {
        return edition().resolve("failed");
    }

    boolean isReady() {
        return Files.exists(options()) && Files.exists(archive());
    }

    /** Spares SQLite from unpacking its library. This is no option of Java's, since old options can meet a new jar. */
    void useSqlite() {
        if (isReady() && System.getProperty("org.sqlite.lib.path") == null) {
            System.setProperty(
                    "org.sqlite.lib.path",
                    edition().resolve(SQLITE).toAbsolutePath().toString());
        }
    }

    /** Starts the process that makes the files, unless they are ready. It ends at once if another is at work. */
    void renew() {
        try {
            if (!isReady() && !hasJustFailed() && Files.isWritable(Files.createDirectories(folder))) {
                java(List.of("-D" + PROPERTY + "=" + folder, "-cp", jar(), QuickStartMaker.class.getName()))
                        .start()
                        .getOutputStream()
                        .close();
            }
        } catch (IOException notWritable) {
            // The next run starts as slowly as this one did.
        }
    }

    private boolean hasJustFailed() {
        return Instant.ofEpochMilli(failure().toFile().lastModified())
                .plus(RETRY_AFTER)
                .isAfter(Instant.now());
    }

    /** A silent Java like this one. It holds neither the caller's pipes nor, if the paths allow, the user's working folder. */
    ProcessBuilder java(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + new File(System.getProperty("java.io.tmpdir")).getAbsolutePath()));
        command.addAll(arguments);
        return new ProcessBuilder(command)
                .directory(folder.isAbsolute() && new File(jar()).isAbsolute() ? folder.toFile() : null)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    }
}
