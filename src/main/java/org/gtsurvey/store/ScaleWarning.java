package org.gtsurvey.store;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.gtsurvey.crs.move.GroundScale;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Coordinate;

/** Survey programs take coordinates for true lengths, so a file in a system that stretches them is reported. */
final class ScaleWarning {
    private ScaleWarning() {}

    static void check(List<Layer> tables, Warnings warnings) throws IOException {
        CoordinateReferenceSystem crs = Layer.crsOf(tables);
        Optional<SimpleFeature> first = Optional.empty();
        for (int i = 0; crs instanceof ProjectedCRS && first.isEmpty() && i < tables.size(); i++) {
            first = tables.get(i)
                    .find(feature -> !AttributeValues.parts(feature).isEmpty());
        }
        if (first.isEmpty()) {
            return;
        }
        Coordinate place = AttributeValues.parts(first.get()).get(0).getCoordinate();
        try {
            GroundScale scale = GroundScale.at(crs, place);
            if (!scale.isNearlyTrue()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "the scale of %s is %.3f here, so 100 m on the ground will measure %.1f m in this file; a local grid such as UTM keeps lengths",
                        crs.getName().getCode(),
                        scale.worstFactor(),
                        100 * scale.worstFactor()));
            }
        } catch (IOException outside) {
            warnings.add(Messages.cause(outside));
        }
    }
}
