package org.gtsurvey.twelved.format;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The word after {@code string}. */
public enum StringType {
    TWO_D("2d"),
    THREE_D("3d"),
    FOUR_D("4d"),
    ALIGNMENT("alignment"),
    ARC("arc"),
    CIRCLE("circle"),
    DRAINAGE("drainage"),
    FACE("face"),
    FEATURE("feature"),
    INTERFACE("interface"),
    PIPE("pipe"),
    PIPELINE("pipeline"),
    PLOT_FRAME("plot_frame"),
    POLYLINE("polyline"),
    SUPER("super"),
    SUPER_ALIGNMENT("super_alignment"),
    TEXT("text");

    private static final Map<String, StringType> BY_KEYWORD =
            Stream.of(values()).collect(Collectors.toMap(StringType::toString, type -> type));

    private final String keyword;

    StringType(String keyword) {
        this.keyword = keyword;
    }

    /** Null for an unknown keyword. */
    public static @Nullable StringType of(String keyword) {
        return BY_KEYWORD.get(keyword);
    }

    public boolean isAlignment() {
        return this == ALIGNMENT || this == PIPELINE || this == SUPER_ALIGNMENT;
    }

    /** The oldest types have no {@code closed} keyword, and repeat their first vertex instead. */
    boolean closesByRepeating() {
        return this == TWO_D || this == THREE_D || this == FOUR_D || this == PIPE || this == INTERFACE;
    }

    /** The keyword. */
    @Override
    public String toString() {
        return keyword;
    }
}
