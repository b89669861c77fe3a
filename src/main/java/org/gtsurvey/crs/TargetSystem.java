package org.gtsurvey.crs;

import java.io.IOException;
import java.util.Optional;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.support.report.Messages;

/**
 * The system that data is to be written in.
 *
 * @param asked the system that the user named; if there is none, data stays in its own
 * @param grids the shift grids that may be used on the way
 */
public record TargetSystem(Optional<CoordinateReferenceSystem> asked, ShiftGrids grids) {
    /** The system in which to write an input, given the system that it lies in. */
    public CoordinateReferenceSystem of(Object input, CoordinateReferenceSystem source) throws IOException {
        if (asked.isPresent() && !CrsProperties.isOnEarth(source)) {
            throw Messages.about(input, "has no CRS, so it cannot be reprojected; say where it is with --crs");
        }
        return asked.isPresent() ? asked.get() : ForeignCrs.eastingFirst(source);
    }

    /** The failure for an input with no place on Earth among others that have one. */
    public static IOException unplaced(Object input) {
        return Messages.about(
                input, "has no CRS, and other inputs have; say where it is with --crs, or put a .prj beside it");
    }
}
