package org.gtsurvey.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.locationtech.jts.geom.Envelope;

/**
 * Several grids as one, with the finest of their cells. Where they overlap, the later one that has a height wins. A grid
 * whose cells are the mosaic's own is copied exactly, and any other is resampled.
 */
public final class MosaicField implements Heightfield {
    /** Edges that are within this share of a cell of each other are taken for one. */
    private static final double ALIGNED = 1e-4;

    /** A grid on the mosaic's cells, and the factor from its unit of height to the mosaic's. */
    private record Placed(Heightfield field, int column, int row, double factor) {}

    private final Lattice lattice;
    private final List<Placed> placed = new ArrayList<>();
    private final double heightUnit;

    /** Joins grids in a CRS, on square cells of a size if one is given. */
    public MosaicField(List<WarpedField.Input> tiles, CoordinateReferenceSystem crs, OptionalDouble cellSize)
            throws IOException {
        List<Lattice> own = new ArrayList<>();
        for (WarpedField.Input tile : tiles) {
            Heightfield moved =
                    tile.forward().isIdentity() ? tile.field() : WarpedField.of(tile, crs, OptionalDouble.empty());
            own.add(moved.lattice());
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
        if (cellSize.isPresent()) {
            finest = new Lattice(1, 1, box.getMinX(), box.getMaxY(), cellSize.getAsDouble(), cellSize.getAsDouble());
        }
        this.lattice = around(box, finest);
        this.heightUnit = tiles.stream()
                .mapToDouble(tile -> tile.field().heightUnit())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
        for (int i = 0; i < tiles.size(); i++) {
            WarpedField.Input tile = tiles.get(i);
            Lattice cells = around(own.get(i).envelope(), lattice);
            boolean exact = tile.forward().isIdentity() && areSameCells(cells, own.get(i));
            double factor = tile.field().heightUnit() / heightUnit;
            placed.add(new Placed(
                    exact ? tile.field() : new WarpedField(tile, cells),
                    (int) Math.round(lattice.column(cells.west())),
                    (int) Math.round(lattice.row(cells.north())),
                    Double.isNaN(factor) ? 1 : factor));
        }
    }

    /** Whether the cells that were laid around a grid are its own. */
    private static boolean areSameCells(Lattice around, Lattice own) {
        double growth = around.envelope().getArea() / own.envelope().getArea() - 1;
        return around.width() == own.width()
                && around.height() == own.height()
                && Math.abs(growth) < ALIGNED / Math.max(own.width(), own.height());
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
                CellWindow mosaicInTile =
                        new CellWindow(-tile.column(), -tile.row(), lattice.width(), lattice.height());
                tile.field().read(mosaicInTile.within(shared), own);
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
