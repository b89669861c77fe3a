package org.gtsurvey.twelved;

import java.util.List;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.lazy.LazyLists;
import org.gtsurvey.store.Layer;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Single vertices and segments: those of point strings, and those with data of their own. */
final class PartLayers {

    private PartLayers() {}

    static Layer<Contents.Part> points(Contents contents) {
        List<Contents.Part> rows =
                LazyLists.parts(contents.points, course -> course.line().size(), Contents.Part::new);
        return ofVertices("points", rows, contents).style(Colours.style(70, "point", 1.2));
    }

    static Layer<Contents.Part> vertices(Contents contents) {
        List<Contents.Part> all =
                LazyLists.parts(contents.detailed, course -> course.line().size(), Contents.Part::new);
        return ofVertices(
                        "vertices",
                        LazyLists.where(all, part -> part.string().vertices().hasData(part.index())),
                        contents)
                .style(Colours.style(60, "vertex", 0.6));
    }

    private static Layer<Contents.Part> ofVertices(String name, List<Contents.Part> rows, Contents contents) {
        Layer<Contents.Part> layer = Layer.of(
                name, Point.class, rows, part -> Geometries.point(part.course().vertex(part.index())));
        new StringColumns<>(layer, Contents.Part::string)
                .add()
                .integer("vertex", part -> part.index() + 1)
                .text(
                        "point_id",
                        part -> part.string().vertices().fields(part.index()).text("point_id"));
        return StringColumns.open(layer, Contents.Part::string, contents, TextsLayer.DRAWING_FIELDS)
                .fields(part -> part.string().vertices().fields(part.index()))
                .users("vertex_", part -> part.string().vertices().attributes(part.index()))
                .finish();
    }

    static Layer<Contents.Part> segments(Contents contents) {
        List<Contents.Part> all =
                LazyLists.parts(contents.detailed, course -> course.line().segmentCount(), Contents.Part::new);
        Layer<Contents.Part> layer = Layer.of(
                "segments",
                LineString.class,
                LazyLists.where(all, part -> part.string().segments().hasData(part.index())),
                part -> Geometries.line(part.course().trace(part.index(), part.index() + 1)));
        new StringColumns<>(layer, Contents.Part::string)
                .colour(part -> part.string().segments().fields(part.index()).text("colour"))
                .add()
                .integer("segment", part -> part.index() + 1)
                .number("radius", part -> part.course().element(part.index()).radius());
        return StringColumns.open(layer, Contents.Part::string, contents)
                .fields(part -> part.string().segments().fields(part.index()))
                .users("segment_", part -> part.string().segments().attributes(part.index()))
                .finish()
                .style(Colours.style(45, "segment", 0.3));
    }
}
