package org.gtsurvey.grid.coverage;

import it.geosolutions.imageio.stream.AccessibleStream;
import java.io.File;
import java.io.IOException;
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

    /** The format is made only when it is needed, as any program that reads a picture loads this class. */
    protected abstract HeightFormat format();

    @Override
    public final boolean canDecodeInput(Object source) {
        try {
            Path file = file(source);
            return file != null && format().accepts(file);
        } catch (LinkageError noCoverageModule) {
            return false;
        }
    }

    @Override
    public final ImageReader createReaderInstance(@Nullable Object extension) {
        return new GranuleReader(this, input -> {
            Path file = file(input);
            if (file == null) {
                throw new IOException("a granule must be a local file");
            }
            GridSourceReader reader = format().open(file, null);
            try {
                return reader.field(GridParameters.NONE);
            } finally {
                reader.dispose();
            }
        });
    }

    /** The file behind a mosaic's stream. It is opened by name, so that its sidecars are found. */
    private static @Nullable Path file(@Nullable Object input) {
        return input instanceof AccessibleStream<?> stream && stream.getTarget() instanceof File file
                ? file.toPath()
                : null;
    }

    @Override
    public final String getDescription(Locale locale) {
        return names[0] + " heights";
    }
}
