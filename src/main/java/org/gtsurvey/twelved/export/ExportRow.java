package org.gtsurvey.twelved.export;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveNotes;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.gtsurvey.twelved.layers.ColourNames;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * One feature on its way into an archive.
 *
 * @param columns those of its table
 * @param feature its values
 * @param parts its points, lines and polygons, easting first
 */
record ExportRow(ExportColumns columns, SimpleFeature feature, List<Geometry> parts) {
    /** Whether the row only says more of a string that another layer draws. */
    boolean isDetail() {
        return layer() instanceof ArchiveRole role && role.isDetail();
    }

    boolean isDrainage() {
        return layer() instanceof ArchiveRole role && role.isDrainage();
    }

    /** False for a row that was drawn in a GIS, which has no {@code string_id}. */
    boolean hasString() {
        return !Double.isNaN(number("string_id"));
    }

    Role layer() {
        return columns.layer;
    }

    String id() {
        return feature.getID();
    }

    /** One of our own columns; empty in anybody else's layer, and where a user's attribute has that name. */
    String text(String column) {
        return isOwn(column) ? AttributeValues.text(feature, column) : "";
    }

    double number(String column) {
        return isOwn(column) ? AttributeValues.number(feature, column) : Double.NaN;
    }

    private boolean isOwn(String column) {
        return layer() != Role.FOREIGN && !columns.isAttribute(feature, column);
    }

    ArchiveNotes notes() {
        return columns.notes(feature);
    }

    /** The chainage at the start of the row's line. An alignment's own may be that of its end or of a control point. */
    double startChainage() {
        return number(layer() == ArchiveRole.ALIGNMENTS ? "start_ch" : "chainage");
    }

    /** The text of a vertex or segment, which its own row has too. */
    String label() {
        return text("text");
    }

    String colour() {
        return columns.colour(feature);
    }

    /** Whether it only repeats the colour of its string. If that was edited, {@code rgb} still tells what it was. */
    boolean takesColourOf(ExportRow string) {
        String rgb = text("rgb");
        return colour().equals(string.colour())
                || (rgb.equals(string.text("rgb"))
                        && rgb.equals(ColourNames.rgb(colour()))
                        && !rgb.equals(ColourNames.rgb(string.colour())));
    }

    Map<String, Object> keywords() {
        return columns.keywords(feature);
    }

    Values attributes(ExportColumns.Owner owner) {
        return columns.attributes(feature, column -> column.owner() == owner);
    }

    /** All but its model's. */
    Values attributes() {
        return columns.attributes(feature, column -> column.owner() != ExportColumns.Owner.MODEL);
    }

    /** Those that are not among some names, which are its string's. */
    Values attributesBeyond(Predicate<String> ofString) {
        return columns.attributes(
                feature,
                column -> column.owner() == ExportColumns.Owner.PART
                        || (column.owner() == ExportColumns.Owner.UNSAID && !ofString.test(column.name())));
    }

    /** The names of the attributes that it has in columns which, by its layer's notes, only repeat those of strings. */
    List<String> attributesOfString() {
        Values values = columns.attributes(feature, column -> columns.repeatsStrings(feature, column));
        return IntStream.range(0, values.size()).mapToObj(values::name).toList();
    }

    /** Those of its first part. */
    Coordinate[] points() {
        return parts.get(0).getCoordinates();
    }

    /** What all the rows of one string must agree on. */
    List<String> identity() {
        return List.of(columns.model(feature), columns.name(feature, ""), text("style"));
    }

    /** The attributes that some rows all share. */
    static Values sharedAttributes(List<ExportRow> rows) {
        List<Values> all = rows.stream()
                .map(row -> row.attributes(ExportColumns.Owner.UNSAID))
                .toList();
        Values first = all.get(0);
        Values.Builder shared = new Values.Builder();
        IntStream.range(0, first.size())
                .filter(i -> all.stream()
                        .allMatch(other -> Objects.equals(other.get(first.name(i)), first.get(first.name(i)))))
                .forEach(i -> shared.add(first.name(i), first.value(i)));
        return shared.build();
    }
}
