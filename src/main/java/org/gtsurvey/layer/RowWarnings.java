package org.gtsurvey.layer;

import java.util.HashMap;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.report.Warnings;

/** Warnings about the features of one layer. An output may read a layer several times, and each feature is counted once. */
public final class RowWarnings {
    /** The features that have drawn one message. Meeting the first of them again means that another pass has begun. */
    private static final class Count {
        final String first;
        long inThisPass;
        long reported;

        Count(String first) {
            this.first = first;
        }
    }

    private final Warnings warnings;
    private final Map<String, Count> counts = new HashMap<>();

    public RowWarnings(Warnings warnings) {
        this.warnings = warnings;
    }

    public void add(String message, SimpleFeature feature) {
        Count count = counts.computeIfAbsent(message, key -> new Count(feature.getID()));
        count.inThisPass = feature.getID().equals(count.first) ? 1 : count.inThisPass + 1;
        if (count.inThisPass > count.reported) {
            count.reported++;
            warnings.accept(message, feature.getID());
        }
    }
}
