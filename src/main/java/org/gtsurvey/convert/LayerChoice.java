package org.gtsurvey.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.gtsurvey.gis.FeatureOutput;
import org.gtsurvey.report.Warnings;
import org.jspecify.annotations.Nullable;

/** Chooses the layers to convert: those that were named, or all that the filter and the output have a use for. */
final class LayerChoice {
    private LayerChoice() {}

    /** Never none. */
    static List<List<LayerMerger.Share>> of(
            Map<String, List<LayerMerger.Share>> all,
            ConversionSettings settings,
            @Nullable FeatureOutput output,
            Warnings warnings) {
        Filter where = settings.filter();
        List<List<LayerMerger.Share>> wanted = new ArrayList<>();
        for (String name : settings.layers.isEmpty() ? all.keySet() : new LinkedHashSet<>(settings.layers)) {
            List<LayerMerger.Share> shares = all.get(name);
            if (shares == null) {
                throw new ArgumentException(
                        "there is no layer " + name + "; this input has " + String.join(", ", all.keySet()));
            }
            wanted.add(shares);
        }
        if (output != null
                && settings.layers.isEmpty()
                && wanted.stream().anyMatch(shares -> output.takes(type(shares)))) {
            wanted.stream()
                    .filter(shares -> !output.takes(type(shares)))
                    .forEach(shares -> warnings.accept(
                            "a layer was left out, as this output has no place for it",
                            "layer " + type(shares).getTypeName()));
            wanted.removeIf(shares -> !output.takes(type(shares)));
        }
        List<SimpleFeatureType> filtered = wanted.stream()
                .map(LayerChoice::type)
                .filter(type -> missing(where, type).isEmpty())
                .toList();
        if (filtered.isEmpty() && settings.layers.isEmpty()) {
            throw new ArgumentException(
                    "where: no layer has the attributes " + String.join(", ", DataUtilities.attributeNames(where)));
        }
        List<List<LayerMerger.Share>> chosen = new ArrayList<>();
        for (List<LayerMerger.Share> shares : wanted) {
            Optional<String> missing = missing(where, type(shares));
            if (missing.isEmpty() || (output != null && output.followsFilter(type(shares), filtered))) {
                chosen.add(shares);
            } else if (settings.layers.isEmpty()) {
                warnings.add("layer " + type(shares).getTypeName() + " was left out, as it has no " + missing.get()
                        + " to filter by");
            } else {
                throw new ArgumentException(
                        "where: layer " + type(shares).getTypeName() + " has no attribute " + missing.get());
            }
        }
        if (output != null && output.holdsOneLayer() && chosen.size() > 1) {
            throw new ArgumentException("this output is for one layer; choose with --layer among "
                    + chosen.stream().map(shares -> type(shares).getTypeName()).collect(Collectors.joining(", ")));
        }
        return chosen;
    }

    private static SimpleFeatureType type(List<LayerMerger.Share> shares) {
        return shares.get(0).layer().type();
    }

    /** The first attribute that a filter needs and a layer lacks. */
    static Optional<String> missing(Filter where, SimpleFeatureType type) {
        return Arrays.stream(DataUtilities.attributeNames(where))
                .filter(attribute -> type.indexOf(attribute) < 0)
                .findFirst();
    }
}
