package org.gtsurvey.twelved.layers;

import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.store.Layer;
import org.gtsurvey.twelved.strings.SortedElements;
import org.gtsurvey.twelved.strings.StringPath;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Whole strings: the open ones and the closed ones. */
final class LineLayers {

    private LineLayers() {}

    static Layer<StringPath> lines(SortedElements elements) {
        return columns(
                        Layer.of("lines", LineString.class, elements.lines, path -> Geometries.line(path.trace())),
                        elements)
                .style(ColourNames.style(40, "string", 0.3));
    }

    static Layer<StringPath> polygons(SortedElements elements) {
        return columns(
                        Layer.of(
                                "polygons", Polygon.class, elements.polygons, path -> Geometries.polygon(path.trace())),
                        elements)
                .style(ColourNames.style(20, "closed string", 0.3));
    }

    private static Layer<StringPath> columns(Layer<StringPath> layer, SortedElements elements) {
        new StringColumns<>(layer, StringPath::string).add().flag("curved", StringPath::isCurved);
        return StringColumns.open(layer, StringPath::string, elements, TextsLayer.DRAWING_FIELDS)
                .finish();
    }
}
