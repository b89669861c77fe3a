package org.gtsurvey.twelved;

import java.util.List;
import org.gtsurvey.Internal;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.store.FamilyDriver;
import org.gtsurvey.store.FileStoreFactory;

/** 12d archives as features in a conversion. */
@Internal
public final class TwelveDDriver extends FamilyDriver {
    public TwelveDDriver() {
        super(new TwelveDDataStoreFactory(), FileFormat.PrjUse.OWNED, List.of(FileStoreFactory.CHARSET));
    }
}
