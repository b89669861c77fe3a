package org.gtsurvey.survex.format;

/**
 * An ERROR item's figures, each in hundredths as stored.
 *
 * @param legs how many legs the traverse has
 * @param length the traverse's length in centimetres
 * @param error observed over expected misclosure, in standard deviations
 * @param horizontal the same in plan
 * @param vertical the same in height
 */
public record Misclosure(int legs, int length, int error, int horizontal, int vertical) {
    /** Therion sets only the count and the error, and leaves the rest as zeros or as rubbish. */
    public boolean isPartial() {
        return (length == 0 && horizontal == 0 && vertical == 0) || (horizontal < 0 && vertical == 0);
    }
}
