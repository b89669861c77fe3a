package org.gtsurvey.twelved.export;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.attributes.Schemas;
import org.gtsurvey.merge.MergedSchema;

/** The layers that an archive is read into. They are known by their columns, which outlast a new name or a trip through another format. */
enum OwnLayer {
    /** Lines and polygons. */
    LINES("curved", "part"),
    POINTS("vertex", "text"),
    TEXTS("text", "vertex", "segment", "size", "size_unit", "angle", "justify"),
    VERTICES("vertex", "text"),
    SEGMENTS("segment", "radius", "text"),
    ALIGNMENTS("start_ch", "end_ch", "curved"),
    ELEMENTS("kind", "start_ch", "end_ch", "radius", "transition"),
    PROFILES("kind", "start_ch", "end_ch", "start_grade", "end_grade", "k", "radius", "start_z", "end_z"),
    CHAINAGES("bearing"),
    PITS("pit_name", "pit_type", "top_level"),
    PIPES("pipe_name", "pipe_type", "us_pit", "ds_pit"),
    CONNECTIONS("connection_name", "connection_type", "kind"),
    TRIANGLES("tin", "tin_type", "member"),
    /** Anybody else's. */
    FOREIGN;

    private static final List<String> SHARED =
            List.of("string_id", "string_type", "style", "breakline", "chainage", "rgb");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> columns;

    OwnLayer(String... columns) {
        this.columns = List.of(columns);
    }

    /** A layer's own columns come before its users', so the first that is the mark of a layer decides. */
    static OwnLayer of(SimpleFeatureType type) {
        if (!Schemas.has(type, "string_id", "string_type")) {
            return Schemas.has(type, "tin", "tin_type") ? TRIANGLES : FOREIGN;
        }
        OwnLayer found = Stream.of(values())
                .filter(layer -> layer != FOREIGN && layer != TRIANGLES && layer.mark(type) >= 0)
                .min(Comparator.comparingInt(layer -> layer.mark(type)))
                .orElse(LINES);
        if (found == POINTS && type.getTypeName().toLowerCase(Locale.ROOT).endsWith("vertices")) {
            return VERTICES;
        }
        return found == ELEMENTS && Schemas.has(type, "start_grade") ? PROFILES : found;
    }

    private int mark(SimpleFeatureType type) {
        return Schemas.indexOf(type, columns.get(0));
    }

    /** Its columns that follow from the geometry, or that are asked for by name. */
    List<String> fixedColumns() {
        return this == FOREIGN
                ? List.of()
                : Stream.of(SHARED, columns, List.of(MergedSchema.SOURCE_FILE))
                        .flatMap(List::stream)
                        .toList();
    }

    /** Whether its rows only say more of a string that another layer draws. Texts do, but for those of text strings. */
    boolean isDetail() {
        return EnumSet.of(TEXTS, VERTICES, SEGMENTS, ELEMENTS, PROFILES, CHAINAGES)
                .contains(this);
    }

    boolean isDrainage() {
        return this == PITS || this == PIPES || this == CONNECTIONS;
    }
}
