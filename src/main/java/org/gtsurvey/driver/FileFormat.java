package org.gtsurvey.driver;

import java.util.List;

/**
 * What a driver declares of its format. Extensions are in lower case, with their dots.
 *
 * @param name the name that {@code info} shows
 * @param read the extensions that it reads
 * @param inFolders those of them that surely mean this format, so that a folder is searched for them
 * @param written the extensions that it writes, and any schemes with their colons
 * @param prjUse what a {@code .prj} with the stem of one of its files is to it
 */
public record FileFormat(String name, List<String> read, List<String> inFolders, List<String> written, PrjUse prjUse) {
    /** What a {@code .prj} is to a format. */
    public enum PrjUse {
        /** The format keeps its CRS there, so an old one goes with the old file. */
        OWNED,
        /** The format holds its own CRS, but readers prefer the sidecar. */
        OVERRIDES,
        /** Readers do not look for one. */
        IGNORED
    }

    /** Starts a declaration, of a format that has no extensions yet. */
    public static FileFormat named(String name, PrjUse prjUse) {
        return new FileFormat(name, List.of(), List.of(), List.of(), prjUse);
    }

    public FileFormat reading(String... extensions) {
        return new FileFormat(name, List.of(extensions), List.of(extensions), written, prjUse);
    }

    /** Narrows the extensions that a folder is searched for. */
    public FileFormat soughtAs(String... extensions) {
        return new FileFormat(name, read, List.of(extensions), written, prjUse);
    }

    public FileFormat writing(String... extensions) {
        return new FileFormat(name, read, inFolders, List.of(extensions), prjUse);
    }
}
