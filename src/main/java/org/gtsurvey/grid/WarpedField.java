package org.gtsurvey.grid;

import java.io.IOException;
import java.util.Arrays;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.Reprojection;
import org.locationtech.jts.geom.Envelope;

/**
 * A heightfield in another CRS, with square cells and about as many along its diagonal. Each cell's centre is moved
 * back exactly and interpolated between the four samples around it; it is void where the nearest of those is.
 */
public final class WarpedField extends DerivedField {

    /** The source is read for so many columns at a time, as a long row may cross many of its own. */
    private static final int BLOCK = 256;

    private final MathTransform backward;

    private WarpedField(Heightfield source, Lattice lattice, MathTransform backward) {
        super(source, lattice);
        this.backward = backward;
    }

    public static Heightfield of(Heightfield source, MathTransform forward) throws IOException {
        Lattice from = source.lattice();
        Envelope box = Reprojection.bounds(from.envelope(), forward);
        if (box.getArea() == 0) {
            throw new IOException("the grid lies outside one of the projections; is its CRS right?");
        }
        double size = box.getDiameter() / Math.hypot(from.width(), from.height());
        Lattice to = Lattice.checked(
                Math.ceil(box.getWidth() / size - 1e-6),
                Math.ceil(box.getHeight() / size - 1e-6),
                box.getMinX(),
                box.getMaxY(),
                size,
                size);
        try {
            return new WarpedField(source, to, forward.inverse());
        } catch (TransformException e) {
            throw new IOException("the projection cannot be inverted", e);
        }
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        Arrays.fill(heights, 0, window.size(), Double.NaN);
        for (int top = 0; top < window.height(); top += BLOCK) {
            for (int left = 0; left < window.width(); left += BLOCK) {
                readBlock(
                        window,
                        new CellWindow(
                                left,
                                top,
                                Math.min(BLOCK, window.width() - left),
                                Math.min(BLOCK, window.height() - top)),
                        heights);
            }
        }
    }

    private void readBlock(CellWindow window, CellWindow block, double[] heights) throws IOException {
        Lattice cells = lattice().of(window.within(block));
        Lattice from = source.lattice();
        // Positions in the source, counted from the centre of its first cell.
        double[] columns = new double[block.size()];
        double[] rows = new double[block.size()];
        Envelope needed = new Envelope();
        double[] point = new double[2];
        for (int i = 0; i < columns.length; i++) {
            point[0] = cells.x(i % block.width());
            point[1] = cells.y(i / block.width());
            boolean moved = Reprojection.tryMove(backward, point);
            double column = from.column(point[0]);
            double row = from.row(point[1]);
            boolean inside = moved && column >= 0 && column <= from.width() && row >= 0 && row <= from.height();
            columns[i] = inside ? Math.max(0, Math.min(from.width() - 1, column - 0.5)) : Double.NaN;
            rows[i] = Math.max(0, Math.min(from.height() - 1, row - 0.5));
            if (inside) {
                needed.expandToInclude(columns[i], rows[i]);
            }
        }
        if (needed.isNull()) {
            return;
        }
        int left = (int) needed.getMinX();
        int top = (int) needed.getMinY();
        CellWindow part = new CellWindow(
                left, top, (int) Math.ceil(needed.getMaxX()) - left + 1, (int) Math.ceil(needed.getMaxY()) - top + 1);
        double[] samples = new double[part.size()];
        source.read(part, samples);
        for (int i = 0; i < columns.length; i++) {
            if (!Double.isNaN(columns[i])) {
                int at = (block.row() + i / block.width()) * window.width() + block.column() + i % block.width();
                heights[at] = interpolate(samples, part.width(), columns[i] - left, rows[i] - top);
            }
        }
    }

    private static double interpolate(double[] samples, int width, double x, double y) {
        if (Double.isNaN(samples[(int) Math.round(y) * width + (int) Math.round(x)])) {
            return Double.NaN;
        }
        double sum = 0;
        double weights = 0;
        for (int row = (int) y; row <= Math.ceil(y); row++) {
            for (int column = (int) x; column <= Math.ceil(x); column++) {
                double sample = samples[row * width + column];
                double weight = Double.isNaN(sample) ? 0 : (1 - Math.abs(x - column)) * (1 - Math.abs(y - row));
                sum += weight == 0 ? 0 : weight * sample;
                weights += weight;
            }
        }
        return sum / weights;
    }
}
