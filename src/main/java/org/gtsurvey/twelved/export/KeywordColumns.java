package org.gtsurvey.twelved.export;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.twelved.format.FieldReader;
import org.gtsurvey.twelved.layers.ArchiveNotes;
import org.gtsurvey.twelved.layers.ArchiveRole;

/** Tells which columns of our own layers were keywords: from their notes, and by their names where those are lacking. */
final class KeywordColumns {
    private static final List<String> ALWAYS = List.of(
            "point_id",
            "tinable",
            "visible",
            "vertex_tinable",
            "segment_tinable",
            "vertex_visible",
            "segment_visible",
            "time_created",
            "time_updated",
            "culvert_width",
            "culvert_height",
            "symbol_style",
            "symbol_colour",
            "symbol_size",
            "symbol_rotation",
            "symbol_offset",
            "symbol_raise",
            "interval_chord_arc",
            "interval_distance");

    /** Keywords of drainage and of plot frames, which on another string are more likely a user's own. */
    private static final Set<String> EVERYDAY = Set.of(
            "length",
            "depth",
            "level",
            "material",
            "grade",
            "cover",
            "side",
            "size",
            "distance",
            "start",
            "end",
            "thickness",
            "boundary",
            "active",
            "type",
            "text",
            "x",
            "y",
            "z",
            "r",
            "l",
            "k");

    private final Role layer;
    private final Set<String> known = new LinkedHashSet<>(ALWAYS);
    private final ArchiveNotes notes;
    private final boolean cut;

    KeywordColumns(SimpleFeatureType type, Role layer, ArchiveNotes notes) {
        this.layer = layer;
        this.notes = notes;
        this.cut = Schemas.columns(type).stream()
                .allMatch(
                        column -> column.name().length() <= 10 || column.name().equals(MergedSchema.SOURCE_FILE));
        known.addAll(new TreeSet<>(FieldReader.names()));
    }

    /** The keyword that a column was, in full where a shapefile has cut it. */
    Optional<String> keyword(Column column) {
        if (layer != Role.FOREIGN
                && notes.isOwn(column.name())
                && (notes.listsColumns() || column.originalName() == null)) {
            return Optional.of(column.name().toLowerCase(Locale.ROOT).replaceFirst("_$", ""));
        }
        return notes.listsColumns() || column.originalName() != null ? Optional.empty() : guess(column.name());
    }

    private Optional<String> guess(String column) {
        if (!(layer instanceof ArchiveRole role)
                || (!role.isDrainage() && EVERYDAY.contains(column))
                || (layer != ArchiveRole.CONNECTIONS && column.equals("cover"))) {
            return Optional.empty();
        }
        return known.stream()
                .filter(name -> name.equals(column) || (cut && column.length() == 10 && name.startsWith(column)))
                .findFirst();
    }
}
