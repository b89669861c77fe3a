package org.gtsurvey.twelved.strings;

import java.util.Locale;

/** Where strings of {@code breakline point} go: the values of the {@code pointStrings} parameter. */
public enum PointStrings {
    /** To points, unless their segments carry something. */
    AUTO,
    LINES,
    POINTS;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
