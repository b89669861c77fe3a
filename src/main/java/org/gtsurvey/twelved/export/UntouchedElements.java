package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements whose features have come from an archive unchanged, and so can be copied from it.
 *
 * <p>An element is untouched if every row that draws it is there as it was read. Its rows of detail may be missing, but none may differ. Rows keep their order, so they are compared as they pass and none is held.
 */
final class UntouchedElements {
    /** The rows of one element in one layer, and how far they have been met. */
    private static final class Rows {
        final List<Integer> indexes = new ArrayList<>(1);
        boolean detail;
        int next;
        int met;
    }

    private static final class Element {
        final Map<LayerTable<?>, Rows> layers = new HashMap<>(4);
        boolean seen;
        boolean edited;

        boolean isUntouched() {
            return seen
                    && !edited
                    && layers.values().stream().allMatch(rows -> rows.detail || rows.met == rows.indexes.size());
        }
    }

    private final Map<SourceArchive, Map<Object, Element>> archives = new LinkedHashMap<>();
    private final Map<List<Object>, Optional<RowOrigin>> origins = new HashMap<>();
    private boolean strangers;

    private Optional<RowOrigin> origin(ExportColumns columns, SimpleFeature feature) {
        String file = AttributeValues.text(feature, MergedSchema.SOURCE_FILE);
        return origins.computeIfAbsent(List.of(columns, file), key -> RowOrigin.of(columns.table.type(), file));
    }

    /** Takes every feature of our own layers, before anything is asked. */
    void compare(ExportColumns columns, SimpleFeature feature) {
        RowOrigin origin = origin(columns, feature).orElse(null);
        Element element = origin == null ? null : element(origin, columns, feature);
        if (origin == null || element == null) {
            strangers = true;
            return;
        }
        Rows rows = element.layers.getOrDefault(origin.link.layer(), new Rows());
        boolean found = false;
        while (!found && !element.edited) {
            if (rows.next == rows.indexes.size()) {
                element.edited = true;
            } else {
                found = origin.matches(feature, rows.indexes.get(rows.next++));
            }
        }
        rows.met++;
        element.seen = true;
    }

    private @Nullable Element element(RowOrigin origin, ExportColumns columns, SimpleFeature feature) {
        return archives.computeIfAbsent(origin.link.archive(), UntouchedElements::index)
                .get(origin.key(feature, columns.layer));
    }

    private static Map<Object, Element> index(SourceArchive archive) {
        Map<Object, Element> elements = new HashMap<>();
        for (LayerTable<?> layer : archive.layers()) {
            ArchiveRole kind = (ArchiveRole) layer.role();
            List<String> names = layer.columnNames();
            for (int row = 0; row < layer.rows().size(); row++) {
                @Nullable Object[] values = layer.values(row);
                Function<String, String> text = name -> Objects.toString(values[1 + names.indexOf(name)], "");
                Object key = kind == ArchiveRole.TRIANGLES
                        ? SourceArchive.tinKey(text.apply("model"), text.apply("tin"))
                        : Integer.valueOf(text.apply("string_id"));
                Rows rows = elements.computeIfAbsent(key, unused -> new Element())
                        .layers
                        .computeIfAbsent(layer, unused -> new Rows());
                rows.detail = kind.isDetail() && !text.apply("string_type").equals(StringType.TEXT.toString());
                rows.indexes.add(row);
            }
        }
        return elements;
    }

    /** Whether every feature belongs to an untouched element. */
    boolean coversAll() {
        return !strangers && archives.values().stream().allMatch(UntouchedElements::noneRebuilt);
    }

    private static boolean noneRebuilt(Map<Object, Element> elements) {
        return elements.values().stream().allMatch(element -> !element.seen || element.isUntouched());
    }

    boolean covers(ExportColumns columns, SimpleFeature feature) {
        return origin(columns, feature)
                .map(origin -> element(origin, columns, feature))
                .filter(Element::isUntouched)
                .isPresent();
    }

    /** Where a whole file passes, so do its strings that have no features. */
    void copy(ElementOutput output, SourceArchive.Earlier earlier) throws IOException {
        for (Map.Entry<SourceArchive, Map<Object, Element>> each : archives.entrySet()) {
            Map<Object, Element> elements = each.getValue();
            boolean whole = elements.values().stream().allMatch(element -> element.seen);
            each.getKey()
                    .copy(
                            key -> elements.containsKey(key)
                                    ? elements.get(key).isUntouched()
                                    : whole && key instanceof Integer,
                            key -> elements.containsKey(key) && elements.get(key).seen,
                            output,
                            archives.size() == 1 ? earlier : id -> {});
            if (noneRebuilt(elements)) {
                output.warnings.withdraw(each.getKey().elementWarnings()::equals);
            }
        }
    }
}
