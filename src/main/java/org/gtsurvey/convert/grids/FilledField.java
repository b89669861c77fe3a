package org.gtsurvey.convert.grids;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.gtsurvey.convert.heights.Ground;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;

/** A grid whose voids are given heights: one number, or those of another surface. */
final class FilledField extends DerivedField {
    private final Ground ground;

    FilledField(Heightfield source, Ground ground) {
        super(source, source.lattice());
        this.ground = ground;
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        source.read(window, heights);
        Lattice cells = lattice().of(window);
        int[] voids = IntStream.range(0, window.size())
                .filter(cell -> Double.isNaN(heights[cell]))
                .toArray();
        double[] points = new double[2 * voids.length];
        Arrays.setAll(
                points,
                i -> i % 2 == 0 ? cells.x(voids[i / 2] % cells.width()) : cells.y(voids[i / 2] / cells.width()));
        double[] filled = ground.at(points);
        for (int i = 0; i < voids.length; i++) {
            heights[voids[i]] = filled[i];
        }
    }
}
