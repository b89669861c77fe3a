package org.gtsurvey.grid.coverage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.gtsurvey.grid.BlockCache;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.testing.Sloping;
import org.junit.jupiter.api.Test;

class CachedTilesTest {
    @Test
    void aWindowIsPutTogetherFromTilesThatAreReadOnce() throws IOException {
        Sloping field = new Sloping(
                new Lattice(600, 530, 0, 0, 1, 1), (x, y) -> x == 300.5 ? Double.NaN : x - 0.5 + 1000 * (-y - 0.5));
        CachedTiles tiles = new CachedTiles(field, -9999, new BlockCache());
        for (CellWindow window :
                List.of(field.lattice().all(), new CellWindow(255, 255, 258, 2), new CellWindow(599, 529, 1, 1))) {
            float[] expected = new float[window.size()];
            for (int i = 0; i < expected.length; i++) {
                int column = window.column() + i % window.width();
                expected[i] = column == 300 ? -9999 : column + 1000 * (window.row() + i / window.width());
            }
            assertThat(tiles.read(window).getSamples(0, 0, window.width(), window.height(), 0, (float[]) null))
                    .isEqualTo(expected);
        }
        assertThat(field.cellsRead()).hasValue(600 * 530);
    }
}
