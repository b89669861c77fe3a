package org.gtsurvey.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.locationtech.jts.geom.Envelope;

/**
 * Several grids as one, with the finest of their cells. Where they overlap, the later one that has a height wins. A grid
 * whose cells are the mosaic's own is copied exactly, and any other is resampled.
 */
public final class MosaicField implements Heightfield {
    /** In cells. */
    private static final double ALIGNED = 1e-4;

    /** A grid, and its way into the mosaic's CRS. */
    public record Tile(Heightfield field, CoordinateReferenceSystem crs, MathTransform forward) {}

    /** A grid on the mosaic's cells, and the factor from its unit of height to the mosaic's. */
    private record Placed(Heightfield field, int column, int row, double factor) {}

    private final Lattice lattice;
    private final List<Placed> placed = new ArrayList<>();
    private final double heightUnit;

    /** A cell size of NaN takes the finest. */
    public MosaicField(List<Tile> tiles, CoordinateReferenceSystem crs, double cellSize) throws IOException {
        List<Lattice> own = new ArrayList<>();
        for (Tile tile : tiles) {
            own.add((tile.forward().isIdentity()
                            ? tile.field()
                            : WarpedField.of(tile.field(), tile.crs(), crs, tile.forward(), Double.NaN))
                    .lattice());
        }
        Lattice finest = own.get(0);
        for (Lattice each : own) {
            // Reprojection changes a cell's size a little, which is no reason to resample the first grid too.
            finest = each.cellWidth() * each.cellHeight() < 0.9 * finest.cellWidth() * finest.cellHeight()
                    ? each
                    : finest;
        }
        Envelope box = new Envelope();
        own.forEach(each -> box.expandToInclude(each.envelope()));
        this.lattice = around(
                box,
                Double.isNaN(cellSize) ? finest : new Lattice(1, 1, box.getMinX(), box.getMaxY(), cellSize, cellSize));
        this.heightUnit = tiles.stream()
                .mapToDouble(tile -> tile.field().heightUnit())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        for (int i = 0; i < tiles.size(); i++) {
            Tile tile = tiles.get(i);
            Lattice cells = around(own.get(i).envelope(), lattice);
            boolean exact = tile.forward().isIdentity()
                    && cells.width() == own.get(i).width()
                    && cells.height() == own.get(i).height()
                    && Math.abs(cells.envelope().getArea()
                                            / own.get(i).envelope().getArea()
                                    - 1)
                            < ALIGNED / Math.max(cells.width(), cells.height());
            double factor = tile.field().heightUnit() / heightUnit;
            placed.add(new Placed(
                    exact ? tile.field() : WarpedField.onto(tile.field(), tile.crs(), tile.forward(), cells),
                    (int) Math.round(lattice.column(cells.west())),
                    (int) Math.round(lattice.row(cells.north())),
                    Double.isNaN(factor) ? 1 : factor));
        }
    }

    /** The cells, in line with a lattice's, that cover a box. */
    private static Lattice around(Envelope box, Lattice like) throws IOException {
        double left = Math.floor(like.column(box.getMinX()) + ALIGNED);
        double top = Math.floor(like.row(box.getMaxY()) + ALIGNED);
        return Lattice.checked(
                Math.max(1, Math.ceil(like.column(box.getMaxX()) - ALIGNED) - left),
                Math.max(1, Math.ceil(like.row(box.getMinY()) - ALIGNED) - top),
                like.west() + left * like.cellWidth(),
                like.north() - top * like.cellHeight(),
                like.cellWidth(),
                like.cellHeight());
    }

    @Override
    public Lattice lattice() {
        return lattice;
    }

    @Override
    public boolean needsDoubles() {
        return placed.stream().anyMatch(each -> each.field().needsDoubles());
    }

    @Override
    public double heightUnit() {
        return heightUnit;
    }

    @Override
    public double groundUnit() {
        return placed.get(0).field().groundUnit();
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        Arrays.fill(heights, 0, window.size(), Double.NaN);
        for (Placed tile : placed) {
            Lattice cells = tile.field().lattice();
            int left = firstFrom(tile.column() - window.column(), window.columnStep(), window.width());
            int right = firstFrom(tile.column() + cells.width() - window.column(), window.columnStep(), window.width());
            int top = firstFrom(tile.row() - window.row(), window.rowStep(), window.height());
            int bottom = firstFrom(tile.row() + cells.height() - window.row(), window.rowStep(), window.height());
            if (left < right && top < bottom) {
                CellWindow shared = window.within(new CellWindow(left, top, right - left, bottom - top));
                double[] own = new double[shared.size()];
                tile.field()
                        .read(
                                new CellWindow(
                                        shared.column() - tile.column(),
                                        shared.row() - tile.row(),
                                        shared.width(),
                                        shared.height(),
                                        shared.columnStep(),
                                        shared.rowStep()),
                                own);
                for (int i = 0; i < own.length; i++) {
                    if (!Double.isNaN(own[i])) {
                        heights[(top + i / shared.width()) * window.width() + left + i % shared.width()] =
                                own[i] * tile.factor();
                    }
                }
            }
        }
    }

    /** The first of a window's steps that reaches an offset. */
    private static int firstFrom(int offset, int step, int count) {
        return Math.max(0, Math.min(count, -Math.floorDiv(-offset, step)));
    }
}
