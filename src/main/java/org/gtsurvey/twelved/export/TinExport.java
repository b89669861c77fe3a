package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.layer.FeatureTest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Selection;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.TinType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveNotes;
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

    /** The faces of each tin that goes into the output, by its name and its file. A super tin has none. */
    private final Map<List<String>, List<Face>> written = new HashMap<>();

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
        tins.forEach((tin, faces) -> {
            if (!isSuperTin(faces)) {
                written.put(key(tin.name(), tin), faces);
            }
        });
        boolean onlySuperTins = written.isEmpty();
        Map<TinName, List<String>> members = new HashMap<>();
        for (Map.Entry<TinName, List<Face>> tin : tins.entrySet()) {
            List<String> present = isSuperTin(tin.getValue())
                    ? writeMissingMembers(tin.getKey(), tin.getValue(), onlySuperTins)
                    : List.of();
            if (!present.isEmpty()) {
                members.put(tin.getKey(), present);
                written.putIfAbsent(key(tin.getKey().name(), tin.getKey()), List.of());
            }
        }
        for (Map.Entry<TinName, List<Face>> tin : tins.entrySet()) {
            List<Face> faces = tin.getValue();
            if (members.containsKey(tin.getKey())) {
                superTin(tin.getKey(), faces, members.get(tin.getKey()));
            } else if (!isSuperTin(faces)) {
                boolean mesh = faces.get(0).row().text("tin_type").equals(TinType.TRIMESH.toString());
                String colour =
                        open(mesh ? TinType.TRIMESH : TinType.TIN, tin.getKey().name(), faces);
                describe(faces);
                faces(faces, mesh, colour);
                out.end();
            }
        }
    }

    private static boolean isSuperTin(List<Face> faces) {
        return faces.get(0).row().text("tin_type").equals(TinType.SUPER_TIN.toString())
                && faces.stream().noneMatch(face -> face.row().text("member").isEmpty());
    }

    /** 12d Model ignores the case of a tin's name. */
    private static List<String> key(String name, TinName sameFile) {
        return List.of(name.toLowerCase(Locale.ROOT), sameFile.file());
    }

    /** Writes the members that have no rows of their own, unless they were deleted. Gives the names of the members that remain. */
    private List<String> writeMissingMembers(TinName tin, List<Face> faces, boolean onlySuperTins) throws IOException {
        Map<String, List<Face>> members = faces.stream()
                .collect(Collectors.groupingBy(
                        face -> face.row().text("member"), LinkedHashMap::new, Collectors.toList()));
        ExportRow row = faces.get(0).row();
        Layer table = row.columns().table;
        List<String> present = new ArrayList<>();
        for (Map.Entry<String, List<Face>> member : members.entrySet()) {
            String name = member.getKey();
            List<Face> own = written.get(key(name, tin));
            boolean hadRows = row.notes().listsTins() ? row.notes().tin(name).isPresent() : !onlySuperTins;
            if (own == null
                    && hadRows
                    && !table.selection().isNarrowed()
                    && !table.type().getUserData().containsKey(Selection.NARROWED)) {
                output.warnings.accept("a tin that is gone was left out of its super tin too", "tin " + name);
                continue;
            }
            if (own == null) {
                faces(member.getValue(), false, open(TinType.TIN, name, member.getValue()));
                out.end();
                written.put(key(name, tin), member.getValue());
            } else if (!outlines(own).equals(outlines(member.getValue()))) {
                output.disagree(member.getValue().get(0).row(), "a member of a super tin", "the tin itself");
            }
            present.add(name);
        }
        return present;
    }

    private static Set<List<Object>> outlines(List<Face> faces) {
        return faces.stream()
                .map(face -> List.<Object>of(face.row().colour(), DoubleBuffer.wrap(Geometries.xyz(face.ring()))))
                .collect(Collectors.toSet());
    }

    /** The rows name only the tins that have triangles. The notes tell which super tins lay between, and hold while they lead to the same tins. */
    private void superTin(TinName tin, List<Face> faces, List<String> members) throws IOException {
        ArchiveNotes notes = faces.get(0).row().notes();
        List<String> named =
                notes.tin(tin.name()).map(ArchiveNotes.NotedTin::members).orElse(List.of());
        boolean allThere = named.stream().allMatch(name -> written.containsKey(key(name, tin)));
        boolean nested = named.stream()
                .anyMatch(name -> notes.tin(name)
                        .filter(member -> !member.members().isEmpty())
                        .isPresent());
        open(TinType.SUPER_TIN, tin.name(), faces);
        describe(faces);
        out.list(
                "tins",
                allThere
                                && nested
                                && leaves(tin, notes)
                                        .equals(members.stream()
                                                .map(name -> key(name, tin))
                                                .collect(Collectors.toSet()))
                        ? named
                        : members);
        out.end();
    }

    /** The tins with triangles that were written, among those that the notes put under a super tin. */
    private Set<List<String>> leaves(TinName tin, ArchiveNotes notes) {
        Set<List<String>> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(tin.name()));
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            if (written.containsKey(key(name, tin)) && reached.add(key(name, tin))) {
                notes.tin(name).ifPresent(noted -> waiting.addAll(noted.members()));
            }
        }
        reached.removeIf(key -> written.getOrDefault(key, List.of()).isEmpty());
        return reached;
    }

    /** Opens the block of a tin, and gives its base colour. */
    private String open(TinType type, String name, List<Face> faces) throws IOException {
        ExportRow first = faces.get(0).row();
        Optional<ArchiveNotes.NotedTin> noted = first.notes().tin(name);
        boolean oneColour = type != TinType.SUPER_TIN
                && faces.stream().allMatch(face -> face.row().colour().equals(first.colour()));
        String colour = noted.filter(tin -> !oneColour)
                .map(ArchiveNotes.NotedTin::colour)
                .orElse(first.colour());
        output.prepare(
                first, faces.stream().flatMap(face -> Stream.of(face.ring())).toList());
        output.noteName(true, name);
        out.open(type.keyword());
        out.field("name", name);
        out.field("colour", colour);
        return colour;
    }

    /** A tin has attributes and its triangles have none, so only those that all triangles share can be kept. */
    private void describe(List<Face> faces) throws IOException {
        ExportRow first = faces.get(0).row();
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

    private void faces(List<Face> faces, boolean mesh, String baseColour) throws IOException {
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
        colours(faces.stream().map(face -> face.row().colour()).toList(), mesh, baseColour);
        if (mesh) {
            out.end();
        }
    }

    private void colours(List<String> colours, boolean mesh, String baseColour) throws IOException {
        List<String> palette = colours.stream().distinct().toList();
        if (palette.equals(List.of(baseColour))) {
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
