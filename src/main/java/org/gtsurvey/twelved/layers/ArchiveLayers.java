package org.gtsurvey.twelved.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.twelved.strings.DrawingRules;
import org.gtsurvey.twelved.strings.SortedElements;

/** The layers of a file, or of one model. */
public final class ArchiveLayers {
    private ArchiveLayers() {}

    /** The layer that stands for a file with nothing in it. */
    public static LayerTable<?> empty(DrawingRules rules) {
        return LineLayers.lines(new SortedElements(rules, Map.of()));
    }

    /** The layers that hold features, {@code lines} first. */
    public static List<LayerTable<?>> of(SortedElements elements, String prefix) {
        boolean hasStrings = !(elements.lines.isEmpty()
                && elements.polygons.isEmpty()
                && elements.points.isEmpty()
                && elements.labelled.isEmpty());
        return withDrainageArcs(elements, prefix).stream()
                .filter(layer ->
                        hasStrings || !(layer.role() == ArchiveRole.SEGMENTS || layer.role() == ArchiveRole.VERTICES))
                .toList();
    }

    /** The layers, with {@code segments} even if it holds only the arcs of drainage. A file has that layer only beside other strings. */
    public static List<LayerTable<?>> withDrainageArcs(SortedElements elements, String prefix) {
        List<LayerTable<?>> layers = new ArrayList<>();
        // The writer's check asks for the layers of each single string, so none is declared that would be empty.
        if (!elements.lines.isEmpty()) {
            layers.add(LineLayers.lines(elements));
        }
        if (!elements.polygons.isEmpty()) {
            layers.add(LineLayers.polygons(elements));
        }
        if (!elements.points.isEmpty()) {
            layers.add(PartLayers.points(elements));
        }
        if (!elements.labelled.isEmpty()) {
            layers.add(TextsLayer.of(elements));
        }
        if (!elements.detailed.isEmpty()) {
            layers.addAll(List.of(PartLayers.vertices(elements), PartLayers.segments(elements)));
        }
        if (!elements.alignments.isEmpty()) {
            layers.addAll(List.of(
                    AlignmentLayers.alignments(elements),
                    AlignmentLayers.elements(elements),
                    AlignmentLayers.chainages(elements),
                    AlignmentLayers.profiles(elements)));
        }
        if (!elements.drains.isEmpty()) {
            Map<String, String> notes = DrainageNotes.of(elements.drains);
            layers.addAll(List.of(
                    DrainageLayers.pits(elements).userData(notes),
                    DrainageLayers.pipes(elements).userData(notes),
                    DrainageLayers.connections(elements).userData(notes)));
        }
        if (!elements.surfaces.isEmpty()) {
            layers.add(TrianglesLayer.of(elements));
        }
        return layers.stream()
                .filter(layer -> !layer.rows().isEmpty())
                .<LayerTable<?>>map(layer -> layer.prefixed(prefix))
                .toList();
    }
}
