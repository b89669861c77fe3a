package org.gtsurvey.grid;

import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * The mean of a grid's known cells under each of a block of footprints. The grid is read once from north to south, a band
 * of rows at a time, so the memory that is needed does not depend on how much a footprint covers.
 */
final class AreaAverages {
    private static final int BAND_CELLS = 1 << 17;

    private final Heightfield source;
    private final Footprints boxes;
    private final double[] sums;
    private final double[] areas;

    AreaAverages(Heightfield source, Footprints boxes) throws IOException {
        this.source = source;
        this.boxes = boxes;
        this.sums = new double[boxes.left.length];
        this.areas = new double[sums.length];
        sweep();
        if (!Double.isNaN(boxes.turn)) {
            boxes.wrap();
            sweep();
        }
    }

    /** NaN if the footprint covers no known cell. */
    double mean(int cell) {
        return sums[cell] / areas[cell];
    }

    /** How much of the footprint has heights, from 0 to 1. */
    double knownShare(int cell) {
        return areas[cell] / boxes.area(cell);
    }

    private void sweep() throws IOException {
        Envelope[] rows = new Envelope[sums.length / boxes.width];
        Envelope all = new Envelope();
        for (int row = 0; row < rows.length; row++) {
            rows[row] = reach(row, source.lattice().all());
            all.expandToInclude(rows[row]);
        }
        CellWindow needed = cellsUnder(all, source.lattice().all());
        if (needed == null) {
            return;
        }
        int step = Math.min(needed.height(), Math.max(1, BAND_CELLS / needed.width()));
        double[] samples = new double[step * needed.width()];
        int end = needed.row() + needed.height();
        for (int top = needed.row(); top < end; top += step) {
            CellWindow band =
                    source.occupied(new CellWindow(needed.column(), top, needed.width(), Math.min(step, end - top)));
            if (band != null) {
                addBand(band, rows, samples);
            }
        }
    }

    /** A row of footprints may cross the band at a slant, so only the columns that they reach there are read. */
    private void addBand(CellWindow band, Envelope[] rows, double[] samples) throws IOException {
        int[] crossing = IntStream.range(0, rows.length)
                .filter(row -> rows[row].getMaxY() > band.row() && rows[row].getMinY() < band.row() + band.height())
                .toArray();
        Envelope reached = new Envelope();
        for (int row : crossing) {
            reached.expandToInclude(reach(row, band));
        }
        CellWindow part = cellsUnder(reached, band);
        if (part == null) {
            return;
        }
        source.read(part, samples);
        for (int row : crossing) {
            for (int cell = row * boxes.width; cell < (row + 1) * boxes.width; cell++) {
                if (meets(cell, part)) {
                    add(cell, part, samples);
                }
            }
        }
    }

    /** The box around those footprints of one row that meet a window. */
    private Envelope reach(int row, CellWindow window) {
        Envelope box = new Envelope();
        for (int cell = row * boxes.width; cell < (row + 1) * boxes.width; cell++) {
            if (meets(cell, window)) {
                box.expandToInclude(boxes.left[cell], boxes.top[cell]);
                box.expandToInclude(boxes.right[cell], boxes.bottom[cell]);
            }
        }
        return box;
    }

    private boolean meets(int cell, CellWindow window) {
        return boxes.bottom[cell] > window.row()
                && boxes.top[cell] < window.row() + window.height()
                && boxes.right[cell] > window.column()
                && boxes.left[cell] < window.column() + window.width();
    }

    /** The cells of a window that lie under a box and may have heights; null if there are none. */
    private @Nullable CellWindow cellsUnder(Envelope box, CellWindow window) {
        int left = (int) Math.max(window.column(), box.getMinX());
        int top = (int) Math.max(window.row(), box.getMinY());
        int right = (int) Math.min(window.column() + window.width(), Math.ceil(box.getMaxX()));
        int bottom = (int) Math.min(window.row() + window.height(), Math.ceil(box.getMaxY()));
        return left < right && top < bottom
                ? source.occupied(new CellWindow(left, top, right - left, bottom - top))
                : null;
    }

    private void add(int cell, CellWindow part, double[] samples) {
        double left = Math.max(0, boxes.left[cell] - part.column());
        double right = Math.min(part.width(), boxes.right[cell] - part.column());
        double top = Math.max(0, boxes.top[cell] - part.row());
        double bottom = Math.min(part.height(), boxes.bottom[cell] - part.row());
        int first = (int) left;
        int last = (int) Math.ceil(right) - 1;
        double firstWidth = Math.min(right, first + 1) - left;
        double lastWidth = right - last;
        for (int row = (int) top; row < bottom; row++) {
            double sum = 0;
            double known = 0;
            for (int column = first; column <= last; column++) {
                double sample = samples[row * part.width() + column];
                if (!Double.isNaN(sample)) {
                    double width = column == first ? firstWidth : column == last ? lastWidth : 1;
                    sum += width * sample;
                    known += width;
                }
            }
            double height = (row + 1 < bottom ? row + 1 : bottom) - (row > top ? row : top);
            sums[cell] += height * sum;
            areas[cell] += height * known;
        }
    }
}
