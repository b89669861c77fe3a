package org.gtsurvey.driver;

import java.util.Optional;
import java.util.Set;
import org.gtsurvey.crs.GivenCrs;

/**
 * How the inputs of a conversion are to be read.
 *
 * @param options for their formats
 * @param crs where the user says that they lie
 * @param hints what a format may want to know of the rest of the conversion
 */
public record ReadSettings(Options options, Optional<GivenCrs> crs, Set<Hint> hints) {
    /** A circumstance that changes how a file is read. */
    public enum Hint {
        /** The input is one of several, so the given CRS places it only if it states none. */
        ONE_OF_SEVERAL,
        /** The grid is a tile of a surface, so its cells are not to be scanned until one of them is needed. */
        MAY_GO_UNREAD,
        /** No heights will be written. */
        FLAT
    }
}
