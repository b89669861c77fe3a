package org.gtsurvey.survex;

import java.util.List;
import org.gtsurvey.store.FolderStoreFactory;

/** Opens every {@code .3d} file under a folder as one set of layers. {@code DataStoreFinder} finds it. */
public final class SurvexFolderDataStoreFactory extends FolderStoreFactory {
    public SurvexFolderDataStoreFactory() {
        super(new SurvexDataStoreFactory(), List.of());
    }
}
