package org.gtsurvey.grid;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/**
 * What one pass over a grid finds.
 *
 * @param lowest the least height; positive infinity if every cell is void
 * @param highest the greatest height; negative infinity if every cell is void
 * @param voids how many cells have no height
 */
public record HeightStatistics(double lowest, double highest, long voids) {

    public static HeightStatistics of(Heightfield field, CellWindow window) throws IOException {
        return of(field, window, (strip, heights) -> {});
    }

    /** Measures a window, and hands each of its strips on to a visitor. */
    static HeightStatistics of(Heightfield field, CellWindow window, Heightfield.StripVisitor next) throws IOException {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        long[] voids = {0};
        field.forEachStrip(window, (strip, heights) -> {
            double low = range[0];
            double high = range[1];
            for (int i = strip.size() - 1; i >= 0; i--) {
                double height = heights[i];
                low = height < low ? height : low;
                high = height > high ? height : high;
                voids[0] += Double.isNaN(height) ? 1 : 0;
            }
            range[0] = low;
            range[1] = high;
            next.visit(strip, heights);
        });
        return new HeightStatistics(range[0], range[1], voids[0]);
    }

    DoubleSummaryStatistics range() {
        return DoubleStream.of(lowest, highest).filter(Double::isFinite).summaryStatistics();
    }

    /** A format's customary mark for voids, unless a height could be taken for it. */
    public double noData(double customary) {
        return NoData.below(lowest, customary);
    }
}
