package org.gtsurvey.twelved;

import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.store.Layer;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Whole strings: the open ones and the closed ones. */
final class LineLayers {

    private LineLayers() {}

    static Layer<Course> lines(Contents contents) {
        return columns(
                        Layer.of("lines", LineString.class, contents.lines, course -> Geometries.line(course.trace())),
                        contents)
                .style(Colours.style(40, "string", 0.3));
    }

    static Layer<Course> polygons(Contents contents) {
        return columns(
                        Layer.of(
                                "polygons",
                                Polygon.class,
                                contents.polygons,
                                course -> Geometries.polygon(course.trace())),
                        contents)
                .style(Colours.style(20, "closed string", 0.3));
    }

    private static Layer<Course> columns(Layer<Course> layer, Contents contents) {
        new StringColumns<>(layer, Course::string).add().flag("curved", Course::isCurved);
        return StringColumns.open(layer, Course::string, contents, TextsLayer.DRAWING_FIELDS)
                .finish();
    }
}
