package org.gtsurvey.layer;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.style.LayerStyle;

/** The one instance behind {@link Role#FOREIGN}. */
enum ForeignRole implements Role {
    INSTANCE;

    @Override
    public String id() {
        return "foreign";
    }

    @Override
    public Signature signature() {
        return new Signature(List.of(), List.of());
    }

    @Override
    public LayerStyle style(SimpleFeatureType type) {
        return LayerStyle.plain(type);
    }
}
