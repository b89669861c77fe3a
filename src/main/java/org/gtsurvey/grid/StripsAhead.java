package org.gtsurvey.grid;

import java.io.IOException;
import java.util.List;
import org.gtsurvey.support.lazy.BackgroundWork;

/** Reads the next strips of a grid on other threads, while the caller's takes each in turn. */
public final class StripsAhead {
    private static final int THREADS = Math.min(8, Runtime.getRuntime().availableProcessors());

    private static final int AHEAD = 2 * THREADS;

    private StripsAhead() {}

    /** No read outlasts this call, even when it fails. */
    public static void forEach(Heightfield field, CellWindow window, Heightfield.StripVisitor visitor)
            throws IOException {
        List<CellWindow> strips = window.strips();
        try (BackgroundWork<double[]> reads = new BackgroundWork<>("grid reader", THREADS)) {
            for (CellWindow strip : strips.subList(0, Math.min(AHEAD, strips.size()))) {
                reads.start(() -> read(field, strip, new double[strip.size()]));
            }
            for (int i = 0; i < strips.size(); i++) {
                double[] heights = reads.takeNext();
                visitor.visit(strips.get(i), heights);
                if (i + AHEAD < strips.size()) {
                    CellWindow later = strips.get(i + AHEAD);
                    reads.start(() -> read(field, later, heights));
                }
            }
        }
    }

    private static double[] read(Heightfield field, CellWindow strip, double[] heights) throws IOException {
        field.read(strip, heights);
        return heights;
    }
}
