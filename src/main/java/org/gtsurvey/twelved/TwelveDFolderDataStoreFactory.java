package org.gtsurvey.twelved;

import java.util.List;
import org.gtsurvey.store.FolderStoreFactory;

/** Opens every 12d archive under a folder as one set of layers. {@code DataStoreFinder} finds it. */
public final class TwelveDFolderDataStoreFactory extends FolderStoreFactory {
    /** Makes the factory. GeoTools calls this when it scans for plugins. */
    public TwelveDFolderDataStoreFactory() {
        super(
                new TwelveDDataStoreFactory(),
                List.of(
                        TwelveDDataStoreFactory.TOLERANCE,
                        TwelveDDataStoreFactory.INTERVAL,
                        TwelveDDataStoreFactory.MODELS,
                        TwelveDDataStoreFactory.BY_MODEL,
                        TwelveDDataStoreFactory.POINT_STRINGS));
    }
}
