package org.gtsurvey.grid;

/**
 * The boxes that a block of new cells cover on an old grid, counted in the old grid's cells from its north-west corner.
 * A cell that cannot be placed has NaN for its edges.
 */
final class Footprints {
    /** How many new cells make a row of the block. */
    final int width;

    final double[] left;
    final double[] right;
    final double[] top;
    final double[] bottom;

    /** The number of columns after which a grid in degrees repeats; NaN for any other grid. */
    final double turn;

    /** The mover leads from the new cells to the old grid, whose CRS repeats after a full turn, or never if that is NaN. */
    Footprints(Lattice cells, RowMover mover, Lattice old, double fullTurn) {
        int count = cells.all().size();
        this.width = cells.width();
        this.left = new double[count];
        this.right = new double[count];
        this.top = new double[count];
        this.bottom = new double[count];
        this.turn = fullTurn / old.cellWidth();
        double[] centres = moved(cells, mover, old);
        double[] corners = moved(cells.corners(), mover, old);
        for (int cell = 0; cell < count; cell++) {
            place(cell, centres, corners);
        }
    }

    private static double[] moved(Lattice cells, RowMover mover, Lattice old) {
        double[] points = mover.move(cells);
        for (int i = 0; i < points.length; i += 2) {
            points[i] = old.column(points[i]);
            points[i + 1] = old.row(points[i + 1]);
        }
        return points;
    }

    /** As in GDAL, the box is the one between the cell's north-west and south-east corners, where that is a fair likeness. */
    private void place(int cell, double[] centres, double[] corners) {
        double x = centres[2 * cell];
        double y = centres[2 * cell + 1];
        x -= Double.isNaN(turn) ? 0 : turn * Math.floor(x / turn);
        int upper = 2 * (cell + cell / width);
        int lower = upper + 2 * (width + 1);
        // The two diagonals: falling from the north-west corner, and rising from the south-west.
        double fallX = near(x, corners[lower + 2]) - near(x, corners[upper]);
        double fallY = corners[lower + 3] - corners[upper + 1];
        double riseX = near(x, corners[upper + 2]) - near(x, corners[lower]);
        double riseY = corners[upper + 3] - corners[lower + 1];
        double middleX = near(x, corners[upper]) + fallX / 2;
        double middleY = corners[upper + 1] + fallY / 2;
        double offCentre = Math.abs(middleX - x)
                + Math.abs(middleY - y)
                + Math.abs(near(x, corners[lower]) + riseX / 2 - x)
                + Math.abs(corners[lower + 1] + riseY / 2 - y);
        double area = Math.abs(fallX * riseY - fallY * riseX) / 2;
        if (!(offCentre < (Math.abs(fallX) + Math.abs(fallY) + Math.abs(riseX) + Math.abs(riseY)) / 4)) {
            // The edge of a map runs through the cell, so its corners say nothing of its size.
            setBox(cell, x, y, 1, 1);
        } else if (Math.abs(fallX * fallY) >= area / 2) {
            setBox(cell, middleX, middleY, Math.abs(fallX), Math.abs(fallY));
        } else {
            // The cell is turned so far that GDAL's box has under half its area, and at 45 degrees has none.
            setBox(cell, x, y, Math.hypot(fallX, riseX) / Math.sqrt(2), Math.hypot(fallY, riseY) / Math.sqrt(2));
        }
    }

    /** A column, moved by whole turns to lie nearest to another. */
    private double near(double other, double column) {
        return Double.isNaN(turn) ? column : column - turn * Math.rint((column - other) / turn);
    }

    private void setBox(int cell, double x, double y, double across, double down) {
        left[cell] = snapped(x - across / 2);
        right[cell] = snapped(x + across / 2);
        top[cell] = snapped(y - down / 2);
        bottom[cell] = snapped(y + down / 2);
    }

    /** Without this, rounding would give a cell that covers only voids the height of a sliver of its neighbour. */
    private static double snapped(double edge) {
        double whole = Math.rint(edge);
        return Math.abs(edge - whole) < 1e-6 ? whole : edge;
    }

    /** Moves each box that hangs over an end of the full turn to the other end, and every other box off the grid. */
    void wrap() {
        for (int cell = 0; cell < left.length; cell++) {
            double shift = left[cell] < 0 ? turn : -turn;
            left[cell] = snapped(left[cell] + shift);
            right[cell] = snapped(right[cell] + shift);
        }
    }

    double area(int cell) {
        return (right[cell] - left[cell]) * (bottom[cell] - top[cell]);
    }
}
