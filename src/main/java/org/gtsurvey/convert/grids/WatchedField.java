package org.gtsurvey.convert.grids;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.StripsAhead;

/** Heights on their way to a writer. They are read ahead of it, progress is told, and it is noted whether any is known. */
final class WatchedField extends DerivedField {
    private final DoubleConsumer progress;
    private volatile boolean anyKnown;

    WatchedField(Heightfield source, DoubleConsumer progress) {
        super(source, source.lattice());
        this.progress = progress;
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        source.read(window, heights);
        note(window, heights);
    }

    @Override
    public void forEachStrip(CellWindow window, StripVisitor visitor) throws IOException {
        StripsAhead.forEach(source, window, (strip, heights) -> {
            note(strip, heights);
            visitor.visit(strip, heights);
        });
    }

    private void note(CellWindow window, double[] heights) {
        progress.accept((double) window.row() / lattice().height());
        anyKnown = anyKnown || Arrays.stream(heights, 0, window.size()).anyMatch(height -> !Double.isNaN(height));
    }

    /** Whether any cell that has been read had a height. */
    boolean hasMetHeights() {
        return anyKnown;
    }
}
