package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.attributes.AttributeValues;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.FeatureTable;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.TinType;
import org.gtsurvey.twelved.format.Values;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Writes a table of triangles as tins, one for each name in it. */
final class TinExport {

    /** Makes a feature's model the running one. */
    interface ModelSwitch {
        void enter(SimpleFeature feature, ExportColumns columns) throws IOException;
    }

    private record Face(SimpleFeature feature, Coordinate[] ring) {}

    private final ArchiveWriter out;
    private final Warnings warnings;
    private final ModelSwitch models;

    TinExport(ArchiveWriter out, Warnings warnings, ModelSwitch models) {
        this.out = out;
        this.warnings = warnings;
        this.models = models;
    }

    /** Triangular lots are no surface: the table must say that it is one, or its triangles have heights and touch. */
    static boolean holdsTriangles(FeatureTable table) throws IOException {
        Set<Coordinate> corners = new HashSet<>();
        int count = 0;
        for (SimpleFeature feature : table.list()) {
            for (Geometry part : table.parts(feature, new Warnings())) {
                if (!(part instanceof Polygon) || part.getNumPoints() != 4) {
                    return false;
                }
                corners.addAll(List.of(part.copy().getCoordinates()));
                count++;
            }
        }
        boolean named = table.has("tin") || table.type().getTypeName().matches("(?i)(.*_)?(triangles|tin)");
        return count > 0
                && (named
                        || (corners.size() <= 2 * count
                                && corners.stream().noneMatch(point -> Double.isNaN(point.getZ()))));
    }

    void write(FeatureTable table) throws IOException {
        ExportColumns columns = new ExportColumns(table, true, warnings);
        Map<List<String>, List<Face>> tins = new LinkedHashMap<>();
        for (SimpleFeature feature : table.list()) {
            List<String> key = List.of(columns.name(feature, table.type().getTypeName()), columns.model(feature));
            for (Geometry part : table.parts(feature, warnings)) {
                tins.computeIfAbsent(key, name -> new ArrayList<>())
                        .add(new Face(feature, part.copy().getCoordinates()));
            }
        }
        Set<String> names = tins.keySet().stream().map(key -> key.get(0)).collect(Collectors.toSet());
        for (Map.Entry<List<String>, List<Face>> tin : tins.entrySet()) {
            SimpleFeature first = tin.getValue().get(0).feature();
            TinType type = type(first, columns);
            List<String> members = tin.getValue().stream()
                    .map(face -> AttributeValues.text(face.feature(), "member"))
                    .distinct()
                    .toList();
            boolean joined = type == TinType.SUPER_TIN && names.containsAll(members);
            models.enter(first, columns);
            out.open((joined || type == TinType.TRIMESH ? type : TinType.TIN).keyword());
            out.field("name", tin.getKey().get(0));
            out.field("colour", columns.colour(first));
            attributes(tin.getValue(), columns);
            if (joined) {
                out.open("tins");
                out.row(members.toArray());
                out.end();
            } else {
                faces(tin.getValue(), columns, type == TinType.TRIMESH);
            }
            out.end();
        }
    }

    private static TinType type(SimpleFeature feature, ExportColumns columns) {
        String label = columns.isOurs() ? AttributeValues.text(feature, "tin_type") : "";
        return Stream.of(TinType.values())
                .filter(type -> type.toString().equals(label))
                .findFirst()
                .orElse(TinType.TIN);
    }

    /** A tin has attributes and its triangles have none, so only those that all triangles share can be kept. */
    private void attributes(List<Face> faces, ExportColumns columns) throws IOException {
        Values first = columns.attributes(faces.get(0).feature(), false);
        Set<String> varying = new LinkedHashSet<>();
        for (Face face : faces) {
            Values own = columns.attributes(face.feature(), false);
            Values both = first.and(own);
            IntStream.range(0, both.size())
                    .mapToObj(both::name)
                    .filter(name -> !Objects.equals(first.get(name), own.get(name)))
                    .forEach(varying::add);
        }
        varying.forEach(
                name -> warnings.add(name + ": left out, as the triangles of a tin have no attributes of their own"));
        Values.Builder shared = new Values.Builder();
        IntStream.range(0, first.size())
                .filter(i -> !varying.contains(first.name(i)))
                .forEach(i -> shared.add(first.name(i), first.value(i)));
        out.attributes(shared.build());
    }

    private void faces(List<Face> faces, ExportColumns columns, boolean mesh) throws IOException {
        if (mesh) {
            out.open("trimesh_3d");
        }
        Map<List<Double>, Integer> numbers = new HashMap<>();
        int[] corners = new int[3 * faces.size()];
        out.open(mesh ? "vertices" : "points");
        for (int i = 0; i < corners.length; i++) {
            Coordinate[] ring = faces.get(i / 3).ring();
            // A tin's triangles run clockwise; a mesh's order says which side is out.
            boolean reverse = !mesh && Orientation.index(ring[0], ring[1], ring[2]) == Orientation.COUNTERCLOCKWISE;
            Coordinate point = ring[reverse ? 3 - i % 3 : i % 3];
            int next = numbers.size() + 1;
            corners[i] = numbers.computeIfAbsent(List.of(point.getX(), point.getY(), point.getZ()), key -> next);
            if (corners[i] == next) {
                ArchiveExport.row(out, point, faces.get(i / 3).feature());
            }
        }
        out.end();
        out.open(mesh ? "faces" : "triangles");
        for (int i = 0; i < corners.length; i += 3) {
            out.row(corners[i], corners[i + 1], corners[i + 2]);
        }
        out.end();
        colours(faces.stream().map(face -> columns.colour(face.feature())).toList(), mesh);
        if (mesh) {
            out.end();
        }
    }

    private void colours(List<String> colours, boolean mesh) throws IOException {
        List<String> palette = colours.stream().distinct().toList();
        if (palette.size() == 1) {
            return;
        }
        if (mesh) {
            out.open("face_infos");
            for (String colour : palette) {
                out.row(0, 0, colour, "");
            }
            out.end();
        }
        out.open(mesh ? "face_flags" : "colours");
        for (String colour : colours) {
            out.row(mesh ? (Object) (palette.indexOf(colour) + 1) : colour);
        }
        out.end();
    }
}
