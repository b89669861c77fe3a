package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Coordinate;

/** Writes a draft: as the older type that it was, if that can still hold it, and else as a super string. */
final class DraftWriter {
    private static final StringDraft.Detail NOTHING = new StringDraft.Detail();

    private final StringDraft draft;
    private final ElementOutput output;
    private final ArchiveWriter out;

    DraftWriter(StringDraft draft, ElementOutput output) {
        this.draft = draft;
        this.output = output;
        this.out = output.out;
    }

    void write() throws IOException {
        StringType type = type();
        output.openString(type, draft.head, draft.head.colour(), draft.head.startChainage(), draft.points);
        // One vertex's keywords may have come with the row.
        for (String name : draft.keywords.isEmpty() ? List.<String>of() : List.of("point_id", "tinable", "visible")) {
            Optional.ofNullable(draft.keywords.remove(name)).ifPresent(value -> {
                if (draft.points.size() == 1) {
                    draft.vertex(0).keywords.putIfAbsent(name, value);
                } else if (draft.head.layer() == ArchiveRole.SEGMENTS) {
                    IntStream.range(0, draft.segmentCount())
                            .forEach(i -> draft.segment(i).keywords.putIfAbsent(name, value));
                }
            });
        }
        if (type == StringType.SUPER) {
            Optional.ofNullable(draft.keywords.remove("diameter"))
                    .ifPresent(size -> draft.keywords.put("diameter_value", size));
        }
        output.keywords(draft.keywords);
        output.attributes(draft.attributes);
        if (type == StringType.SUPER) {
            superString();
        } else {
            olderType(type);
        }
        out.end();
    }

    private StringType type() {
        StringType was = draft.type;
        if (was == StringType.SUPER
                || !draft.transitions.isEmpty()
                || labelsDiffer()
                || draft.segments.values().stream().anyMatch(segment -> !isBare(segment, "") || !segment.text.isEmpty())
                || (!draft.arcs.isEmpty() && was != StringType.POLYLINE && was != StringType.DRAINAGE)) {
            return StringType.SUPER;
        }
        boolean fits = draft.vertices.values().stream()
                .allMatch(vertex -> isBare(vertex, was == StringType.INTERFACE ? "mode" : "")
                        && (vertex.text.isEmpty() || was == StringType.FOUR_D));
        return fits
                        && switch (was) {
                            case TWO_D ->
                                draft.points.stream()
                                                .mapToDouble(Coordinate::getZ)
                                                .distinct()
                                                .count()
                                        == 1;
                            case THREE_D, FOUR_D, PIPE, INTERFACE, POLYLINE -> true;
                            case DRAINAGE -> !draft.closed;
                            case FACE -> draft.closed;
                            default -> false;
                        }
                ? was
                : StringType.SUPER;
    }

    /** The older types say once how all their labels are drawn, and give them one colour. */
    private boolean labelsDiffer() {
        List<Map<String, Object>> styles = draft.vertices.values().stream()
                .map(vertex -> vertex.annotation)
                .filter(drawn -> !drawn.isEmpty())
                .distinct()
                .toList();
        return styles.size() > 1
                || styles.stream()
                        .anyMatch(style -> style.containsKey("colour")
                                && !style.get("colour").equals(draft.keywords.get("text_colour")));
    }

    private static boolean isBare(StringDraft.Detail detail, String allowed) {
        return detail.attributes.size() == 0
                && detail.keywords.keySet().stream().allMatch(allowed::equals);
    }

    private void olderType(StringType type) throws IOException {
        List<Integer> indexes = new ArrayList<>(draft.kept());
        if (type == StringType.POLYLINE) {
            out.field("closed", draft.closed ? 1 : 0);
        } else if (draft.closed
                && type != StringType.FACE
                && !draft.point(0).equals3D(draft.point(draft.points.size() - 1))) {
            indexes.add(0);
        }
        out.field("z", type == StringType.TWO_D ? out.height(draft.points.get(0).getZ()) : null);
        Map<String, Object> annotation = new LinkedHashMap<>(draft.vertices.values().stream()
                .map(vertex -> vertex.annotation)
                .filter(drawn -> !drawn.isEmpty())
                .findFirst()
                .orElse(Map.of()));
        annotation.entrySet().removeAll(draft.keywords.entrySet());
        annotation.remove("colour");
        output.keywords(annotation);
        out.open("data");
        for (int index : indexes) {
            Coordinate at = draft.points.get(index);
            StringDraft.Detail vertex = draft.vertices.getOrDefault(index, NOTHING);
            switch (type) {
                case TWO_D -> out.row(at.getX(), at.getY());
                case FOUR_D -> out.point(at.getX(), at.getY(), at.getZ(), vertex.text);
                case INTERFACE -> out.point(at.getX(), at.getY(), at.getZ(), vertex.keywords.getOrDefault("mode", 0));
                case POLYLINE, DRAINAGE ->
                    out.point(
                            at.getX(),
                            at.getY(),
                            at.getZ(),
                            arc(index).radius(),
                            arc(index).major() ? 1 : 0);
                default -> out.point(at.getX(), at.getY(), at.getZ());
            }
        }
        out.end();
    }

    private Segment.Arc arc(int index) {
        return draft.arcs.getOrDefault(index, new Segment.Arc(0, false));
    }

    private void superString() throws IOException {
        out.field("closed", draft.closed ? 1 : 0);
        if (!draft.isCurved() && draft.vertices.isEmpty() && draft.segments.isEmpty()) {
            output.points("data_3d", draft.points);
            return;
        }
        List<Integer> indexes = draft.kept();
        output.points("data_3d", indexes.stream().map(draft.points::get).toList());
        if (!draft.transitions.isEmpty()) {
            geometry(indexes);
        } else if (!draft.arcs.isEmpty()) {
            out.list(
                    "radius_data",
                    indexes.stream().map(index -> arc(index).radius()).toList());
            out.list(
                    "major_data",
                    indexes.stream().map(index -> arc(index).major() ? 1 : 0).toList());
        }
        List<StringDraft.Detail> vertices = indexes.stream()
                .map(index -> draft.vertices.getOrDefault(index, NOTHING))
                .toList();
        List<StringDraft.Detail> segments = indexes.stream()
                .filter(index -> index < draft.segmentCount())
                .map(index -> draft.segments.getOrDefault(index, NOTHING))
                .toList();
        series("point_data", vertices, "point_id", "");
        blocks("symbol_data", vertices, vertex -> ElementOutput.take(new LinkedHashMap<>(vertex.keywords), "symbol_"));
        series("colour_data", segments, "colour", "no_colour");
        series("diameter_data", segments, "diameter", Double.NaN);
        blocks(
                "culvert_data",
                segments,
                segment -> ElementOutput.take(new LinkedHashMap<>(segment.keywords), "culvert_"));
        side("vertex_", vertices);
        side("segment_", segments);
    }

    private void geometry(List<Integer> indexes) throws IOException {
        out.open("geometry_data");
        for (int index : indexes) {
            SegmentFit.Spiral spiral = draft.transitions.get(index);
            if (spiral != null) {
                output.block("spiral", spiral.keywords());
            } else if (draft.arcs.containsKey(index)) {
                out.open("arc");
                out.field("radius", arc(index).radius());
                out.field("major", arc(index).major() ? 1 : 0);
                out.end();
            } else if (index < draft.segmentCount()) {
                output.block("straight", Map.of());
            }
        }
        out.end();
    }

    private void side(String prefix, List<StringDraft.Detail> parts) throws IOException {
        series(prefix + "tinable_data", parts, "tinable", draft.keywords.getOrDefault(prefix + "tinable", 1));
        // A segment that nothing is said of was drawn, whatever its string says.
        Object visible = prefix.equals("vertex_") ? draft.keywords.getOrDefault("vertex_visible", 1) : 1;
        series(prefix + "visible_data", parts, "visible", visible);
        if (parts.stream().anyMatch(part -> !part.text.isEmpty())) {
            out.list(prefix + "text_data", parts.stream().map(part -> part.text).toList());
        }
        blocks(prefix + "annotate_data", parts, part -> part.annotation);
        if (parts.stream().anyMatch(part -> part.attributes.size() > 0)) {
            out.open(prefix + "attribute_data");
            for (StringDraft.Detail part : parts) {
                out.attributes(part.attributes);
            }
            out.end();
        }
    }

    private void series(String keyword, List<StringDraft.Detail> parts, String column, Object otherwise)
            throws IOException {
        if (parts.stream().anyMatch(part -> part.keywords.containsKey(column))) {
            out.list(
                    keyword,
                    parts.stream()
                            .map(part -> ElementOutput.digit(part.keywords.getOrDefault(column, otherwise)))
                            .toList());
        }
    }

    private void blocks(
            String keyword, List<StringDraft.Detail> parts, Function<StringDraft.Detail, Map<String, Object>> fields)
            throws IOException {
        List<Map<String, Object>> all = parts.stream().map(fields).toList();
        if (all.stream().anyMatch(each -> !each.isEmpty())) {
            out.open(keyword);
            for (Map<String, Object> each : all) {
                output.block("properties", each);
            }
            out.end();
        }
    }
}
