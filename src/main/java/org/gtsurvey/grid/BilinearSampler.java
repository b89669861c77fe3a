package org.gtsurvey.grid;

import java.io.IOException;
import java.util.Arrays;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.definition.CrsProperties;
import org.locationtech.jts.geom.Envelope;

/**
 * Heights at any points of a grid, each from the four samples around it. A point is void where the nearest of those is;
 * other voids are left out of its mean. Only the cells near the points are read.
 */
public final class BilinearSampler {
    /** Points that are spread over more cells than this are sampled a half at a time. */
    private static final int MAX_CELLS = 1 << 19;

    private final Heightfield source;
    private final double fullTurn;

    /** A grid in degrees may run from 0 to 360, or past 180, so a longitude that misses it is tried a full turn away. */
    public BilinearSampler(Heightfield source, CoordinateReferenceSystem crs) {
        this.source = source;
        this.fullTurn = CrsProperties.fullTurn(crs);
    }

    /** The height at each point, or NaN off the grid. The points are x and y by turns, and are overwritten. */
    public double[] at(double[] points) throws IOException {
        toPlaces(points);
        return heightsAt(points);
    }

    /** The height of the cell under each point, with no interpolation. The points are overwritten. */
    double[] nearest(double[] points) throws IOException {
        toPlaces(points);
        // A point on the edge between two cells belongs to the later one, whichever way it was rounded.
        Arrays.setAll(points, i -> Math.floor(points[i] + 0.5 + 1e-7));
        return heightsAt(points);
    }

    private void toPlaces(double[] points) {
        Lattice cells = source.lattice();
        for (int i = 0; i < points.length; i += 2) {
            double x = points[i];
            double column = cells.column(x);
            if (!Double.isNaN(fullTurn) && (column < 0 || column > cells.width())) {
                column = cells.column(x - fullTurn * Math.floor((x - cells.west()) / fullTurn));
            }
            double row = cells.row(points[i + 1]);
            boolean inside = column >= 0 && column <= cells.width() && row >= 0 && row <= cells.height();
            // From here on a point is counted from the centre of the first cell.
            points[i] = inside ? clamp(column - 0.5, cells.width() - 1) : Double.NaN;
            points[i + 1] = clamp(row - 0.5, cells.height() - 1);
        }
    }

    private double[] heightsAt(double[] places) throws IOException {
        double[] heights = new double[places.length / 2];
        Arrays.fill(heights, Double.NaN);
        sample(places, 0, heights.length, heights);
        return heights;
    }

    /** Math.min and Math.max also test for NaN and -0, which this hot loop does not need. */
    private static double clamp(double place, double most) {
        return place < 0 ? 0 : place > most ? most : place;
    }

    private void sample(double[] places, int first, int end, double[] heights) throws IOException {
        Envelope needed = new Envelope();
        for (int i = first; i < end; i++) {
            if (!Double.isNaN(places[2 * i])) {
                needed.expandToInclude(places[2 * i], places[2 * i + 1]);
            }
        }
        if (needed.isNull()) {
            return;
        }
        int left = (int) needed.getMinX();
        int top = (int) needed.getMinY();
        CellWindow part = new CellWindow(
                left, top, (int) Math.ceil(needed.getMaxX()) - left + 1, (int) Math.ceil(needed.getMaxY()) - top + 1);
        if (part.cells() > MAX_CELLS) {
            sample(places, first, (first + end) >>> 1, heights);
            sample(places, (first + end) >>> 1, end, heights);
            return;
        }
        double[] samples = new double[part.size()];
        source.read(part, samples);
        for (int i = first; i < end; i++) {
            if (!Double.isNaN(places[2 * i])) {
                heights[i] = interpolate(samples, part.width(), places[2 * i] - left, places[2 * i + 1] - top);
            }
        }
    }

    private static double interpolate(double[] samples, int width, double x, double y) {
        int column = (int) x;
        int row = (int) y;
        double across = x - column;
        double down = y - row;
        if (across > 0 && down > 0) {
            int at = row * width + column;
            double height = (1 - down) * ((1 - across) * samples[at] + across * samples[at + 1])
                    + down * ((1 - across) * samples[at + width] + across * samples[at + width + 1]);
            if (!Double.isNaN(height)) {
                return height;
            }
        }
        return meanOfKnown(samples, width, x, y);
    }

    private static double meanOfKnown(double[] samples, int width, double x, double y) {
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
