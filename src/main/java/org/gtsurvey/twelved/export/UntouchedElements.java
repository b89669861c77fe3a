package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.layer.Fidelity;
import org.gtsurvey.layer.Provenance;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;

/**
 * Finds the elements whose features have come from an archive unchanged but for a reprojection, and so can be copied from it.
 *
 * <p>An element is untouched if every row that draws it is there as it was read. Its rows of detail may have been left out by layer or by filter, but none may differ or have been deleted. Rows keep their order, so they are compared as they pass and none is held. Rows that no step changed are only counted, and a layer that has all its rows is not read at all.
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

    /** What has become of one archive. */
    private static final class Input implements SourceArchive.Choice {
        final SourceArchive archive;
        final MathTransform move;
        final Set<LayerTable<?>> wholeLayers = new HashSet<>();

        /** The layers that were given with no filter, so that a row which they lack was deleted. */
        final Set<LayerTable<?>> unfiltered = new HashSet<>();

        /** Stays empty for as long as all of the archive passes untouched. */
        Map<Object, Element> elements = Map.of();

        private boolean whole = true;

        Input(SourceArchive archive, MathTransform move) {
            this.archive = archive;
            this.move = move;
        }

        Map<Object, Element> indexed() {
            if (elements.isEmpty()) {
                elements = index(archive);
            }
            return elements;
        }

        void settle() {
            Set<Object> distorted = archive.distortedBy(move);
            if (distorted.isEmpty()
                    && archive.layers().stream()
                            .allMatch(layer -> layer.rows().isEmpty() || wholeLayers.contains(layer))) {
                return;
            }
            indexed().forEach((key, element) -> {
                element.edited |= distorted.contains(key);
                element.layers.forEach((layer, rows) -> {
                    rows.detail &= !unfiltered.contains(layer);
                    if (wholeLayers.contains(layer)) {
                        rows.met = rows.indexes.size();
                        element.seen = true;
                    }
                });
                whole &= element.seen;
            });
        }

        boolean noneRebuilt() {
            return elements.values().stream().allMatch(element -> !element.seen || element.isUntouched());
        }

        @Override
        public boolean isWanted(Object key) {
            Element element = elements.get(key);
            return element == null ? whole : element.isUntouched();
        }

        @Override
        public boolean isWrittenElsewhere(Object key) {
            Element element = elements.get(key);
            return element != null && element.seen;
        }

        @Override
        public boolean isWhole() {
            return whole;
        }
    }

    private final Map<SourceArchive, Input> inputs = new LinkedHashMap<>();
    private final Map<List<Object>, Optional<RowOrigin>> origins = new HashMap<>();
    private boolean strangers;

    private Optional<RowOrigin> origin(ExportColumns columns, SimpleFeature feature) {
        String file = AttributeValues.text(feature, MergedSchema.SOURCE_FILE);
        return origins.computeIfAbsent(List.of(columns, file), key -> RowOrigin.of(columns.table.type(), file));
    }

    private Input input(RowOrigin origin, Provenance run) {
        return inputs.computeIfAbsent(origin.link.archive(), archive -> new Input(archive, run.move()));
    }

    /** Takes each of our own layers, before anything is asked. */
    void compare(ExportColumns columns) throws IOException {
        for (Provenance run : columns.table.provenance()) {
            if (run.unmoved().fidelity() != Fidelity.ALL_ROWS) {
                run.unmoved().forEach(feature -> compare(columns, run, feature));
                continue;
            }
            Optional<SimpleFeature> first = run.unmoved().find(feature -> true);
            Optional<RowOrigin> origin =
                    first.isPresent() ? origin(columns, first.get()) : RowOrigin.of(columns.table.type(), "");
            origin.ifPresent(own -> input(own, run).wholeLayers.add(own.link.layer()));
            strangers |= origin.isEmpty() && first.isPresent();
        }
    }

    private void compare(ExportColumns columns, Provenance run, SimpleFeature feature) {
        RowOrigin origin = origin(columns, feature).orElse(null);
        Element element = origin == null ? null : input(origin, run).indexed().get(origin.key(feature, columns.layer));
        if (origin == null || element == null) {
            strangers = true;
            return;
        }
        if (!columns.table.selection().isNarrowed() && run.unmoved().fidelity() != Fidelity.SOME_ROWS) {
            input(origin, run).unfiltered.add(origin.link.layer());
        }
        Rows rows = element.layers.getOrDefault(origin.link.layer(), new Rows());
        boolean found = run.unmoved().fidelity() == Fidelity.SOME_ROWS;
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

    /** Ends the comparison. */
    void settle() {
        inputs.values().forEach(Input::settle);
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
        return !strangers && inputs.values().stream().allMatch(Input::noneRebuilt);
    }

    boolean covers(ExportColumns columns, SimpleFeature feature) {
        RowOrigin origin = origin(columns, feature).orElse(null);
        Input input = origin == null ? null : inputs.get(origin.link.archive());
        if (origin == null || input == null) {
            return false;
        }
        Element element = input.elements.get(origin.key(feature, columns.layer));
        return element == null ? input.elements.isEmpty() : element.isUntouched();
    }

    /** Where a whole file passes, so do its elements that have no features. */
    void copy(ElementOutput output, SourceArchive.Earlier earlier) throws IOException {
        for (Input input : inputs.values()) {
            input.archive.copy(input, input.move, output, inputs.size() == 1 ? earlier : id -> {});
            if (input.noneRebuilt()) {
                output.warnings.withdraw(input.archive.elementWarnings()::equals);
            }
        }
    }
}
