package org.gtsurvey.layer;

/** What is known, without reading them, of how a layer's features compare with the rows that a driver read from its file. */
public enum Fidelity {
    /** They are all of those rows, unchanged. */
    ALL_ROWS,
    /** They are some of those rows, unchanged. */
    SOME_ROWS,
    /** A step or a program may have changed them. */
    UNKNOWN
}
