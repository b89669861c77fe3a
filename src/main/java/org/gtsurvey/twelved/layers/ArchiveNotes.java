package org.gtsurvey.twelved.layers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.merge.SourceNotes;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.json.JsonReader;
import org.gtsurvey.support.json.JsonText;
import org.gtsurvey.twelved.format.Archive;
import org.gtsurvey.twelved.format.AttributeType;
import org.gtsurvey.twelved.format.Settings;
import org.gtsurvey.twelved.format.Tin;
import org.gtsurvey.twelved.format.Values;
import org.jspecify.annotations.Nullable;

/**
 * What one archive noted of one of its layers: the facts that no column holds, and that are needed to write the archive again.
 * Notes are text in the user data of the layer's type, so a GeoPackage keeps them. Other formats lose them.
 */
public final class ArchiveNotes {
    /** The columns that are no user's attributes. */
    static final String OWN_COLUMNS = "12d.ownColumns";

    /** Each {@link AttributeColumn} in order, as a list of its two names. Earlier releases did not note these. */
    static final String ATTRIBUTE_COLUMNS = "12d.attributeColumns";

    /** The columns of attributes that belong to vertices, segments or fittings, and not to their strings. */
    static final String PART_COLUMNS = "12d.partColumns";

    /** The {@link Spellings} of the type of each attribute, by its name. */
    static final String TYPES = "12d.types";

    /** The spellings that {@link DrainageNotes} keeps. */
    static final String DRAINAGE = "12d.drainage";

    /** The arcs that {@link DrainageNotes} keeps. */
    static final String DRAIN_ARCS = "12d.drainageArcs";

    /** The numbers of the strings whose segments have their own diameters or culverts, as the keys of a map. */
    static final String SIZED_BY_SEGMENT = "12d.sizedBySegment";

    private static final String PROJECT = "12d.project";
    private static final String EMPTY_MODELS = "12d.emptyModels";
    private static final String TINS = "12d.tins";

    /** Earlier releases noted only some of the columns that were keywords, with spaces between. */
    private static final String SOME_KEYWORDS = "12d.keywords";

    /**
     * What the rows of a tin do not say of it.
     *
     * @param colour the colour of triangles that have none of their own
     * @param members the tins that a super tin names, which may be super tins too
     */
    public record NotedTin(String colour, List<String> members) {}

    /** The name of a column, and that of the user's attribute which it holds. */
    public record AttributeColumn(String name, String attribute) {}

    private final SourceNotes source;
    private final Map<String, Optional<Object>> parsed = new HashMap<>();

    private ArchiveNotes(SourceNotes source) {
        this.source = source;
    }

    /**
     * The notes for the rows of each {@code source_file} of a layer. Those under the empty label are for any other row, and
     * in a merged layer say only which columns the archives had.
     */
    public static Map<String, ArchiveNotes> of(SimpleFeatureType type) {
        Map<String, ArchiveNotes> all = new LinkedHashMap<>();
        SourceNotes.of(type).forEach((label, source) -> all.put(label, new ArchiveNotes(source)));
        if (!all.containsKey("")) {
            Map<String, String> common = new HashMap<>();
            for (String note : List.of(OWN_COLUMNS, ATTRIBUTE_COLUMNS)) {
                if (all.values().stream().allMatch(notes -> notes.source.notes().containsKey(note))) {
                    common.put(
                            note,
                            json(all.values().stream()
                                    .flatMap(notes -> notes.items(note).stream())
                                    .distinct()
                                    .toList()));
                }
            }
            all.put("", new ArchiveNotes(new SourceNotes(common, Map.of())));
        }
        return all;
    }

    /** Gives the layers of an archive the notes that concern the whole of it. Only the models that were asked for are noted. */
    public static void describe(Archive archive, Predicate<String> keepsModel, List<LayerTable<?>> layers) {
        Map<String, Object> emptyModels = new LinkedHashMap<>();
        archive.models().forEach((name, attributes) -> {
            if (keepsModel.test(name)) {
                emptyModels.put(name, listed(attributes));
            }
        });
        archive.strings().forEach(string -> emptyModels.remove(string.settings().model()));
        Map<String, Object> tins = new LinkedHashMap<>();
        for (Tin tin : archive.tins()) {
            Settings settings = tin.settings();
            emptyModels.remove(settings.model());
            if (keepsModel.test(settings.model())) {
                tins.putIfAbsent(
                        tin.name().toLowerCase(Locale.ROOT),
                        Stream.concat(Stream.of(settings.colour()), tin.members().stream())
                                .toList());
            }
        }
        Map<String, String> notes = Map.of(PROJECT, json(listed(archive.project())), EMPTY_MODELS, json(emptyModels));
        for (LayerTable<?> layer : layers) {
            layer.userData(notes).userData(layer.role().isSurface() ? Map.of(TINS, json(tins)) : Map.of());
        }
    }

    static String json(Object value) {
        return JsonText.append(new StringBuilder(), value).toString();
    }

    /** Whether it is known which columns the layer was made with. If not, that has to be guessed from their names. */
    public boolean listsColumns() {
        return source.notes().containsKey(OWN_COLUMNS);
    }

    /** Whether a column is noted as one that the layer always has, or as a keyword. Merging may have changed the case of its name. */
    public boolean isOwn(String column) {
        return listsColumns()
                ? list(OWN_COLUMNS).stream().anyMatch(column::equalsIgnoreCase)
                : List.of(source.notes().getOrDefault(SOME_KEYWORDS, "").split(" "))
                        .contains(column);
    }

    public boolean listsAttributeColumns() {
        return source.notes().containsKey(ATTRIBUTE_COLUMNS);
    }

    /** The columns that the reader made for users' attributes, in order. */
    public List<AttributeColumn> attributeColumns() {
        return items(ATTRIBUTE_COLUMNS).stream()
                .flatMap(item -> item instanceof List<?> names && names.size() == 2
                        ? Stream.of(new AttributeColumn(String.valueOf(names.get(0)), String.valueOf(names.get(1))))
                        : Stream.empty())
                .toList();
    }

    public boolean isOfPart(String column) {
        return list(PART_COLUMNS).stream().anyMatch(column::equalsIgnoreCase);
    }

    boolean isSizedBySegment(int stringId) {
        return map(SIZED_BY_SEGMENT).containsKey(String.valueOf(originalId(stringId)));
    }

    /** The number that a string had in its archive, before any merging. */
    public int originalId(int stringId) {
        return stringId - source.keyOffsets().getOrDefault("string_id", 0);
    }

    /** The types of attributes. An element is a string's {@linkplain #originalId number} or a tin's name, and a case is a {@linkplain AttributeType#plain value}. */
    public Spellings types() {
        return new Spellings(map(TYPES));
    }

    public Values project() {
        return values(value(PROJECT));
    }

    /** The attributes of the models that hold no string and no tin. */
    public Map<String, Values> emptyModels() {
        Map<String, Values> models = new LinkedHashMap<>();
        map(EMPTY_MODELS).forEach((name, attributes) -> models.put(name.toString(), values(attributes)));
        return models;
    }

    public boolean listsTins() {
        return source.notes().containsKey(TINS);
    }

    /** Empty if no tin of that name was read into the layers. */
    public Optional<NotedTin> tin(String name) {
        if (!(map(TINS).get(name.toLowerCase(Locale.ROOT)) instanceof List<?> facts) || facts.isEmpty()) {
            return Optional.empty();
        }
        List<String> texts = facts.stream().map(String::valueOf).toList();
        return Optional.of(new NotedTin(texts.get(0), texts.subList(1, texts.size())));
    }

    /** Each attribute as its name, its type and its value in text, as JSON has too few types of number. */
    private static List<List<String>> listed(Values attributes) {
        return IntStream.range(0, attributes.size())
                .mapToObj(i -> Stream.of(attributes.name(i), AttributeType.of(attributes.value(i)), attributes.value(i))
                        .filter(Objects::nonNull)
                        .map(Object::toString)
                        .toList())
                .toList();
    }

    private static Values values(@Nullable Object listed) {
        Values.Builder values = new Values.Builder();
        for (Object each : listed instanceof List<?> list ? list : List.of()) {
            if (each instanceof List<?> parts && parts.size() >= 2) {
                values.add(
                        String.valueOf(parts.get(0)),
                        AttributeType.named(String.valueOf(parts.get(1)))
                                .filter(type -> parts.size() > 2)
                                .flatMap(type -> type.exactly(String.valueOf(parts.get(2))))
                                .orElse(null));
            }
        }
        return values.build();
    }

    private @Nullable Object value(String note) {
        return parsed.computeIfAbsent(
                        note,
                        key -> Optional.ofNullable(source.notes().get(key)).map(JsonReader::valueOrNull))
                .orElse(null);
    }

    Map<?, ?> map(String note) {
        return value(note) instanceof Map<?, ?> map ? map : Map.of();
    }

    private List<String> list(String note) {
        return items(note).stream().map(String::valueOf).toList();
    }

    private List<?> items(String note) {
        return value(note) instanceof List<?> list ? list : List.of();
    }
}
