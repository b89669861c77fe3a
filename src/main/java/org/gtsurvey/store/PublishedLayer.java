package org.gtsurvey.store;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.api.filter.identity.FeatureId;
import org.geotools.api.filter.sort.SortBy;
import org.geotools.filter.identity.FeatureIdImpl;
import org.gtsurvey.layer.merge.JoinKeys;
import org.gtsurvey.support.lazy.LazyValue;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.hprtree.HPRtree;

/** A layer with its schema, bounds and index, each of which is made on first use and then shared. */
final class PublishedLayer {

    private record Ordering(List<String> key, int[] rows) {}

    private final LayerTable<?> layer;
    private final Name name;
    private final Set<String> logged = ConcurrentHashMap.newKeySet();
    private final Supplier<SimpleFeatureType> schema;
    private final Supplier<Envelope> bounds = LazyValue.of(this::measure);
    private final Supplier<Map<String, Integer>> highestKeys = LazyValue.of(this::findHighestKeys);
    private final Supplier<HPRtree> index = LazyValue.of(this::buildIndex);

    /** Paging asks for the same order again and again. */
    private volatile @Nullable Ordering lastOrdering;

    PublishedLayer(LayerTable<?> layer, Name name, Dataset dataset) {
        this.layer = layer;
        this.name = name;
        this.schema = LazyValue.of(() -> {
            SimpleFeatureType type = layer.schema(name, dataset.crs());
            type.getUserData().putAll(dataset.header());
            return type;
        });
    }

    /** Publishes a table whose columns are those of a schema that exists already. */
    PublishedLayer(LayerTable<?> layer, SimpleFeatureType schema) {
        this.layer = layer;
        this.name = schema.getName();
        this.schema = () -> schema;
    }

    Name name() {
        return name;
    }

    int size() {
        return layer.rows().size();
    }

    SimpleFeatureType schema() {
        return schema.get();
    }

    Envelope bounds() {
        return bounds.get().copy();
    }

    @Nullable
    Object[] values(int row) {
        return layer.values(row);
    }

    Geometry geometry(int row) {
        return layer.geometry(row);
    }

    /** The highest value in each of the layer's {@link JoinKeys}. */
    Map<String, Integer> highestKeys() {
        return highestKeys.get();
    }

    private Map<String, Integer> findHighestKeys() {
        Map<String, Integer> highest = new HashMap<>();
        for (String key : JoinKeys.of(schema())) {
            int column = schema().indexOf(key);
            highest.put(
                    key,
                    IntStream.range(0, size())
                            .map(row -> values(row)[column] instanceof Integer value ? value : 0)
                            .max()
                            .orElse(0));
        }
        return highest;
    }

    /** Logs those of a query's warnings that no earlier query gave, as a web map asks the same thing for every tile. */
    void logOnce(Warnings ofQuery) {
        Warnings fresh = new Warnings();
        ofQuery.list().stream().filter(warning -> logged.add(warning.message())).forEach(fresh::add);
        fresh.log(name.getLocalPart());
    }

    RowNumbers numbers() {
        return layer.numbers();
    }

    FeatureId id(int row) {
        return new FeatureIdImpl(layer.name() + "." + numbers().number(row));
    }

    /** The row of a feature id, or -1. */
    int row(String id) {
        String number =
                id.startsWith(layer.name() + ".") ? id.substring(layer.name().length() + 1) : "";
        int row = number.matches("[1-9]\\d{0,17}")
                ? numbers().row(Long.parseLong(number)).orElse(-1)
                : -1;
        return row < size() ? row : -1;
    }

    /** The rows whose envelopes meet a box, in file order. */
    int[] rowsIn(Envelope box) {
        IntStream.Builder found = IntStream.builder();
        index.get().query(box, row -> found.add((Integer) row));
        int[] rows = found.build().toArray();
        Arrays.sort(rows);
        return rows;
    }

    /** The given rows, or all for null, in the order asked for. */
    int[] sorted(int @Nullable [] rows, SortBy[] order) throws IOException {
        if (rows != null) {
            return RowOrder.sort(this, rows, order);
        }
        List<String> key = Arrays.stream(order)
                .map(by -> by.getPropertyName() + " " + by.getSortOrder())
                .toList();
        Ordering known = lastOrdering;
        if (known == null || !known.key().equals(key)) {
            known = new Ordering(
                    key, RowOrder.sort(this, IntStream.range(0, size()).toArray(), order));
            lastOrdering = known;
        }
        return known.rows();
    }

    private Envelope measure() {
        Envelope all = new Envelope();
        for (int row = 0; row < size(); row++) {
            all.expandToInclude(layer.geometry(row).getEnvelopeInternal());
        }
        return all;
    }

    private HPRtree buildIndex() {
        HPRtree tree = new HPRtree();
        for (int row = 0; row < size(); row++) {
            tree.insert(layer.geometry(row).getEnvelopeInternal(), row);
        }
        tree.build();
        return tree;
    }
}
