package org.gtsurvey.grid;

import java.io.IOException;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/** One version of a grid file. */
public interface GridSource {

    /** The heights as a read's own parameters ask for them. No sample need be read yet. */
    Heightfield field(GridParameters parameters) throws IOException;

    CoordinateReferenceSystem crs();

    /** What the file says of itself. */
    Map<String, Object> facts();
}
