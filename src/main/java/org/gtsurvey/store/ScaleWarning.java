package org.gtsurvey.store;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.GroundScale;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.locationtech.jts.geom.Coordinate;

/** Survey programs take coordinates for true lengths, so a file in a system that stretches them is reported. */
final class ScaleWarning {
    private ScaleWarning() {}

    static void check(List<FeatureTable> tables, Warnings warnings) throws IOException {
        CoordinateReferenceSystem crs = FeatureTable.crs(tables);
        Coordinate place = tables.stream()
                .map(FeatureTable::firstPoint)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (!(crs instanceof ProjectedCRS) || place == null) {
            return;
        }
        try {
            GroundScale scale = GroundScale.at(CrsProperties.eastingFirst(crs), place);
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
