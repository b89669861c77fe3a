package org.gtsurvey.survex;

import java.util.List;
import org.gtsurvey.Internal;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.store.FamilyDriver;
import org.gtsurvey.survex.layers.CaveRole;

/** Survex {@code .3d} files in a conversion. */
@Internal
public final class SurvexDriver extends FamilyDriver {
    public SurvexDriver() {
        super(new SurvexDataStoreFactory(), FileFormat.PrjUse.OVERRIDES, List.of());
    }

    /** A cave's other layers follow its legs. */
    @Override
    public boolean followsFilter(Layer layer, List<Layer> filtered) {
        return layer.role() instanceof CaveRole && filtered.stream().anyMatch(each -> each.role() == CaveRole.LEGS);
    }
}
