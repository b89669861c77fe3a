package org.gtsurvey.grid.coverage;

import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferDouble;
import java.awt.image.DataBufferFloat;
import java.awt.image.PixelInterleavedSampleModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.awt.image.SampleModel;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Vector;
import java.util.stream.IntStream;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.NoData;
import org.jspecify.annotations.Nullable;

/**
 * A heightfield as a tiled image. GeoTools caches no tiles of a plain image and never disposes of it, so it keeps its
 * latest tiles itself and owns no file.
 */
final class HeightImage implements RenderedImage {

    static final int TILE = 256;

    private static final int CACHED_TILES = 128;

    private final Heightfield field;
    private final double noData;
    private final SampleModel model;
    private final Map<Integer, Raster> tiles = new LinkedHashMap<>(16, 0.75f, true);
    private final @Nullable Raster whole;

    /** The raster holds all the samples. If it is null, they are read from the field as they are asked for. */
    HeightImage(Heightfield field, double noData, @Nullable Raster whole) {
        this.noData = noData;
        this.field = field;
        this.model = sampleModel(field);
        this.whole = whole;
    }

    static Raster readAll(Heightfield field, double noData) throws IOException {
        HeightImage image = new HeightImage(field, noData, null);
        return image.read(image.bounds());
    }

    Heightfield field() {
        return field;
    }

    static SampleModel sampleModel(Heightfield field) {
        int width = Math.min(TILE, field.lattice().width());
        int type = field.needsDoubles() ? DataBuffer.TYPE_DOUBLE : DataBuffer.TYPE_FLOAT;
        return new PixelInterleavedSampleModel(
                type, width, Math.min(TILE, field.lattice().height()), 1, width, new int[] {0});
    }

    static ColorModel colorModel(SampleModel model) {
        return new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY), false, false, Transparency.OPAQUE, model.getDataType());
    }

    private Rectangle bounds() {
        return new Rectangle(getWidth(), getHeight());
    }

    /** Any part of the area that is off the grid is no-data. */
    private WritableRaster read(Rectangle area) throws IOException {
        WritableRaster raster = Raster.createWritableRaster(
                model.createCompatibleSampleModel(area.width, area.height), area.getLocation());
        Rectangle inside = area.intersection(bounds());
        DataBuffer buffer = raster.getDataBuffer();
        if (!inside.equals(area)) {
            IntStream.range(0, buffer.getSize()).forEach(i -> buffer.setElemDouble(i, noData));
        }
        if (inside.isEmpty()) {
            return raster;
        }
        if (whole != null) {
            for (int y = inside.y; y < inside.y + inside.height; y++) {
                System.arraycopy(
                        array(whole),
                        y * getWidth() + inside.x,
                        array(raster),
                        (y - area.y) * area.width + inside.x - area.x,
                        inside.width);
            }
            return raster;
        }
        field.forEachStrip(new CellWindow(inside.x, inside.y, inside.width, inside.height), (strip, heights) -> {
            for (int row = 0; row < strip.height(); row++) {
                int at = (strip.row() + row - area.y) * area.width + inside.x - area.x;
                store(heights, row * strip.width(), array(raster), at, strip.width());
            }
        });
        return raster;
    }

    private static Object array(Raster raster) {
        return raster.getDataBuffer() instanceof DataBufferFloat floats
                ? floats.getData()
                : ((DataBufferDouble) raster.getDataBuffer()).getData();
    }

    private void store(double[] heights, int from, Object array, int at, int count) {
        if (array instanceof float[] floats) {
            for (int i = 0; i < count; i++) {
                floats[at + i] = (float) sample(heights[from + i]);
            }
        } else {
            double[] doubles = (double[]) array;
            for (int i = 0; i < count; i++) {
                doubles[at + i] = sample(heights[from + i]);
            }
        }
    }

    /** The no-data value of a large grid is chosen from only some of its cells, so a height that equals it is nudged upwards. */
    private double sample(double height) {
        return !NoData.isHeight(height)
                ? noData
                : (float) height == (float) noData ? Math.nextUp((float) noData) : height;
    }

    @Override
    public Raster getData(Rectangle area) {
        try {
            return read(area);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public Raster getData() {
        return getData(bounds());
    }

    @Override
    public WritableRaster copyData(@Nullable WritableRaster target) {
        if (target == null) {
            return (WritableRaster) getData();
        }
        Rectangle area = target.getBounds().intersection(bounds());
        if (!area.isEmpty()) {
            double[] samples = getData(area).getSamples(area.x, area.y, area.width, area.height, 0, (double[]) null);
            target.setSamples(area.x, area.y, area.width, area.height, 0, samples);
        }
        return target;
    }

    @Override
    public Raster getTile(int x, int y) {
        int key = y * getNumXTiles() + x;
        synchronized (tiles) {
            Raster cached = tiles.get(key);
            if (cached != null) {
                return cached;
            }
        }
        Raster tile = getData(new Rectangle(x * getTileWidth(), y * getTileHeight(), getTileWidth(), getTileHeight()));
        synchronized (tiles) {
            tiles.put(key, tile);
            if (tiles.size() > CACHED_TILES) {
                tiles.remove(tiles.keySet().iterator().next());
            }
        }
        return tile;
    }

    @Override
    public @Nullable Vector<RenderedImage> getSources() {
        return null;
    }

    @Override
    public Object getProperty(String name) {
        return name.equalsIgnoreCase(Coverages.NO_DATA_KEY)
                ? Coverages.noDataProperty(noData)
                : Image.UndefinedProperty;
    }

    @Override
    public String[] getPropertyNames() {
        return new String[] {Coverages.NO_DATA_KEY};
    }

    @Override
    public ColorModel getColorModel() {
        return colorModel(model);
    }

    @Override
    public SampleModel getSampleModel() {
        return model;
    }

    @Override
    public int getWidth() {
        return field.lattice().width();
    }

    @Override
    public int getHeight() {
        return field.lattice().height();
    }

    @Override
    public int getNumXTiles() {
        return (getWidth() - 1) / getTileWidth() + 1;
    }

    @Override
    public int getNumYTiles() {
        return (getHeight() - 1) / getTileHeight() + 1;
    }

    @Override
    public int getTileWidth() {
        return model.getWidth();
    }

    @Override
    public int getTileHeight() {
        return model.getHeight();
    }

    @Override
    public int getMinX() {
        return 0;
    }

    @Override
    public int getMinY() {
        return 0;
    }

    @Override
    public int getMinTileX() {
        return 0;
    }

    @Override
    public int getMinTileY() {
        return 0;
    }

    @Override
    public int getTileGridXOffset() {
        return 0;
    }

    @Override
    public int getTileGridYOffset() {
        return 0;
    }
}
