package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.check.WrittenText;
import org.gtsurvey.twelved.format.ArchiveWriter;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveNotes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;

/** Writes what elements of every kind have in common: their model, their heading, their keywords and their points. */
final class ElementOutput {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("dd-MMM-uuuu HH:mm:ss", Locale.US).withZone(ZoneOffset.UTC);

    /** The blocks whose keywords become columns with a prefix. */
    private static final Map<String, String> BLOCKS =
            new TreeMap<>(Map.of("symbol_", "symbol_value", "culvert_", "culvert_value", "interval_", "interval"));

    final ArchiveWriter out;
    final Warnings warnings;

    /** How far the string last written may lie from its rows, because a reprojection bent them. Its rebuilder reports how far it does. */
    double slack;

    /** Whether the string last written was moved away from its details and took them along, which has been reported. */
    boolean movedWhole;

    private final NameCheck names;
    private final Map<String, Values> describedModels = new HashMap<>();
    private final Set<List<Object>> emptyModels = new HashSet<>();
    private final Set<String> tins = new HashSet<>();
    private final Set<List<@Nullable Object>> projects = new HashSet<>();
    private @Nullable String model;

    /** The output that this one is a trial for. */
    private @Nullable ElementOutput file;

    ElementOutput(ArchiveWriter out, Warnings warnings) {
        this(out, warnings, new NameCheck(warnings));
    }

    private ElementOutput(ArchiveWriter out, Warnings warnings, NameCheck names) {
        this.out = out;
        this.warnings = warnings;
        this.names = names;
    }

    /** An output that goes on from here, with warnings of its own. Its text is written only if it is {@linkplain #keep kept}. */
    ElementOutput trial() {
        ElementOutput trial = new ElementOutput(out.draft(), new Warnings(), names);
        trial.file = this;
        trial.model = model;
        return trial;
    }

    WrittenText textOf(ElementOutput trial) throws IOException {
        return new WrittenText(
                out.standalone(trial.out, model), name -> describedModels.getOrDefault(name, Values.NONE));
    }

    void keep(ElementOutput trial) throws IOException {
        out.append(trial.out);
        describedModels.putAll(trial.describedModels);
        model = trial.model;
    }

    private void enterModel(String name, Supplier<Values> described) throws IOException {
        if (name.equals(model)) {
            return;
        }
        boolean known = describedModels.containsKey(name) || (file != null && file.describedModels.containsKey(name));
        Values attributes = known ? Values.NONE : described.get();
        if (!known) {
            describedModels.put(name, attributes);
        }
        declareModel(name, attributes);
    }

    private void declareModel(String name, Values attributes) throws IOException {
        names.check("model", name);
        if (attributes.size() > 0) {
            out.open("model");
            out.field("name", name);
            attributes(attributes);
            out.end();
        } else {
            out.field("model", name);
        }
        model = name;
    }

    /** Writes the attributes of a project, unless the same ones have been written. */
    void project(Values attributes) throws IOException {
        if (attributes.size() > 0 && projects.add(attributes.toList())) {
            out.attributes("project_attributes", attributes);
        }
    }

    /** Writes what a layer's archives held outside their elements. A filter selects no empty model. */
    void describeArchives(ExportColumns columns) throws IOException {
        for (ArchiveNotes notes : columns.allNotes()) {
            project(notes.project());
            for (Map.Entry<String, Values> empty : notes.emptyModels().entrySet()) {
                if (!columns.table.selection().isNarrowed()
                        && emptyModels.add(
                                List.of(empty.getKey(), empty.getValue().toList()))) {
                    declareModel(empty.getKey(), empty.getValue());
                }
            }
        }
    }

    /** Lets each file of a merge describe its models. */
    void forgetModels() {
        describedModels.clear();
        model = null;
    }

    /** Sets the running commands for an element that is about to be copied. */
    void restore(Settings settings, Values modelAttributes, Values attributes) throws IOException {
        enterModel(settings.model(), () -> modelAttributes);
        names.check("colour", settings.colour());
        names.check("style", settings.style());
        names.check(attributes);
        out.nullValue(settings.nullValue());
        out.field("colour", settings.colour());
        out.field("style", settings.style());
        out.line(settings.points() ? "breakline point" : "breakline line");
    }

    /** Two layers show one thing, and it was edited in the one that does not decide. */
    void disagree(ExportRow row, String subject, String kept) {
        warnings.accept(subject + " was changed in only one of two places; " + kept + " was written", row.id());
    }

    void noteName(boolean tin, String name) {
        names.check(tin ? "tin" : "string", name);
        if (tin && !tins.add(name.toLowerCase(Locale.ROOT))) {
            warnings.accept("two tins have the same name, and 12d Model keeps only one of a name", "tin " + name);
        }
    }

    /** Comes before an element is opened. A real height of -999 must not read back as unknown. */
    void prepare(ExportRow row, List<Coordinate> points) throws IOException {
        double lowest = 0;
        boolean clash = false;
        for (Coordinate point : points) {
            if (!point.isValid()) {
                throw new IOException(row.id() + " has a coordinate that is no number");
            }
            clash |= point.getZ() == ArchiveWriter.USUAL_NULL;
            lowest = point.getZ() < lowest && Double.isFinite(point.getZ()) ? point.getZ() : lowest;
        }
        enterModel(row.columns().model(row.feature()), () -> row.attributes(ExportColumns.Owner.MODEL));
        out.nullValue(clash ? Math.floor(lowest) * 10 : ArchiveWriter.USUAL_NULL);
    }

    /** Opens a string, and writes its name and the settings that would otherwise run on from another. */
    void openString(StringType type, ExportRow row, String colour, double chainage, List<Coordinate> points)
            throws IOException {
        prepare(row, points);
        String name = row.columns().name(row.feature(), "");
        String style = row.text("style");
        boolean point = row.text("breakline").isEmpty()
                ? points.size() == 1 || row.parts().stream().allMatch(Point.class::isInstance)
                : row.text("breakline").equalsIgnoreCase("point");
        noteName(false, name);
        names.check("colour", colour);
        names.check("style", style);
        out.open("string " + type);
        out.field("name", name);
        out.field("colour", colour);
        out.field("style", style.isBlank() ? "1" : style);
        out.line(point ? "breakline point" : "breakline line");
        out.field("chainage", Double.isNaN(chainage) ? null : chainage);
    }

    void attributes(Values values) throws IOException {
        if (values.size() > 0) {
            names.check(values);
            out.attributes(values);
        }
    }

    /** Our columns, as the keywords and blocks that they were read from. */
    void keywords(Map<String, Object> columns) throws IOException {
        if (columns.isEmpty()) {
            return;
        }
        Map<String, Object> rest = new LinkedHashMap<>(columns);
        for (Map.Entry<String, String> block : BLOCKS.entrySet()) {
            Map<String, Object> inside = take(rest, block.getKey());
            if (!inside.isEmpty()) {
                block(block.getValue(), inside);
            }
        }
        for (Map.Entry<String, Object> each : rest.entrySet()) {
            if (each.getKey().matches("(vertex|segment)_(tinable|visible)")) {
                out.field(each.getKey() + "_value", digit(each.getValue()));
            } else {
                out.field(
                        each.getKey(),
                        each.getKey().startsWith("time_") ? time(each.getValue()) : plain(each.getValue()));
            }
        }
    }

    void block(String keyword, Map<String, Object> fields) throws IOException {
        out.open(keyword);
        keywords(fields);
        out.end();
    }

    /** Removes the columns that have a prefix, and gives them without it. */
    static Map<String, Object> take(Map<String, Object> columns, String prefix) {
        Map<String, Object> taken = new LinkedHashMap<>();
        List.copyOf(columns.keySet()).stream()
                .filter(key -> key.startsWith(prefix))
                .forEach(key -> taken.put(key.substring(prefix.length()), columns.remove(key)));
        return taken;
    }

    static Object digit(Object flag) {
        return flag instanceof Boolean set ? Integer.valueOf(set ? 1 : 0) : plain(flag);
    }

    static Object plain(Object value) {
        if (value instanceof Float || value instanceof BigDecimal) {
            return Double.valueOf(value.toString());
        }
        return value instanceof Number || value instanceof Boolean ? value : AttributeValues.plainText(value);
    }

    private static String time(Object value) {
        String text = AttributeValues.plainText(value);
        try {
            return TIME.format(Instant.parse(text));
        } catch (DateTimeException notIso) {
            return text;
        }
    }

    void points(String keyword, List<Coordinate> points) throws IOException {
        out.open(keyword);
        for (Coordinate point : points) {
            out.point(point.getX(), point.getY(), point.getZ());
        }
        out.end();
    }
}
