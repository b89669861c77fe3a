package org.gtsurvey.convert;

/** Hears how far a conversion has come. The converting thread calls it, many times a second. */
@FunctionalInterface
public interface Progress {

    /**
     * Reports how far the current stage has come.
     *
     * @param stage the stage's name, such as {@code reading}, or a layer's name
     * @param fraction how much of the stage is done, from 0 to 1; NaN if that cannot be known
     */
    void report(String stage, double fraction);
}
