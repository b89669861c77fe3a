package org.gtsurvey.layer;

import java.io.IOException;
import org.geotools.api.feature.simple.SimpleFeature;

/** Takes each feature of a layer in turn. */
public interface FeatureVisitor {
    void visit(SimpleFeature feature) throws IOException;
}
