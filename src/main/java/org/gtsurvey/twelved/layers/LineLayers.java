package org.gtsurvey.twelved.layers;

import org.gtsurvey.store.LayerTable;
import org.gtsurvey.twelved.strings.SortedElements;
import org.gtsurvey.twelved.strings.StringPath;
import org.gtsurvey.twelved.strings.VisibleRun;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Whole strings, and the visible runs of those with gaps: the open ones and the closed ones. */
final class LineLayers {
    private LineLayers() {}

    static LayerTable<VisibleRun> lines(SortedElements elements) {
        LayerTable<VisibleRun> layer = LayerTable.of(
                        "lines", LineString.class, elements.lines, run -> run.draw(elements.rules.lineDetail()))
                .role(ArchiveRole.LINES);
        new StringColumns<>(layer, VisibleRun::string)
                .add()
                .flag("curved", VisibleRun::isCurved)
                .integer("part", VisibleRun::part);
        return StringColumns.open(layer, VisibleRun::string, elements, TextsLayer.DRAWING_FIELDS)
                .finish();
    }

    static LayerTable<StringPath> polygons(SortedElements elements) {
        LayerTable<StringPath> layer = LayerTable.of(
                        "polygons", Polygon.class, elements.polygons, path -> path.enclose(elements.rules))
                .role(ArchiveRole.LINES);
        new StringColumns<>(layer, StringPath::string).add().flag("curved", StringPath::isCurved);
        return StringColumns.open(layer, StringPath::string, elements, TextsLayer.DRAWING_FIELDS)
                .finish();
    }
}
