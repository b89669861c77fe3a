package org.gtsurvey.twelved.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a string says of each of its vertices, or of each of its segments.
 *
 * @param series lists of one item a part
 * @param attributes the user's, for each part
 * @param text the one text of all parts; null if they have their own or none
 * @param annotation how all their texts are drawn
 * @param annotations how each is drawn
 */
public record PartData(
        List<Series> series,
        List<Values> attributes,
        @Nullable String text,
        Values annotation,
        List<Values> annotations) {

    public static final PartData NONE = new PartData(List.of(), List.of(), null, Values.NONE, List.of());

    /**
     * One block's list.
     *
     * @param name the name of its values, or their prefix where an item is itself {@link Values}
     * @param items empty, or past the end, where a part has none
     */
    public record Series(String name, List<?> items) {

        @Nullable
        Object item(int part) {
            Object item = part < items.size() ? items.get(part) : null;
            return "".equals(item) || (item instanceof Values values && values.size() == 0) ? null : item;
        }
    }

    public Values fields(int part) {
        if (series.isEmpty()) {
            return Values.NONE;
        }
        Values.Builder fields = new Values.Builder();
        for (Series each : series) {
            Object item = each.item(part);
            if (item instanceof Values values) {
                fields.addAll(each.name(), values);
            } else if (item != null) {
                fields.add(each.name(), item);
            }
        }
        return fields.build();
    }

    /** One value of a part, without gathering the others. */
    public double number(String name, int part, double otherwise) {
        for (Series each : series) {
            if (each.name().equals(name) && each.item(part) instanceof Number number) {
                return number.doubleValue();
            }
        }
        return otherwise;
    }

    public Values attributes(int part) {
        return part < attributes.size() ? attributes.get(part) : Values.NONE;
    }

    /** Whether a vertex or segment has data of its own, other than text. */
    public boolean hasData(int part) {
        return hasDataBeyond(part, "text");
    }

    /** Whether a vertex or segment has data of its own, other than text and the series named {@code ignored}. */
    public boolean hasDataBeyond(int part, String ignored) {
        for (Series each : series) {
            if (each.item(part) != null
                    && !each.name().equals("text")
                    && !each.name().equals(ignored)) {
                return true;
            }
        }
        return attributes(part).size() > 0;
    }

    /** Null when blank. */
    public @Nullable String text(int part) {
        for (Series each : series) {
            if (each.name().equals("text")) {
                return (String) each.item(part);
            }
        }
        return text == null || text.isEmpty() ? null : text;
    }

    public Values annotation(int part) {
        return part < annotations.size() ? annotation.and(annotations.get(part)) : annotation;
    }

    public boolean isEmpty() {
        return series.isEmpty() && attributes.isEmpty() && text == null;
    }
}
