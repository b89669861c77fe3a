package org.gtsurvey.convert.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.data.DataUtilities;
import org.gtsurvey.driver.OutputLimits;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.report.InvalidRequest;
import org.gtsurvey.support.report.Warnings;

/** Chooses the layers to convert: those that were named, or all that the filter and the output have a use for. */
final class LayerChoice {
    private LayerChoice() {}

    /** The names of the chosen layers, of which there is at least one. */
    static List<String> of(List<Layer> all, FeatureQuery query, OutputLimits output, Warnings warnings) {
        boolean named = !query.layers().isEmpty();
        List<Layer> wanted = named ? named(all, query.layers()) : taken(all, output, warnings);
        List<Layer> filtered = wanted.stream()
                .filter(layer -> query.missingIn(layer).isEmpty())
                .toList();
        if (filtered.isEmpty() && !named) {
            throw new InvalidRequest("where: no layer has the attributes "
                    + String.join(", ", DataUtilities.attributeNames(query.where())));
        }
        List<String> chosen = new ArrayList<>();
        for (Layer layer : wanted) {
            Optional<String> missing = query.missingIn(layer);
            if (missing.isEmpty() || output.followsFilter(layer, filtered)) {
                chosen.add(layer.name());
            } else if (named) {
                throw new InvalidRequest("where: layer " + layer.name() + " has no attribute " + missing.get());
            } else {
                warnings.add(
                        "layer " + layer.name() + " was left out, as it has no " + missing.get() + " to filter by");
            }
        }
        if (output.holdsOneLayer() && chosen.size() > 1) {
            throw new InvalidRequest(
                    "this output is for one layer; choose with --layer among " + String.join(", ", chosen));
        }
        return chosen;
    }

    private static List<Layer> named(List<Layer> all, List<String> names) {
        return names.stream()
                .distinct()
                .map(name -> all.stream()
                        .filter(layer -> layer.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new InvalidRequest("there is no layer " + name + "; this input has "
                                + all.stream().map(Layer::name).collect(Collectors.joining(", ")))))
                .toList();
    }

    /** An output that takes none of the layers gets them all, so that it can say what it needs. */
    private static List<Layer> taken(List<Layer> all, OutputLimits output, Warnings warnings) {
        List<Layer> taken = all.stream().filter(output::takes).toList();
        if (taken.isEmpty()) {
            return all;
        }
        all.stream()
                .filter(layer -> !output.takes(layer))
                .forEach(layer -> warnings.accept(
                        "a layer was left out, as this output has no place for it", "layer " + layer.name()));
        return taken;
    }
}
