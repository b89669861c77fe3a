package org.gtsurvey.gis;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gtsurvey.files.FileLocations;

/** What must be known of a format to replace one of its files safely. */
public interface FileOutput {
    /** What a {@code .prj} with the file's stem is to it. */
    enum PrjUse {
        /** The format keeps its CRS there, so an old one goes with the old file. */
        OWNED,
        /** The format holds its own CRS, but readers prefer the sidecar. */
        OVERRIDES,
        /** Readers do not look for one. */
        IGNORED
    }

    /** The keys that {@code --write-option} takes for it. */
    default List<String> options() {
        return List.of();
    }

    default PrjUse prjUse() {
        return PrjUse.OVERRIDES;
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
