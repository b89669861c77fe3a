package org.gtsurvey.convert;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Features;
import org.gtsurvey.layer.Fidelity;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Provenance;
import org.jspecify.annotations.Nullable;

/** Counts the features that an output reads from each layer, and tells of its progress. */
final class Tally {
    private static final int REPORT_EVERY = 4096;

    private final Map<String, Long> counts = new HashMap<>();
    private final List<Layer> layers;
    private final Progress progress;

    Tally(List<Layer> layers, Progress progress) {
        this.progress = progress;
        this.layers =
                layers.stream().map(layer -> layer.watched(new Counted(layer))).toList();
    }

    /** The layers to hand to the output. */
    List<Layer> layers() {
        return layers;
    }

    private final class Counted implements Features {
        private final Layer layer;

        /** Null until it is asked for. Counting a GeoPackage's view can be slow, so that is done once. */
        private @Nullable OptionalLong expected;

        Counted(Layer layer) {
            this.layer = layer;
        }

        @Override
        public OptionalLong count() throws IOException {
            if (expected == null) {
                expected = layer.features().count();
            }
            return expected;
        }

        @Override
        public void forEach(FeatureVisitor visitor) throws IOException {
            double total = count().orElse(0);
            long[] count = {0};
            layer.forEach(feature -> {
                if (count[0]++ % REPORT_EVERY == 0) {
                    progress.report(layer.name(), total > 0 ? count[0] / total : Double.NaN);
                }
                visitor.visit(feature);
            });
            counts.put(layer.name(), count[0]);
        }
    }

    /** How many features a layer has. One that the output had no need to read, as it follows from others, is read now, unless its input knows. */
    long count(Layer layer) throws IOException {
        if (!counts.containsKey(layer.name())) {
            long sum = 0;
            for (Provenance run : layer.provenance()) {
                OptionalLong known = run.unmoved().fidelity() == Fidelity.ALL_ROWS
                        ? run.unmoved().features().count()
                        : OptionalLong.empty();
                if (known.isEmpty()) {
                    layer.forEach(feature -> {});
                    return counts.getOrDefault(layer.name(), 0L);
                }
                sum += known.getAsLong();
            }
            progress.report(layer.name(), 1);
            return sum;
        }
        return counts.getOrDefault(layer.name(), 0L);
    }

    /** How many features were written, by layer. A count that the output stated itself is taken as it is. */
    Map<String, Long> counts(Map<String, Long> stated) throws IOException {
        counts.putAll(stated);
        Map<String, Long> ordered = new LinkedHashMap<>();
        for (Layer layer : layers) {
            ordered.put(layer.name(), count(layer));
        }
        return ordered;
    }
}
