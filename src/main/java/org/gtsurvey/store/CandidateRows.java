package org.gtsurvey.store;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.geotools.api.filter.And;
import org.geotools.api.filter.ExcludeFilter;
import org.geotools.api.filter.Filter;
import org.geotools.api.filter.Id;
import org.geotools.api.filter.Or;
import org.geotools.api.filter.expression.Expression;
import org.geotools.api.filter.expression.Literal;
import org.geotools.api.filter.expression.PropertyName;
import org.geotools.api.filter.spatial.Beyond;
import org.geotools.api.filter.spatial.BinarySpatialOperator;
import org.geotools.api.filter.spatial.DWithin;
import org.geotools.api.filter.spatial.Disjoint;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Finds the rows that could pass a filter, by the index and by ids. The caller must still test each row with the filter. */
final class CandidateRows {

    private CandidateRows() {}

    /** Rows in file order, or null when any row could pass. */
    static int @Nullable [] of(Filter filter, PublishedLayer layer) {
        if (filter instanceof ExcludeFilter) {
            return new int[0];
        }
        if (filter instanceof Id ids) {
            return ids.getIDs().stream()
                    .mapToInt(id -> layer.row(id.toString()))
                    .filter(row -> row >= 0)
                    .sorted()
                    .distinct()
                    .toArray();
        }
        if (filter instanceof And and) {
            return and.getChildren().stream()
                    .map(child -> of(child, layer))
                    .filter(Objects::nonNull)
                    .min(Comparator.comparingInt(rows -> rows.length))
                    .orElse(null);
        }
        if (filter instanceof Or or) {
            List<int[]> each =
                    or.getChildren().stream().map(child -> of(child, layer)).toList();
            return each.contains(null)
                    ? null
                    : each.stream()
                            .flatMapToInt(Arrays::stream)
                            .sorted()
                            .distinct()
                            .toArray();
        }
        Envelope box = filter instanceof BinarySpatialOperator spatial ? reach(spatial) : null;
        return box == null || box.covers(layer.bounds()) ? null : layer.rowsIn(box);
    }

    /** The box that a geometry must meet to pass. */
    private static @Nullable Envelope reach(BinarySpatialOperator filter) {
        boolean propertyFirst = filter.getExpression1() instanceof PropertyName;
        Expression property = propertyFirst ? filter.getExpression1() : filter.getExpression2();
        Expression other = propertyFirst ? filter.getExpression2() : filter.getExpression1();
        if (filter instanceof Disjoint
                || filter instanceof Beyond
                || !(property instanceof PropertyName name
                        && name.getPropertyName().matches("(the_geom)?"))
                || !(other instanceof Literal literal)) {
            return null;
        }
        Object value = literal.getValue();
        Envelope box = value instanceof Geometry geometry ? geometry.getEnvelopeInternal() : null;
        if (value instanceof Envelope envelope) {
            box = new Envelope(envelope);
        }
        if (box != null && filter instanceof DWithin near) {
            box.expandBy(Math.max(0, near.getDistance()));
        }
        return box;
    }
}
