package org.gtsurvey.survex.format;

/**
 * An ERROR item and the run of legs that it describes.
 *
 * @param number from 1, in file order
 * @param firstLeg the index of its first leg
 * @param endLeg the index after its last leg
 * @param misclosure its figures
 */
public record Traverse(int number, int firstLeg, int endLeg, Misclosure misclosure) {}
