package org.gtsurvey.twelved.layers;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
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
                .role(ArchiveRole.LINES)
                .userData(sizeNotes(elements));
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
                .role(ArchiveRole.LINES)
                .userData(sizeNotes(elements));
        new StringColumns<>(layer, StringPath::string).add().flag("curved", StringPath::isCurved);
        return StringColumns.open(layer, StringPath::string, elements, TextsLayer.DRAWING_FIELDS)
                .finish();
    }

    /** Notes which strings have their sizes in the layer of segments, so that cover can say if that layer has been left behind. */
    private static Map<String, String> sizeNotes(SortedElements elements) {
        Map<String, Integer> sized = new LinkedHashMap<>();
        for (StringPath path : elements.detailed) {
            if (IntStream.range(0, path.line().segmentCount())
                    .filter(path::isVisible)
                    .mapToObj(path.string().segments()::fields)
                    .anyMatch(fields -> fields.number("diameter", 0) > 0 || fields.number("culvert_height", 0) > 0)) {
                sized.put(String.valueOf(path.string().id()), 1);
            }
        }
        return sized.isEmpty() ? Map.of() : Map.of(ArchiveNotes.SIZED_BY_SEGMENT, ArchiveNotes.json(sized));
    }
}
