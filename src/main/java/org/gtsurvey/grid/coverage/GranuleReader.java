package org.gtsurvey.grid.coverage;

import it.geosolutions.imageio.core.CoreCommonImageMetadata;
import it.geosolutions.imageio.stream.AccessibleStream;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageReadParam;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.spi.ImageReaderSpi;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.NoData;
import org.jspecify.annotations.Nullable;

/** One file of a mosaic, as an image of real heights with a declared no-data value. */
final class GranuleReader extends ImageLayoutReader {
    /** The only metadata from which a mosaic takes a no-data value. */
    private static final class Metadata extends CoreCommonImageMetadata {
        Metadata(double noData) {
            super(false, null, null, null, null);
            setNoData(new double[] {noData});
        }
    }

    private final HeightFormat format;
    private @Nullable Heightfield field;
    private double noData;

    GranuleReader(ImageReaderSpi provider, HeightFormat format) {
        super(provider);
        this.format = format;
    }

    /** The file behind a mosaic's stream, beside which its sidecars lie. */
    static @Nullable Path file(@Nullable Object input) {
        return input instanceof AccessibleStream<?> stream && stream.getTarget() instanceof File file
                ? file.toPath()
                : null;
    }

    @Override
    public synchronized void setInput(@Nullable Object source, boolean forwardOnly, boolean ignoreMetadata) {
        super.setInput(source, forwardOnly, ignoreMetadata);
        field = null;
    }

    @Override
    synchronized Heightfield field() throws IOException {
        if (field == null) {
            Path file = file(getInput());
            if (file == null) {
                throw new IOException("a granule must be a local file");
            }
            field = format.open(file, null).field(GridParameters.NONE);
            noData = NoData.below(field.range().getMin(), NoData.USUAL);
        }
        return field;
    }

    @Override
    public IIOMetadata getImageMetadata(int image) throws IOException {
        field();
        return new Metadata(noData);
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
        new HeightImage(part, noData, false)
                .copyData(result.getRaster().createWritableChild(to.x, to.y, to.width, to.height, 0, 0, null));
        return result;
    }
}
