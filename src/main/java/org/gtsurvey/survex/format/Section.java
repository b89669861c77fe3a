package org.gtsurvey.survex.format;

import org.jspecify.annotations.Nullable;

/**
 * An XSECT item. Distances are in centimetres; a negative one was not measured.
 *
 * @param station the full name of the station at which the section was taken
 * @param left distance to the left wall
 * @param right distance to the right wall
 * @param up distance to the ceiling
 * @param down distance to the floor
 * @param dates null where the file gives none
 * @param last whether this section ends a passage
 */
public record Section(
        String station,
        int left,
        int right,
        int up,
        int down,
        @Nullable Dates dates,
        boolean last) {

    /** One with no distances may be there only to carry a note. */
    public boolean isMeasured() {
        return left >= 0 || right >= 0 || up >= 0 || down >= 0;
    }

    /** A distance in metres, or NaN. */
    public static double metres(int centimetres) {
        return centimetres < 0 ? Double.NaN : centimetres / 100.0;
    }
}
