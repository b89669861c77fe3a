package org.gtsurvey.twelved;

import java.util.List;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.lazy.LazyLists;
import org.gtsurvey.store.Layer;
import org.gtsurvey.twelved.format.Tin;
import org.locationtech.jts.geom.Polygon;

/** The visible triangles of tins, super tins and meshes. */
final class TrianglesLayer {

    /** One member of a surface. */
    private record Sheet(Tin shown, Tin source) {}

    private record Triangle(Sheet sheet, int index) {
        String colour() {
            String own = sheet.source().colour(index);
            return own.isEmpty() ? sheet.source().settings().colour() : own;
        }
    }

    private TrianglesLayer() {}

    static Layer<?> of(Contents contents) {
        List<Sheet> sheets = contents.surfaces.stream()
                .flatMap(surface -> surface.members().stream().map(member -> new Sheet(surface.tin(), member)))
                .toList();
        Layer<Triangle> layer = Layer.of(
                        "triangles",
                        Polygon.class,
                        LazyLists.parts(sheets, sheet -> sheet.source().size(), Triangle::new),
                        TrianglesLayer::polygon)
                .text(
                        "tin",
                        triangle ->
                                StringColumns.orNull(triangle.sheet().shown().name()))
                .text("colour", Triangle::colour)
                .text("rgb", triangle -> Colours.rgb(triangle.colour()))
                .text("model", triangle -> triangle.sheet().shown().settings().model())
                .text("tin_type", triangle -> triangle.sheet().shown().type())
                .text(
                        "member",
                        triangle -> triangle.sheet().shown().members().isEmpty()
                                ? null
                                : triangle.sheet().source().name());
        return new OpenColumns<>(layer)
                .fields(triangle -> triangle.sheet().shown().fields())
                .users("", triangle -> triangle.sheet().shown().attributes())
                .users(
                        "model_",
                        triangle -> contents.modelAttributes(
                                triangle.sheet().shown().settings()))
                .finish()
                .style(Colours.style(10, "triangle", 0.05));
    }

    private static Polygon polygon(Triangle triangle) {
        double[] ring = new double[12];
        for (int i = 0; i < ring.length; i++) {
            ring[i] = triangle.sheet().source().ordinate(triangle.index(), i / 3 % 3, i % 3);
        }
        return Geometries.polygon(ring);
    }
}
