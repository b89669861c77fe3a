package org.gtsurvey.crs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.crs.text.WktWriting;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Chooses the CRS of a file: the one that the caller gave, else a {@code .prj} beside it, else its own. */
public final class FileCrs {

    private FileCrs() {}

    /**
     * A sidecar that is not understood is an error, as the user put it there to be used. The file's own statement
     * only draws a warning, so that the data can still be read.
     *
     * @param file null for data that came from memory
     * @param stated what the file says
     */
    public static CoordinateReferenceSystem of(@Nullable Path file, StatedCrs stated, Warnings warnings)
            throws IOException {
        Path sidecar = file == null ? null : FileLocations.prj(file);
        if (sidecar != null && Files.isRegularFile(sidecar)) {
            try {
                CoordinateReferenceSystem crs =
                        CrsText.parse(TextFiles.start(sidecar, 4 * CrsText.MAX_LENGTH), warnings);
                if (contradicted(stated, crs).isPresent()) {
                    warnings.add(
                            FileLocations.name(sidecar)
                                    + " overrides the other CRS that the file itself states; remove it if it belongs to another file");
                }
                return crs;
            } catch (IOException e) {
                throw Messages.about(sidecar, e);
            }
        }
        try {
            return stated.read(warnings);
        } catch (IOException e) {
            warnings.add(e.getMessage() + "; the data has no CRS until you give one");
            return CrsProperties.NONE;
        }
    }

    /** Gives back the CRS that the caller named for a file, with a warning if the file or its sidecar states another. */
    public static CoordinateReferenceSystem given(
            CoordinateReferenceSystem given, @Nullable Path file, StatedCrs stated, Warnings warnings) {
        if (CrsProperties.isOnEarth(given)) {
            contradicted(unheard -> of(file, stated, unheard), given)
                    .ifPresent(own -> warnings.add("the file is stated to be in " + CrsProperties.label(own)
                            + ", but its coordinates were taken as " + CrsProperties.label(given)
                            + " without being moved; to move them, reproject instead"));
        }
        return given;
    }

    /** The stated CRS, if it is a real one that differs from the chosen one. */
    private static Optional<CoordinateReferenceSystem> contradicted(
            StatedCrs stated, CoordinateReferenceSystem chosen) {
        try {
            return Optional.of(stated.read(new Warnings()))
                    .filter(own -> CrsProperties.isOnEarth(own)
                            && !CrsText.format(own).equals(CrsText.format(chosen))
                            && !CRS.equalsIgnoreMetadata(own, chosen));
        } catch (IOException notUnderstood) {
            return Optional.empty();
        }
    }

    /** Writes the sidecar of a file, if the CRS is a real one. */
    public static void writeSidecar(Path file, CoordinateReferenceSystem crs) throws IOException {
        if (CrsProperties.isOnEarth(crs)) {
            Files.writeString(FileLocations.ownPrj(file), WktWriting.format(crs));
        }
    }

    /** Reads a file's {@code .prj} ahead of need. The first one starts much of GeoTools, and other work can share that time. */
    public static void prepare(Path file) {
        try {
            of(file, StatedCrs.NOTHING, new Warnings());
        } catch (IOException reportedLater) {
            // The caller reads it again, if it is not overridden.
        }
    }
}
