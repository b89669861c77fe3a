package org.gtsurvey.support.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells one state of a file from another without reading it.
 *
 * @param size the file's length, or -1 for a file that is not there
 * @param modified when the file was last written
 * @param key the file's identity on the disk, which changes when another file is moved into its place
 */
public record FileVersion(
        long size, @Nullable FileTime modified, @Nullable Object key) {

    private static final FileVersion ABSENT = new FileVersion(-1, null, null);

    /** The versions of a file and of the sidecars that affect how the file is read. */
    public static List<FileVersion> withSidecars(Path file) {
        return List.of(of(file), of(FileLocations.prj(file)), of(FileLocations.auxXml(file)));
    }

    public static FileVersion of(Path file) {
        // Most files have no sidecar.
        if (!FileLocations.exists(file)) {
            return ABSENT;
        }
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileVersion(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
        } catch (IOException gone) {
            return ABSENT;
        }
    }
}
