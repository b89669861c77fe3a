package org.gtsurvey.convert;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.filter.Filter;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.crs.AreaCheck;
import org.gtsurvey.layer.FeatureVisitor;
import org.gtsurvey.layer.Features;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Geometry;

/** Samples one input's features as a conversion reads them, so that the {@link AreaCheck} needs no pass of its own. */
final class AreaWatch {
    private final Map<CoordinateReferenceSystem, AreaCheck> checks = new LinkedHashMap<>();

    Layer watched(Layer layer) {
        AreaCheck check = checks.computeIfAbsent(layer.crs(), AreaCheck::new);
        return layer.watched(new Features() {
            @Override
            public void forEach(FeatureVisitor visitor) throws IOException {
                layer.features().forEach(new Sampler(check, visitor));
            }

            @Override
            public void forEach(Filter filter, FeatureVisitor visitor) throws IOException {
                layer.features().forEach(filter, new Sampler(check, visitor));
            }

            @Override
            public OptionalLong count() throws IOException {
                return layer.features().count();
            }
        });
    }

    void report(Warnings warnings) {
        checks.values().forEach(check -> check.report(warnings));
    }

    /** Takes the first features and then ever fewer, which comes to about a hundred of a million. */
    private static final class Sampler implements FeatureVisitor {
        private final AreaCheck check;
        private final FeatureVisitor next;
        private long seen;
        private long due;

        Sampler(AreaCheck check, FeatureVisitor next) {
            this.check = check;
            this.next = next;
        }

        @Override
        public void visit(SimpleFeature feature) throws IOException {
            if (seen++ >= due && feature.getDefaultGeometry() instanceof Geometry geometry) {
                check.add(geometry);
                due = seen + seen / 8;
            }
            next.visit(feature);
        }
    }
}
