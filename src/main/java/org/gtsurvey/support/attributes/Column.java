package org.gtsurvey.support.attributes;

import org.jspecify.annotations.Nullable;

/**
 * One attribute of a layer.
 *
 * @param name unique in its layer, ignoring case
 * @param type the class of the values
 * @param originalName the name in the file, if the column holds a user's own attribute
 */
public record Column(String name, Class<?> type, @Nullable String originalName) {}
