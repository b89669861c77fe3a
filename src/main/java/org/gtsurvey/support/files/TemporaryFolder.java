package org.gtsurvey.support.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.geotools.util.logging.Logging;

/** A folder for work in progress. It goes when it is closed, and on Ctrl-C. */
public final class TemporaryFolder implements Closeable {
    private final Path path;
    private final Thread cleaner = new Thread(this::discard, "gt-survey cleaner");
    private boolean discarded;

    /** Makes a hidden folder among the system's temporary files. */
    public TemporaryFolder() throws IOException {
        this(systemFolder());
    }

    /** Makes a hidden folder inside a given folder. */
    public TemporaryFolder(Path parent) throws IOException {
        this.path = parent.resolve(
                ".gt-survey-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        Runtime.getRuntime().addShutdownHook(cleaner);
        try {
            Files.createDirectory(path);
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    private static Path systemFolder() throws IOException {
        Path folder = Path.of(System.getProperty("java.io.tmpdir"));
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new IOException("the temporary folder " + folder + " is missing or cannot be written");
        }
        return folder;
    }

    public Path path() {
        return path;
    }

    /** Ctrl-C waits for whoever holds this object's lock. */
    synchronized boolean isDiscarded() {
        return discarded;
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            Logging.getLogger(TemporaryFolder.class).log(Level.FINE, "closed during shutdown", shuttingDown);
        }
    }

    private synchronized void discard() {
        discarded = true;
        // On Ctrl-C the writer is still running, and may add a file while the folder is emptied.
        for (int attempt = 0; attempt < 3 && Files.exists(path); attempt++) {
            delete(path);
        }
    }

    /** Removes a file, or a folder with all that is in it, as far as it can. */
    public static void delete(Path file) {
        try {
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                try (Stream<Path> children = Files.list(file)) {
                    children.forEach(TemporaryFolder::delete);
                }
            }
            Files.deleteIfExists(file);
        } catch (IOException | UncheckedIOException e) {
            Logging.getLogger(TemporaryFolder.class).log(Level.FINE, "cannot remove a temporary file", e);
        }
    }
}
