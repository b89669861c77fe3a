package org.gtsurvey.twelved.layers;

import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.store.Layer;
import org.gtsurvey.twelved.strings.SortedElements;
import org.gtsurvey.twelved.strings.StringPath;
import org.gtsurvey.twelved.strings.VisibleRun;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Whole strings, and the visible runs of those with gaps: the open ones and the closed ones. */
final class LineLayers {
    private LineLayers() {}

    static Layer<VisibleRun> lines(SortedElements elements) {
        Layer<VisibleRun> layer =
                Layer.of("lines", LineString.class, elements.lines, run -> Geometries.line(run.trace()));
        new StringColumns<>(layer, VisibleRun::string)
                .add()
                .flag("curved", VisibleRun::isCurved)
                .integer("part", VisibleRun::part);
        return StringColumns.open(layer, VisibleRun::string, elements, TextsLayer.DRAWING_FIELDS)
                .finish();
    }

    static Layer<StringPath> polygons(SortedElements elements) {
        Layer<StringPath> layer =
                Layer.of("polygons", Polygon.class, elements.polygons, path -> Geometries.polygon(path.trace()));
        new StringColumns<>(layer, StringPath::string).add().flag("curved", StringPath::isCurved);
        return StringColumns.open(layer, StringPath::string, elements, TextsLayer.DRAWING_FIELDS)
                .finish();
    }
}
