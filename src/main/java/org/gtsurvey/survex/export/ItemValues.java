package org.gtsurvey.survex.export;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Dates;
import org.gtsurvey.survex.format.Position;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Turns the values of features into those of items, and reports what a .3d file cannot hold. */
final class ItemValues {
    private final Warnings warnings;

    ItemValues(Warnings warnings) {
        this.warnings = warnings;
    }

    Position position(SimpleFeature feature, Coordinate point) throws IOException {
        if (Double.isNaN(point.getZ())) {
            warnings.accept(
                    "an unknown height was written as 0, as a .3d file has no unknown heights; --fill-z gives another",
                    feature.getID());
        }
        return rounded(point);
    }

    static Position rounded(Coordinate point) throws IOException {
        return Position.ofMetres(point.getX(), point.getY(), Double.isNaN(point.getZ()) ? 0 : point.getZ());
    }

    String name(SimpleFeature feature, String name) {
        if (name.indexOf(0) >= 0) {
            warnings.accept("a NUL character in a name was written as a space", feature.getID());
        }
        return name.replace('\0', ' ');
    }

    static int flags(SimpleFeature feature, List<String> columns) {
        int flags = 0;
        for (int bit = 0; bit < columns.size(); bit++) {
            flags |= AttributeValues.flag(feature, columns.get(bit)) ? 1 << bit : 0;
        }
        return flags;
    }

    static int hundredths(SimpleFeature feature, String column, int missing) throws IOException {
        double value = AttributeValues.number(feature, column);
        return Double.isNaN(value) ? missing : Position.centimetres(value);
    }

    @Nullable
    Dates dates(SimpleFeature feature) {
        LocalDate from = AttributeValues.day(feature, "date_from");
        Dates dates = from == null
                ? null
                : new Dates(from, Objects.requireNonNullElse(AttributeValues.day(feature, "date_to"), from));
        if (dates != null && !dates.fit()) {
            warnings.accept("a date before 1900 or after 2079 was left out", feature.getID());
            return null;
        }
        return dates;
    }
}
