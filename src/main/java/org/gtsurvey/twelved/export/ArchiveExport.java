package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.layers.ArchiveRole;

/**
 * Writes features as an archive. There are three ways in: an element whose features are untouched is copied from its file, and moved if they were reprojected; the other rows of our own layers are put together into strings again; and anybody else's features become strings one by one, as they pass.
 */
public final class ArchiveExport {
    private final ElementOutput output;
    private final CheckedStrings rebuilt;
    private final Warnings warnings;
    private final Set<Role> layers = new HashSet<>();
    private final UntouchedElements untouched = new UntouchedElements();

    /** By {@code string_id}, and then by what else the rows of one string share, as layers of several files may repeat a number. */
    private final NavigableMap<Integer, Map<String, List<ExportRow>>> strings = new TreeMap<>();

    /** The pits, pipes and connections that have no {@code string_id}. */
    private final List<ExportRow> drawnDrainage = new ArrayList<>();

    private final Map<String, Long> counts = new HashMap<>();

    public ArchiveExport(ArchiveWriter out, Warnings warnings) {
        this.output = new ElementOutput(out, warnings);
        this.rebuilt = new CheckedStrings(output, (rows, trial) -> new StringRebuilder(rows, trial).write());
        this.warnings = warnings;
    }

    /** Gives the number of rows that were written of each layer, apart from layers that were copied whole. */
    public Map<String, Long> write(List<Layer> tables) throws IOException {
        if (Layer.crsOf(tables) instanceof GeographicCRS) {
            warnings.add("the coordinates are degrees, which 12d Model will take for metres");
        }
        Map<ExportColumns, Boolean> holdTins = new LinkedHashMap<>();
        for (Layer table : tables) {
            boolean tin = TinExport.holdsTriangles(table);
            holdTins.put(new ExportColumns(table, tin, warnings), tin);
        }
        List<ExportColumns> own = holdTins.keySet().stream()
                .filter(columns -> columns.layer != Role.FOREIGN)
                .toList();
        for (ExportColumns columns : own) {
            untouched.compare(columns);
        }
        untouched.settle();
        for (ExportColumns columns : own) {
            layers.add(columns.layer);
            output.describeArchives(columns);
        }
        TinExport tins = new TinExport(output);
        for (ExportColumns columns : untouched.coversAll() ? List.<ExportColumns>of() : own) {
            gather(columns, tins);
        }
        placeDrawnDrainage();
        JoinedLines.adoptDetails(
                strings.values().stream()
                        .flatMap(namesakes -> namesakes.values().stream())
                        .toList(),
                this::hasLostItsString,
                output);
        strings.values().forEach(namesakes -> namesakes.values().removeIf(List::isEmpty));
        untouched.copy(output, this::writeStringsBefore);
        writeStringsBefore(Integer.MAX_VALUE);
        for (ExportColumns columns :
                holdTins.keySet().stream().filter(each -> !own.contains(each)).toList()) {
            boolean tin = holdTins.getOrDefault(columns, false);
            columns.table.forEach(feature -> {
                ExportRow row = new ExportRow(columns, feature, AttributeValues.parts(feature, warnings));
                count(columns, row.parts().isEmpty() ? 0 : 1);
                if (tin) {
                    tins.add(row);
                } else {
                    PlainStrings.write(row, output);
                }
            });
        }
        tins.write();
        return counts;
    }

    private void count(ExportColumns columns, long rows) {
        counts.merge(columns.table.name(), rows, Long::sum);
    }

    private void gather(ExportColumns columns, TinExport tins) throws IOException {
        columns.table.forEach(feature -> {
            if (untouched.covers(columns, feature)) {
                count(columns, 1);
                return;
            }
            ExportRow row = new ExportRow(
                    columns,
                    feature,
                    AttributeValues.parts(feature, columns.layer == ArchiveRole.PROFILES ? new Warnings() : warnings));
            count(columns, row.parts().isEmpty() && columns.layer != ArchiveRole.PROFILES ? 0 : 1);
            double id = row.number("string_id");
            if (columns.layer == ArchiveRole.TRIANGLES) {
                tins.add(row);
            } else if (row.isDrainage() && !row.hasString() && !row.parts().isEmpty()) {
                drawnDrainage.add(row);
            } else if (!row.parts().isEmpty() || columns.layer == ArchiveRole.PROFILES) {
                // A row that was drawn in a GIS has no number, and is a string of its own.
                strings.computeIfAbsent(Double.isNaN(id) ? Integer.MAX_VALUE : (int) id, key -> new LinkedHashMap<>(2))
                        .computeIfAbsent(
                                MergedSchema.source(row.text(MergedSchema.SOURCE_FILE))
                                        + (Double.isNaN(id) ? row.id() : row.text("string_type")),
                                key -> new ArrayList<>(1))
                        .add(row);
            }
        });
    }

    /** New drainage joins the strings that it meets, and the rest of it is chained on its own. */
    private void placeDrawnDrainage() {
        List<ExportRow> apart = DrainageNetwork.adopt(
                drawnDrainage,
                strings.values().stream()
                        .flatMap(namesakes -> namesakes.values().stream())
                        .toList());
        if (!apart.isEmpty()) {
            strings.computeIfAbsent(Integer.MAX_VALUE, key -> new LinkedHashMap<>())
                    .put("", apart);
        }
    }

    private void writeStringsBefore(int id) throws IOException {
        Map<Integer, Map<String, List<ExportRow>>> due = strings.headMap(id, id == Integer.MAX_VALUE);
        for (Map<String, List<ExportRow>> namesakes : due.values()) {
            for (List<ExportRow> rows : namesakes.values()) {
                if (rows.stream().allMatch(this::hasLostItsString)) {
                    rows.forEach(row -> count(row.columns(), -1));
                    warnings.accept(
                            "the labels and details of a string were left out, as its own row is gone",
                            CheckedStrings.named(rows.get(0).id(), rows));
                } else {
                    rebuilt.write(SplitChainages.fromMeasures(rows), layers);
                }
            }
        }
        due.clear();
    }

    /** Whether a row only details a string, and nobody asked for it apart from that: by its layer alone, or by a filter. */
    private boolean hasLostItsString(ExportRow row) {
        boolean ofAlignment = Set.<Role>of(ArchiveRole.ELEMENTS, ArchiveRole.PROFILES, ArchiveRole.CHAINAGES)
                .contains(row.layer());
        return row.isDetail()
                && !row.text("string_type").equals(StringType.TEXT.toString())
                && !Double.isNaN(row.number("string_id"))
                && !row.columns().table.selection().isNarrowed()
                && layers.contains(ofAlignment ? ArchiveRole.ALIGNMENTS : ArchiveRole.LINES);
    }
}
