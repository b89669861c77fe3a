package org.gtsurvey.grid.coverage;

import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import org.gtsurvey.grid.BlockCache;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;

/**
 * A grid's samples as an image holds them, kept as tiles in the cache that all readers share.
 *
 * @param field the whole grid
 * @param noData the sample of a void
 * @param cache the grid's part of the cache
 */
record CachedTiles(Heightfield field, double noData, BlockCache cache) {
    private static final int SIDE = HeightImage.TILE;

    /** A thinned window would fill the cache with samples that nobody asked for, and a large one would empty it. */
    static boolean serves(Heightfield field, CellWindow window) {
        return window.columnStep() == 1
                && window.rowStep() == 1
                && window.cells() <= 1 << 20
                && Math.max(window.width(), window.height()) <= 8 * SIDE
                && !field.needsDoubles();
    }

    WritableRaster read(CellWindow window) throws IOException {
        float[] samples = new float[window.size()];
        int right = window.column() + window.width();
        int bottom = window.row() + window.height();
        for (int down = window.row() / SIDE; down <= (bottom - 1) / SIDE; down++) {
            for (int across = window.column() / SIDE; across <= (right - 1) / SIDE; across++) {
                CellWindow tile = tile(across, down);
                FloatBuffer held = cache.get(new long[] {(long) down << 32 | across}, key -> load(tile))
                        .get(0)
                        .asFloatBuffer();
                int left = Math.max(window.column(), tile.column());
                int count = Math.min(right, tile.column() + tile.width()) - left;
                int end = Math.min(bottom, tile.row() + tile.height());
                for (int row = Math.max(window.row(), tile.row()); row < end; row++) {
                    held.get(
                            (row - tile.row()) * tile.width() + left - tile.column(),
                            samples,
                            (row - window.row()) * window.width() + left - window.column(),
                            count);
                }
            }
        }
        return Raster.createWritableRaster(
                HeightImage.sampleModel(field).createCompatibleSampleModel(window.width(), window.height()),
                new DataBufferFloat(samples, samples.length),
                null);
    }

    private CellWindow tile(int across, int down) {
        Lattice cells = field.lattice();
        return new CellWindow(
                across * SIDE,
                down * SIDE,
                Math.min(SIDE, cells.width() - across * SIDE),
                Math.min(SIDE, cells.height() - down * SIDE));
    }

    private ByteBuffer load(CellWindow tile) throws IOException {
        Raster raster = HeightImage.readAll(DerivedField.window(field, tile), noData);
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * tile.size()).order(ByteOrder.nativeOrder());
        bytes.asFloatBuffer().put(((DataBufferFloat) raster.getDataBuffer()).getData());
        return bytes;
    }
}
