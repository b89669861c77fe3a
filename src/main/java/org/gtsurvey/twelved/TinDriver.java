package org.gtsurvey.twelved;

import org.gtsurvey.Internal;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.geotools.GridFormatDriver;

/** The tins of 12d archives as grids in a conversion. */
@Internal
public final class TinDriver extends GridFormatDriver {
    public TinDriver() {
        super(TinFormat::new);
    }

    @Override
    public FileFormat format() {
        return FileFormat.named("12dTin", FileFormat.PrjUse.OVERRIDES)
                .reading(TwelveDDataStoreFactory.EXTENSIONS.toArray(String[]::new));
    }
}
