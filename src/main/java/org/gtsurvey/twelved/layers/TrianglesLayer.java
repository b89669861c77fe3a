package org.gtsurvey.twelved.layers;

import java.util.List;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.twelved.format.Tin;
import org.gtsurvey.twelved.strings.SortedElements;
import org.locationtech.jts.geom.Polygon;

/** The visible triangles of tins, super tins and meshes. */
final class TrianglesLayer {

    /** One member of a surface. */
    private record Member(Tin shown, Tin source) {}

    private record Triangle(Member member, int index) {
        String colour() {
            String own = member.source().colour(index);
            return own.isEmpty() ? member.source().settings().colour() : own;
        }
    }

    private TrianglesLayer() {}

    static LayerTable<?> of(SortedElements elements) {
        List<Member> members = elements.surfaces.stream()
                .flatMap(surface -> surface.members().stream().map(tin -> new Member(surface.tin(), tin)))
                .toList();
        LayerTable<Triangle> layer = LayerTable.of(
                        "triangles",
                        Polygon.class,
                        LazyLists.parts(members, member -> member.source().size(), Triangle::new),
                        TrianglesLayer::polygon)
                .role(ArchiveRole.TRIANGLES)
                .text(
                        "tin",
                        triangle ->
                                StringColumns.orNull(triangle.member().shown().name()))
                .text("colour", Triangle::colour)
                .text("rgb", triangle -> ColourNames.rgb(triangle.colour()))
                .text("model", triangle -> triangle.member().shown().settings().model())
                .text("tin_type", triangle -> triangle.member().shown().type().toString())
                .text(
                        "member",
                        triangle -> triangle.member().shown().members().isEmpty()
                                ? null
                                : triangle.member().source().name());
        return new DiscoveredColumns<>(
                        layer, triangle -> triangle.member().shown().name())
                .fields(triangle -> triangle.member().shown().fields())
                .users("", triangle -> triangle.member().shown().attributes())
                .users(
                        "model_",
                        triangle -> elements.modelAttributes(
                                triangle.member().shown().settings()))
                .finish();
    }

    private static Polygon polygon(Triangle triangle) {
        double[] ring = new double[12];
        for (int i = 0; i < ring.length; i++) {
            ring[i] = triangle.member().source().ordinate(triangle.index(), i / 3 % 3, i % 3);
        }
        return Geometries.polygon(ring);
    }
}
