package org.gtsurvey.layer.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.support.json.JsonReader;
import org.gtsurvey.support.json.JsonText;

/**
 * The notes that one file made of its layer. Files seldom agree on their notes, so a merged layer keeps those of each file
 * apart, as text that a GeoPackage can store.
 *
 * @param notes the entries of the layer's user data that are text
 * @param keyOffsets what merging has added to each of the file's {@link JoinKeys}
 */
public record SourceNotes(Map<String, String> notes, Map<String, Integer> keyOffsets) {
    /** A file's label follows this in the name of its note. */
    private static final String SOURCE = "gtsurvey.source:";

    /** The notes of each file in a layer, by its {@code source_file}. A layer that was never merged has one entry, with an empty label. */
    public static Map<String, SourceNotes> of(SimpleFeatureType type) {
        Map<String, String> own = texts(type.getUserData());
        Map<String, SourceNotes> sources = new TreeMap<>();
        own.forEach((key, text) -> {
            if (key.startsWith(SOURCE)) {
                sources.put(key.substring(SOURCE.length()), parse(text));
            }
        });
        return sources.isEmpty() ? Map.of("", new SourceNotes(own, Map.of())) : sources;
    }

    /** The entries for the user data of a merged layer. There are none if no file has notes. */
    static Map<String, String> merged(List<MergedSchema.Origin> origins) {
        Map<String, SourceNotes> sources = new HashMap<>();
        for (MergedSchema.Origin origin : origins) {
            of(origin.type())
                    .forEach((label, source) -> sources.putIfAbsent(
                            label.isEmpty() ? origin.label() : label, source.movedOn(origin.keyOffsets())));
        }
        Map<String, String> entries = new HashMap<>();
        if (sources.values().stream().anyMatch(source -> !source.notes.isEmpty())) {
            sources.forEach((label, source) -> entries.put(
                    SOURCE + label,
                    JsonText.append(new StringBuilder(), List.of(source.notes, source.keyOffsets))
                            .toString()));
        }
        return entries;
    }

    private SourceNotes movedOn(Map<String, Integer> more) {
        Map<String, Integer> offsets = new TreeMap<>(keyOffsets);
        more.forEach((key, offset) -> offsets.merge(key, offset, Integer::sum));
        return new SourceNotes(notes, offsets);
    }

    private static SourceNotes parse(String json) {
        Map<String, Integer> offsets = new TreeMap<>();
        if (JsonReader.valueOrNull(json) instanceof List<?> pair
                && pair.size() == 2
                && pair.get(0) instanceof Map<?, ?> notes
                && pair.get(1) instanceof Map<?, ?> keys) {
            keys.forEach((key, offset) -> offsets.put(key.toString(), offset instanceof Integer whole ? whole : 0));
            return new SourceNotes(texts(notes), offsets);
        }
        return new SourceNotes(Map.of(), offsets);
    }

    private static Map<String, String> texts(Map<?, ?> entries) {
        Map<String, String> texts = new TreeMap<>();
        entries.forEach((key, value) -> {
            if (key instanceof String name && value instanceof String text) {
                texts.put(name, text);
            }
        });
        return texts;
    }
}
