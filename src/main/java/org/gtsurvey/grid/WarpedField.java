package org.gtsurvey.grid;

import java.io.IOException;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.MovedBounds;
import org.gtsurvey.crs.move.Reprojection;
import org.locationtech.jts.geom.Envelope;

/** A heightfield on other cells, in any CRS. Each cell's centre is moved back, and interpolated there. */
public final class WarpedField extends DerivedField {

    /** The source is read for so many columns at a time, as a long row may cross many of its own. */
    private static final int BLOCK = 1024;

    /** Cells that grow more than this are mostly covering the void between two ends of a map. */
    private static final double MAX_STRETCH = 10;

    /**
     * A grid that is to be warped.
     *
     * @param field its heights
     * @param crs where they lie
     * @param forward from there to the CRS of the result; the identity for a change of cell size alone
     */
    public record Input(Heightfield field, CoordinateReferenceSystem crs, MathTransform forward) {}

    private final RowMover backward;
    private final BilinearSampler sampler;

    /** Warps a grid onto the given cells. */
    WarpedField(Input input, Lattice cells) throws IOException {
        super(input.field(), cells);
        this.sampler = new BilinearSampler(source, input.crs());
        try {
            this.backward = new RowMover(input.forward().inverse(), source.lattice());
        } catch (TransformException e) {
            throw new IOException("the projection cannot be inverted", e);
        }
    }

    /** Warps a grid onto square cells that cover it. If no size is given, there are about as many cells as before. */
    public static Heightfield of(Input input, CoordinateReferenceSystem to, OptionalDouble cellSize)
            throws IOException {
        MathTransform forward = input.forward();
        Lattice cells = input.field().lattice();
        Envelope box = forward.isIdentity() ? cells.envelope() : MovedBounds.of(cells.envelope(), forward, to);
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
        return new WarpedField(input, Lattice.checked(columns, rows, box.getMinX(), box.getMaxY(), size, size));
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

        for (int top = 0; top < window.height(); top += BLOCK) {
            for (int left = 0; left < window.width(); left += BLOCK) {
                int columns = Math.min(BLOCK, window.width() - left);
                int rows = Math.min(BLOCK, window.height() - top);
                readBlock(window, new CellWindow(left, top, columns, rows), heights);
            }
        }
    }

    private void readBlock(CellWindow window, CellWindow block, double[] heights) throws IOException {
        Lattice cells = lattice().of(window.within(block));
        double[] points = new double[2 * block.size()];
        for (int row = 0; row < block.height(); row++) {
            backward.move(cells, row, points);
        }
        double[] found = sampler.at(points);
        for (int row = 0; row < block.height(); row++) {
            int at = (block.row() + row) * window.width() + block.column();
            System.arraycopy(found, row * block.width(), heights, at, block.width());
        }
    }
}
