package org.gtsurvey.leveller.terrain;

import java.awt.Cursor;
import java.io.IOException;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.Coverages;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.leveller.format.Encoding;
import org.gtsurvey.leveller.format.Samples;
import org.gtsurvey.leveller.format.Terrain;

/**
 * Stored samples as real heights: scaled, with their voids, and turned north up.
 *
 * @param storage the bytes
 * @param terrain what the tags say of them
 * @param lattice their place in the CRS
 * @param groundUnit of the lattice, where there is no CRS
 * @param alpha which masked cells are void
 * @param signMagnitude how negative integers are read
 */
record TerrainField(
        TerrainBytes storage,
        Terrain terrain,
        Lattice lattice,
        double groundUnit,
        AlphaRule alpha,
        boolean signMagnitude)
        implements Heightfield {

    @Override
    public boolean needsDoubles() {
        Encoding encoding = terrain.samples().encoding();
        double steps = Math.scalb(1.0, encoding.depth() - (encoding.signed() ? 1 : 0))
                + Math.scalb(Math.abs(terrain.offset() / terrain.scale()), encoding.fraction());
        return encoding.floating() ? encoding.depth() == 64 : steps > 1 << 24;
    }

    @Override
    public double heightUnit() {
        return terrain.unit().metres();
    }

    @Override
    public void read(CellWindow window, double[] heights) throws IOException {
        boolean westward = terrain.placement().stepX() < 0;
        boolean northward = terrain.placement().stepY() > 0;
        int count = window.width();
        int column =
                westward ? lattice.width() - 1 - window.column() - (count - 1) * window.columnStep() : window.column();
        storage.use(bytes -> {
            Samples.Cursor cursor = terrain.samples().new Cursor(bytes, signMagnitude);
            for (int i = 0; i < window.height(); i++) {
                int fromNorth = window.row() + i * window.rowStep();
                int row = northward ? lattice.height() - 1 - fromNorth : fromNorth;
                cursor.read(row, column, window.columnStep(), heights, i * count, count);
                toHeights(heights, i * count, (i + 1) * count);
                alpha.apply(bytes, row, column, window.columnStep(), heights, i * count, count);
                if (westward) {
                    reverse(heights, i * count, (i + 1) * count - 1);
                }
            }
            return heights;
        });
    }

    private void toHeights(double[] samples, int from, int to) {
        double none = terrain.voidBits().isPresent()
                ? terrain.samples().encoding().value(terrain.voidBits().getAsLong(), signMagnitude)
                : Double.NaN;
        double scale = terrain.scale();
        double offset = terrain.offset();
        for (int i = from; i < to; i++) {
            double height = samples[i] * scale + offset;
            // GDAL copies the usual float32 no-data value into a document as it is.
            boolean known = samples[i] != none && samples[i] != Coverages.NO_DATA && Math.abs(height) < Float.MAX_VALUE;
            samples[i] = known ? height : Double.NaN;
        }
    }

    private static void reverse(double[] values, int first, int last) {
        for (int i = first, j = last; i < j; i++, j--) {
            double kept = values[i];
            values[i] = values[j];
            values[j] = kept;
        }
    }
}
