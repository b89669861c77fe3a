package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gtsurvey.layer.Role;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Coordinate;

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
        // A GIS need not keep rows in their order.
        for (ArchiveRole pieces : List.of(ArchiveRole.ELEMENTS, ArchiveRole.PROFILES)) {
            of(pieces)
                    .sort(Comparator.comparingDouble((ExportRow row) -> row.number("start_ch"))
                            .thenComparingDouble(row -> row.number("end_ch")));
        }
        for (ExportRow row : of(ArchiveRole.ALIGNMENTS)) {
            if (!new AlignmentRebuilder(row, of(ArchiveRole.ELEMENTS), of(ArchiveRole.PROFILES)).write(output)) {
                output.warnings.accept(
                        "an alignment that was edited or distorted, or whose elements and profiles were left out, was written as a super string of chords",
                        row.id());
                StringDraft draft = new StringDraft(row, row.attributes());
                draft.keywords.keySet().removeIf(name -> !name.matches("diameter|weight|time_.*"));
                row.parts().forEach(part -> draft.addAfterGap(part.getCoordinates()));
                new DraftWriter(draft, output).write();
            }
        }
        CentredStrings.write(of(ArchiveRole.LINES), of(ArchiveRole.POINTS), output);
        writeVertexStrings();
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

    /** Leaves in the layers of details only those rows that found no vertex or segment. */
    private void writeVertexStrings() throws IOException {
        List<ExportRow> drawn = take(ArchiveRole.LINES, ArchiveRole.POINTS);
        List<ExportRow> details = take(ArchiveRole.VERTICES, ArchiveRole.SEGMENTS, ArchiveRole.TEXTS);
        for (ExportRow row : VertexStrings.write(drawn, details, output)) {
            of(row.layer()).add(row);
            if (row.layer() == ArchiveRole.TEXTS && !drawn.isEmpty()) {
                output.warnings.accept(
                        "a label was written as a text string, as its vertex or segment is gone", row.id());
            }
        }
    }

    private List<ExportRow> take(ArchiveRole... layers) {
        List<ExportRow> taken = new ArrayList<>();
        for (ArchiveRole layer : layers) {
            taken.addAll(of(layer));
            of(layer).clear();
        }
        return taken;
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
