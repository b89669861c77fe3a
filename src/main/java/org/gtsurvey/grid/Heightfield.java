package org.gtsurvey.grid;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineSegment;

/** Real heights on a north-up grid, read a window at a time by any thread. It keeps no file open between reads. */
public interface Heightfield {

    Lattice lattice();

    /** Fills the start of an array, row by row from the north. Voids are NaN. */
    void read(CellWindow window, double[] heights) throws IOException;

    /** The heights at points, given in the grid's CRS as x and y by turns. The points may be overwritten. */
    default double[] heightsAt(double[] points, CoordinateReferenceSystem crs) throws IOException {
        return new BilinearSampler(this, crs).at(points);
    }

    /** The heights along a straight line in the grid's CRS. Voids have no stretch, and of two that overlap the first lies on top. */
    default List<Stretch> along(LineSegment line, CoordinateReferenceSystem crs) throws IOException {
        return GridProfile.of(this, crs, line);
    }

    /** The part of a window of neighbouring cells outside which all are void, found without reading; null if all are. */
    default @Nullable CellWindow occupied(CellWindow window) {
        return window;
    }

    /** False if the file does not say where the grid lies, so that the place of its lattice is made up. */
    default boolean isPlaced() {
        return true;
    }

    /** False for a surface such as a tin, whose {@link #heightsAt} is exact and owes nothing to the lattice. */
    default boolean hasOwnCells() {
        return true;
    }

    /** Whether float32 would lose some of what is stored. */
    default boolean needsDoubles() {
        return false;
    }

    /** The size of a floating-point sample that loses nothing of a height. */
    default int sampleBytes() {
        return needsDoubles() ? Double.BYTES : Float.BYTES;
    }

    /** The unit of the heights in metres, or NaN. */
    default double heightUnit() {
        return Double.NaN;
    }

    /** The unit of the lattice in metres, where there is no CRS to say it; else NaN. */
    default double groundUnit() {
        return Double.NaN;
    }

    /** The lowest and highest heights: exact up to four million cells, and beyond that from an even sample. */
    default DoubleSummaryStatistics range() throws IOException {
        Lattice lattice = lattice();
        boolean small = lattice.all().cells() <= 1 << 22;
        int columnStep = small ? 1 : (lattice.width() - 1) / 1024 + 1;
        int rowStep = small ? 1 : (lattice.height() - 1) / 256 + 1;
        int columns = (lattice.width() - 1) / columnStep + 1;
        int rows = (lattice.height() - 1) / rowStep + 1;
        return HeightStatistics.of(this, new CellWindow(0, 0, columns, rows, columnStep, rowStep))
                .range();
    }

    /** Takes the strips of a grid in turn. The array is reused, and may be changed. */
    interface StripVisitor {
        void visit(CellWindow strip, double[] heights) throws IOException;
    }

    default void forEachStrip(CellWindow window, StripVisitor visitor) throws IOException {
        List<CellWindow> strips = window.strips();
        double[] heights = new double[strips.get(0).size()];
        for (CellWindow strip : strips) {
            read(strip, heights);
            visitor.visit(strip, heights);
        }
    }
}
