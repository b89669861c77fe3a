package org.gtsurvey.twelved.format;

import java.util.Locale;

/**
 * A pit, pipe or connection of a drainage string.
 *
 * @param kind what sort of fitting this is
 * @param fields the fitting's keywords and their values
 * @param attributes the user's
 * @param line the course of a property control; else empty
 */
public record Fitting(Kind kind, Values fields, Values attributes, Polyline line) {
    /** The sorts of fitting. A file spells each name in lower case. */
    public enum Kind {
        PIT,
        /** A pit as later versions write it. */
        PIT_V2,
        PIPE,
        PROPERTY_CONTROL,
        HOUSE_CONNECTION;

        public boolean isPit() {
            return this == PIT || this == PIT_V2;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
