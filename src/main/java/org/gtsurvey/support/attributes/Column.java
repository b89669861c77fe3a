package org.gtsurvey.support.attributes;

import org.jspecify.annotations.Nullable;

/**
 * One attribute of a layer.
 *
 * @param name unique in its layer, ignoring case
 * @param type the class of its values
 * @param originalName what the file calls it, for a user's own attribute
 */
public record Column(String name, Class<?> type, @Nullable String originalName) {}
