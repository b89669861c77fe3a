package org.gtsurvey.survex.layers;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.gtsurvey.survex.format.Cave;
import org.jspecify.annotations.Nullable;

/**
 * Named stations that share a position, as equated ones do.
 *
 * <p>A leg takes the one directly in its survey; else the one that shares the most levels with its survey; and of
 * equals, the first in the file. Names are kept sorted and answers remembered, so that thousands of stations at one
 * place cost no more each than two.
 */
final class CoincidentStations {

    private final Cave cave;
    private final char separator;
    private final NavigableMap<String, Integer> byName = new TreeMap<>();
    private final Map<String, Integer> bySurvey = new HashMap<>();
    private final Map<String, Integer> byPrefix = new HashMap<>();

    CoincidentStations(Cave cave, int first) {
        this.cave = cave;
        this.separator = cave.header().separator();
        add(first);
    }

    /** Gives the first station here with the same name, which may be the new one. */
    int add(int station) {
        bySurvey.putIfAbsent(cave.station(station).survey(separator), station);
        return byName.computeIfAbsent(cave.name(station), name -> station);
    }

    int best(String survey) {
        Integer direct = bySurvey.get(survey);
        if (direct != null) {
            return direct;
        }
        // In sorted order, the longest match is next to where the survey would stand.
        String inside = survey + separator;
        int shared = Math.max(
                sharedLevels(inside, byName.floorKey(inside)), sharedLevels(inside, byName.ceilingKey(inside)));
        return byPrefix.computeIfAbsent(
                inside.substring(0, shared),
                start -> byName.tailMap(start).entrySet().stream()
                        .takeWhile(entry -> entry.getKey().startsWith(start))
                        .mapToInt(Map.Entry::getValue)
                        .min()
                        .orElseThrow());
    }

    /** The length of the whole levels, each with its separator, that start both. */
    private int sharedLevels(String one, @Nullable String other) {
        int same = 0;
        while (other != null
                && same < Math.min(one.length(), other.length())
                && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        return one.lastIndexOf(separator, same - 1) + 1;
    }
}
