package org.gtsurvey.driver;

import java.util.Optional;
import java.util.Set;
import org.gtsurvey.crs.GivenCrs;
import org.gtsurvey.support.geometry.LineDetail;

/**
 * How the inputs of a conversion are to be read.
 *
 * @param options for their formats
 * @param crs where the user says that they lie
 * @param hints what a format may want to know of the rest of the conversion
 * @param lineDetail what the output can hold of lines, beyond their vertices
 */
public record ReadSettings(Options options, Optional<GivenCrs> crs, Set<Hint> hints, Set<LineDetail.Kind> lineDetail) {
    /** Settings under which lines are their vertices alone. */
    public ReadSettings(Options options, Optional<GivenCrs> crs, Set<Hint> hints) {
        this(options, crs, hints, Set.of());
    }

    public ReadSettings with(Set<LineDetail.Kind> wanted) {
        return new ReadSettings(options, crs, hints, wanted);
    }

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
