package org.gtsurvey.store;

import org.jspecify.annotations.Nullable;

/**
 * One attribute of a layer.
 *
 * @param name valid in XML, and unique in its layer ignoring case
 * @param type the class of its values
 * @param originalName what the file calls it, for a user's own attribute
 */
public record Column(String name, Class<?> type, @Nullable String originalName) {}
