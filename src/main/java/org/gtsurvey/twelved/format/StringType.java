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

    /** How many values a row has in a block of vertices: {@code data_2d}, {@code data_3d}, or this type's own {@code data}. */
    public int rowWidth(String block) {
        if (!block.equals("data")) {
            return block.equals("data_2d") ? 2 : 3;
        }
        return switch (this) {
            case TWO_D -> 2;
            case THREE_D, PIPE, FACE -> 3;
            case FOUR_D, INTERFACE -> 4;
            default -> 5;
        };
    }

    /** The keyword. */
    @Override
    public String toString() {
        return keyword;
    }
}
