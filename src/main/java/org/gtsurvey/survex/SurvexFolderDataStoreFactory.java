package org.gtsurvey.survex;

import java.util.List;
import org.gtsurvey.store.FolderStoreFactory;

/** Opens every {@code .3d} file under a folder as one set of layers. {@code DataStoreFinder} finds it. */
public final class SurvexFolderDataStoreFactory extends FolderStoreFactory {
    /** Makes the factory. GeoTools calls this when it scans for plugins. */
    public SurvexFolderDataStoreFactory() {
        super(new SurvexDataStoreFactory(), List.of(SurvexDataStoreFactory.OMIT, SurvexDataStoreFactory.SURVEYS));
    }
}
