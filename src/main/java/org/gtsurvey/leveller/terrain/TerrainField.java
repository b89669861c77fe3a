package org.gtsurvey.leveller.terrain;

import java.awt.Cursor;
import java.io.IOException;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.GridPlacement;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.NoData;
import org.gtsurvey.leveller.format.Encoding;
import org.gtsurvey.leveller.format.Samples;
import org.gtsurvey.leveller.format.Terrain;

/**
 * Stored samples as real heights: scaled, with their voids, and turned north up.
 *
 * @param storage the bytes
 * @param terrain what the tags say of the samples
 * @param lattice their place in the CRS
 * @param groundUnit of the lattice, where there is no CRS
 * @param alpha which masked cells are void
 * @param signMagnitude how negative integers are read
 * @param noData the stored value that marks a void; NaN for none
 */
record TerrainField(
        TerrainBytes storage,
        Terrain terrain,
        Lattice lattice,
        double groundUnit,
        AlphaRule alpha,
        boolean signMagnitude,
        double noData)
        implements Heightfield {

    @Override
    public boolean isPlaced() {
        return terrain.placement().stated();
    }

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
        GridPlacement placement = new GridPlacement(
                lattice, terrain.placement().stepX() < 0, terrain.placement().stepY() > 0);
        CellWindow stored = placement.stored(window);
        int count = window.width();

        storage.use(bytes -> {
            Samples.Cursor cursor = terrain.samples().new Cursor(bytes, signMagnitude);
            for (int i = 0; i < window.height(); i++) {
                CellWindow row = stored.within(new CellWindow(0, i, count, 1));
                cursor.read(row.row(), row.column(), row.columnStep(), heights, i * count, count);
                toHeights(heights, i * count, (i + 1) * count);
                alpha.apply(bytes, row, heights, i * count);
            }
            return heights;
        });
        placement.turn(window, heights);
    }

    private void toHeights(double[] samples, int from, int to) {
        Encoding encoding = terrain.samples().encoding();
        double none = encoding.floating() && encoding.depth() == 32 ? (float) noData : noData;
        double scale = terrain.scale();
        double offset = terrain.offset();
        for (int i = from; i < to; i++) {
            double height = samples[i] * scale + offset;
            // GDAL copies the usual float32 no-data value into a document as it is.
            boolean known = samples[i] != none && samples[i] != NoData.EXTREME && Math.abs(height) < Float.MAX_VALUE;
            samples[i] = known ? height : Double.NaN;
        }
    }
}
