package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.layers.ArchiveNotes;
import org.gtsurvey.twelved.layers.ArchiveNotes.AttributeColumn;

/**
 * Finds the name that the reader gave to each column of attributes. A GIS that renames a column keeps its place and its
 * description, which is the attribute's name in the archive.
 */
final class RenamedColumns {
    /** The name that the reader gave a column, and whether a user has changed it since. */
    record Past(String name, boolean renamed) {}

    private final Map<String, Past> pasts = new HashMap<>();
    private final boolean merged;

    /** The names, in lower case, that merged files gave to different attributes. The merge added numbers to keep them apart. */
    private final List<String> contested;

    /** The notes are those of {@link ArchiveNotes#of}. */
    RenamedColumns(List<Column> columns, Collection<ArchiveNotes> notes, Warnings warnings) {
        merged = notes.size() > 1;
        List<AttributeColumn> made = notes.stream()
                .flatMap(file -> file.attributeColumns().stream())
                .distinct()
                .toList();
        List<AttributeColumn> present = columns.stream()
                .flatMap(column -> Stream.ofNullable(column.originalName())
                        .map(attribute -> new AttributeColumn(column.name(), attribute)))
                .toList();
        // Only the columns themselves show which names came from a file that lists none.
        boolean unlisted = merged && !notes.stream().allMatch(ArchiveNotes::listsAttributeColumns);
        contested = contested(Stream.concat(made.stream(), unlisted ? present.stream() : Stream.empty()));
        Map<String, List<String>> now = byAttribute(present);
        byAttribute(made).forEach((attribute, old) -> pair(now.getOrDefault(attribute, List.of()), old, warnings));
    }

    /** Empty if the notes list no column for the attribute that this column's description names. */
    Optional<Past> past(String column) {
        return Optional.ofNullable(pasts.get(column));
    }

    private static List<String> contested(Stream<AttributeColumn> columns) {
        Map<String, String> attributes = new HashMap<>();
        List<String> names = new ArrayList<>();
        columns.forEach(column -> {
            String name = column.name().toLowerCase(Locale.ROOT);
            if (!attributes.computeIfAbsent(name, key -> column.attribute()).equalsIgnoreCase(column.attribute())) {
                names.add(name);
            }
        });
        return names;
    }

    private static Map<String, List<String>> byAttribute(List<AttributeColumn> columns) {
        return columns.stream()
                .collect(Collectors.groupingBy(
                        AttributeColumn::attribute, Collectors.mapping(AttributeColumn::name, Collectors.toList())));
    }

    /** Pairs today's columns for one attribute with the reader's. There are several if a string and its model, say, both have it. */
    private void pair(List<String> now, List<String> old, Warnings warnings) {
        List<String> gone = new ArrayList<>(old);
        List<String> renamed = new ArrayList<>();
        for (String column : now) {
            Optional<String> kept = old.contains(column)
                    ? Optional.of(column)
                    : gone.stream().filter(name -> isNumbered(column, name)).findFirst();
            kept.ifPresent(gone::remove);
            kept.ifPresentOrElse(name -> pasts.put(column, new Past(name, false)), () -> renamed.add(column));
        }
        if (!renamed.isEmpty() && !merged && now.size() == old.size()) {
            // A column that has the old name of another was renamed to it, unless the columns were put in a new order.
            IntStream.range(0, now.size())
                    .filter(i -> !now.get(i).equals(old.get(i)))
                    .forEach(i -> rename(now.get(i), old.get(i), old.contains(now.get(i)), warnings));
            return;
        }
        List<String> choices = gone.isEmpty() ? old : gone;
        for (int i = 0; i < renamed.size(); i++) {
            rename(renamed.get(i), choices.get(i % choices.size()), choices.size() > 1, warnings);
        }
    }

    private void rename(String column, String old, boolean doubtful, Warnings warnings) {
        pasts.put(column, new Past(old, true));
        if (doubtful) {
            warnings.addOnce(column + ": several columns held attributes of one name, and this one was taken to be "
                    + old + " renamed; check which string, model or part has the attribute");
        }
    }

    /** Whether a merge can have made the name of a column by adding a number to another name. */
    private boolean isNumbered(String column, String name) {
        return column.startsWith(name)
                && column.substring(name.length()).matches("(_\\d+)+")
                && contested.stream()
                        .anyMatch(clash -> column.toLowerCase(Locale.ROOT).startsWith(clash + "_"));
    }
}
