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
    private final SurveyPrefixes prefixes;
    private final Warnings warnings;

    ItemValues(SurveyPrefixes prefixes, Warnings warnings) {
        this.prefixes = prefixes;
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

    void warn(String message, SimpleFeature feature) {
        warnings.accept(message, feature.getID());
    }

    /** The name to write for a station of a feature. An anonymous station stays so. */
    String station(SimpleFeature feature, String name) {
        return name.isEmpty() ? name : survey(feature, name);
    }

    /** The name under which the station in a column of a feature is written, with no warning. */
    String lookedUp(SimpleFeature feature, String column) {
        String name = AttributeValues.text(feature, column);
        return name.isEmpty() ? name : prefixes.under(feature, name.replace('\0', ' '));
    }

    /** The name to write for a survey of a feature. */
    String survey(SimpleFeature feature, String name) {
        if (name.indexOf(0) >= 0) {
            warnings.accept("a NUL character in a name was written as a space", feature.getID());
        }
        return prefixes.under(feature, name.replace('\0', ' '));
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
        LocalDate from = day(feature, "date_from");
        LocalDate to = day(feature, "date_to");
        if (from == null) {
            if (to != null) {
                warn("a date_to with no date_from was left out", feature);
            }
            return null;
        }
        Dates dates = new Dates(from, Objects.requireNonNullElse(to, from));
        if (!dates.fit()) {
            warn("a date before 1900 or after 2079 was left out", feature);
            return null;
        }
        if (dates.to().isBefore(from)) {
            warn("dates in the wrong order were written as they are, with date_to before date_from", feature);
        }
        return dates;
    }

    private @Nullable LocalDate day(SimpleFeature feature, String column) {
        LocalDate day = AttributeValues.day(feature, column);
        if (day == null && !AttributeValues.text(feature, column).isBlank()) {
            warn("a date that is not understood was left out", feature);
        }
        return day;
    }
}
