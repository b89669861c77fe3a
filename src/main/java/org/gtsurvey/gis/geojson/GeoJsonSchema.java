package org.gtsurvey.gis.geojson;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.ColumnType;
import org.gtsurvey.support.attributes.IsoTimes;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.json.JsonText;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** The columns and the kind of geometry that a layer's features turn out to have. */
final class GeoJsonSchema {

    private static final int MAX_COLUMNS = 2000;

    private final Map<String, ColumnType> columns = new LinkedHashMap<>();
    private final ColumnType ids = new ColumnType();
    private final Set<Class<?>> geometryTypes = new HashSet<>();
    private final boolean namesLayer;
    private boolean hasIds;
    private long size;

    /** In a file that we wrote from several layers, the first property names the layer. */
    GeoJsonSchema(boolean namesLayer) {
        this.namesLayer = namesLayer;
    }

    void include(GeoJsonFile.Entry entry) throws IOException {
        size++;
        // An id such as "legs.7" on the seventh feature only numbers it, and needs no column.
        hasIds |= entry.id() != null
                && !(entry.id() instanceof String text
                        && text.endsWith("." + size)
                        && text.length() > 2
                        && !Character.isDigit(text.charAt(0)))
                && !namesLayer;
        ids.include(typed(entry.id()));
        entry.properties().entrySet().stream()
                .skip(namesLayer ? 1 : 0)
                .forEach(property -> columns.computeIfAbsent(property.getKey().toString(), name -> new ColumnType())
                        .include(typed(property.getValue())));
        if (columns.size() > MAX_COLUMNS) {
            throw new IOException("its features have more properties than the limit of " + MAX_COLUMNS);
        }
        if (entry.geometry() != null) {
            geometryTypes.add(entry.geometry().getClass());
        }
    }

    /** Objects and arrays stay JSON text. */
    private static @Nullable Object typed(@Nullable Object value) {
        if (value instanceof Map || value instanceof List) {
            return JsonText.append(new StringBuilder(), value).toString();
        }
        return value instanceof String text ? IsoTimes.parse(text) : value;
    }

    long size() {
        return size;
    }

    SimpleFeatureType type(String name, CoordinateReferenceSystem crs, boolean hasZ) {
        List<Column> all = new ArrayList<>();
        columns.forEach((column, type) -> all.add(new Column(column, type.type(), null)));
        if (hasIds) {
            all.add(new Column("id", ids.type(), null));
        }
        return Schemas.ofFile(
                name,
                new Schemas.Shape(
                        geometryTypes.size() == 1 ? geometryTypes.iterator().next() : Geometry.class, crs, hasZ),
                all);
    }

    @Nullable
    Object[] values(GeoJsonFile.Entry entry) {
        @Nullable Object[] values = new Object[1 + columns.size() + (hasIds ? 1 : 0)];
        int at = 0;
        values[at++] = entry.geometry();
        for (Map.Entry<String, ColumnType> column : columns.entrySet()) {
            values[at++] = convert(entry.properties().get(column.getKey()), column.getValue());
        }
        if (hasIds) {
            values[at] = convert(entry.id(), ids);
        }
        return values;
    }

    private static @Nullable Object convert(@Nullable Object value, ColumnType column) {
        return value instanceof String && column.type() == String.class ? value : column.convert(typed(value));
    }
}
