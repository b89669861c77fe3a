package org.gtsurvey.grid;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.MovedBounds;
import org.gtsurvey.crs.move.Reprojection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** A heightfield on other cells, in any CRS. Each cell is moved back onto the source, and resampled there. */
public final class WarpedField extends DerivedField {

    /** The source is read for so many columns at a time, as a long row may cross many of its own. */
    private static final int BLOCK = 1024;

    /** Rows that are not turned cross no more of the source's for being long, and a file of strips is then decoded once. */
    private static final int UNTURNED_BLOCK = 1 << 14;

    /** By default, a cell that is wider than so many of the source's is averaged. Rounding must not tip an exact 2. */
    private static final double COARSER = 2 + 1e-6;

    /** Cells that grow more than this are mostly covering the void between two ends of a map. */
    private static final double MAX_STRETCH = 10;

    /**
     * A grid that is to be warped.
     *
     * @param field its heights
     * @param crs where they lie
     * @param forward from there to the CRS of the result; the identity for a change of cell size alone
     */
    public record Input(Heightfield field, CoordinateReferenceSystem crs, MathTransform forward) {
        MathTransform backward() throws IOException {
            try {
                return forward.inverse();
            } catch (TransformException e) {
                throw new IOException("the projection cannot be inverted", e);
            }
        }

        /** The box around the grid in the CRS of the result. */
        public Envelope movedBox(CoordinateReferenceSystem to) {
            Envelope own = field.lattice().envelope();
            return forward.isIdentity() ? own : MovedBounds.of(own, forward, to);
        }
    }

    private final RowMover backward;
    private final BilinearSampler sampler;
    private final Resampling resampling;
    private final double fullTurn;
    private final int blockWidth;

    /** Warps a grid onto the given cells. */
    WarpedField(Input input, Lattice cells, Optional<Resampling> asked) throws IOException {
        super(input.field(), cells);
        this.sampler = new BilinearSampler(source, input.crs());
        this.backward = new RowMover(input.backward(), source.lattice());
        this.resampling = asked.orElse(coarseness(input, cells) > COARSER ? Resampling.AVERAGE : Resampling.BILINEAR);
        this.fullTurn = CrsProperties.fullTurn(input.crs());
        this.blockWidth = resampling == Resampling.AVERAGE && input.forward().isIdentity() ? UNTURNED_BLOCK : BLOCK;
    }

    /**
     * How many old cells a new one spans. After reprojection that is its width, or the side of a square of its area if
     * that is more, at the middling one of three places.
     */
    private static double coarseness(Input input, Lattice cells) throws IOException {
        Lattice old = input.field().lattice();
        if (input.forward().isIdentity()) {
            return Math.max(cells.cellWidth() / old.cellWidth(), cells.cellHeight() / old.cellHeight());
        }
        // The step is far less than a cell, since one new cell may reach beyond the projection.
        double step = 1e-3;
        double[] spans = new double[3];
        for (int i = 0; i < spans.length; i++) {
            double[] at = {old.x(old.width() * (i + 1) / 4), old.y(old.height() * (i + 1) / 4)};
            if (Reprojection.tryMove(input.forward(), at)) {
                double[] east = {at[0] + step * cells.cellWidth(), at[1]};
                double[] south = {at[0], at[1] - step * cells.cellHeight()};
                MathTransform back = input.backward();
                if (Stream.of(at, east, south).allMatch(point -> Reprojection.tryMove(back, point))) {
                    double across = cellsBetween(at, east, old) / step;
                    spans[i] = Math.max(across, Math.sqrt(across * cellsBetween(at, south, old) / step));
                }
            }
        }
        Arrays.sort(spans);
        return spans[1];
    }

    private static double cellsBetween(double[] from, double[] to, Lattice cells) {
        return Math.hypot((to[0] - from[0]) / cells.cellWidth(), (to[1] - from[1]) / cells.cellHeight());
    }

    /** Warps a grid onto square cells that cover it. */
    public static Heightfield of(Input input, CoordinateReferenceSystem to, NewCells asked) throws IOException {
        return new WarpedField(input, cover(input, to, asked.size()), asked.resampling());
    }

    /** The square cells that cover a grid in another CRS. If no size is given, there are about as many as before. */
    static Lattice cover(Input input, CoordinateReferenceSystem to, OptionalDouble cellSize) throws IOException {
        MathTransform forward = input.forward();
        Lattice cells = input.field().lattice();
        Envelope box = input.movedBox(to);
        if (box.getArea() == 0) {
            throw new IOException("the grid lies outside one of the projections; is its CRS right?");
        }
        double natural = box.getDiameter() / Math.hypot(cells.width(), cells.height());
        if (to instanceof ProjectedCRS && natural > MAX_STRETCH * finestCell(cells, forward)) {
            throw new IOException("the grid crosses the edge of " + CrsProperties.label(to)
                    + ", or is far too large for it; crop it with --bbox, or use a CRS that is centred on it");
        }
        double size = cellSize.orElse(natural);
        // A last column that is less than half covered would have its centres off the grid.
        DoubleUnaryOperator count = length ->
                Math.max(1, forward.isIdentity() ? Math.rint(length / size) : Math.ceil(length / size - 1e-6));
        double columns = count.applyAsDouble(box.getWidth());
        double rows = count.applyAsDouble(box.getHeight());
        return Lattice.checked(columns, rows, box.getMinX(), box.getMaxY(), size, size);
    }

    /** The side of a cell when it is moved, at whichever of three places that is least. One may lie on a map's edge. */
    private static double finestCell(Lattice cells, MathTransform forward) {
        double finest = Double.POSITIVE_INFINITY;
        for (int quarter = 1; quarter < 4; quarter++) {
            double[] corner = {cells.x(cells.width() * quarter / 4), cells.y(cells.height() * quarter / 4)};
            double[] opposite = {corner[0] + cells.cellWidth(), corner[1] + cells.cellHeight()};
            if (Reprojection.tryMove(forward, corner) && Reprojection.tryMove(forward, opposite)) {
                finest = Math.min(finest, Math.hypot(corner[0] - opposite[0], corner[1] - opposite[1]) / Math.sqrt(2));
            }
        }
        return finest;
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        read(window, heights, null);
    }

    /** Also gives the share of each cell that its height stands for, which is below 1 only for an average. */
    void read(CellWindow window, double[] heights, double @Nullable [] shares) throws IOException {
        if (shares != null) {
            Arrays.fill(shares, 1);
        }
        // The footprints of a block share their corners, so the rows of a thinned window are taken singly.
        int blockHeight = resampling == Resampling.AVERAGE && window.rowStep() > 1 ? 1 : BLOCK;
        int most = resampling == Resampling.AVERAGE ? Math.max(1, blockWidth / window.columnStep()) : blockWidth;
        for (int top = 0; top < window.height(); top += blockHeight) {
            for (int left = 0; left < window.width(); left += most) {
                CellWindow block = new CellWindow(
                        left, top, Math.min(most, window.width() - left), Math.min(blockHeight, window.height() - top));
                if (resampling == Resampling.AVERAGE) {
                    average(window, block, heights, shares);
                } else {
                    sample(window, block, heights);
                }
            }
        }
    }

    private void average(CellWindow window, CellWindow block, double[] heights, double @Nullable [] shares)
            throws IOException {
        CellWindow wanted = window.within(block);
        int width = (wanted.width() - 1) * wanted.columnStep() + 1;
        Lattice cells = lattice().of(new CellWindow(wanted.column(), wanted.row(), width, wanted.height()));
        AreaAverages averages = new AreaAverages(source, new Footprints(cells, backward, source.lattice(), fullTurn));
        for (int row = 0; row < block.height(); row++) {
            for (int column = 0; column < block.width(); column++) {
                int at = (block.row() + row) * window.width() + block.column() + column;
                int cell = row * width + column * wanted.columnStep();
                heights[at] = averages.mean(cell);
                if (shares != null) {
                    shares[at] = averages.knownShare(cell);
                }
            }
        }
    }

    private void sample(CellWindow window, CellWindow block, double[] heights) throws IOException {
        double[] points = backward.move(lattice().of(window.within(block)));
        double[] found = resampling == Resampling.NEAREST ? sampler.nearest(points) : sampler.at(points);
        for (int row = 0; row < block.height(); row++) {
            int at = (block.row() + row) * window.width() + block.column();
            System.arraycopy(found, row * block.width(), heights, at, block.width());
        }
    }
}
