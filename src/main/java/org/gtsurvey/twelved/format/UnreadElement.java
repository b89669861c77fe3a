package org.gtsurvey.twelved.format;

/**
 * An element of a kind that we do not read, such as a point cloud. It can still be copied.
 *
 * @param place where the element starts in the file
 * @param kind its keyword, or the word after {@code string}
 * @param settings the running settings, with the element's own model if it names one
 */
public record UnreadElement(Place place, String kind, Settings settings) {}
