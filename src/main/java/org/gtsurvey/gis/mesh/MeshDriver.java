package org.gtsurvey.gis.mesh;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.crs.FileCrs;
import org.gtsurvey.driver.FeatureDriver;
import org.gtsurvey.driver.FileFormat;
import org.gtsurvey.driver.WriteRequest;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.numbers.NumberText;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;

/** Writes triangles as a 2DM mesh: shared nodes, faces that run anticlockwise, and a material number for each tin. */
public final class MeshDriver implements FeatureDriver {
    private record Node(double x, double y, double z) {}

    private final Map<Node, Integer> nodes = new LinkedHashMap<>();
    private final Map<String, Integer> materials = new LinkedHashMap<>();

    /** The triangles written so far. They are kept because a super tin repeats those of its members. */
    private final Set<List<Integer>> faces = new HashSet<>();

    @Override
    public FileFormat format() {
        return FileFormat.named("2DM", FileFormat.PrjUse.OWNED).writing(".2dm");
    }

    @Override
    public boolean holdsOneCrs() {
        return true;
    }

    /** Our own surfaces, and any foreign layer that may hold triangles. */
    @Override
    public boolean takes(Layer layer) {
        boolean mayHoldPolygons = Schemas.holds(layer.type(), Polygonal.class)
                || (layer.isSpatial()
                        && layer.type().getType(layer.geometryIndex()).getBinding() == Geometry.class);
        return layer.role().isSurface() || (layer.role() == Role.FOREIGN && mayHoldPolygons);
    }

    @Override
    public void write(List<Layer> layers, WriteRequest request) throws IOException {
        try (Writer out = Files.newBufferedWriter(request.file(), StandardCharsets.US_ASCII)) {
            out.write("MESH2D\n");
            for (Layer layer : layers) {
                int before = faces.size();
                layer.forEach(feature -> {
                    for (Geometry part : Geometries.parts((Geometry) feature.getDefaultGeometry())) {
                        out.write(face(layer, feature, part, request.warnings()));
                    }
                });
                request.counts().put(layer.name(), (long) faces.size() - before);
            }
            if (faces.isEmpty()) {
                throw new IOException(
                        "a mesh is made of triangles with heights, and the input has none; --fill-z gives heights to those that lack them");
            }
            StringBuilder line = new StringBuilder();
            for (Map.Entry<Node, Integer> node : nodes.entrySet()) {
                line.setLength(0);
                line.append("ND ").append(node.getValue());
                DoubleStream.of(
                                node.getKey().x(),
                                node.getKey().y(),
                                node.getKey().z())
                        .forEach(number -> NumberText.append(line.append(' '), number));
                out.append(line.append('\n'));
            }
        }
        if (materials.size() > 1) {
            request.warnings()
                    .add(
                            "the mesh holds " + materials.size()
                                    + " surfaces, each as one material, and they may overlap; choose one with --where \"tin = 'NAME'\"");
        }
        FileCrs.writeSidecar(request.file(), Layer.crsOf(layers));
    }

    /** The mesh's line for one triangle; empty if the part is left out or repeats a triangle. */
    private String face(Layer layer, SimpleFeature feature, Geometry part, Warnings warnings) {
        Coordinate[] ring = part.getCoordinates();
        if (!(part instanceof Polygon) || ring.length != 4 || !Stream.of(ring).allMatch(Coordinate::isValid)) {
            warnings.accept("a feature that is no triangle was left out", feature.getID());
            return "";
        }
        int turn = Orientation.index(ring[0], ring[1], ring[2]);
        if (turn == Orientation.COLLINEAR
                || (layer.hasZ() && Stream.of(ring).anyMatch(point -> !Double.isFinite(point.getZ())))) {
            warnings.accept(
                    turn == Orientation.COLLINEAR
                            ? "a triangle with no area in plan was left out"
                            : "a triangle with an unknown height was left out; --fill-z gives it one",
                    feature.getID());
            return "";
        }
        List<Integer> corners = IntStream.of(0, turn > 0 ? 1 : 2, turn > 0 ? 2 : 1)
                .mapToObj(i -> number(ring[i], warnings))
                .toList();
        if (!faces.add(corners.stream().sorted().toList())) {
            return "";
        }
        int material = materials.computeIfAbsent(
                layer.name() + "/" + AttributeValues.text(feature, "tin"), name -> materials.size() + 1);
        return "E3T " + faces.size() + " " + corners.get(0) + " " + corners.get(1) + " " + corners.get(2) + " "
                + material + "\n";
    }

    private Integer number(Coordinate point, Warnings warnings) {
        if (!Double.isFinite(point.getZ())) {
            warnings.addOnce("nodes with no height were written at 0, as a mesh needs one");
        }
        return nodes.computeIfAbsent(
                new Node(point.getX(), point.getY(), Double.isFinite(point.getZ()) ? point.getZ() : 0),
                node -> nodes.size() + 1);
    }
}
