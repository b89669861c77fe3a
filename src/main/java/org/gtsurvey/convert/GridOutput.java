package org.gtsurvey.convert;

import java.io.IOException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.report.Warnings;

/** A format of grids. */
interface GridOutput {

    /** The destination is a Path, or a scheme that the format has claimed. */
    void write(Heightfield field, CoordinateReferenceSystem crs, Object destination, Warnings warnings)
            throws IOException;
}
