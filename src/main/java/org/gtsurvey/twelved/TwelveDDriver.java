package org.gtsurvey.twelved;

import java.util.List;
import java.util.Set;
import org.gtsurvey.Internal;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.Options;
import org.gtsurvey.store.FamilyDriver;
import org.gtsurvey.store.FileStoreFactory;
import org.gtsurvey.support.geometry.LineDetail;

/** 12d archives as features in a conversion. */
@Internal
public final class TwelveDDriver extends FamilyDriver {
    public TwelveDDriver() {
        super(new TwelveDDataStoreFactory(), FileFormat.PrjUse.OWNED, List.of(FileStoreFactory.CHARSET));
    }

    @Override
    public Set<LineDetail.Kind> lineDetail(Options options) {
        return Set.of(LineDetail.Kind.ARCS, LineDetail.Kind.MEASURES);
    }
}
