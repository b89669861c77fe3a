package org.gtsurvey.twelved;

import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.geotools.coverage.grid.io.GridFormatFactorySpi;

/** Registers the {@code 12dTin} grid format with {@code GridFormatFinder}. */
public final class TinFormatFactory implements GridFormatFactorySpi {

    /** {@return a new {@link TinFormat}} */
    @Override
    public AbstractGridFormat createFormat() {
        return new TinFormat();
    }

    /** {@return true, because the format needs no library but GeoTools} */
    @Override
    public boolean isAvailable() {
        return true;
    }
}
