package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Puts the rows that share a {@code string_id} together into a string again; into several, where they were edited apart. */
final class StringRebuilder {
    private final Map<Role, List<ExportRow>> rows = new HashMap<>();
    private final ElementOutput output;

    StringRebuilder(List<ExportRow> all, ElementOutput output) {
        this.output = output;
        all.forEach(row -> of(row.layer()).add(row));
    }

    private List<ExportRow> of(Role layer) {
        return rows.computeIfAbsent(layer, key -> new ArrayList<>());
    }

    void write() throws IOException {
        List<ExportRow> all = rows.values().stream().flatMap(List::stream).toList();
        boolean drawn = !all.stream().allMatch(ExportRow::isDetail);
        if (all.stream().anyMatch(ExportRow::isDrainage)) {
            new DrainageRebuilder(of(ArchiveRole.PITS), of(ArchiveRole.PIPES), of(ArchiveRole.CONNECTIONS), output)
                    .write(of(ArchiveRole.LINES), of(ArchiveRole.SEGMENTS));
        }
        for (ExportRow row : of(ArchiveRole.ALIGNMENTS)) {
            if (!new AlignmentRebuilder(row, of(ArchiveRole.ELEMENTS), of(ArchiveRole.PROFILES)).write(output)) {
                output.warnings.accept(
                        "an alignment that was moved or edited, or whose elements and profiles were left out, was written as a super string of chords",
                        row.id());
                StringDraft draft = new StringDraft(row, row.attributes());
                draft.keywords.clear();
                row.parts().forEach(part -> draft.addAfterGap(part.getCoordinates()));
                new DraftWriter(draft, output).write();
            }
        }
        if (!CentredStrings.write(of(ArchiveRole.LINES), of(ArchiveRole.POINTS), output)) {
            writeVertexStrings();
        }
        for (ExportRow row : of(ArchiveRole.TEXTS)) {
            text(row);
        }
        for (ArchiveRole layer : List.of(
                ArchiveRole.VERTICES,
                ArchiveRole.SEGMENTS,
                ArchiveRole.ELEMENTS,
                ArchiveRole.PROFILES,
                ArchiveRole.CHAINAGES)) {
            for (ExportRow row : of(layer)) {
                if (!drawn) {
                    PlainStrings.write(row, output);
                } else if (layer == ArchiveRole.VERTICES || layer == ArchiveRole.SEGMENTS) {
                    output.warnings.accept(
                            "what a row says of a vertex or segment was left out, as its string has none there",
                            row.id());
                }
            }
        }
    }

    /** Points and vertices have the same columns, so in a file that stores no roles only a layer's name tells them apart. */
    private void warnOfPointsOnLines() {
        Set<Coordinate> corners = of(ArchiveRole.POINTS).isEmpty()
                ? Set.of()
                : of(ArchiveRole.LINES).stream()
                        .flatMap(row -> Stream.of(row.points()))
                        .collect(Collectors.toSet());
        of(ArchiveRole.POINTS).stream()
                .filter(row -> corners.contains(row.points()[0]))
                .forEach(row -> output.warnings.accept(
                        "a point on a vertex of its own string was written as one more vertex; if its layer was once named vertices, give it that name again",
                        row.id()));
    }

    private void writeVertexStrings() throws IOException {
        warnOfPointsOnLines();
        Map<List<Object>, List<ExportRow>> strings = new LinkedHashMap<>();
        for (ExportRow row : Stream.concat(of(ArchiveRole.LINES).stream(), of(ArchiveRole.POINTS).stream())
                .toList()) {
            Geometry first = row.parts().get(0);
            if (row.parts().size() > 1 || (first instanceof Polygon polygon && polygon.getNumInteriorRing() > 0)) {
                PlainStrings.write(row, output);
            } else {
                strings.computeIfAbsent(
                                List.of(row.identity(), row.colour(), first instanceof Polygon ? row.id() : ""),
                                key -> new ArrayList<>())
                        .add(row);
            }
        }
        for (List<ExportRow> same : strings.values()) {
            // A GIS may have split a line, or copied it, and the pieces need not stay alike.
            boolean alike = same.stream()
                            .filter(row -> row.layer() == ArchiveRole.LINES)
                            .map(row -> List.of(row.keywords(), row.attributes().toList()))
                            .distinct()
                            .count()
                    <= 1;
            for (List<ExportRow> string :
                    alike ? List.of(same) : same.stream().map(List::of).toList()) {
                writeString(string);
            }
        }
    }

    /** Its lines come before its points. */
    private void writeString(List<ExportRow> pieces) throws IOException {
        ExportRow head = pieces.get(0);
        boolean onlyPoints = head.layer() == ArchiveRole.POINTS;
        StringDraft draft = new StringDraft(head, onlyPoints ? ExportRow.sharedAttributes(pieces) : head.attributes());
        if (onlyPoints) {
            draft.keywords
                    .keySet()
                    .removeIf(name -> name.matches("point_id|tinable|visible|mode")
                            || (name.startsWith("symbol_") && symbolsDiffer(pieces)));
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        for (ExportRow piece : pieces) {
            if (piece.parts().get(0) instanceof Polygon
                    || (onlyPoints && head.text("breakline").equalsIgnoreCase("point"))) {
                draft.add(piece.points(), piece.parts().get(0) instanceof Polygon);
            } else {
                draft.addAfterGap(piece.points());
            }
            if (piece.layer() == ArchiveRole.POINTS) {
                StringDraft.Detail vertex = draft.vertex(draft.points.size() - 1);
                numbers.put((int) piece.number("vertex"), draft.points.size() - 1);
                vertex.keywords.putAll(piece.keywords());
                vertex.keywords.keySet().removeAll(draft.keywords.keySet());
                vertex.text = piece.label();
                vertex.attributes = piece.attributesBeyond(name -> draft.attributes.get(name) != null);
            }
        }
        // An invisible vertex between invisible segments is in no other layer.
        of(ArchiveRole.VERTICES).stream()
                .filter(row -> row.number("visible") == 0 && !draft.closed && !draft.points.contains(row.points()[0]))
                .forEach(row -> draft.addAfterGap(row.points()));
        boolean curved = pieces.stream().anyMatch(piece -> AttributeValues.flag(piece.feature(), "curved"));
        long curves = of(ArchiveRole.SEGMENTS).stream()
                .filter(row -> !Double.isNaN(row.number("radius")))
                .count();
        if (pieces.size() == 1 && !curved && !onlyPoints && !(head.number("part") > 1)) {
            IntStream.range(0, draft.points.size()).forEach(index -> numbers.put(index + 1, index));
        }
        numbers.remove(0);
        DraftDetails details = new DraftDetails(draft, numbers, output);
        keepUnplaced(ArchiveRole.VERTICES, details::addVertex);
        keepUnplaced(ArchiveRole.SEGMENTS, details::addSegment);
        keepUnplaced(ArchiveRole.TEXTS, details::addLabel);
        if (curved && (curves == 0 || draft.arcs.size() < curves)) {
            output.warnings.accept(StringDraft.CHORDS, head.id());
        }
        if (curved && draft.arcs.isEmpty() && head.text("breakline").equalsIgnoreCase("point")) {
            // With nothing said of its segments it would read back as points.
            draft.segment(0).keywords.putIfAbsent("visible", 1);
        }
        draft.keywords.keySet().removeAll(CentredStrings.shapeKeywords(head));
        new DraftWriter(draft, output).write();
    }

    private static boolean symbolsDiffer(List<ExportRow> points) {
        return points.stream()
                        .map(row -> ElementOutput.take(row.keywords(), "symbol_"))
                        .distinct()
                        .count()
                > 1;
    }

    private void keepUnplaced(ArchiveRole layer, Predicate<ExportRow> place) {
        List<ExportRow> unplaced = new ArrayList<>();
        for (ExportRow row : of(layer)) {
            if (!place.test(row)) {
                unplaced.add(row);
            }
        }
        rows.put(layer, unplaced);
    }

    /** A label whose string is gone stays a text, and makes no survey point. */
    private void text(ExportRow row) throws IOException {
        Coordinate at = row.points()[0];
        output.openString(StringType.TEXT, row, row.colour(), row.number("chainage"), List.of(at));
        output.out.field("x", at.getX());
        output.out.field("y", at.getY());
        output.out.field("z", output.out.height(at.getZ()));
        output.out.field("text", row.text("text"));
        Map<String, Object> keywords = DraftDetails.annotation(row);
        keywords.keySet().removeIf(name -> name.matches("(vertex|segment|symbol|culvert)_.*|diameter"));
        output.keywords(keywords);
        output.attributes(row.attributes());
        output.out.end();
    }
}
