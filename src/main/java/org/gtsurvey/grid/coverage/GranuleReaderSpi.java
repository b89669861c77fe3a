package org.gtsurvey.grid.coverage;

import java.nio.file.Path;
import java.util.Locale;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Offers a grid format to Image I/O, which is how an ImageMosaic reads its granules. It claims only files of that format. */
public abstract class GranuleReaderSpi extends ImageReaderSpi {
    protected GranuleReaderSpi(String name) {
        vendorName = "gt-survey";
        version = "1.0";
        names = new String[] {name};
        pluginClassName = "org.gtsurvey.grid.coverage.GranuleReader";
        inputTypes = new Class<?>[] {ImageInputStream.class};
    }

    /** Made only when needed: any program that reads a picture loads this class. */
    protected abstract HeightFormat format();

    @Override
    public final boolean canDecodeInput(Object source) {
        try {
            Path file = GranuleReader.file(source);
            return file != null && format().accepts(file);
        } catch (LinkageError noCoverageModule) {
            return false;
        }
    }

    @Override
    public final ImageReader createReaderInstance(@Nullable Object extension) {
        return new GranuleReader(this, format());
    }

    @Override
    public final String getDescription(Locale locale) {
        return names[0] + " heights";
    }
}
