package org.gtsurvey.twelved.check;

/**
 * One way in which a string reads back otherwise than its rows say.
 *
 * @param kind what sort of difference it is
 * @param row the feature's id
 * @param message a whole sentence for the user
 */
public record Difference(Kind kind, String row, String message) {
    /** The sorts of difference. */
    public enum Kind {
        /** The reader refuses the text. */
        UNREADABLE,
        /** A line or point is missing, or lies elsewhere. Plain super strings would be true. */
        SHAPE,
        /** A pit, pipe, label or other detail is missing, or lies elsewhere. */
        PLACE,
        /** All is in its place, but is no longer an arc, an alignment or a pipe. */
        FORM,
        /** A column reads back with another value. */
        VALUE
    }
}
