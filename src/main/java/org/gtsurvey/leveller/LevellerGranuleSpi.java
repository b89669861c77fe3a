package org.gtsurvey.leveller;

import org.gtsurvey.Internal;
import org.gtsurvey.grid.coverage.GranuleReaderSpi;
import org.gtsurvey.grid.coverage.HeightFormat;

/** Lets an ImageMosaic read Leveller files. A mosaic keeps this class's name in its properties, so it must not change. */
@Internal
public final class LevellerGranuleSpi extends GranuleReaderSpi {
    public LevellerGranuleSpi() {
        super("Leveller");
    }

    @Override
    protected HeightFormat format() {
        return new LevellerFormat();
    }
}
