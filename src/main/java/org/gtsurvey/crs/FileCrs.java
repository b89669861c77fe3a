package org.gtsurvey.crs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.files.FileLocations;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Chooses the CRS of a file that the caller has not placed: a {@code .prj} beside it, else its own. */
public final class FileCrs {

    private FileCrs() {}

    /**
     * A sidecar that is not understood is an error, as the user put it there to be used. The file's own statement
     * only draws a warning, so that the data can still be read.
     *
     * @param file null for data that came from memory
     * @param stated what the file says; empty for nothing
     */
    public static CoordinateReferenceSystem of(@Nullable Path file, String stated, Warnings warnings)
            throws IOException {
        Path sidecar = file == null ? null : FileLocations.prj(file);
        if (sidecar != null && Files.isRegularFile(sidecar)) {
            try {
                return CrsText.parse(read(sidecar), warnings);
            } catch (IOException e) {
                throw Messages.about(sidecar, e);
            }
        }
        try {
            return stated.isBlank() ? CrsProperties.NONE : CrsText.parse(stated, warnings);
        } catch (IOException e) {
            warnings.add(e.getMessage() + "; the data has no CRS until you give one");
            return CrsProperties.NONE;
        }
    }

    /** Writes the sidecar of a file, if the CRS is a real one. */
    public static void writeSidecar(Path file, CoordinateReferenceSystem crs) throws IOException {
        if (CrsProperties.isOnEarth(crs)) {
            Files.writeString(FileLocations.prj(file), WktWriting.format(crs));
        }
    }

    private static String read(Path sidecar) throws IOException {
        try (InputStream in = Files.newInputStream(sidecar)) {
            byte[] bytes = in.readNBytes(4 * CrsText.MAX_LENGTH);
            boolean marked = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
            return new String(bytes, marked ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        }
    }
}
