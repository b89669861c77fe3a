package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.feature.type.GeometryDescriptor;
import org.gtsurvey.attributes.AttributeValues;
import org.gtsurvey.names.UniqueNames;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.FeatureTable;
import org.gtsurvey.twelved.format.Values;

/** What each attribute of a table becomes in an archive: a keyword, a user's attribute, or one of the model's. */
final class ExportColumns {

    /** Our own columns that follow from the geometry, or that keywords carry. */
    private static final Set<String> OWN = Set.of(
            "string_id",
            "string_type",
            "rgb",
            "curved",
            "vertex",
            "segment",
            "breakline",
            "chainage",
            "style",
            "point_id",
            "time_created",
            "time_updated",
            "tin_type",
            "member",
            "source_file");

    private static final List<String> TEXT = List.of(
            "text", "angle", "size", "size_unit", "justify", "offset", "raise", "textstyle", "slant", "xfactor");

    private record Mapped(int index, String name, boolean ofModel, boolean wide) {}

    private final FeatureTable table;
    private final Warnings warnings;
    private final List<Mapped> mapped = new ArrayList<>();
    private final int model;
    private final int name;
    private final int colour;

    ExportColumns(FeatureTable table, boolean tin, Warnings warnings) throws IOException {
        this.table = table;
        this.warnings = warnings;
        model = find("model");
        name = tin ? find("tin", "name") : find("string_name", "name");
        colour = find("colour", "color");
        for (int i = 0; i < table.type().getAttributeCount(); i++) {
            AttributeDescriptor column = table.type().getDescriptor(i);
            String local = column.getLocalName();
            boolean keyword = (isOurs() && OWN.contains(local)) || (isTexts() && TEXT.contains(local));
            if (i == model || i == name || i == colour || keyword || column instanceof GeometryDescriptor) {
                continue;
            }
            // Another store's description is a remark, unless the column's name was made from it.
            String original = Objects.toString(column.getType().getDescription(), local);
            boolean ofModel = local.startsWith(UniqueNames.safe("model_" + original));
            boolean derived = local.contains(UniqueNames.safe(original).replaceFirst("^_", ""));
            mapped.add(new Mapped(i, derived ? original : local, ofModel, needs64Bits(i)));
        }
    }

    boolean isOurs() {
        return table.has("string_id", "string_type") || table.has("tin", "tin_type");
    }

    boolean isTexts() {
        return isOurs() && table.has("text", "size_unit");
    }

    private int find(String... names) {
        for (String wanted : names) {
            for (int i = 0; i < table.type().getAttributeCount(); i++) {
                if (table.type().getDescriptor(i).getLocalName().equalsIgnoreCase(wanted)) {
                    return i;
                }
            }
        }
        return -1;
    }

    private boolean needs64Bits(int column) throws IOException {
        return table.list().stream()
                .anyMatch(feature -> feature.getAttribute(column) instanceof Long whole && whole != whole.intValue());
    }

    private static String text(SimpleFeature feature, int column, String otherwise) {
        String text = column < 0 ? "" : Objects.toString(feature.getAttribute(column), "");
        return text.isBlank() ? otherwise : text;
    }

    String model(SimpleFeature feature) {
        return text(feature, model, table.type().getTypeName());
    }

    String name(SimpleFeature feature, String otherwise) {
        return text(feature, name, otherwise);
    }

    String colour(SimpleFeature feature) {
        return text(feature, colour, "red");
    }

    /** The attributes of the feature, or of its model. */
    Values attributes(SimpleFeature feature, boolean ofModel) {
        Values.Builder values = new Values.Builder();
        for (Mapped column : mapped) {
            Object value = feature.getAttribute(column.index());
            if (value != null && column.ofModel() == ofModel) {
                values.add(column.name(), convert(value, column, feature));
            }
        }
        return values.build();
    }

    private Object convert(Object value, Mapped column, SimpleFeature feature) {
        if (value instanceof String) {
            return value;
        }
        if (value instanceof Long && column.wide()) {
            return warned(value, "whole numbers past 32 bits were written as uid attributes", column, feature);
        }
        if (value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte) {
            return ((Number) value).intValue();
        }
        if (value instanceof Number number && !(value instanceof BigInteger)) {
            return Double.isInfinite(number.doubleValue())
                    ? warned(Double.NaN, "an infinite number was written as null", column, feature)
                    : Double.valueOf(number.toString());
        }
        if (value instanceof Boolean flag) {
            return warned(flag ? 1 : 0, "true and false were written as 1 and 0", column, feature);
        }
        return warned(
                AttributeValues.plainText(value),
                "values of a type that 12d lacks were written as text",
                column,
                feature);
    }

    private Object warned(Object value, String message, Mapped column, SimpleFeature feature) {
        warnings.accept(column.name() + ": " + message, feature.getID());
        return value;
    }
}
