package org.gtsurvey.twelved;

import org.gtsurvey.Internal;
import org.gtsurvey.grid.coverage.GranuleReaderSpi;
import org.gtsurvey.grid.coverage.HeightFormat;

/** Lets an ImageMosaic read 12dTin files. A mosaic keeps this class's name in its properties, so it must not change. */
@Internal
public final class TinGranuleSpi extends GranuleReaderSpi {
    public TinGranuleSpi() {
        super("12dTin");
    }

    @Override
    protected HeightFormat format() {
        return new TinFormat();
    }
}
