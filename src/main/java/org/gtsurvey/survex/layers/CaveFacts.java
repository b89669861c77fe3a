package org.gtsurvey.survex.layers;

import java.util.LinkedHashMap;
import java.util.LongSummaryStatistics;
import java.util.Map;
import org.gtsurvey.survex.format.Header;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Station;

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
        LongSummaryStatistics heights = new LongSummaryStatistics();
        for (SelectedSurvey.NamedLeg shot : survey.shots()) {
            Leg leg = shot.leg();
            length += leg.is(Leg.SURFACE | Leg.DUPLICATE | Leg.SPLAY) ? 0 : leg.length();
            if (!leg.is(Leg.SURFACE | Leg.SPLAY)) {
                heights.accept(leg.from().z());
                heights.accept(leg.to().z());
            }
        }
        facts.put("surveyed_length", Math.round(length * 100) / 100.0);
        if (heights.getCount() > 0) {
            facts.put("lowest", heights.getMin() / 100.0);
            facts.put("highest", heights.getMax() / 100.0);
            facts.put("depth_range", (heights.getMax() - heights.getMin()) / 100.0);
        }
        facts.put(
                "entrances",
                survey.stations().stream()
                        .filter(station -> station.is(Station.ENTRANCE))
                        .map(Station::name)
                        .toList());
        return facts;
    }
}
