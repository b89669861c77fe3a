package org.gtsurvey.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.feature.NameImpl;
import org.gtsurvey.crs.AreaCheck;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * One version of a file or folder, parsed and ready to be queried by any number of threads.
 *
 * @param dataset the parsed file
 * @param layers the layers that the store shows, by name, with the default layer first
 * @param warnings what was skipped or approximated
 */
record PublishedFile(Dataset dataset, Map<String, PublishedLayer> layers, Warnings warnings) {

    private static final int SAMPLED_ROWS = 8;

    /** In a grid's units. Local coordinates start from 0, or from a round number such as 1000 or 10000. */
    private static final double LOCAL_REACH = 20_000;

    /** Publishes one file, with a warning if a few rows of each layer show it to be far from where its CRS is used, or in local coordinates. */
    static PublishedFile checked(Dataset dataset, @Nullable String namespace, Warnings warnings) {
        AreaCheck check = new AreaCheck(dataset.crs());
        Envelope sampled = new Envelope();
        for (LayerTable<?> layer :
                CrsProperties.isOnEarth(dataset.crs()) ? dataset.layers() : List.<LayerTable<?>>of()) {
            int rows = layer.rows().size();
            for (int row = 0; row < rows; row += rows / SAMPLED_ROWS + 1) {
                Geometry sample = layer.geometry(row);
                check.add(sample);
                sampled.expandToInclude(sample.getEnvelopeInternal());
            }
        }
        check.report(warnings);
        // All longitudes and latitudes are small numbers, but no survey spans a degree.
        boolean fitsDegrees =
                dataset.crs() instanceof GeographicCRS && liesWithin(360, sampled) && sampled.getDiameter() < 1;
        if (fitsDegrees || !liesWithin(LOCAL_REACH, sampled)) {
            warnings.withdraw(WarningKind.LocalCoordinates.class::isInstance);
        }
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

    /** Whether all of a box is within some distance of the origin, along both axes. */
    static boolean liesWithin(double reach, Envelope box) {
        return new Envelope(-reach, reach, -reach, reach).covers(box);
    }

    /** Whether the file states no CRS, and lies at the origin of the one that it was given. */
    boolean seemsLocal() {
        return warnings.has(new WarningKind.LocalCoordinates());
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
