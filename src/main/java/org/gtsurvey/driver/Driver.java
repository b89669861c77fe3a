package org.gtsurvey.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.support.files.FileLocations;

/**
 * One format. A driver is a {@link FeatureDriver} or a {@link GridDriver}, and may read, write or do both. An instance serves one
 * conversion.
 */
public interface Driver {
    FileFormat format();

    /** Whether an input is in this format, or claims to be. A damaged file is then told of by its own format. */
    default boolean recognises(Endpoint input) throws IOException {
        return format().read().contains(input.suffix());
    }

    /** The keys that {@code --option} takes for it. */
    default List<String> readOptions() {
        return List.of();
    }

    /** The keys that {@code --write-option} takes for it. */
    default List<String> writeOptions() {
        return List.of();
    }

    /** The names of files that other programs keep beside an old output, and would apply to the new one. */
    default List<String> companions(Path file) {
        return Stream.of("-wal", "-shm", "-journal", ".aux.xml", ".ovr")
                .map(suffix -> FileLocations.name(file) + suffix)
                .toList();
    }

    /** Whether a folder with the output's name holds only what this format writes, so that it may be replaced. */
    default boolean ownsFolder(List<Path> contents) {
        return false;
    }
}
