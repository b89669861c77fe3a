package org.gtsurvey.twelved.strings;

import org.jspecify.annotations.Nullable;

/**
 * The vertices of a string that stand as points.
 *
 * @param path the whole string
 * @param only the indexes of those vertices; null for all
 */
public record LoneVertices(StringPath path, int @Nullable [] only) {
    public int size() {
        return only == null ? path.line().size() : only.length;
    }

    public int vertex(int index) {
        return only == null ? index : only[index];
    }
}
