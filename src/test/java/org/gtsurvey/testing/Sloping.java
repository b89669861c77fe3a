package org.gtsurvey.testing;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleBinaryOperator;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;

/**
 * A grid whose heights are a function of position.
 *
 * @param lattice its cells
 * @param height of x and y
 * @param cellsRead counts the cells that have been asked for
 */
public record Sloping(Lattice lattice, DoubleBinaryOperator height, AtomicLong cellsRead) implements Heightfield {
    public Sloping(Lattice lattice, DoubleBinaryOperator height) {
        this(lattice, height, new AtomicLong());
    }

    @Override
    public void read(CellWindow window, double[] heights) {
        Lattice cells = lattice.of(window);
        cellsRead.addAndGet(window.cells());
        for (int i = 0; i < window.size(); i++) {
            heights[i] = height.applyAsDouble(cells.x(i % window.width()), cells.y(i / window.width()));
        }
    }
}
