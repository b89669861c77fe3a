package org.gtsurvey.convert.heights;

/** What is to be done with heights. */
public sealed interface HeightChange {
    /** They are written as they were read. */
    record Keep() implements HeightChange {}

    /** None is written. */
    record Drop() implements HeightChange {}

    /** Unknown heights become one number. */
    record Fill(double height) implements HeightChange {}

    /** Unknown heights are taken from the surface. */
    record Drape() implements HeightChange {}
}
