package org.gtsurvey.grid.coverage;

import java.io.IOException;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.support.report.Warnings;

/** One version of a grid file. */
public interface GridSource {
    /** Parses a file's header. */
    interface Opener {
        GridSource open(CrsChoice crs, Warnings warnings) throws IOException;
    }

    /** Chooses the CRS of a grid: the reader's hint, else a sidecar, else what the file states. */
    interface CrsChoice {
        CoordinateReferenceSystem choose(StatedCrs stated) throws IOException;
    }

    /** The heights as a read's own parameters ask for them. No sample need be read yet. */
    Heightfield field(GridParameters parameters) throws IOException;

    CoordinateReferenceSystem crs();

    /** Whether the heights can still be read after the file has changed. */
    default boolean isInMemory() {
        return true;
    }

    /** What the file says of itself. */
    Map<String, Object> facts();
}
