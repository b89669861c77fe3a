package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.function.BiPredicate;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Section;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.linearref.LinearLocation;

/** Adds cross-sections to a cave. A passage ends wherever one is missing from it, or the leg between two is, so that none is drawn through rock. */
final class SectionExport {
    private final Cave.Builder cave;
    private final ItemValues values;
    private final BiPredicate<String, String> parted;
    private @Nullable SimpleFeature waiting;

    /** The test takes the names of two stations. */
    SectionExport(Cave.Builder cave, Warnings warnings, BiPredicate<String, String> parted) {
        this.cave = cave;
        this.values = new ItemValues(warnings);
        this.parted = parted;
    }

    void add(SimpleFeature section) throws IOException {
        if (waiting != null) {
            double step = AttributeValues.number(section, "sequence") - AttributeValues.number(waiting, "sequence");
            write(
                    waiting,
                    !AttributeValues.text(section, "passage").equals(AttributeValues.text(waiting, "passage"))
                            || (step != 1 && !Double.isNaN(step))
                            || parted.test(
                                    AttributeValues.text(waiting, "station"),
                                    AttributeValues.text(section, "station")));
        }
        waiting = section;
    }

    void finish() throws IOException {
        if (waiting != null) {
            write(waiting, true);
        }
        waiting = null;
    }

    private void write(SimpleFeature feature, boolean last) throws IOException {
        cave.add(new Section(
                values.name(feature, AttributeValues.text(feature, "station")),
                ItemValues.hundredths(feature, "dist_left", -1),
                ItemValues.hundredths(feature, "dist_right", -1),
                ItemValues.hundredths(feature, "dist_up", -1),
                ItemValues.hundredths(feature, "dist_down", -1),
                values.dates(feature),
                last));
    }

    /** Where a section's station is, by its line and its distances. */
    static Coordinate station(SimpleFeature section, Coordinate[] line) throws IOException {
        double left = Math.max(0, ItemValues.hundredths(section, "dist_left", 0));
        double width = left + Math.max(0, ItemValues.hundredths(section, "dist_right", 0));
        return LinearLocation.pointAlongSegmentByFraction(
                line[0], line[line.length - 1], width == 0 ? 0 : left / width);
    }
}
