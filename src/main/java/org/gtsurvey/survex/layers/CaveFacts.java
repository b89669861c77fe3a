package org.gtsurvey.survex.layers;

import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.gtsurvey.survex.format.Header;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.format.Style;

/** What a caver wants to know first about a file. */
final class CaveFacts {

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
        facts.put("extended_elevation", header.extended());

        double length = 0;
        for (SelectedSurvey.NamedLeg shot : survey.shots()) {
            Leg leg = shot.leg();
            length +=
                    leg.is(Leg.SURFACE | Leg.DUPLICATE | Leg.SPLAY) || leg.style() == Style.NOSURVEY ? 0 : leg.length();
        }
        IntSummaryStatistics heights = heights(survey);
        facts.put("surveyed_length", Math.round(length * 100) / 100.0);
        if (heights.getCount() > 0) {
            facts.put("lowest", heights.getMin() / 100.0);
            facts.put("highest", heights.getMax() / 100.0);
            facts.put("depth_range", ((double) heights.getMax() - heights.getMin()) / 100.0);
        }
        facts.put(
                "entrances",
                survey.stations().stream()
                        .filter(station -> station.is(Station.ENTRANCE))
                        .map(Station::name)
                        .toList());
        return facts;
    }

    /** The heights of the named underground stations, as cavern takes them. A file with no such stations gives the heights of the legs. */
    private static IntSummaryStatistics heights(SelectedSurvey survey) {
        IntSummaryStatistics heights = survey.stations().stream()
                .filter(station -> station.is(Station.UNDERGROUND) && !station.is(Station.ANONYMOUS))
                .mapToInt(station -> station.position().z())
                .summaryStatistics();
        return heights.getCount() > 0
                ? heights
                : survey.shots().stream()
                        .map(SelectedSurvey.NamedLeg::leg)
                        .filter(leg -> !leg.is(Leg.SURFACE | Leg.SPLAY))
                        .flatMapToInt(
                                leg -> IntStream.of(leg.from().z(), leg.to().z()))
                        .summaryStatistics();
    }
}
