package org.gtsurvey.layer;

/**
 * How a layer was narrowed by the user's box and filter. A cave's stations follow its legs whatever the filter says of them, so
 * its writer needs the features that were not selected too.
 *
 * @param whole the layer with every feature
 * @param inBox the layer with the features that meet the box; the same object as {@code whole} if there is no box
 * @param where what the filter did
 */
public record Selection(Layer whole, Layer inBox, Where where) {
    /** The note by which a file says that its layer was narrowed before it was written, so that a missing row need not have been deleted. */
    public static final String NARROWED = "gtsurvey.narrowed";

    /** What the user's filter did to a layer. */
    public enum Where {
        ABSENT,
        APPLIED,
        /** The filter names a column that this layer lacks, so it dropped nothing. */
        INAPPLICABLE
    }

    /** Whether any feature may have been dropped. */
    public boolean isNarrowed() {
        return where == Where.APPLIED || !inBox.equals(whole);
    }
}
