package org.gtsurvey.grid;

import java.io.IOException;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridCoverage2DReader;
import org.gtsurvey.Diagnostics;
import org.jspecify.annotations.Nullable;

/** The reader that our grid formats return. Released programs link against this name, so it must stay in this package. */
public abstract class HeightReader extends AbstractGridCoverage2DReader implements Diagnostics {
    /**
     * Reads the heights as a coverage of one band, north up.
     *
     * @param parameters the format's own, and {@code READ_GRIDGEOMETRY2D} for a part of the grid; null for none
     * @return the coverage, or null if the part that was asked for lies off the grid
     * @throws IOException if the source is damaged or a parameter is invalid
     */
    @Override
    @SuppressWarnings("Overrides") // GeoTools declares it both with an array and with varargs.
    public abstract @Nullable GridCoverage2D read(GeneralParameterValue @Nullable ... parameters) throws IOException;
}
