package org.gtsurvey.twelved.layers;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.locationtech.jts.geom.Coordinate;

/** Reads from the rows of one layer how far the top of a pipe or culvert lies above its line. */
final class PipeSizes {
    enum Kind {
        /** It should have a size, and its levels are inverts unless it says otherwise. */
        DRAIN,
        /** It may have a size, and is a centre line unless it says otherwise. */
        STRING
    }

    private static final List<String> KEYWORDS = List.of("diameter", "culvert_height", "justify");

    /** The type is empty if its column has been dropped. */
    private static final Set<String> SIZED_STRINGS =
            Set.of("", "super", "pipe", "pipeline", "drainage", "super_alignment");

    private final Kind kind;

    /** For each source file, the columns that hold keywords. A user's attribute of the same name, perhaps in millimetres, is none. */
    private final Map<String, Map<String, String>> columns = new HashMap<>();

    PipeSizes(SimpleFeatureType type, Kind kind) {
        this.kind = kind;
        ArchiveNotes.of(type).forEach((source, notes) -> {
            Map<String, String> own = new HashMap<>();
            for (Column column : Schemas.columns(type)) {
                KEYWORDS.stream()
                        .filter(keyword -> holds(column, keyword, notes))
                        .forEach(keyword -> own.putIfAbsent(keyword, column.name()));
            }
            columns.put(source, own);
        });
    }

    /** Without notes, a keyword is known by its lower case, which a Shapefile cuts short, and by lacking the original name of an attribute. */
    private static boolean holds(Column column, String keyword, ArchiveNotes notes) {
        String name = column.name();
        return notes.listsColumns()
                ? name.equalsIgnoreCase(keyword) && notes.isOwn(name)
                : column.originalName() == null
                        && (name.equals(keyword) || (name.length() == 10 && keyword.startsWith(name)));
    }

    double rise(SimpleFeature row, Consumer<String> doubts) {
        Map<String, String> own = Objects.requireNonNull(columns.getOrDefault(
                columns.size() == 1 ? "" : AttributeValues.text(row, "source_file"), columns.get("")));
        double size = Math.max(size(row, own, "diameter"), size(row, own, "culvert_height"));
        if (size == 0 || !SIZED_STRINGS.contains(AttributeValues.text(row, "string_type"))) {
            if (kind == Kind.DRAIN) {
                doubts.accept("a pipe has no diameter, so cover was measured to its line and may be less");
            }
            return 0;
        }
        String justify = own.containsKey("justify") ? AttributeValues.text(row, own.get("justify")) : "";
        return switch (justify.strip().toLowerCase(Locale.ROOT)) {
            case "" -> kind == Kind.DRAIN ? size : size / 2;
            case "invert", "bottom" -> size;
            case "centre", "center" -> size / 2;
            case "obvert", "top" -> 0;
            default -> {
                doubts.accept("a pipe's justify is not invert, centre or obvert, so its line was taken for its invert");
                yield size;
            }
        };
    }

    /** Reports a pipe whose levels were edited and not its line, or the reverse. An archive would take the levels, but cover takes the line. */
    static void checkLevels(SimpleFeature pipe, Coordinate[] line, Consumer<String> doubts) {
        double start = line[0].getZ();
        double end = line[line.length - 1].getZ();
        double upstream = AttributeValues.number(pipe, "us_level");
        double downstream = AttributeValues.number(pipe, "ds_level");
        if ((differ(start, upstream) || differ(end, downstream))
                && (differ(end, upstream) || differ(start, downstream))) {
            doubts.accept(
                    "a pipe's us_level or ds_level is not the height of its line, and cover was measured from the line");
        }
    }

    private static boolean differ(double height, double level) {
        return Math.abs(height - level) > 0.001;
    }

    private static double size(SimpleFeature row, Map<String, String> own, String keyword) {
        double size = own.containsKey(keyword) ? AttributeValues.number(row, own.get(keyword)) : 0;
        return size > 0 ? size : 0;
    }
}
