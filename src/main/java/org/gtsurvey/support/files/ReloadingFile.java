package org.gtsurvey.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.geotools.util.logging.Logging;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The parsed form of a file, parsed again when the file or one of its sidecars changes.
 *
 * <p>Each call costs a few {@code stat}s. A version that cannot be parsed leaves the last good value in service and
 * is not tried again until it changes. While one thread parses, the others get the value from before.
 */
public final class ReloadingFile<T> implements Supplier<T> {

    private static final Logger LOGGER = Logging.getLogger("org.gtsurvey");
    private static final int ATTEMPTS = 5;

    /** Parses the file into an immutable value. */
    public interface Loader<T> {
        T load() throws IOException;
    }

    private record State<T>(
            T value, List<FileVersion> seen, @Nullable String failure) {}

    private final Path file;
    private final Loader<T> loader;
    private final ReentrantLock parsing = new ReentrantLock();
    private volatile State<T> state;

    public ReloadingFile(Path file, Loader<T> loader) throws IOException {
        this.file = file;
        this.loader = loader;
        this.state = load(file, loader);
    }

    @Override
    public T get() {
        if (hasChanged() && parsing.tryLock()) {
            reloadAndUnlock();
        }
        return state.value();
    }

    /** Waits for a parse that is under way. This suits a value that is of no use once its file has changed. */
    public T awaitNewest() {
        if (hasChanged()) {
            parsing.lock();
            reloadAndUnlock();
        }
        return state.value();
    }

    private boolean hasChanged() {
        return !state.seen().equals(FileVersion.withSidecars(file));
    }

    /** Adds a warning if the file on disk is not the one in service. */
    public void warnOfFailure(Warnings warnings) {
        String failure = state.failure();
        if (failure != null) {
            warnings.add(failure);
        }
    }

    private void reloadAndUnlock() {
        try {
            List<FileVersion> now = FileVersion.withSidecars(file);
            if (!state.seen().equals(now)) {
                state = reloaded(now);
            }
        } finally {
            parsing.unlock();
        }
    }

    private State<T> reloaded(List<FileVersion> now) {
        try {
            return load(file, loader);
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // A request that was cancelled says nothing about the file, so the next one tries again.
            if (Thread.currentThread().isInterrupted()) {
                return state;
            }
            String failure = Files.exists(file)
                    ? "the last good data stays in service, if it is held in memory: "
                            + Messages.about(file, e).getMessage()
                    : Messages.printable(
                            file
                                    + " has vanished; its last good data stays in service, if it is held in memory, until the store is closed or the server restarts");
            LOGGER.warning(failure);
            return new State<>(state.value(), now, failure);
        }
    }

    private static <T> State<T> load(Path file, Loader<T> loader) throws IOException {
        if (Files.isDirectory(file)) {
            throw Messages.about(file, "is a folder, not a file");
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            List<FileVersion> before = FileVersion.withSidecars(file);
            try {
                T value = loader.load();
                if (before.equals(FileVersion.withSidecars(file))) {
                    return new State<>(value, before, null);
                }
            } catch (IOException e) {
                if (before.equals(FileVersion.withSidecars(file))) {
                    throw Messages.about(file, e);
                }
            } catch (OutOfMemoryError e) {
                // All that the parse allocated is garbage by now, so the host can carry on.
                throw Messages.about(file, "is too large for this Java heap; raise -Xmx");
            }
        }
        throw Messages.about(file, "keeps changing while it is read");
    }
}
