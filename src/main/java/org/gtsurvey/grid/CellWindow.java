package org.gtsurvey.grid;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Cells to read from a grid.
 *
 * @param column of the first cell
 * @param row of the first cell, from the north
 * @param width how many are read from each row
 * @param height how many rows are read
 * @param columnStep from one column that is read to the next
 * @param rowStep from one row that is read to the next
 */
public record CellWindow(int column, int row, int width, int height, int columnStep, int rowStep) {

    /** Few enough cells to stay in a processor's cache, and enough to make opening the file cheap. */
    private static final int STRIP_CELLS = 1 << 17;

    public CellWindow(int column, int row, int width, int height) {
        this(column, row, width, height, 1, 1);
    }

    public int size() {
        return Math.multiplyExact(width, height);
    }

    public long cells() {
        return (long) width * height;
    }

    /** Takes a window that is counted in this one's cells, and counts it in the cells of the whole grid. */
    public CellWindow within(CellWindow inner) {
        return new CellWindow(
                column + inner.column * columnStep,
                row + inner.row * rowStep,
                inner.width,
                inner.height,
                columnStep * inner.columnStep,
                rowStep * inner.rowStep);
    }

    /** This window as strips of whole rows, from the north. The first is the largest. */
    public List<CellWindow> strips() {
        int rows = Math.max(1, STRIP_CELLS / width);
        return IntStream.range(0, (height - 1) / rows + 1)
                .mapToObj(i -> within(new CellWindow(0, i * rows, width, Math.min(rows, height - i * rows))))
                .toList();
    }
}
