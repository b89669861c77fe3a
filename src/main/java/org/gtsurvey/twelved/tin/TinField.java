package org.gtsurvey.twelved.tin;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.locationtech.jts.geom.Envelope;

/**
 * A tin sampled at the centres of a grid's cells. Each triangle that meets a window paints the centres inside it.
 *
 * @param index the triangles
 * @param lattice the cells
 */
record TinField(TinIndex index, Lattice lattice) implements Heightfield {

    /** A centre on a shared edge must not fall between two triangles. As a fraction of a triangle. */
    private static final double EDGE = -1e-9;

    @Override
    public DoubleSummaryStatistics range() {
        return index.heights();
    }

    @Override
    public void read(CellWindow window, double[] heights) {
        Arrays.fill(heights, 0, window.size(), Double.NaN);
        Lattice cells = lattice.of(window);
        for (TinIndex.Face face : index.facesIn(cells.envelope())) {
            Envelope box = face.bounds();
            int lastRow = (int) Math.min(cells.height() - 1, Math.floor(cells.row(box.getMinY())));
            int firstColumn = (int) Math.max(0, Math.floor(cells.column(box.getMinX())));
            int lastColumn = (int) Math.min(cells.width() - 1, Math.floor(cells.column(box.getMaxX())));
            double cross = face.cross();
            double x1 = (face.at(1, 0) - face.at(0, 0)) / cross;
            double y1 = (face.at(1, 1) - face.at(0, 1)) / cross;
            double x2 = (face.at(2, 0) - face.at(0, 0)) / cross;
            double y2 = (face.at(2, 1) - face.at(0, 1)) / cross;
            double base = face.at(0, 2);
            for (int row = (int) Math.max(0, Math.floor(cells.row(box.getMaxY()))); row <= lastRow; row++) {
                double y = cells.y(row) - face.at(0, 1);
                for (int column = firstColumn; column <= lastColumn; column++) {
                    double x = cells.x(column) - face.at(0, 0);
                    double second = x * y2 - y * x2;
                    double third = y * x1 - x * y1;
                    if (second >= EDGE && third >= EDGE && 1 - second - third >= EDGE) {
                        heights[row * cells.width() + column] =
                                base + second * (face.at(1, 2) - base) + third * (face.at(2, 2) - base);
                    }
                }
            }
        }
    }

    @Override
    public boolean hasOwnCells() {
        return false;
    }

    /** On the triangles themselves, whatever the size of the cells. */
    @Override
    public double[] heightsAt(double[] points, CoordinateReferenceSystem crs) {
        double[] heights = new double[points.length / 2];
        Arrays.setAll(heights, i -> heightAt(points[2 * i], points[2 * i + 1]));
        return heights;
    }

    private double heightAt(double east, double north) {
        double height = Double.NaN;
        for (TinIndex.Face face : Double.isNaN(east + north)
                ? List.<TinIndex.Face>of()
                : index.facesIn(new Envelope(east, east, north, north))) {
            double x = east - face.at(0, 0);
            double y = north - face.at(0, 1);
            double second = (x * (face.at(2, 1) - face.at(0, 1)) - y * (face.at(2, 0) - face.at(0, 0))) / face.cross();
            double third = (y * (face.at(1, 0) - face.at(0, 0)) - x * (face.at(1, 1) - face.at(0, 1))) / face.cross();
            if (second >= EDGE && third >= EDGE && 1 - second - third >= EDGE) {
                height = face.at(0, 2)
                        + second * (face.at(1, 2) - face.at(0, 2))
                        + third * (face.at(2, 2) - face.at(0, 2));
            }
        }
        return height;
    }
}
