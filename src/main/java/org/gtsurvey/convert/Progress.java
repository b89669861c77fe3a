package org.gtsurvey.convert;

/** Hears how far a conversion has come. It is called on the converting thread, many times a second. */
@FunctionalInterface
public interface Progress {

    /**
     * Reports on a stage.
     *
     * @param stage such as {@code reading}, or a layer's name
     * @param fraction from 0 to 1; NaN if it cannot be known
     */
    void report(String stage, double fraction);
}
