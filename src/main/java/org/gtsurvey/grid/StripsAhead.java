package org.gtsurvey.grid;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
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
        Queue<BackgroundWork<double[]>> pending = new ArrayDeque<>();
        ExecutorService readers = Executors.newFixedThreadPool(THREADS);
        try {
            for (CellWindow strip : strips.subList(0, Math.min(AHEAD, strips.size()))) {
                pending.add(start(field, strip, new double[strips.get(0).size()], readers));
            }
            for (int i = 0; i < strips.size(); i++) {
                double[] heights = pending.remove().await();
                visitor.visit(strips.get(i), heights);
                if (i + AHEAD < strips.size()) {
                    pending.add(start(field, strips.get(i + AHEAD), heights, readers));
                }
            }
        } finally {
            readers.shutdown();
            pending.forEach(BackgroundWork::discard);
        }
    }

    private static BackgroundWork<double[]> start(
            Heightfield field, CellWindow strip, double[] heights, Executor readers) {
        return new BackgroundWork<>(readers, () -> {
            field.read(strip, heights);
            return heights;
        });
    }
}
