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

    /** The keyword that opens its block. */
    public String keyword() {
        return this == TRIMESH ? "primitive_3d" : toString();
    }

    /** Null for a keyword that opens none of these. */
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
