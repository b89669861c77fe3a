package org.gtsurvey.survex.layers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Position;

/** Says which surveys hold a survey or a leg. The whole file is the survey with the empty name. */
final class SurveyTree {
    private final Cave cave;

    /** The surveys that have a station at each position. Only a file before v3 needs them. */
    private final Map<Position, Set<String>> surveysAt = new HashMap<>();

    SurveyTree(Cave cave) {
        this.cave = cave;
        for (int i = 0; cave.header().number() < 3 && i < cave.stationCount(); i++) {
            if (cave.isNamed(i)) {
                surveysAt
                        .computeIfAbsent(cave.position(i), position -> new LinkedHashSet<>())
                        .addAll(lineage(cave.station(i).survey(cave.header().separator())));
            }
        }
    }

    /** Gives a survey, then its parent, and so on up to the whole file. */
    List<String> lineage(String survey) {
        List<String> names = new ArrayList<>();
        for (int end = survey.length();
                end > 0;
                end = survey.lastIndexOf(cave.header().separator(), end - 1)) {
            names.add(survey.substring(0, end));
        }
        names.add("");
        return names;
    }

    /**
     * Gives the survey that a leg is directly in. A file before v3 does not say, so there it is the lowest survey that
     * has a station at both ends, under any of their equated names. An end with no name is not considered.
     */
    String surveyOf(Leg leg) {
        if (surveysAt.isEmpty()) {
            return leg.survey();
        }
        Set<String> from = surveysAt.getOrDefault(leg.from(), surveysAt.getOrDefault(leg.to(), Set.of()));
        Set<String> to = surveysAt.getOrDefault(leg.to(), from);
        return (from.size() < to.size() ? from : to)
                .stream()
                        .filter(survey -> from.contains(survey) && to.contains(survey))
                        .max(Comparator.comparingInt(survey -> lineage(survey).size()))
                        .orElse("");
    }
}
