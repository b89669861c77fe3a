package org.gtsurvey.style;

import java.util.Comparator;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Shortens the names of stations for a map. Each pattern matches a whole name and captures its label, in Java and in QGIS.
 *
 * <p>A file does not say which of its surveys are caves. So a survey is taken for an area if it holds all the entrances, or if
 * many of its parts have one, and a cave is the level below the last area in an entrance's name.
 */
final class StationNames {
    private static final int PARTS_OF_AN_AREA = 5;
    private static final int MAIN_CAVES = 15;

    private final String separator;
    private final String level;
    /** For each survey, with its last separator, the names one level down that lead to an entrance. */
    private final Map<String, Set<String>> parts = new TreeMap<>();

    private final Set<String> entrances = new TreeSet<>();
    /** How many stations each survey has, by its name with a last separator. */
    private final SortedMap<String, Integer> stations = new TreeMap<>();

    StationNames(String separator) {
        this.separator = separator;
        this.level = "[^" + Pattern.quote(separator) + "]*";
    }

    void addStation(String name) {
        stations.merge(name.substring(0, name.lastIndexOf(separator) + 1), 1, Integer::sum);
    }

    void addEntrance(String name) {
        entrances.add(name);
        String survey = "";
        for (String part : name.split(Pattern.quote(separator), -1)) {
            parts.computeIfAbsent(survey, unused -> new HashSet<>()).add(part);
            survey += part + separator;
        }
    }

    String lastName() {
        return "^(?:.*" + Pattern.quote(separator) + ")?(.*)$";
    }

    /** With no entrances to learn from, the label is a name's last two levels. */
    String caveName() {
        String next = level + Pattern.quote(separator);
        if (entrances.isEmpty()) {
            return "^(?:" + next + ")*?(" + next + level + ")$";
        }
        String areas = parts.keySet().stream()
                .filter(this::isArea)
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        // A station's number names no cave, so the survey that holds it is used even if that is an area.
        return "^(?:(?:" + areas + ")(?=\\D|" + next + "))?(" + level + ").*$";
    }

    /** Captures nothing but at one entrance each of the caves with most stations, as a map of a region has room for no more. */
    String mainCaveName() {
        Pattern caveName = Pattern.compile(caveName());
        Map<String, String> entranceByCave = new TreeMap<>();
        for (String entrance : entrances) {
            Matcher cave = caveName.matcher(entrance);
            if (cave.matches()) {
                entranceByCave.merge(
                        entrance.substring(0, cave.end(1)),
                        entrance,
                        (one, other) -> other.length() < one.length() ? other : one);
            }
        }
        return entranceByCave.keySet().stream()
                .sorted(Comparator.comparingInt(this::size).reversed())
                .limit(MAIN_CAVES)
                .map(cave -> Pattern.quote(entranceByCave.get(cave)))
                .collect(Collectors.joining("|", "^(?=(?:", ")$)" + caveName + "|^.+$"));
    }

    private int size(String cave) {
        return stations.subMap(cave + separator, cave + separator + Character.MAX_VALUE).values().stream()
                .mapToInt(count -> count)
                .sum();
    }

    private boolean isArea(String survey) {
        return parts.getOrDefault(survey, Set.of()).size() >= PARTS_OF_AN_AREA
                || (entrances.size() > 1 && entrances.stream().allMatch(name -> name.startsWith(survey)));
    }
}
