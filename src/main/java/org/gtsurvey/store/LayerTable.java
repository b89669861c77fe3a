package org.gtsurvey.store;

import java.sql.Date;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A layer as a table: its rows, and for each column the way to get its value from a row. Schema and values come from
 * one declaration, so they cannot drift apart. Once a store has it, a layer is only read.
 *
 * @param <T> a row, usually a light view into the format's arrays
 */
public final class LayerTable<T> {

    /** Sets the values of several neighbouring columns at once. */
    public interface Filler<T> {
        void fill(T row, @Nullable Object[] values, int first);
    }

    /** The value of one column in a row. */
    public interface Value<T, V> {
        @Nullable
        V of(T row);
    }

    private record Span<T>(int first, Filler<T> filler) {}

    private String name;
    private final Class<? extends Geometry> geometryType;
    private final List<T> rows;
    private Function<T, ? extends Geometry> geometry;
    private final List<Column> columns = new ArrayList<>();
    private final List<Span<T>> spans = new ArrayList<>();
    private final Map<Object, Object> userData = new HashMap<>();
    private RowNumbers numbers = RowNumbers.IN_ORDER;

    private LayerTable(
            String name,
            Class<? extends Geometry> geometryType,
            List<T> rows,
            Function<T, ? extends Geometry> geometry) {
        this.name = name;
        this.geometryType = geometryType;
        this.rows = rows;
        this.geometry = geometry;
    }

    /** The geometry function must give a new object each time, as callers may change it. */
    public static <T> LayerTable<T> of(
            String name, Class<? extends Geometry> type, List<T> rows, Function<T, ? extends Geometry> geometry) {
        return new LayerTable<>(name, type, rows, geometry);
    }

    public LayerTable<T> text(String column, Value<T, String> value) {
        return column(column, String.class, value);
    }

    public LayerTable<T> flag(String column, Predicate<T> value) {
        return column(column, Boolean.class, value::test);
    }

    public LayerTable<T> integer(String column, Value<T, Integer> value) {
        return column(column, Integer.class, value);
    }

    /** NaN is a missing value. */
    public LayerTable<T> number(String column, ToDoubleFunction<T> value) {
        return column(column, Double.class, row -> {
            double number = value.applyAsDouble(row);
            return Double.isNaN(number) ? null : number;
        });
    }

    public LayerTable<T> date(String column, Value<T, LocalDate> value) {
        SqlDates dates = new SqlDates();
        return column(column, Date.class, row -> {
            LocalDate day = value.of(row);
            return day == null ? null : dates.toDate(day);
        });
    }

    private <V> LayerTable<T> column(String column, Class<V> type, Value<T, V> value) {
        return columns(List.of(new Column(column, type, null)), (row, values, first) -> values[first] = value.of(row));
    }

    public LayerTable<T> columns(List<Column> added, Filler<T> filler) {
        spans.add(new Span<>(1 + columns.size(), filler));
        columns.addAll(added);
        return this;
    }

    public LayerTable<T> role(Role role) {
        return userData(Map.of(Role.class, role));
    }

    public Role role() {
        return (Role) userData.getOrDefault(Role.class, Role.FOREIGN);
    }

    /** Adds entries to the user data of the layer's feature type. */
    public LayerTable<T> userData(Map<?, ?> added) {
        userData.putAll(added);
        return this;
    }

    public LayerTable<T> redrawn(UnaryOperator<Geometry> change) {
        geometry = geometry.andThen(change);
        return this;
    }

    public LayerTable<T> prefixed(String prefix) {
        name = prefix + name;
        return this;
    }

    LayerTable<T> numbered(RowNumbers given) {
        numbers = given;
        return this;
    }

    RowNumbers numbers() {
        return numbers;
    }

    public String name() {
        return name;
    }

    public List<T> rows() {
        return rows;
    }

    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    Geometry geometry(int row) {
        return geometry.apply(rows.get(row));
    }

    /** The geometry, then each column. */
    public @Nullable Object[] values(int index) {
        T row = rows.get(index);
        @Nullable Object[] values = new Object[1 + columns.size()];
        values[0] = geometry.apply(row);
        for (int i = 0; i < spans.size(); i++) {
            Span<T> span = spans.get(i);
            span.filler().fill(row, values, span.first());
        }
        return values;
    }

    public SimpleFeatureType schema(Name qualified, CoordinateReferenceSystem crs) {
        SimpleFeatureType schema = Schemas.of(qualified, new Schemas.Shape(geometryType, crs, true), columns);
        schema.getUserData().putAll(userData);
        return schema;
    }
}
