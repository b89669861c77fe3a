package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.sql.Timestamp;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.CurvedGeometry;
import org.gtsurvey.attributes.AttributeValues;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.FeatureTable;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.Values;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Writes features as super strings, and hands triangles to {@link TinExport}. */
public final class ArchiveExport {

    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("dd-MMM-uuuu HH:mm:ss", Locale.US).withZone(ZoneOffset.UTC);

    private final ArchiveWriter out;
    private final Warnings warnings;
    private final Set<String> describedModels = new HashSet<>();
    private @Nullable String model;

    public ArchiveExport(ArchiveWriter out, Warnings warnings) {
        this.out = out;
        this.warnings = warnings;
    }

    public void write(List<FeatureTable> tables) throws IOException {
        if (FeatureTable.crs(tables) instanceof GeographicCRS) {
            warnings.add("the coordinates are degrees, which 12d Model will take for metres");
        }
        chooseNull(tables);
        TinExport tins = new TinExport(out, warnings, this::enterModel);
        for (FeatureTable table : tables) {
            if (isViewOfAnother(table, tables)) {
                warnings.accept(
                        "a layer that only details the strings of another was left out, with its attributes",
                        "layer " + table.type().getTypeName());
            } else if (TinExport.holdsTriangles(table)) {
                tins.write(table);
            } else {
                ExportColumns columns = new ExportColumns(table, false, warnings);
                for (SimpleFeature feature : table.list()) {
                    feature(table, feature, columns);
                }
            }
        }
    }

    /** A real height of -999 must not read back as unknown. */
    private void chooseNull(List<FeatureTable> tables) throws IOException {
        List<SimpleFeature> all = new ArrayList<>();
        for (FeatureTable table : tables) {
            all.addAll(table.list());
        }
        double[] low = all.stream()
                .flatMap(feature -> feature.getDefaultGeometry() instanceof Geometry geometry
                        ? Arrays.stream(geometry.copy().getCoordinates())
                        : Stream.empty())
                .mapToDouble(Coordinate::getZ)
                .filter(z -> z <= -999 && Double.isFinite(z))
                .toArray();
        if (Arrays.stream(low).anyMatch(z -> z == -999)) {
            out.field("null", Math.floor(Arrays.stream(low).min().orElseThrow()) * 10);
        }
    }

    private static boolean isViewOfAnother(FeatureTable table, List<FeatureTable> tables) {
        String name = table.type().getTypeName();
        String prefix = name.substring(0, name.lastIndexOf('_') + 1);
        List<String> parents = switch (name.substring(prefix.length())) {
            case "vertices", "segments" -> List.of(prefix + "lines", prefix + "polygons");
            case "elements", "chainages" -> List.of(prefix + "alignments");
            default -> List.of();
        };
        return table.has("string_id")
                && tables.stream()
                        .anyMatch(other -> parents.contains(other.type().getTypeName()));
    }

    private void enterModel(SimpleFeature feature, ExportColumns columns) throws IOException {
        String name = columns.model(feature);
        Values attributes = describedModels.add(name) ? columns.attributes(feature, true) : Values.NONE;
        if (attributes.size() > 0) {
            out.open("model");
            out.field("name", name);
            out.attributes(attributes);
            out.end();
        } else if (!name.equals(model)) {
            out.field("model", name);
        }
        model = name;
    }

    private void feature(FeatureTable table, SimpleFeature feature, ExportColumns columns) throws IOException {
        if (feature.getDefaultGeometry() instanceof CurvedGeometry
                || (columns.isOurs() && AttributeValues.flag(feature, "curved"))) {
            warnings.accept("a curve was written as chords", feature.getID());
        }
        List<Geometry> parts = table.parts(feature, warnings);
        if (parts.size() > 1) {
            warnings.accept("the parts of a feature were written as separate strings", feature.getID());
        }
        for (Geometry part : parts) {
            if (part instanceof Polygon polygon) {
                string(feature, columns, polygon.getExteriorRing(), true);
                for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                    warnings.accept("a polygon's hole was written as a separate string", feature.getID());
                    string(feature, columns, polygon.getInteriorRingN(i), true);
                }
            } else {
                string(feature, columns, part, false);
            }
        }
    }

    private void string(SimpleFeature feature, ExportColumns columns, Geometry part, boolean closed)
            throws IOException {
        Coordinate[] points = part.copy().getCoordinates();
        enterModel(feature, columns);
        out.open("string super");
        out.field("name", columns.name(feature, ""));
        out.field("colour", columns.colour(feature));
        out.line(part instanceof Point ? "breakline point" : "breakline line");
        out.field("closed", closed ? 1 : 0);
        if (columns.isOurs()) {
            ownFields(feature, columns);
        }
        Values attributes = columns.attributes(feature, false);
        if (attributes.size() > 0) {
            out.attributes(attributes);
        }
        out.open("data_3d");
        boolean repeatsFirst = closed && Double.compare(points[0].getZ(), points[points.length - 1].getZ()) == 0;
        for (int i = 0; i < points.length - (repeatsFirst ? 1 : 0); i++) {
            row(out, points[i], feature);
        }
        out.end();
        out.end();
    }

    static void row(ArchiveWriter out, Coordinate point, SimpleFeature feature) throws IOException {
        if (!point.isValid()) {
            throw new IOException(feature.getID() + " has a coordinate that is no number");
        }
        out.row(point.getX(), point.getY(), point.getZ());
    }

    private void ownFields(SimpleFeature feature, ExportColumns columns) throws IOException {
        out.field("style", feature.getAttribute("style"));
        out.field("chainage", feature.getAttribute(feature.getAttribute("start_ch") == null ? "chainage" : "start_ch"));
        for (String keyword : List.of("time_created", "time_updated")) {
            out.field(
                    keyword,
                    feature.getAttribute(keyword) instanceof Timestamp time ? TIME.format(time.toInstant()) : null);
        }
        if (feature.getAttribute("point_id") instanceof String id) {
            out.open("point_data");
            out.row(id);
            out.end();
        }
        if (columns.isTexts()) {
            out.field("vertex_text_value", feature.getAttribute("text"));
            out.open("vertex_annotate_value");
            String unit = AttributeValues.text(feature, "size_unit");
            out.field((unit.matches("paper|screen") ? unit : "world") + "size", feature.getAttribute("size"));
            for (String keyword : List.of("angle", "justify", "offset", "raise", "textstyle", "slant", "xfactor")) {
                out.field(keyword, feature.getAttribute(keyword));
            }
            out.end();
        }
    }
}
