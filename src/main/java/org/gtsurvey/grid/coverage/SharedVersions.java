package org.gtsurvey.grid.coverage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FileVersion;
import org.gtsurvey.support.files.ReloadingFile;
import org.jspecify.annotations.Nullable;

/** The grid files that readers have open, so that a further reader of an unchanged file shares its parse and its tiles. */
final class SharedVersions {
    /** The keys are weak, so that a reader which is never disposed of pins nothing. */
    private static final Map<GridVersion, Origin> OPEN = new WeakHashMap<>();

    /** All that a parse depends on. */
    private record Origin(
            String format,
            Path file,
            @Nullable Object hintedCrs,
            List<FileVersion> versions,
            List<Optional<Object>> changeTimes) {
        static Origin of(String format, Path file, @Nullable Object hintedCrs) {
            return new Origin(
                    format,
                    file.toAbsolutePath(),
                    hintedCrs,
                    FileVersion.withSidecars(file),
                    List.of(
                            changeTime(file),
                            changeTime(FileLocations.prj(file)),
                            changeTime(FileLocations.auxXml(file))));
        }
    }

    private SharedVersions() {}

    /** Finds the version that another reader has of the file as it is now, or else loads one. */
    static GridVersion get(
            String format, Path file, @Nullable Object hintedCrs, ReloadingFile.Loader<GridVersion> loader)
            throws IOException {
        Origin origin = Origin.of(format, file, hintedCrs);
        Optional<GridVersion> known = find(origin);
        if (known.isPresent()) {
            return known.get();
        }
        boolean settled = origin.versions().stream().allMatch(SharedVersions::isSettled);
        GridVersion loaded = loader.load();
        return settled && origin.equals(Origin.of(format, file, hintedCrs)) ? offer(loaded, origin) : loaded;
    }

    static synchronized void forget(GridVersion version) {
        OPEN.remove(version);
    }

    private static synchronized Optional<GridVersion> find(Origin origin) {
        return OPEN.entrySet().stream()
                .filter(entry -> entry.getValue().equals(origin))
                .map(Map.Entry::getKey)
                .findAny();
    }

    /** Of readers that parsed one file at the same time, the first to finish gives its version to the rest. */
    private static synchronized GridVersion offer(GridVersion loaded, Origin origin) {
        GridVersion shared = find(origin).orElse(loaded);
        OPEN.put(shared, origin);
        return shared;
    }

    /** Two writes within one tick of a disk's clock get the same time. A disk that counts whole seconds may count in twos. */
    private static boolean isSettled(FileVersion version) {
        if (version.modified() == null) {
            return true;
        }
        Instant written = version.modified().toInstant();
        return written.plusMillis(written.toEpochMilli() % 1000 == 0 ? 2000 : 20)
                .isBefore(Instant.now());
    }

    /** Unix keeps a second time, which shows a change even if a copy has kept the file's size and date. */
    private static Optional<Object> changeTime(Path file) {
        try {
            return Optional.of(Files.getAttribute(file, "unix:ctime"));
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }
}
