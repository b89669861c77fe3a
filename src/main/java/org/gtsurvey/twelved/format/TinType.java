package org.gtsurvey.twelved.format;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The kinds of triangulated element. */
public enum TinType {
    TIN,
    FULL_TIN,
    SUPER_TIN,
    TRIMESH;

    /** The keyword that opens a block of this type. */
    public String keyword() {
        return this == TRIMESH ? "primitive_3d" : toString();
    }

    /** The type of block that a keyword opens, or null if the keyword opens no kind of tin. */
    static @Nullable TinType opened(String keyword) {
        return Stream.of(values())
                .filter(type -> type.keyword().equals(keyword))
                .findFirst()
                .orElse(null);
    }

    /** The value of the {@code tin_type} attribute. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
