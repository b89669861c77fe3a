package org.gtsurvey.leveller;

import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridFormatFactorySpi;

/** Registers the {@code Leveller} grid format with {@code GridFormatFinder}. */
public final class LevellerFormatFactory implements GridFormatFactorySpi {

    /** {@return a new {@link LevellerFormat}} */
    @Override
    public AbstractGridFormat createFormat() {
        return new LevellerFormat();
    }

    /** {@return true, because the format needs no library but GeoTools} */
    @Override
    public boolean isAvailable() {
        return true;
    }
}
