package org.gtsurvey.survex.layers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.gtsurvey.survex.format.Header;
import org.gtsurvey.survex.format.Station;

/** What a caver wants to know first about a file, or about several. */
public final class CaveFacts {

    private static final String EXTENDED = "extended_elevation";
    private static final String LENGTH = "surveyed_length";
    private static final String LOWEST = "lowest";
    private static final String HIGHEST = "highest";
    private static final String DEPTH = "depth_range";

    /**
     * One of several files.
     *
     * @param label the file's name
     * @param facts what the file says of itself
     * @param placed whether the cave is on the map, so that its heights can be compared with those of another
     */
    public record Member(String label, Map<String, Object> facts, boolean placed) {
        private boolean isPlan() {
            return Boolean.FALSE.equals(facts.get(EXTENDED));
        }
    }

    private CaveFacts() {}

    static Map<String, Object> of(String title, SelectedSurvey survey) {
        Header header = survey.cave().header();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("title", title);
        facts.put("version", header.version());
        header.time().ifPresent(time -> facts.put("timestamp", time));
        if (!header.crs().isEmpty()) {
            facts.put("crs_text", header.crs());
        }
        facts.put("separator", String.valueOf(header.separator()));
        facts.put(EXTENDED, header.extended());

        SurveyFigures figures = new SurveyFigures();
        survey.shots().forEach(shot -> figures.add(shot.leg()));
        survey.stations().forEach(figures::add);
        facts.put(LENGTH, figures.length());
        if (!Double.isNaN(figures.depth())) {
            facts.put(LOWEST, figures.lowest());
            facts.put(HIGHEST, figures.highest());
            facts.put(DEPTH, figures.depth());
        }
        facts.put(
                "entrances",
                survey.stations().stream()
                        .filter(station -> station.is(Station.ENTRANCE))
                        .map(Station::name)
                        .toList());
        return facts;
    }

    /**
     * Lists the length and depth of each file, and gives their total. Depths do not add up: the total depth runs from
     * the highest station to the lowest, and is unknown if a cave has heights of its own.
     */
    public static Map<String, Object> ofSeveral(List<Member> files) {
        // An extended elevation is a second drawing of a cave, which its plan counts already.
        List<Member> plans = files.stream().filter(Member::isPlan).toList();
        List<Member> counted = plans.isEmpty() ? files : plans;
        List<Member> withDepth =
                counted.stream().filter(file -> file.facts().containsKey(DEPTH)).toList();

        Map<String, Object> total = new LinkedHashMap<>();
        if (plans.isEmpty()) {
            total.put(EXTENDED, true);
        }
        total.put("caves", counted.stream().map(CaveFacts::entry).toList());
        total.put(LENGTH, Math.round(figures(counted, LENGTH).sum() * 100) / 100.0);
        if (withDepth.size() == 1 || (!withDepth.isEmpty() && withDepth.stream().allMatch(Member::placed))) {
            double lowest = figures(withDepth, LOWEST).min().orElseThrow();
            double highest = figures(withDepth, HIGHEST).max().orElseThrow();
            total.put(LOWEST, lowest);
            total.put(HIGHEST, highest);
            total.put(DEPTH, Math.round((highest - lowest) * 100) / 100.0);
        }
        return total;
    }

    private static Map<String, Object> entry(Member file) {
        Map<String, Object> entry = new LinkedHashMap<>(Map.of("file", file.label()));
        entry.putAll(file.facts());
        entry.keySet().retainAll(List.of("file", "title", LENGTH, LOWEST, HIGHEST, DEPTH));
        return entry;
    }

    private static DoubleStream figures(List<Member> files, String key) {
        return files.stream().mapToDouble(file ->
                (Double) Objects.requireNonNull(file.facts().get(key)));
    }
}
