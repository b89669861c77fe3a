package org.gtsurvey.twelved;

import java.util.List;
import org.gtsurvey.Internal;
import org.gtsurvey.driver.geotools.GridFormatDriver;

/** The tins of 12d archives as grids in a conversion. */
@Internal
public final class TinDriver extends GridFormatDriver {
    public TinDriver() {
        super(TinFormat::new);
    }

    @Override
    public List<String> readExtensions() {
        return TwelveDDataStoreFactory.EXTENSIONS;
    }
}
