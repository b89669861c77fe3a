package org.gtsurvey.convert;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Layer;

/** Counts the features that an output reads from each layer, and tells of its progress. */
final class Tally {
    private static final int REPORT_EVERY = 4096;

    private final Map<String, Long> counts = new HashMap<>();
    private final List<Layer> layers;
    private final Progress progress;

    Tally(List<Layer> layers, Progress progress) {
        this.progress = progress;
        this.layers = layers.stream()
                .map(layer -> layer.with(visitor -> read(layer, visitor)))
                .toList();
    }

    /** The layers to hand to the output. */
    List<Layer> layers() {
        return layers;
    }

    private void read(Layer layer, FeatureVisitor visitor) throws IOException {
        double total = layer.features().count().orElse(0);
        long[] count = {0};
        layer.forEach(feature -> {
            if (count[0]++ % REPORT_EVERY == 0) {
                progress.report(layer.name(), total > 0 ? count[0] / total : Double.NaN);
            }
            visitor.visit(feature);
        });
        counts.put(layer.name(), count[0]);
    }

    /**
     * How many features were written, by layer. A layer that the output had no need to read, as it follows from others, is read now.
     *
     * @param stated the counts that the output gave itself
     */
    Map<String, Long> counts(Map<String, Long> stated) throws IOException {
        Map<String, Long> ordered = new LinkedHashMap<>();
        counts.putAll(stated);
        for (Layer layer : layers) {
            if (!counts.containsKey(layer.name())) {
                layer.forEach(feature -> {});
            }
            ordered.put(layer.name(), counts.getOrDefault(layer.name(), 0L));
        }
        return ordered;
    }
}
