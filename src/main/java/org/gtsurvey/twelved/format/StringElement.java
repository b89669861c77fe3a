package org.gtsurvey.twelved.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code string} block of any type.
 *
 * @param id its ordinal among the file's strings, from 1
 * @param place where it starts
 * @param type such as {@code super}
 * @param settings the running settings, with its own overrides
 * @param fields its other keywords
 * @param attributes the user's
 * @param line its vertices; empty for the types that are defined otherwise
 * @param vertices what it says of each vertex
 * @param segments what it says of each segment
 * @param design for the alignment types
 * @param fittings for drainage
 */
public record StringElement(
        int id,
        Place place,
        StringType type,
        Settings settings,
        Values fields,
        Values attributes,
        Polyline line,
        PartData vertices,
        PartData segments,
        @Nullable AlignmentDesign design,
        List<Fitting> fittings) {}
