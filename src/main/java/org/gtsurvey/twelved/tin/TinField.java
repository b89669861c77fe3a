package org.gtsurvey.twelved.tin;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.Stretch;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * A tin sampled at the centres of a grid's cells. Each triangle that meets a window paints the centres inside it.
 *
 * @param index the triangles
 * @param lattice the cells
 */
record TinField(TinIndex index, Lattice lattice) implements Heightfield {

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
                    if (second >= TinIndex.EDGE && third >= TinIndex.EDGE && 1 - second - third >= TinIndex.EDGE) {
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
        List<Stretch> found = index.along(new LineSegment(east, north, east, north));
        return found.isEmpty() ? Double.NaN : found.get(0).start();
    }

    @Override
    public List<Stretch> along(LineSegment line, CoordinateReferenceSystem crs) {
        return index.along(line);
    }
}
