package org.gtsurvey.grid;

import java.awt.image.BufferedImage;
import java.awt.image.SampleModel;
import java.util.Iterator;
import java.util.List;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadata;
import org.jspecify.annotations.Nullable;

/** Describes an image's layout to GeoTools. Its only setter that names no JAI type takes an image reader. */
final class ImageLayoutReader extends ImageReader {

    private final Heightfield field;
    private final SampleModel model;

    ImageLayoutReader(Heightfield field) {
        super(null);
        this.field = field;
        this.model = HeightImage.sampleModel(field);
    }

    @Override
    public Iterator<ImageTypeSpecifier> getImageTypes(int image) {
        return List.of(new ImageTypeSpecifier(HeightImage.colorModel(model), model))
                .iterator();
    }

    @Override
    public int getNumImages(boolean search) {
        return 1;
    }

    @Override
    public int getWidth(int image) {
        return field.lattice().width();
    }

    @Override
    public int getHeight(int image) {
        return field.lattice().height();
    }

    @Override
    public int getTileWidth(int image) {
        return model.getWidth();
    }

    @Override
    public int getTileHeight(int image) {
        return model.getHeight();
    }

    @Override
    public @Nullable IIOMetadata getStreamMetadata() {
        return null;
    }

    @Override
    public @Nullable IIOMetadata getImageMetadata(int image) {
        return null;
    }

    @Override
    public BufferedImage read(int image, ImageReadParam parameters) {
        throw new UnsupportedOperationException("this only describes a layout");
    }
}
