package org.gtsurvey.twelved.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.layer.merge.MergedSchema;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.Schemas;
import org.gtsurvey.support.json.JsonReader;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.AttributeType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveNotes;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.gtsurvey.twelved.layers.Spellings;
import org.locationtech.jts.geom.Geometry;

/** What each attribute of a table becomes in an archive: a keyword, a user's attribute, or one of the model's. */
final class ExportColumns {
    /** Whose a user's attribute is. Without notes, that is known only for models and where two owners use one name. */
    enum Owner {
        UNSAID,
        MODEL,
        PART
    }

    /** A user's attribute. Its types are noted under {@code notedName}, which it had before any renaming. */
    record Mapped(int index, String name, Owner owner, String notedName) {
        Mapped(int index, String name, Owner owner) {
            this(index, name, owner, name);
        }
    }

    /** What the columns mean in the rows of one file. A column of a merged layer may be a keyword in one file and an attribute in another. */
    private static final class Meanings {
        final ArchiveNotes notes;
        final List<Mapped> mapped = new ArrayList<>();
        final BitSet attributes = new BitSet();
        final Map<String, Integer> keywords = new LinkedHashMap<>();
        int overflow = -1;

        Meanings(ArchiveNotes notes) {
            this.notes = notes;
        }
    }

    private static final List<String> PART_PREFIXES = List.of("vertex_", "segment_", "pit_", "pipe_", "connection_");

    final Layer table;
    /** Foreign, unless it is one of an archive's. */
    final Role layer;

    private final Warnings warnings;
    private final Map<String, Meanings> byFile = new LinkedHashMap<>();
    private final RenamedColumns renames;
    private final Meanings otherwise;
    private final int sourceFile;
    private final int model;
    private final int name;
    private final int colour;

    ExportColumns(Layer table, boolean tin, Warnings warnings) {
        this.table = table;
        this.layer = table.role() instanceof ArchiveRole own ? own : Role.FOREIGN;
        this.warnings = warnings;
        model = find("model");
        name = tin ? find("tin", "name") : find("string_name", "string_nam", "name");
        colour = find("colour", "color");
        sourceFile = Schemas.indexOf(table.type(), MergedSchema.SOURCE_FILE);
        Map<String, ArchiveNotes> files = ArchiveNotes.of(table.type());
        renames = new RenamedColumns(Schemas.columns(table.type()), files.values(), warnings);
        files.forEach((file, notes) -> byFile.put(file, meanings(notes)));
        otherwise = Objects.requireNonNull(byFile.get(""));
    }

    private Meanings meanings(ArchiveNotes notes) {
        Meanings meanings = new Meanings(notes);
        Set<Integer> taken = new HashSet<>(List.of(model, name, colour));
        if (layer instanceof ArchiveRole role) {
            Stream.concat(
                            role.fixedColumns().stream().filter(column -> !notes.listsColumns() || notes.isOwn(column)),
                            Stream.of(MergedSchema.SOURCE_FILE))
                    .map(column -> Schemas.indexOf(table.type(), column))
                    .filter(index -> index >= 0 && table.type().getType(index).getDescription() == null)
                    .forEach(taken::add);
        }
        KeywordColumns own = new KeywordColumns(table.type(), layer, notes);
        for (Column column : Schemas.columns(table.type())) {
            int index = table.type().indexOf(column.name());
            if (taken.contains(index) || Geometry.class.isAssignableFrom(column.type())) {
                continue;
            }
            Optional<String> keyword = own.keyword(column);
            if (layer != Role.FOREIGN
                    && column.name().equals("attributes")
                    && column.originalName() == null
                    && (keyword.isPresent() || !notes.listsColumns())) {
                meanings.overflow = index;
            } else if (keyword.isPresent()) {
                meanings.keywords.put(keyword.get(), index);
            } else {
                meanings.mapped.add(map(index, column, notes));
                meanings.attributes.set(index);
            }
        }
        return meanings;
    }

    private Meanings meanings(SimpleFeature feature) {
        return byFile.size() == 1 ? otherwise : byFile.getOrDefault(text(feature, sourceFile, ""), otherwise);
    }

    /** The notes of the file that a row came from. */
    ArchiveNotes notes(SimpleFeature feature) {
        return meanings(feature).notes;
    }

    List<ArchiveNotes> allNotes() {
        return byFile.values().stream().map(meanings -> meanings.notes).toList();
    }

    private Mapped map(int index, Column column, ArchiveNotes notes) {
        String local = column.name();
        String original = column.originalName();
        Optional<RenamedColumns.Past> past = notes.listsAttributeColumns()
                ? renames.past(local)
                : Optional.of(new RenamedColumns.Past(local, false))
                        .filter(guess -> original != null && isMadeFrom(local, original));
        String made = past.map(RenamedColumns.Past::name).orElse(local);
        Owner noted = notes.isOfPart(made) ? Owner.PART : Owner.UNSAID;
        // Another store's description is a remark, unless the column was made for an attribute of that name.
        if (original == null || past.isEmpty()) {
            boolean ofModel = layer != Role.FOREIGN && !notes.listsColumns() && local.startsWith("model_");
            return ofModel
                    ? new Mapped(index, local.substring("model_".length()), Owner.MODEL)
                    : new Mapped(index, local, noted);
        }
        Predicate<String> begins = prefix -> made.startsWith(UniqueNames.safe(prefix + original));
        Owner owner =
                begins.test("model_") ? Owner.MODEL : PART_PREFIXES.stream().anyMatch(begins) ? Owner.PART : noted;
        String newName = owner == Owner.MODEL ? local.replaceFirst("^model_(?=.)", "") : local;
        return new Mapped(index, past.get().renamed() ? newName : original, owner, original);
    }

    /** Guesses whether a column still has the name that the reader gave it, for a layer whose notes do not list those names. */
    private static boolean isMadeFrom(String column, String original) {
        return Stream.concat(Stream.of("", "model_"), PART_PREFIXES.stream())
                .map(prefix -> UniqueNames.safe(prefix + original))
                .anyMatch(made -> column.startsWith(made)
                        && column.substring(made.length()).matches("(_\\d*)*"));
    }

    private int find(String... names) {
        for (String wanted : names) {
            for (int i = 0; i < table.type().getAttributeCount(); i++) {
                if (table.type().getDescriptor(i).getLocalName().equalsIgnoreCase(wanted)) {
                    return i;
                }
            }
        }
        return -1;
    }

    private static String text(SimpleFeature feature, int column, String otherwise) {
        String text = column < 0 ? "" : Objects.toString(feature.getAttribute(column), "");
        return text.isBlank() ? otherwise : text;
    }

    String model(SimpleFeature feature) {
        return text(feature, model, table.type().getTypeName());
    }

    String name(SimpleFeature feature, String otherwise) {
        return text(feature, name, otherwise);
    }

    String colour(SimpleFeature feature) {
        return text(feature, colour, "red");
    }

    /** Those that have a value, in a map that the caller may change. */
    Map<String, Object> keywords(SimpleFeature feature) {
        Map<String, Object> values = new LinkedHashMap<>();
        meanings(feature)
                .keywords
                .forEach((keyword, index) -> Optional.ofNullable(feature.getAttribute(index))
                        .ifPresent(value -> values.put(keyword, value)));
        return values;
    }

    /** Whether a column is a user's attribute, and so does not mean what ours of that name would. */
    boolean isAttribute(SimpleFeature feature, String column) {
        BitSet attributes = meanings(feature).attributes;
        int index = attributes.isEmpty() ? -1 : Schemas.indexOf(table.type(), column);
        return index >= 0 && attributes.get(index);
    }

    /** Whether the reader made a column for an attribute of strings. One that a user added has no description. */
    boolean repeatsStrings(SimpleFeature feature, Mapped column) {
        return column.owner() == Owner.UNSAID
                && notes(feature).listsColumns()
                && table.type().getType(column.index()).getDescription() != null;
    }

    /** Describes a renamed column by its attribute's new name, so that the old name does not pass for it when read back. */
    Column asWritten(SimpleFeature feature, Column column) {
        int index = table.type().indexOf(column.name());
        return meanings(feature).mapped.stream()
                .filter(each -> each.index() == index && !each.name().equals(each.notedName()))
                .findFirst()
                .map(renamed -> new Column(column.name(), column.type(), renamed.name()))
                .orElse(column);
    }

    boolean hasAttribute(String original) {
        return byFile.values().stream()
                .flatMap(meanings -> meanings.mapped.stream())
                .anyMatch(column ->
                        column.owner() == Owner.UNSAID && column.name().equals(original));
    }

    Values attributes(SimpleFeature feature, Predicate<Mapped> wanted) {
        Values.Builder values = new Values.Builder();
        Meanings meanings = meanings(feature);
        for (Mapped column : meanings.mapped) {
            Object value = feature.getAttribute(column.index());
            if (value != null && wanted.test(column)) {
                values.add(column.name(), typed(value, column, feature));
            }
        }
        overflow(text(feature, meanings.overflow, "")).forEach((key, value) -> {
            String spelt = key.toString().replaceFirst(" \\(\\d+\\)$", "");
            Mapped column = new Mapped(
                    meanings.overflow,
                    spelt.replaceFirst("^model_", ""),
                    spelt.startsWith("model_") ? Owner.MODEL : Owner.UNSAID);
            if (value != null && wanted.test(column)) {
                values.add(column.name(), typed(value, column, feature));
            }
        });
        return values.build();
    }

    /** The attributes that were too many for columns. */
    private static Map<?, ?> overflow(String json) {
        if (json.isEmpty()) {
            return Map.of();
        }
        return JsonReader.valueOrNull(json) instanceof Map<?, ?> values ? values : Map.of("attributes", json);
    }

    /** A value in the type that its archive gave it, if that is noted and can still hold it. */
    private Object typed(Object value, Mapped column, SimpleFeature feature) {
        Object converted = convert(value, column, feature);
        ArchiveNotes notes = notes(feature);
        if (layer == Role.FOREIGN || !notes.listsColumns()) {
            return converted;
        }
        Object element = layer.isSurface()
                ? name(feature, "")
                : (Object) notes.originalId((int) AttributeValues.number(feature, "string_id"));
        Spellings types = notes.types();
        if (types.isIncomplete(column.notedName())) {
            warnings.addOnce(column.name()
                    + ": too many values differ in type to record each, so some were written in another type");
        }
        return types.of(column.notedName(), element, () -> AttributeType.plain(converted))
                .flatMap(AttributeType::named)
                .flatMap(type -> type.exactly(converted))
                .orElse(converted);
    }

    private Object convert(Object value, Mapped column, SimpleFeature feature) {
        if (value instanceof String) {
            return value;
        }
        if (value instanceof Long whole && whole != whole.intValue()) {
            return layer == Role.FOREIGN
                    ? warned(value, "whole numbers past 32 bits were written as uid attributes", column, feature)
                    : value;
        }
        if (value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte) {
            return ((Number) value).intValue();
        }
        if (value instanceof Number number && !(value instanceof BigInteger)) {
            if (Double.isInfinite(number.doubleValue())) {
                return warned(Double.NaN, "an infinite number was written as null", column, feature);
            }
            return value instanceof Double ? value : Double.valueOf(number.toString());
        }
        if (value instanceof Boolean flag) {
            return warned(flag ? 1 : 0, "true and false were written as 1 and 0", column, feature);
        }
        return warned(
                AttributeValues.plainText(value),
                "values of a type that 12d lacks were written as text",
                column,
                feature);
    }

    private Object warned(Object value, String message, Mapped column, SimpleFeature feature) {
        warnings.accept(column.name() + ": " + message, feature.getID());
        return value;
    }
}
