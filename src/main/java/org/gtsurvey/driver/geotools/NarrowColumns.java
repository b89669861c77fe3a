package org.gtsurvey.driver.geotools;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.sql.Timestamp;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.feature.FeatureTypes;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Schemas;
import org.jspecify.annotations.Nullable;

/** Finds the columns that a store has made too narrow for a layer's values, by the widths in the schema that it gives back. */
final class NarrowColumns {
    private NarrowColumns() {}

    /**
     * The layer with a wider type for each such column; empty if there is none.
     *
     * @param made the store's own form of each of the layer's columns, in order
     */
    static Optional<Layer> widened(Layer layer, List<AttributeDescriptor> made) throws IOException {
        int[] columns = layer.columns();
        Map<Integer, AttributeDescriptor> limited = new HashMap<>();
        for (int i = 0; i < columns.length; i++) {
            AttributeDescriptor ours = layer.type().getDescriptor(columns[i]);
            // Text can be given more room only if the layer itself set its width.
            if (hasWidth(made.get(i)) && (ours.getType().getBinding() != String.class || hasWidth(ours))) {
                limited.put(columns[i], made.get(i));
            }
        }
        Map<Integer, Class<?>> wider = new HashMap<>();
        if (!limited.isEmpty()) {
            layer.forEach(feature -> limited.forEach((index, column) -> {
                Object value = feature.getAttribute(index);
                if (!fits(value, column)) {
                    wider.put(index, value instanceof Integer ? Long.class : String.class);
                }
            }));
        }
        return wider.isEmpty() ? Optional.empty() : Optional.of(retyped(layer, wider));
    }

    private static boolean hasWidth(AttributeDescriptor column) {
        return FeatureTypes.getFieldLength(column) != FeatureTypes.ANY_LENGTH;
    }

    private static boolean fits(@Nullable Object value, AttributeDescriptor column) {
        if (value instanceof Date time) {
            return column.getType().getBinding() == Timestamp.class
                    || ReadBack.day(time).isPresent();
        }
        return !(value instanceof Integer
                        || value instanceof Long
                        || value instanceof BigInteger
                        || value instanceof String)
                || value.toString().getBytes(StandardCharsets.UTF_8).length <= FeatureTypes.getFieldLength(column);
    }

    private static Layer retyped(Layer layer, Map<Integer, Class<?>> wider) {
        SimpleFeatureTypeBuilder builder = new SimpleFeatureTypeBuilder();
        builder.setName(layer.type().getName());
        for (int i = 0; i < layer.type().getAttributeCount(); i++) {
            AttributeDescriptor column = layer.type().getDescriptor(i);
            if (wider.containsKey(i)) {
                builder.add(column.getLocalName(), wider.get(i));
            } else {
                builder.add(column);
            }
        }
        if (layer.isSpatial()) {
            builder.setDefaultGeometry(layer.type().getGeometryDescriptor().getLocalName());
        }
        SimpleFeatureType type = Schemas.withNotesOf(layer.type(), builder.buildFeatureType());
        return layer.derived(type, Set.of(), (from, values) -> {
            for (int i = 0; i < values.length; i++) {
                Object value = from.getAttribute(i);
                if (value == null || !wider.containsKey(i)) {
                    values[i] = value;
                } else {
                    values[i] = value instanceof Integer whole ? Long.valueOf(whole) : AttributeValues.plainText(value);
                }
            }
        });
    }
}
