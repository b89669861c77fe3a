package org.gtsurvey.grid.coverage;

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
import org.gtsurvey.grid.Heightfield;
import org.jspecify.annotations.Nullable;

/** Describes the image of a heightfield. GeoTools' only setter of a layout that names no JAI type takes an image reader. */
abstract class ImageLayoutReader extends ImageReader {
    ImageLayoutReader(@Nullable ImageReaderSpi provider) {
        super(provider);
    }

    static ImageReader of(Heightfield heights) {
        return new ImageLayoutReader(null) {
            @Override
            Heightfield field() {
                return heights;
            }

            @Override
            public @Nullable IIOMetadata getImageMetadata(int image) {
                return null;
            }

            @Override
            public BufferedImage read(int image, ImageReadParam parameters) {
                throw new UnsupportedOperationException("this only describes a layout");
            }
        };
    }

    abstract Heightfield field() throws IOException;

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
}
