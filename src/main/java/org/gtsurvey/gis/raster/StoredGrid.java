package org.gtsurvey.gis.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import org.gtsurvey.crs.StatedCrs;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.SampleMeaning;
import org.jspecify.annotations.Nullable;

/** The first band of a GIS raster file, as it is stored. {@link RasterSource} applies its sidecars and gives it meaning. */
public interface StoredGrid {
    /** How much of a sample's value is significant. */
    enum Precision {
        /** A whole number that float32 holds exactly. */
        SHORT,
        FLOAT,
        DOUBLE
    }

    /** Makes void the samples for which a mask has 0. */
    static void hide(double[] samples, double[] mask) {
        for (int i = 0; i < mask.length; i++) {
            samples[i] = mask[i] == 0 ? Double.NaN : samples[i];
        }
    }

    int width();

    int height();

    Precision precision();

    /** The transform from the corners of cells to the world; null if the file does not say. */
    @Nullable
    AffineTransform place() throws IOException;

    SampleMeaning meaning() throws IOException;

    default StatedCrs crs() {
        return StatedCrs.NOTHING;
    }

    /** The unit of a local system, in metres; NaN if the file names none. */
    default double groundUnit() {
        return Double.NaN;
    }

    /** Fills the start of an array, row by row as stored. Cells that a mask hides are NaN. */
    void read(CellWindow window, double[] samples) throws IOException;
}
