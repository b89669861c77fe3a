package org.gtsurvey.grid;

import org.geotools.api.referencing.operation.MathTransform;
import org.gtsurvey.crs.move.Reprojection;

/**
 * Moves the centres of a row of cells. A run of them is moved exactly at its ends and its thirds. Where those four lie
 * evenly on a line, the rest are interpolated between them; elsewhere each third is tried in the same way.
 */
final class RowMover {
    /** Up to so many cells, moving every centre exactly takes too little time to be worth saving. */
    private static final long EXACT_CELLS = 1 << 20;

    /** How far off the line a third may lie, in cells of the source. The error that is left is about a ninth of this. */
    private static final double TOLERANCE = 0.005;

    private final MathTransform transform;
    private final Lattice source;

    /** The transform leads to the CRS of the source, which is the grid that will be sampled at the moved points. */
    RowMover(MathTransform transform, Lattice source) {
        this.transform = transform;
        this.source = source;
    }

    /** The moved centres of all cells, as x and y by turns. A point that cannot be moved has an x of NaN. */
    double[] move(Lattice cells) {
        double[] points = new double[2 * cells.all().size()];
        for (int row = 0; row < cells.height(); row++) {
            moveRow(cells, row, points);
        }
        return points;
    }

    private void moveRow(Lattice cells, int row, double[] points) {
        int first = row * cells.width();
        int last = first + cells.width() - 1;
        exactly(cells, first, points);
        exactly(cells, last, points);
        between(cells, first, last, points);
    }

    private void between(Lattice cells, int first, int last, double[] points) {
        int third = (last - first) / 3;
        if (third == 0 || source.all().cells() <= EXACT_CELLS || transform.isIdentity()) {
            for (int cell = first + 1; cell < last; cell++) {
                exactly(cells, cell, points);
            }
            return;
        }
        int[] knots = {first, first + third, last - third, last};
        exactly(cells, knots[1], points);
        exactly(cells, knots[2], points);
        boolean straight = isOnLine(first, knots[1], last, points) && isOnLine(first, knots[2], last, points);
        for (int i = 0; i < 3; i++) {
            if (straight) {
                interpolate(knots[i], knots[i + 1], points);
            } else {
                between(cells, knots[i], knots[i + 1], points);
            }
        }
    }

    private void exactly(Lattice cells, int cell, double[] points) {
        double[] point = {cells.x(cell % cells.width()), cells.y(cell / cells.width())};
        points[2 * cell] = Reprojection.tryMove(transform, point) ? point[0] : Double.NaN;
        points[2 * cell + 1] = point[1];
    }

    /** False where any of the three points could not be moved. */
    private boolean isOnLine(int first, int cell, int last, double[] points) {
        double share = (double) (cell - first) / (last - first);
        double x = points[2 * first] + share * (points[2 * last] - points[2 * first]);
        double y = points[2 * first + 1] + share * (points[2 * last + 1] - points[2 * first + 1]);
        return Math.abs(x - points[2 * cell]) <= TOLERANCE * source.cellWidth()
                && Math.abs(y - points[2 * cell + 1]) <= TOLERANCE * source.cellHeight();
    }

    private static void interpolate(int first, int last, double[] points) {
        double x = points[2 * first];
        double y = points[2 * first + 1];
        double stepX = (points[2 * last] - x) / (last - first);
        double stepY = (points[2 * last + 1] - y) / (last - first);
        for (int i = 1; i < last - first; i++) {
            points[2 * (first + i)] = x + i * stepX;
            points[2 * (first + i) + 1] = y + i * stepY;
        }
    }
}
