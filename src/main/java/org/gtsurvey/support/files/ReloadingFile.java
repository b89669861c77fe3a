package org.gtsurvey.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
 * is not tried again until it changes.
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
    private volatile State<T> state;

    public ReloadingFile(Path file, Loader<T> loader) throws IOException {
        this.file = file;
        this.loader = loader;
        this.state = load(file, loader);
    }

    @Override
    public T get() {
        State<T> known = state;
        return known.seen().equals(FileVersion.withSidecars(file)) ? known.value() : reload();
    }

    /** Adds a warning if the file on disk is not the one in service. */
    public void warnOfFailure(Warnings warnings) {
        String failure = state.failure();
        if (failure != null) {
            warnings.add(failure);
        }
    }

    private synchronized T reload() {
        List<FileVersion> now = FileVersion.withSidecars(file);
        State<T> known = state;
        if (!known.seen().equals(now)) {
            try {
                known = load(file, loader);
            } catch (IOException e) {
                String failure = Files.exists(file)
                        ? "the last good data stays in service: " + e.getMessage()
                        : Messages.printable(
                                file
                                        + " has vanished; its last good data stays in service only until the store is closed or the server restarts");
                LOGGER.warning(failure);
                known = new State<>(known.value(), now, failure);
            }
            state = known;
        }
        return known.value();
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
