package org.gtsurvey.grid;

import java.awt.geom.AffineTransform;
import java.io.IOException;

/**
 * Where a stored grid lies, and how it must be turned to be north up.
 *
 * @param lattice its cells, north up
 * @param westward whether its columns are stored from the east
 * @param northward whether its rows are stored from the south
 */
public record GridPlacement(Lattice lattice, boolean westward, boolean northward) {

    /** Places a grid by the transform that takes the corners of cells to the world. */
    public static GridPlacement of(AffineTransform grid, int width, int height) throws IOException {
        if (Math.abs(grid.getShearX() * height) > 1e-6 * Math.abs(grid.getScaleX())
                || Math.abs(grid.getShearY() * width) > 1e-6 * Math.abs(grid.getScaleY())) {
            throw new IOException("the grid is rotated; turn it north up first, with: gdalwarp -r bilinear IN OUT.tif");
        }
        boolean westward = grid.getScaleX() < 0;
        boolean northward = grid.getScaleY() > 0;
        return new GridPlacement(
                Lattice.checked(
                        width,
                        height,
                        grid.getTranslateX() + (westward ? grid.getScaleX() * width : 0),
                        grid.getTranslateY() + (northward ? grid.getScaleY() * height : 0),
                        Math.abs(grid.getScaleX()),
                        Math.abs(grid.getScaleY())),
                westward,
                northward);
    }

    /** Counts the cells of a north-up window in the order in which they are stored. */
    public CellWindow stored(CellWindow window) {
        return new CellWindow(
                westward
                        ? lattice.width() - 1 - window.column() - (window.width() - 1) * window.columnStep()
                        : window.column(),
                northward
                        ? lattice.height() - 1 - window.row() - (window.height() - 1) * window.rowStep()
                        : window.row(),
                window.width(),
                window.height(),
                window.columnStep(),
                window.rowStep());
    }

    /** Turns the samples of a {@link #stored} window north up, in place. */
    public void turn(CellWindow window, double[] samples) {
        if (northward) {
            reverse(samples, 0, window.size() - 1);
        }
        for (int row = 0; westward != northward && row < window.height(); row++) {
            reverse(samples, row * window.width(), (row + 1) * window.width() - 1);
        }
    }

    private static void reverse(double[] values, int first, int last) {
        for (int i = first, j = last; i < j; i++, j--) {
            double kept = values[i];
            values[i] = values[j];
            values[j] = kept;
        }
    }
}
