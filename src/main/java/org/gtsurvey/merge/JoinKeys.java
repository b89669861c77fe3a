package org.gtsurvey.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.attributes.Schemas;

/**
 * Keeps apart the numbers that join our layers, by carrying each file's on from the highest of the files before it. A
 * column of the same name in anybody else's data is left alone.
 */
public final class JoinKeys {
    /** Each key, and the columns of which one stands beside it in every layer of ours that has it. */
    private static final Map<String, List<String>> COMPANIONS = Map.of(
            "string_id",
            List.of("string_type"),
            "traverse",
            List.of("error_h"),
            "passage",
            List.of("dist_left", "side", "ceiling"));

    private final Map<String, Integer> reached = new HashMap<>();

    /** The keys that a layer has. */
    public static List<String> of(SimpleFeatureType type) {
        return COMPANIONS.entrySet().stream()
                .filter(key -> type.indexOf(key.getKey()) >= 0
                        && List.of(Integer.class, Long.class)
                                .contains(type.getType(key.getKey()).getBinding()))
                .filter(key -> key.getValue().stream().anyMatch(column -> Schemas.has(type, column)))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Gives the offsets of the next file, which has these highest keys. */
    public Map<String, Integer> next(Map<String, Integer> highest) {
        Map<String, Integer> offsets = Map.copyOf(reached);
        highest.forEach((key, value) -> reached.merge(key, value, Math::addExact));
        return offsets;
    }
}
