package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.layer.FeatureTest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.TinType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Puntal;

/** Writes triangles as tins, one for each name among them. */
final class TinExport {
    private record Face(ExportRow row, Coordinate[] ring) {}

    private record TinName(String name, String model, String file) {}

    private final ElementOutput output;
    private final ArchiveWriter out;
    private final Map<TinName, List<Face>> tins = new LinkedHashMap<>();

    TinExport(ElementOutput output) {
        this.output = output;
        this.out = output.out;
    }

    /** Triangular lots are no surface: the table must say that it is one, or its triangles have heights and touch. */
    static boolean holdsTriangles(Layer table) throws IOException {
        Class<?> binding = table.type().getGeometryDescriptor().getType().getBinding();
        if (table.role() instanceof ArchiveRole
                || Puntal.class.isAssignableFrom(binding)
                || Lineal.class.isAssignableFrom(binding)) {
            return table.role().isSurface();
        }
        List<Coordinate> corners = new ArrayList<>();
        FeatureTest isNoTriangle = feature -> {
            List<Geometry> parts = AttributeValues.parts(feature);
            parts.stream()
                    .filter(TinExport::isTriangle)
                    .forEach(part ->
                            corners.addAll(Arrays.asList(part.getCoordinates()).subList(0, 3)));
            return !parts.stream().allMatch(TinExport::isTriangle);
        };
        if (table.find(isNoTriangle).isPresent()) {
            return false;
        }
        boolean named =
                table.type().indexOf("tin") >= 0 || table.type().getTypeName().matches("(?i)(.*_)?(triangles|tin)");
        return !corners.isEmpty()
                && (named
                        || (3 * new HashSet<>(corners).size() <= 2 * corners.size()
                                && corners.stream().noneMatch(point -> Double.isNaN(point.getZ()))));
    }

    private static boolean isTriangle(Geometry part) {
        return part instanceof Polygon && part.getNumPoints() == 4;
    }

    void add(ExportRow row) throws IOException {
        if (!row.parts().stream().allMatch(TinExport::isTriangle)) {
            output.warnings.accept("a face of a tin that is no triangle was written as a string", row.id());
            PlainStrings.write(row, output);
            return;
        }
        if (row.parts().stream()
                .map(Geometry::getCoordinates)
                .anyMatch(ring -> IntStream.range(0, 3)
                        .anyMatch(i -> ring[i].equals3D(ring[i + 1]) && Double.isNaN(ring[i].getZ())))) {
            output.warnings.accept("an upright face with no heights was left out", row.id());
            return;
        }
        TinName key = new TinName(
                row.columns().name(row.feature(), row.columns().table.type().getTypeName()),
                row.columns().model(row.feature()),
                row.text(MergedSchema.SOURCE_FILE));
        row.parts()
                .forEach(part ->
                        tins.computeIfAbsent(key, name -> new ArrayList<>()).add(new Face(row, part.getCoordinates())));
    }

    void write() throws IOException {
        Set<List<String>> written = tins.keySet().stream()
                .map(key -> List.of(key.name(), key.file()))
                .collect(Collectors.toSet());
        for (Map.Entry<TinName, List<Face>> tin : tins.entrySet()) {
            String type = tin.getValue().get(0).row().text("tin_type");
            Map<String, List<Face>> members = new LinkedHashMap<>();
            tin.getValue()
                    .forEach(face -> members.computeIfAbsent(face.row().text("member"), name -> new ArrayList<>())
                            .add(face));
            if (!type.equals(TinType.SUPER_TIN.toString()) || members.containsKey("")) {
                surface(tin.getKey().name(), tin.getValue(), type.equals(TinType.TRIMESH.toString()));
                continue;
            }
            for (Map.Entry<String, List<Face>> member : members.entrySet()) {
                if (written.add(List.of(member.getKey(), tin.getKey().file()))) {
                    surface(member.getKey(), member.getValue(), false);
                }
            }
            open(TinType.SUPER_TIN, tin.getKey().name(), tin.getValue());
            out.list("tins", List.copyOf(members.keySet()));
            out.end();
        }
    }

    private void surface(String name, List<Face> faces, boolean mesh) throws IOException {
        open(mesh ? TinType.TRIMESH : TinType.TIN, name, faces);
        faces(faces, mesh);
        out.end();
    }

    /** A tin has attributes and its triangles have none, so only those that all triangles share can be kept. */
    private void open(TinType type, String name, List<Face> faces) throws IOException {
        ExportRow first = faces.get(0).row();
        output.prepare(
                first, faces.stream().flatMap(face -> Stream.of(face.ring())).toList());
        output.noteName(true, name);
        out.open(type.keyword());
        out.field("name", name);
        out.field("colour", first.colour());
        output.keywords(first.keywords());
        Values shared = ExportRow.sharedAttributes(faces.stream().map(Face::row).toList());
        output.attributes(shared);
        for (Face face : faces) {
            Values own = face.row().attributesBeyond(attribute -> shared.get(attribute) != null);
            IntStream.range(0, own.size())
                    .forEach(i -> output.warnings.addOnce(
                            own.name(i) + ": left out, as the triangles of a tin have no attributes of their own"));
        }
    }

    private void faces(List<Face> faces, boolean mesh) throws IOException {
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
                out.point(point.getX(), point.getY(), point.getZ());
            }
        }
        out.end();
        out.open(mesh ? "faces" : "triangles");
        for (int i = 0; i < corners.length; i += 3) {
            out.row(corners[i], corners[i + 1], corners[i + 2]);
        }
        out.end();
        colours(faces.stream().map(face -> face.row().colour()).toList(), mesh);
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
