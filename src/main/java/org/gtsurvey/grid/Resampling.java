package org.gtsurvey.grid;

import java.util.Locale;

/** How a new cell gets its height from the old ones. */
public enum Resampling {
    /** The mean of the known cells that it covers, each weighted by the area that is covered. */
    AVERAGE,
    /** Interpolated at its centre. */
    BILINEAR,
    /** That of the old cell under its centre. */
    NEAREST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
