package org.gtsurvey.twelved.format;

import java.util.List;

/**
 * The geometry of an alignment: solved, by intersection points, or both.
 *
 * @param horizontal the solved plan; may be empty
 * @param startChainage of the solved plan; NaN if it gives none
 * @param vertical the solved profile, with chainage as x and height as y; may be empty
 * @param horizontalParts how the plan was constructed
 * @param verticalParts how the profile was constructed
 * @param anchor where the string's own chainage applies: its {@code mode}, and {@code x} and {@code y}
 */
public record AlignmentDesign(
        Polyline horizontal,
        double startChainage,
        Polyline vertical,
        List<Part> horizontalParts,
        List<Part> verticalParts,
        Values anchor) {

    /**
     * One step of a construction. Rows of {@code hipdata} and {@code vipdata} are given in this form too.
     *
     * @param kind the keyword that opens the part, such as {@code ip} or {@code spiral}
     * @param values the part's keywords, such as {@code x}, {@code y} and {@code r}
     */
    public record Part(String kind, Values values) {}
}
