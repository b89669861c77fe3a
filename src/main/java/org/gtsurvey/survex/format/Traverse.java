package org.gtsurvey.survex.format;

/**
 * An ERROR item and the run of legs that it describes.
 *
 * @param number from 1, in file order
 * @param firstLeg the index of the first leg
 * @param endLeg the index after the last leg
 * @param misclosure the figures of the ERROR item
 */
public record Traverse(int number, int firstLeg, int endLeg, Misclosure misclosure) {}
