package org.gtsurvey.twelved.export;

import org.locationtech.jts.geom.Coordinate;

/**
 * A place that a row of {@code vertices}, {@code segments} or {@code texts} remembers of its string.
 *
 * @param slot where along the string's line it was, counted as {@link LineSlots} does; negative if the row has no number
 * @param place where on the map it was
 */
record Mark(int slot, Coordinate place) {
    boolean isNumbered() {
        return slot >= 0;
    }

    boolean isVertex() {
        return slot % 2 == 0;
    }
}
