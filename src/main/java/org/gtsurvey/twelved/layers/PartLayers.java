package org.gtsurvey.twelved.layers;

import java.util.List;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.strings.LoneVertices;
import org.gtsurvey.twelved.strings.SortedElements;
import org.gtsurvey.twelved.strings.StringPath;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Single vertices and segments: those of point strings, and those with data of their own. */
final class PartLayers {

    /** One vertex or segment of a string. */
    private record Part(StringPath path, int index) {
        StringElement string() {
            return path.string();
        }

        /** An invisible segment is a row only if it has data that would otherwise be lost. */
        boolean isSegmentWithData() {
            return path.isVisible(index)
                    ? path.isCurved(index) || string().segments().hasData(index)
                    : string().segments().hasDataBeyond(index, "visible");
        }
    }

    private PartLayers() {}

    static LayerTable<?> points(SortedElements elements) {
        List<Part> rows = LazyLists.parts(
                elements.points, LoneVertices::size, (lone, i) -> new Part(lone.path(), lone.vertex(i)));
        return ofVertices("points", rows, elements).role(ArchiveRole.POINTS);
    }

    static LayerTable<?> vertices(SortedElements elements) {
        List<Part> all = LazyLists.parts(elements.detailed, path -> path.line().size(), Part::new);
        return ofVertices(
                        "vertices",
                        LazyLists.where(
                                all,
                                part -> part.string().vertices().hasData(part.index())
                                        && !part.path().isAlone(part.index())),
                        elements)
                .role(ArchiveRole.VERTICES);
    }

    private static LayerTable<Part> ofVertices(String name, List<Part> rows, SortedElements elements) {
        LayerTable<Part> layer = LayerTable.of(
                name, Point.class, rows, part -> Geometries.point(part.path().vertex(part.index())));
        new StringColumns<>(layer, Part::string)
                .add()
                .integer("vertex", part -> part.index() + 1)
                .text(
                        "point_id",
                        part -> part.string().vertices().fields(part.index()).text("point_id"));
        return StringColumns.open(layer, Part::string, elements, TextsLayer.DRAWING_FIELDS)
                .fields(part -> part.string().vertices().fields(part.index()))
                .users("vertex_", part -> part.string().vertices().attributes(part.index()))
                .finish();
    }

    static LayerTable<?> segments(SortedElements elements) {
        List<Part> all = LazyLists.parts(elements.detailed, path -> path.line().segmentCount(), Part::new);
        LayerTable<Part> layer = LayerTable.of(
                        "segments",
                        LineString.class,
                        LazyLists.where(all, Part::isSegmentWithData),
                        part -> part.path().draw(part.index(), part.index() + 1, elements.rules))
                .role(ArchiveRole.SEGMENTS);
        new StringColumns<>(layer, Part::string)
                .colour(part -> part.string().segments().fields(part.index()).text("colour"))
                .add()
                .integer("segment", part -> part.index() + 1)
                .number("radius", part -> part.path().element(part.index()).radius());
        return StringColumns.open(layer, Part::string, elements)
                .fields(part -> part.string().segments().fields(part.index()))
                .users("segment_", part -> part.string().segments().attributes(part.index()))
                .finish();
    }
}
