package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.twelved.check.Meaning;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Writes the rows of a string in the form that cannot go wrong: each line, ring and point as a super string of its own vertices, and each label as a text string, with their values as attributes. */
final class SimpleStrings {
    /** The columns that the heading of a string holds. */
    private static final Set<String> HEADING =
            Set.of("string_name", "string_nam", "model", "colour", "style", "breakline", "chainage");

    private SimpleStrings() {}

    static void write(List<ExportRow> rows, ElementOutput output) throws IOException {
        boolean drawn = !rows.stream().allMatch(ExportRow::isDetail);
        for (ExportRow row : rows) {
            if (row.layer() == ArchiveRole.TEXTS || !row.isDetail() || !drawn) {
                for (Geometry part : row.parts()) {
                    for (Geometry run : part instanceof Polygon polygon ? Geometries.rings(polygon) : List.of(part)) {
                        write(row, run, output);
                    }
                }
            }
        }
    }

    private static void write(ExportRow row, Geometry run, ElementOutput output) throws IOException {
        List<Coordinate> points = List.of(run.getCoordinates());
        Coordinate first = points.get(0);
        boolean label = row.layer() == ArchiveRole.TEXTS;
        double chainage = row.startChainage();
        output.openString(label ? StringType.TEXT : StringType.SUPER, row, row.colour(), chainage, points);
        if (label) {
            output.out.field("x", first.getX());
            output.out.field("y", first.getY());
            output.out.field("z", output.out.height(first.getZ()));
            output.out.field("text", row.text("text"));
            String unit = row.text("size_unit");
            number((unit.matches("paper|screen") ? unit : "world") + "size", row.number("size"), output);
            number("angle", row.number("angle"), output);
            output.out.field("justify", row.text("justify").isEmpty() ? null : row.text("justify"));
        } else {
            boolean closed = run instanceof LinearRing && first.equals3D(points.get(points.size() - 1));
            output.out.field("closed", closed ? 1 : 0);
            output.points("data_3d", points.subList(0, points.size() - (closed ? 1 : 0)));
        }
        output.attributes(attributes(row));
        output.out.end();
    }

    private static void number(String keyword, double value, ElementOutput output) throws IOException {
        output.out.field(keyword, Double.isNaN(value) ? null : value);
    }

    /** The user's attributes, and our own columns other than those that are written otherwise or follow from the rest. */
    private static Values attributes(ExportRow row) {
        ArchiveRole role = (ArchiveRole) row.layer();
        Map<String, Object> ours = new LinkedHashMap<>();
        for (String column : role == ArchiveRole.TEXTS ? List.<String>of() : role.fixedColumns()) {
            Object value = AttributeValues.value(row.feature(), column);
            if (value != null) {
                ours.put(column, value);
            }
        }
        ours.putAll(row.keywords());
        Values users = row.attributes();
        Values.Builder all = new Values.Builder().addAll("", users);
        ours.forEach((name, value) -> {
            if (!HEADING.contains(name)
                    && users.get(name) == null
                    && !Meaning.follows(role, new Column(name, value.getClass(), null))) {
                all.add(name, ElementOutput.digit(value));
            }
        });
        return all.build();
    }
}
