package org.gtsurvey.grid;

import java.io.IOException;
import java.util.Locale;
import org.geotools.api.referencing.datum.PixelInCell;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Where the cells of a north-up grid lie. Each sample stands at the centre of its cell.
 *
 * @param width in cells
 * @param height in cells
 * @param west the outer edge of the first column
 * @param north the outer edge of the first row
 * @param cellWidth above zero
 * @param cellHeight above zero
 */
public record Lattice(int width, int height, double west, double north, double cellWidth, double cellHeight) {

    public static final int MAX_SIDE = 1_000_000;
    public static final long MAX_CELLS = 1L << 33;

    /** A box within this share of a cell of an edge lies on that edge, so that rounding adds no row or column. */
    private static final double SNAP = 1e-6;

    /** A lattice from numbers that a file or a user gave. */
    public static Lattice checked(
            double width, double height, double west, double north, double cellWidth, double cellHeight)
            throws IOException {
        if (!(width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_CELLS)) {
            throw new IOException(String.format(
                    Locale.ROOT,
                    "a grid of %.0f x %.0f cells is past the limit of %d a side and %d in all",
                    width,
                    height,
                    MAX_SIDE,
                    MAX_CELLS));
        }
        // Beyond these bounds GeoTools cannot invert the grid's transform.
        if (!(Math.min(cellWidth, cellHeight) > 1e-100
                && Math.max(cellWidth, cellHeight) < 1e100
                && Math.abs(west) < 1e15 * cellWidth
                && Math.abs(north) < 1e15 * cellHeight)) {
            throw new IOException(
                    "cells of " + cellWidth + " x " + cellHeight + " at " + west + ", " + north + " make no grid");
        }
        return new Lattice((int) width, (int) height, west, north, cellWidth, cellHeight);
    }

    public double x(int column) {
        return west + (column + 0.5) * cellWidth;
    }

    public double y(int row) {
        return north - (row + 0.5) * cellHeight;
    }

    /** In cells from the western edge. */
    public double column(double x) {
        return (x - west) / cellWidth;
    }

    /** In cells from the northern edge. */
    public double row(double y) {
        return (north - y) / cellHeight;
    }

    public Envelope envelope() {
        return new Envelope(west, west + width * cellWidth, north - height * cellHeight, north);
    }

    public CellWindow all() {
        return new CellWindow(0, 0, width, height);
    }

    /** The lattice whose samples stand at the corners of this one's cells. */
    Lattice corners() {
        return new Lattice(width + 1, height + 1, west - cellWidth / 2, north + cellHeight / 2, cellWidth, cellHeight);
    }

    /** Refuses a lattice that is past the limits. */
    Lattice checked() throws IOException {
        return checked(width, height, west, north, cellWidth, cellHeight);
    }

    /** The cells of a window, each centred on the sample that is read for it. */
    public Lattice of(CellWindow window) {
        return new Lattice(
                window.width(),
                window.height(),
                west + (window.column() + (1 - window.columnStep()) / 2.0) * cellWidth,
                north - (window.row() + (1 - window.rowStep()) / 2.0) * cellHeight,
                cellWidth * window.columnStep(),
                cellHeight * window.rowStep());
    }

    /** The cells that meet a box, thinned to no coarser than a cell size; null if there are none. */
    public @Nullable CellWindow window(Envelope box, double wantedWidth, double wantedHeight) {
        if (!box.intersects(envelope())) {
            return null;
        }
        int[] columns = span(column(box.getMinX()), column(box.getMaxX()), width, wantedWidth / cellWidth);
        int[] rows = span(row(box.getMaxY()), row(box.getMinY()), height, wantedHeight / cellHeight);
        return columns[1] == 0 || rows[1] == 0
                ? null
                : new CellWindow(columns[0], rows[0], columns[1], rows[1], columns[2], rows[2]);
    }

    /**
     * The first index, the count and the step along one axis. Thinning takes the middle of each run of cells. The runs are
     * counted from the grid's edge and not the box's, so that the tiles of a map agree on them.
     */
    private static int[] span(double from, double to, int size, double thinning) {
        int first = (int) Math.max(0, Math.floor(from + SNAP));
        int end = (int) Math.min(size, Math.max(Math.ceil(to - SNAP), to > SNAP ? first + 1 : 0));
        if (end <= first) {
            return new int[] {first, 0, 1};
        }
        int step = (int) Math.max(1, Math.min(size, Double.isNaN(thinning) ? 1 : Math.floor(thinning + SNAP)));
        int middle = (step - 1) / 2;
        int lastRun = Math.min(end - 1, size - 1 - middle) / step;
        int firstRun = first / step;
        // A run that the grid's edge cuts short may have no middle. If the box meets no other, it gets one cell.
        return firstRun > lastRun
                ? new int[] {(first + end - 1) / 2, 1, end - first}
                : new int[] {firstRun * step + middle, lastRun - firstRun + 1, step};
    }

    /** The transform from the centres of cells, or from their corners, to the world. */
    public MathTransform gridToWorld(PixelInCell anchor) {
        boolean centres = anchor.equals(PixelInCell.CELL_CENTER);
        return new AffineTransform2D(cellWidth, 0, 0, -cellHeight, centres ? x(0) : west, centres ? y(0) : north);
    }
}
