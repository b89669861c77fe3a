package org.gtsurvey.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.sort.SortBy;
import org.geotools.api.filter.sort.SortOrder;
import org.jspecify.annotations.Nullable;

/** Sorts row numbers, not features. GeoTools' own sort spills to disk past 1,000 features and loses their heights. */
final class RowOrder {

    private RowOrder() {}

    static boolean isFileOrder(SortBy @Nullable [] order) {
        return order == null
                || Arrays.stream(order)
                        .allMatch(
                                by -> by.getPropertyName() == null && !SortOrder.DESCENDING.equals(by.getSortOrder()));
    }

    /** Nulls come first, and ties keep their order. */
    static int[] sort(PublishedLayer layer, int[] rows, SortBy[] order) throws IOException {
        List<Comparator<Integer>> keys = new ArrayList<>();
        for (SortBy by : order) {
            Comparator<Integer> next = by.getPropertyName() == null
                    ? Comparator.naturalOrder()
                    : byColumn(layer, rows, by.getPropertyName());
            keys.add(SortOrder.DESCENDING.equals(by.getSortOrder()) ? next.reversed() : next);
        }
        return IntStream.range(0, rows.length)
                .boxed()
                .sorted(keys.stream().reduce(Comparator::thenComparing).orElseThrow())
                .mapToInt(i -> rows[i])
                .toArray();
    }

    @SuppressWarnings("unchecked") // A column has one type, and each is comparable with itself.
    private static Comparator<Integer> byColumn(PublishedLayer layer, int[] rows, PropertyName property)
            throws IOException {
        AttributeDescriptor attribute = property.evaluate(layer.schema(), AttributeDescriptor.class);
        int column = attribute == null ? -1 : layer.schema().indexOf(attribute.getLocalName());
        if (column < 1) {
            throw new IOException("cannot sort " + layer.name().getLocalPart() + " by " + property);
        }
        Comparable<Object>[] keys = new Comparable[rows.length];
        Arrays.setAll(keys, i -> layer.values(rows[i])[column]);
        return Comparator.comparing(i -> keys[i], Comparator.nullsFirst(Comparator.naturalOrder()));
    }
}
