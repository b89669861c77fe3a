package org.gtsurvey.twelved.export;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The layer of one archive that some of a table's features came from, and the test of whether a feature is still one of its rows. */
final class RowOrigin {
    final SourceLayerLink link;
    private final int idOffset;
    private final MergedSchema.@Nullable Copier merging;

    /** For each attribute of the table, its place in a row; -1 for one that was added. */
    private final int[] places;

    private final int width;

    private RowOrigin(
            SourceLayerLink link,
            SimpleFeatureType table,
            List<String> columns,
            int idOffset,
            MergedSchema.@Nullable Copier merging) {
        this.link = link;
        this.idOffset = idOffset;
        this.merging = merging;
        this.width = 1 + columns.size();
        this.places = table.getAttributeDescriptors().stream()
                .mapToInt(attribute -> attribute.equals(table.getGeometryDescriptor())
                        ? 0
                        : columns.contains(attribute.getLocalName())
                                ? 1 + columns.indexOf(attribute.getLocalName())
                                : -1)
                .toArray();
    }

    /** Empty if the features with this {@code source_file} are not straight from an archive that is still there. */
    static Optional<RowOrigin> of(SimpleFeatureType table, String sourceFile) {
        if (table.getUserData().get(MergedSchema.class) instanceof MergedSchema merged) {
            return merged.origins().stream()
                    .filter(origin -> origin.label().equals(sourceFile))
                    .findFirst()
                    .flatMap(origin -> link(origin.type())
                            .map(link -> new RowOrigin(
                                    link,
                                    table,
                                    merged.columns().stream().map(Column::name).toList(),
                                    origin.keyOffsets().getOrDefault("string_id", 0),
                                    merged.copier(origin))));
        }
        return link(table).map(link -> new RowOrigin(link, table, link.layer().columnNames(), 0, null));
    }

    private static Optional<SourceLayerLink> link(SimpleFeatureType type) {
        return type.getUserData().get(SourceLayerLink.class) instanceof SourceLayerLink link
                        && link.archive().isUnchanged()
                ? Optional.of(link)
                : Optional.empty();
    }

    /** That of the element which a feature claims to be part of. */
    Object key(SimpleFeature feature, Role layer) {
        return layer == ArchiveRole.TRIANGLES
                ? SourceArchive.tinKey(AttributeValues.text(feature, "model"), AttributeValues.text(feature, "tin"))
                : (Object) ((int) AttributeValues.number(feature, "string_id") - idOffset);
    }

    boolean matches(SimpleFeature feature, int row) {
        @Nullable Object[] own = link.layer().values(row);
        @Nullable Object[] expected = merging == null ? own : new Object[width];
        if (merging != null) {
            expected[0] = own[0];
            merging.copy(column -> own[column], expected, 1);
        }
        int compared = 0;
        for (int i = 0; i < places.length; i++) {
            Object value = feature.getAttribute(i);
            if (!isSame(value, places[i] < 0 ? null : expected[places[i]])) {
                return false;
            }
            compared += value == null ? 0 : 1;
        }
        // A column that was dropped is an edit too.
        return compared == Arrays.stream(expected).filter(Objects::nonNull).count();
    }

    private static boolean isSame(@Nullable Object one, @Nullable Object other) {
        if (one instanceof Geometry shape && other instanceof Geometry original) {
            return Arrays.equals(Geometries.xyz(shape.getCoordinates()), Geometries.xyz(original.getCoordinates()));
        }
        return Objects.equals(one, other);
    }
}
