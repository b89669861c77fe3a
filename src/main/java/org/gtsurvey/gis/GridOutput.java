package org.gtsurvey.gis;

import java.io.IOException;
import java.nio.file.Path;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.report.Warnings;

/** A format of grids. */
public interface GridOutput extends FileOutput {
    /** Writes a new file, and any sidecars beside it. */
    void write(Heightfield field, CoordinateReferenceSystem crs, Path file, Warnings warnings) throws IOException;
}
