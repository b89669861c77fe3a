package org.gtsurvey.grid.coverage;

import it.geosolutions.imageio.core.CoreCommonImageMetadata;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.SampleModel;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.NoData;
import org.jspecify.annotations.Nullable;

/** Gives a heightfield to Image I/O, as an image of real heights with a declared no-data value. Mosaics read their files so. */
final class GranuleReader extends ImageReader {
    /** Finds the heights of the reader's input. */
    interface Opener {
        Heightfield open(@Nullable Object input) throws IOException;
    }

    /** The only metadata from which a mosaic takes a no-data value. */
    private static final class Metadata extends CoreCommonImageMetadata {
        Metadata(double noData) {
            super(false, null, null, null, null);
            setNoData(new double[] {noData});
        }
    }

    private final Opener opener;
    private @Nullable Heightfield field;
    private @Nullable Double noData;

    GranuleReader(@Nullable ImageReaderSpi provider, Opener opener) {
        super(provider);
        this.opener = opener;
    }

    @Override
    public synchronized void setInput(@Nullable Object source, boolean forwardOnly, boolean ignoreMetadata) {
        super.setInput(source, forwardOnly, ignoreMetadata);
        field = null;
        noData = null;
    }

    private synchronized Heightfield field() throws IOException {
        if (field == null) {
            field = opener.open(getInput());
        }
        return field;
    }

    private synchronized double noData() throws IOException {
        if (noData == null) {
            noData = NoData.below(field().range().getMin(), NoData.USUAL);
        }
        return noData;
    }

    @Override
    public IIOMetadata getImageMetadata(int image) throws IOException {
        return new Metadata(noData());
    }

    @Override
    public Iterator<ImageTypeSpecifier> getImageTypes(int image) throws IOException {
        SampleModel model = HeightImage.sampleModel(field());
        return List.of(new ImageTypeSpecifier(HeightImage.colorModel(model), model))
                .iterator();
    }

    @Override
    public int getNumImages(boolean search) {
        return 1;
    }

    @Override
    public int getWidth(int image) throws IOException {
        return field().lattice().width();
    }

    @Override
    public int getHeight(int image) throws IOException {
        return field().lattice().height();
    }

    @Override
    public int getTileWidth(int image) throws IOException {
        return HeightImage.sampleModel(field()).getWidth();
    }

    @Override
    public int getTileHeight(int image) throws IOException {
        return HeightImage.sampleModel(field()).getHeight();
    }

    @Override
    public @Nullable IIOMetadata getStreamMetadata() {
        return null;
    }

    @Override
    public BufferedImage read(int image, @Nullable ImageReadParam given) throws IOException {
        ImageReadParam parameters = given == null ? getDefaultReadParam() : given;
        Rectangle from = new Rectangle();
        Rectangle to = new Rectangle();
        computeRegions(parameters, getWidth(image), getHeight(image), parameters.getDestination(), from, to);
        Heightfield part = DerivedField.window(
                field(),
                new CellWindow(
                        from.x,
                        from.y,
                        to.width,
                        to.height,
                        parameters.getSourceXSubsampling(),
                        parameters.getSourceYSubsampling()));
        BufferedImage result = getDestination(parameters, getImageTypes(image), getWidth(image), getHeight(image));
        new HeightImage(part, noData(), null)
                .copyData(result.getRaster().createWritableChild(to.x, to.y, to.width, to.height, 0, 0, null));
        return result;
    }
}
