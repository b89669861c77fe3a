package org.gtsurvey.twelved.strings;

/** Where strings of {@code breakline point} go: the values of the {@code pointStrings} parameter. */
public enum PointStrings {
    /** To points, unless their segments carry something. */
    AUTO,
    LINES,
    POINTS
}
