package org.gtsurvey.driver;

import java.io.IOException;
import java.util.Map;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.grid.Heightfield;

/** A format of heightfields. */
public interface GridDriver extends Driver {
    /** The read option of a format that has no cells of its own, and can be sampled exactly at any size. */
    String CELL_SIZE = "cellSize";

    /**
     * An input that is open.
     *
     * @param field the heights
     * @param crs where they lie
     * @param facts what it says of itself
     */
    record Opened(Heightfield field, CoordinateReferenceSystem crs, Map<String, Object> facts) {}

    /** Opens an input that it recognises, in {@link ReadRequest#overridingCrs} if there is one. */
    default Opened open(ReadRequest request) throws IOException {
        throw new IOException(format().name() + " cannot be read");
    }

    /** Whether an output that is written with some options has the CRS of its heights. */
    default boolean keepsCrs(Options options) {
        return true;
    }

    /** Writes a new file, and any sidecars beside it. */
    default void write(Heightfield field, CoordinateReferenceSystem crs, WriteRequest request) throws IOException {
        throw new IOException(format().name() + " cannot be written");
    }
}
