package org.gtsurvey.twelved.strings;

import java.util.stream.DoubleStream;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.geometry.Alignment;

/**
 * An alignment, and the chainages at which it has points.
 *
 * @param string as recorded
 * @param alignment the exact geometry
 * @param chainages in order
 */
public record ChainedAlignment(StringElement string, Alignment alignment, double[] chainages) {
    /** A multiple of the interval this near a tangent point is that point. */
    private static final double SAME_POINT = 5e-7;

    static ChainedAlignment of(StringElement string, Alignment alignment, double interval) {
        return new ChainedAlignment(string, alignment, chainages(alignment, interval));
    }

    /** Both ends, each tangent point, and each multiple of the interval, in order. */
    private static double[] chainages(Alignment alignment, double interval) {
        DoubleStream.Builder chainages = DoubleStream.builder();
        for (int i = 0; i < alignment.elements().size(); i++) {
            double from = alignment.joint(i);
            double to = alignment.joint(i + 1);
            chainages.add(from);
            double first = Math.ceil((from + SAME_POINT) / interval);
            long count = (long) (Math.floor((to - SAME_POINT) / interval) - first) + 1;
            for (long step = 0; step < Math.min(count, Math.round((to - from) / interval) + 1); step++) {
                chainages.add(Math.max(from, Math.min(to, (first + (double) step) * interval)));
            }
        }
        return chainages.add(alignment.endChainage()).build().toArray();
    }
}
