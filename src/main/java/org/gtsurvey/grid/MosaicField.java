package org.gtsurvey.grid;

import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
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

    /** Joins grids whose cells line up with those of the lattice. */
    MosaicField(List<Heightfield> grids, Lattice lattice, double heightUnit) {
        this.lattice = lattice;
        this.heightUnit = heightUnit;
        for (Heightfield grid : grids) {
            placed.add(new Placed(
                    grid,
                    (int) Math.round(lattice.column(grid.lattice().west())),
                    (int) Math.round(lattice.row(grid.lattice().north())),
                    factor(grid, heightUnit)));
        }
    }

    /** Joins grids in a CRS. */
    public static Heightfield of(List<WarpedField.Input> tiles, CoordinateReferenceSystem crs, NewCells asked)
            throws IOException {
        List<Lattice> own = new ArrayList<>();
        for (WarpedField.Input tile : tiles) {
            own.add(
                    tile.forward().isIdentity()
                            ? tile.field().lattice()
                            : WarpedField.cover(tile, crs, OptionalDouble.empty()));
        }
        Lattice lattice = cover(own, asked.size());
        TileSet joined = new TileSet(tiles, crs);
        List<Heightfield> grids = new ArrayList<>();
        for (TileSet.Sheet sheet : joined.sheets()) {
            WarpedField.Input grid = sheet.grid();
            grids.add(
                    grid.forward().isIdentity() && linesUp(grid.field().lattice(), lattice)
                            ? grid.field()
                            : new WarpedField(grid, around(sheet.movedBox(), lattice), asked.resampling()));
        }
        return new MosaicField(grids, lattice, joined.heightUnit());
    }

    private static Lattice cover(List<Lattice> own, OptionalDouble cellSize) throws IOException {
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
        return around(box, finest).checked();
    }

    /** What a grid's heights are multiplied by to be in a unit; 1 if either unit is unknown. */
    static double factor(Heightfield grid, double heightUnit) {
        double factor = grid.heightUnit() / heightUnit;
        return Double.isNaN(factor) ? 1 : factor;
    }

    /** Whether a grid's cells are those of another lattice, were that carried on far enough. */
    static boolean linesUp(Lattice own, Lattice like) {
        Lattice around = around(own.envelope(), like);
        double growth = around.envelope().getArea() / own.envelope().getArea() - 1;
        return around.width() == own.width()
                && around.height() == own.height()
                && Math.abs(growth) < ALIGNED / Math.max(own.width(), own.height());
    }

    /** The cells, in line with a lattice's, that cover a box. There may be more than a grid is allowed. */
    static Lattice around(Envelope box, Lattice like) {
        double left = Math.floor(like.column(box.getMinX()) + ALIGNED);
        double top = Math.floor(like.row(box.getMaxY()) + ALIGNED);
        return new Lattice(
                (int) Math.max(1, Math.ceil(like.column(box.getMaxX()) - ALIGNED) - left),
                (int) Math.max(1, Math.ceil(like.row(box.getMinY()) - ALIGNED) - top),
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
    public @Nullable CellWindow occupied(CellWindow window) {
        Rectangle all = null;
        for (Placed tile : placed) {
            CellWindow part = partOn(tile, window);
            if (part != null) {
                Rectangle own = new Rectangle(part.column(), part.row(), part.width(), part.height());
                all = all == null ? own : all.union(own);
            }
        }
        return all == null ? null : window.within(new CellWindow(all.x, all.y, all.width, all.height));
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        Arrays.fill(heights, 0, window.size(), Double.NaN);
        double[] shares = placed.stream().anyMatch(tile -> tile.field() instanceof WarpedField)
                ? new double[window.size()]
                : null;
        for (Placed tile : placed) {
            CellWindow part = partOn(tile, window);
            if (part == null) {
                continue;
            }
            CellWindow inTile = new CellWindow(-tile.column(), -tile.row(), lattice.width(), lattice.height())
                    .within(window.within(part));
            double[] own = new double[part.size()];
            double[] ownShares = null;
            if (tile.field() instanceof WarpedField warped) {
                ownShares = new double[own.length];
                warped.read(inTile, own, ownShares);
            } else {
                tile.field().read(inTile, own);
            }
            for (int row = 0; row < part.height(); row++) {
                int at = (part.row() + row) * window.width() + part.column();
                for (int i = row * part.width(); i < (row + 1) * part.width(); i++, at++) {
                    if (Double.isNaN(own[i])) {
                        continue;
                    }
                    if (shares == null) {
                        heights[at] = own[i] * tile.factor();
                    } else {
                        blend(own[i] * tile.factor(), ownShares == null ? 1 : ownShares[i], heights, shares, at);
                    }
                }
            }
        }
    }

    /** An average of only a share of a cell leaves the rest of that cell to the earlier grids. */
    private static void blend(double height, double share, double[] heights, double[] shares, int at) {
        double earlier = Math.min(shares[at], 1 - share);
        heights[at] = earlier > 1e-9 ? (height * share + heights[at] * earlier) / (share + earlier) : height;
        shares[at] = share + earlier;
    }

    /** The cells of a window that lie on a tile, counted in the window's own; null if there are none. */
    private static @Nullable CellWindow partOn(Placed tile, CellWindow window) {
        Lattice cells = tile.field().lattice();
        int left = firstFrom(tile.column() - window.column(), window.columnStep(), window.width());
        int right = firstFrom(tile.column() + cells.width() - window.column(), window.columnStep(), window.width());
        int top = firstFrom(tile.row() - window.row(), window.rowStep(), window.height());
        int bottom = firstFrom(tile.row() + cells.height() - window.row(), window.rowStep(), window.height());
        return left < right && top < bottom ? new CellWindow(left, top, right - left, bottom - top) : null;
    }

    /** The first of a window's steps that reaches an offset. */
    private static int firstFrom(int offset, int step, int count) {
        return Math.max(0, Math.min(count, -Math.floorDiv(-offset, step)));
    }
}
