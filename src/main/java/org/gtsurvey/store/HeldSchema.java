package org.gtsurvey.store;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.util.Converters;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The schema that a feature source has promised, under which it serves every later version of its layer. */
final class HeldSchema {
    private final SimpleFeatureType schema;

    HeldSchema(SimpleFeatureType schema) {
        this.schema = schema;
    }

    /** The rows of a version of the file, in the promised columns and CRS. A layer that has gone has no rows. */
    PublishedLayer rowsOf(PublishedFile version) {
        PublishedLayer layer = version.layers().get(schema.getTypeName());
        if (layer == null) {
            return noRows();
        }
        if (layer.schema().equals(schema)) {
            return layer;
        }
        Warnings warnings = new Warnings();
        try {
            PublishedLayer fitted = new PublishedLayer(fitted(layer, warnings), schema);
            warnings.add("its columns or CRS have changed, and a feature source from before keeps the old ones;"
                    + " there, a value that is gone or no longer fits its column is null");
            return fitted;
        } catch (IOException e) {
            warnings.add("a feature source from before the file changed has no rows: " + Messages.cause(e));
            return noRows();
        } finally {
            warnings.log(version.dataset().title() + ": " + schema.getTypeName());
        }
    }

    private PublishedLayer noRows() {
        return new PublishedLayer(
                LayerTable.<Geometry>of(schema.getTypeName(), Geometry.class, List.of(), shape -> shape), schema);
    }

    private LayerTable<Integer> fitted(PublishedLayer layer, Warnings warnings) throws IOException {
        CoordinateReferenceSystem from = layer.schema().getCoordinateReferenceSystem();
        CoordinateReferenceSystem to = schema.getCoordinateReferenceSystem();
        if (CrsProperties.isOnEarth(to) && !CrsProperties.isOnEarth(from)) {
            throw new IOException("the data no longer has a CRS");
        }
        MovedLayer moved = new MovedLayer(layer, to, Reprojection.between(from, to, warnings));
        List<Column> promised = Schemas.columns(schema);
        List<Column> present = Schemas.columns(layer.schema());
        int[] sources = promised.stream()
                .mapToInt(column -> find(column, promised, present))
                .toArray();
        return LayerTable.of(
                        schema.getTypeName(), Geometry.class, LazyLists.of(layer.size(), row -> row), moved::geometry)
                .numbered(layer.numbers())
                .columns(promised, (row, values, first) -> {
                    @Nullable Object[] own = moved.attributes(row);
                    for (int i = 0; i < sources.length; i++) {
                        values[first + i] = sources[i] < 0
                                ? null
                                : exactly(own[1 + sources[i]], promised.get(i).type());
                    }
                });
    }

    /** The place of a promised column among those present, or -1. A folder spells a column as its first file does. */
    private static int find(Column column, List<Column> promised, List<Column> present) {
        List<String> taken = promised.stream().map(HeldSchema::identity).toList();
        List<String> found = present.stream().map(HeldSchema::identity).toList();
        String wanted = identity(column);
        return found.contains(wanted)
                ? found.indexOf(wanted)
                : IntStream.range(0, found.size())
                        .filter(i -> found.get(i).equalsIgnoreCase(wanted) && !taken.contains(found.get(i)))
                        .findFirst()
                        .orElse(-1);
    }

    /** A user's attribute goes by its original name, because the suffix that keeps its column apart can pass to another. */
    private static String identity(Column column) {
        return column.originalName() == null
                ? column.name()
                : column.name().replaceFirst("[_\\d]+$", "") + " " + column.originalName();
    }

    /** A value in another class, or null if that class cannot hold it. GeoTools alone would make 2 of 2.5. */
    private static @Nullable Object exactly(@Nullable Object value, Class<?> type) {
        if (value == null || type.isInstance(value)) {
            return value;
        }
        String text = AttributeValues.plainText(value);
        if (type == String.class) {
            return text;
        }
        try {
            BigDecimal number = new BigDecimal(text);
            Object converted = Number.class.isAssignableFrom(type) ? Converters.convert(number, type) : null;
            return converted != null && new BigDecimal(converted.toString()).compareTo(number) == 0 ? converted : null;
        } catch (NumberFormatException noNumber) {
            return null;
        }
    }
}
