package org.gtsurvey.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.feature.NameImpl;
import org.gtsurvey.crs.AreaCheck;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file or folder, parsed and ready to be queried by any number of threads.
 *
 * @param dataset the parsed file
 * @param layers the layers that the store shows, by name, with the default layer first
 * @param warnings what was skipped or approximated
 */
record PublishedFile(Dataset dataset, Map<String, PublishedLayer> layers, Warnings warnings) {

    private static final int SAMPLED_ROWS = 8;

    /** Publishes one file, with a warning if a few rows of each layer show it to be far from where its CRS is used. */
    static PublishedFile checked(Dataset dataset, @Nullable String namespace, Warnings warnings) {
        AreaCheck check = new AreaCheck(dataset.crs());
        for (LayerTable<?> layer :
                CrsProperties.isOnEarth(dataset.crs()) ? dataset.layers() : List.<LayerTable<?>>of()) {
            int rows = layer.rows().size();
            for (int row = 0; row < rows; row += rows / SAMPLED_ROWS + 1) {
                check.add(layer.geometry(row));
            }
        }
        check.report(warnings);
        return of(dataset, namespace, warnings);
    }

    static PublishedFile of(Dataset dataset, @Nullable String namespace, Warnings warnings) {
        List<LayerTable<?>> filled = dataset.layers().stream()
                .filter(layer -> !layer.rows().isEmpty())
                .toList();
        Map<String, PublishedLayer> layers = new LinkedHashMap<>();
        for (LayerTable<?> layer :
                filled.isEmpty() ? dataset.layers().stream().limit(1).toList() : filled) {
            layers.put(layer.name(), new PublishedLayer(layer, new NameImpl(namespace, layer.name()), dataset));
        }
        return new PublishedFile(dataset, layers, warnings.copy());
    }

    Map<String, Integer> highestKeys() {
        Map<String, Integer> highest = new HashMap<>();
        layers.values()
                .forEach(layer -> layer.highestKeys().forEach((key, value) -> highest.merge(key, value, Math::max)));
        return highest;
    }

    String description() {
        return dataset.facts().get().entrySet().stream()
                .filter(fact -> !(fact.getValue() instanceof Collection))
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .collect(Collectors.joining("; "));
    }
}
