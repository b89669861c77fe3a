package org.gtsurvey.crs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.text.CrsText;
import org.gtsurvey.crs.text.WktWriting;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Chooses the CRS of a file that the caller has not placed: a {@code .prj} beside it, else its own. */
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
                if (contradicts(stated, crs)) {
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

    private static boolean contradicts(StatedCrs stated, CoordinateReferenceSystem sidecar) {
        try {
            CoordinateReferenceSystem own = stated.read(new Warnings());
            return CrsProperties.isOnEarth(own)
                    && !CrsText.format(own).equals(CrsText.format(sidecar))
                    && !CRS.equalsIgnoreMetadata(own, sidecar);
        } catch (IOException notUnderstood) {
            return false;
        }
    }

    /** Writes the sidecar of a file, if the CRS is a real one. */
    public static void writeSidecar(Path file, CoordinateReferenceSystem crs) throws IOException {
        if (CrsProperties.isOnEarth(crs)) {
            Files.writeString(FileLocations.ownPrj(file), WktWriting.format(crs));
        }
    }

    /** Starts the EPSG database if a file's {@code .prj} will need it. That takes half a second, which other work can share. */
    public static void prepare(Path file) {
        if (Files.isRegularFile(FileLocations.prj(file))) {
            EpsgSystems.start();
        }
    }
}
