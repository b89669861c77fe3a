package org.gtsurvey.layer;

import java.io.IOException;
import org.geotools.api.feature.simple.SimpleFeature;

/** Chooses features. */
public interface FeatureTest {
    boolean passes(SimpleFeature feature) throws IOException;
}
