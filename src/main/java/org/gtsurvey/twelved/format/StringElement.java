package org.gtsurvey.twelved.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code string} block of any type.
 *
 * @param id the ordinal among the file's strings, from 1
 * @param place where the string starts in the file
 * @param type such as {@code super}
 * @param settings the running settings, with the string's own overrides
 * @param fields the string's other keywords
 * @param attributes the user's
 * @param line the vertices; empty for the types that are defined otherwise
 * @param vertices the data of each vertex
 * @param segments the data of each segment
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
