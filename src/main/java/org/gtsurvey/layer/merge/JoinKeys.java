package org.gtsurvey.layer.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.Role;

/**
 * Keeps apart the numbers that join our layers, by carrying each file's on from the highest of the files before it.
 */
public final class JoinKeys {

    private final Map<String, Integer> reached = new HashMap<>();

    /** The keys that a layer has. */
    public static List<String> of(SimpleFeatureType type) {
        return Role.of(type).keys().stream()
                .filter(key -> type.indexOf(key) >= 0
                        && List.of(Integer.class, Long.class)
                                .contains(type.getType(key).getBinding()))
                .toList();
    }

    /** Gives the offsets of the next file, which has these highest keys. */
    public Map<String, Integer> next(Map<String, Integer> highest) {
        Map<String, Integer> offsets = Map.copyOf(reached);
        highest.forEach((key, value) -> reached.merge(key, value, Math::addExact));
        return offsets;
    }
}
