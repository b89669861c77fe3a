package org.gtsurvey.survex;

import java.util.List;
import java.util.Map;
import org.gtsurvey.Internal;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.store.FamilyDriver;
import org.gtsurvey.survex.layers.CaveFacts;
import org.gtsurvey.survex.layers.CaveRole;

/** Survex {@code .3d} files in a conversion. */
@Internal
public final class SurvexDriver extends FamilyDriver {
    public SurvexDriver() {
        super(new SurvexDataStoreFactory(), FileFormat.PrjUse.OVERRIDES, List.of());
    }

    @Override
    public Map<String, Object> factsOfSeveral(List<Map.Entry<String, Opened>> inputs) {
        return CaveFacts.ofSeveral(inputs.stream()
                .map(input -> new CaveFacts.Member(
                        input.getKey(),
                        input.getValue().facts().get(),
                        CrsProperties.isOnEarth(Layer.crsOf(input.getValue().layers()))))
                .toList());
    }

    /** A cave's other layers follow its legs. */
    @Override
    public boolean followsFilter(Layer layer, List<Layer> filtered) {
        return layer.role() instanceof CaveRole && filtered.stream().anyMatch(each -> each.role() == CaveRole.LEGS);
    }
}
