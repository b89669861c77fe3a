package org.gtsurvey.leveller.terrain;

/** The values of the {@code alpha} parameter. */
public enum AlphaMeaning {
    AUTO("auto"),
    MAX_IS_VOID("maxIsVoid"),
    ZERO_IS_VOID("zeroIsVoid"),
    IGNORE("ignore");

    private final String keyword;

    AlphaMeaning(String keyword) {
        this.keyword = keyword;
    }

    @Override
    public String toString() {
        return keyword;
    }
}
