package org.gtsurvey.twelved.format;

/**
 * A pit, pipe or connection of a drainage string.
 *
 * @param kind {@code pit}, {@code pipe}, {@code property_control} or {@code house_connection}
 * @param fields its keywords
 * @param attributes the user's
 * @param line the course of a property control; else empty
 */
public record Fitting(String kind, Values fields, Values attributes, Polyline line) {}
