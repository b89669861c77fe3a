package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.Warning;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.twelved.check.Difference;
import org.gtsurvey.twelved.check.Row;
import org.gtsurvey.twelved.check.StringCheck;
import org.gtsurvey.twelved.layers.ArchiveNotes;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Writes a rebuilt string only after reading it back. One that would be in the wrong place is written more simply, and any difference that remains is reported. */
final class CheckedStrings {
    /** Makes the text of one string from its rows. */
    interface Rebuilder {
        void write(List<ExportRow> rows, ElementOutput output) throws IOException;
    }

    private final ElementOutput output;
    private final Rebuilder rebuilder;
    private final Map<ArchiveNotes, List<Column>> columns = new HashMap<>();

    CheckedStrings(ElementOutput output, Rebuilder rebuilder) {
        this.output = output;
        this.rebuilder = rebuilder;
    }

    /** The layers are all those that are being written, whether or not this string has rows in them. */
    void write(List<ExportRow> rows, Set<Role> layers) throws IOException {
        List<Row> given = new ArrayList<>();
        rows.forEach(row -> given.addAll(compared(row)));
        Set<Role> complete = rows.get(0).columns().table.selection().isNarrowed() ? Set.of() : layers;
        ElementOutput trial = output.trial();
        rebuilder.write(rows, trial);
        List<Difference> differences = StringCheck.differences(given, complete, output.textOf(trial), trial.slack);
        Difference wrong = differences.stream()
                .filter(each -> each.kind() == Difference.Kind.SHAPE || each.kind() == Difference.Kind.UNREADABLE)
                .findFirst()
                .orElse(null);
        if (wrong != null) {
            trial = output.trial();
            trial.warnings.accept(
                    "a string that would not have read back as it was drawn was written as plain super strings, with its values as attributes",
                    wrong.row());
            SimpleStrings.write(rows, trial);
            differences = StringCheck.differences(given, complete, output.textOf(trial), 0);
        }
        output.keep(trial);
        report(trial, differences, rows);
    }

    private List<Row> compared(ExportRow row) {
        SimpleFeature feature = row.feature();
        List<Column> own = columns.computeIfAbsent(
                row.notes(),
                key -> Schemas.columns(row.columns().table.type()).stream()
                        .filter(column -> !Geometry.class.isAssignableFrom(column.type()))
                        .map(column -> row.columns().asWritten(feature, column))
                        .toList());
        List<@Nullable Object> values = new ArrayList<>(own.size());
        own.forEach(column -> values.add(feature.getAttribute(column.name())));
        return Row.of(row.id(), (ArchiveRole) row.layer(), row.parts(), own, values);
    }

    /** A warning that was given while the string was made says better why a form was lost, or why rows of its layer are elsewhere. */
    private void report(ElementOutput trial, List<Difference> differences, List<ExportRow> rows) {
        List<Warning> given = trial.warnings.list();
        for (Warning warning : given) {
            output.warnings.add(new Warning(warning.message(), warning.count(), named(warning.firstPlace(), rows)));
        }
        for (Difference difference : differences) {
            boolean said = switch (difference.kind()) {
                case FORM -> !given.isEmpty();
                case PLACE ->
                    (trial.movedWhole
                                    && rows.stream()
                                            .anyMatch(row ->
                                                    row.isDetail() && row.id().equals(difference.row())))
                            || given.stream()
                                    .anyMatch(warning -> layerAt(warning.firstPlace(), rows)
                                            .equals(layerAt(difference.row(), rows)));
                case SHAPE, VALUE, UNREADABLE -> false;
            };
            if (!said) {
                output.warnings.accept(difference.message(), named(difference.row(), rows));
            }
        }
    }

    private static Optional<Role> layerAt(String place, List<ExportRow> rows) {
        return rows.stream().filter(row -> row.id().equals(place)).findFirst().map(ExportRow::layer);
    }

    /** A place, followed by the name of the string if it has one. */
    static String named(String place, List<ExportRow> rows) {
        ExportRow row = rows.stream()
                .min(Comparator.comparing(ExportRow::isDetail)
                        .thenComparing(each -> !each.id().equals(place)))
                .orElseThrow();
        String name = row.columns().name(row.feature(), "");
        return name.isEmpty() ? place : place + " of string \"" + UniqueNames.cut(name, 60) + "\"";
    }
}
