package org.gtsurvey.survex.layers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.survex.format.Station;
import org.locationtech.jts.geom.Point;

/** One point for each survey at every level, with figures that include the surveys below it. */
final class SurveysLayer {

    private record Row(String survey, String parent, int level, SurveyFigures figures) {}

    private SurveysLayer() {}

    static LayerTable<?> of(SelectedSurvey selected) {
        return LayerTable.of(
                        "surveys",
                        Point.class,
                        rows(selected),
                        row -> StationsLayer.point(row.figures().place()))
                .role(CaveRole.SURVEYS)
                .text("survey", row -> SelectedSurvey.orNull(row.survey()))
                .text("parent", row -> SelectedSurvey.orNull(row.parent()))
                .integer("level", Row::level)
                .number("length", row -> row.figures().length())
                .number("depth", row -> row.figures().depth())
                .number("highest", row -> row.figures().highest())
                .number("lowest", row -> row.figures().lowest())
                .integer("entrances", row -> row.figures().entrances())
                .date("date_from", row -> LegsLayer.first(row.figures().dates()))
                .date("date_to", row -> LegsLayer.last(row.figures().dates()));
    }

    /** The surveys above a selected one get no row, because their figures would be those of a part. */
    private static List<Row> rows(SelectedSurvey selected) {
        SurveyTree tree = new SurveyTree(selected.cave());
        Map<String, Row> rows = new TreeMap<>();
        Map<String, List<Row>> holders = new HashMap<>();
        Function<String, List<Row>> findHolders = survey -> tree.lineage(survey).stream()
                .filter(selected::keepsSurvey)
                .map(name -> rows.computeIfAbsent(name, unused -> newRow(tree.lineage(name))))
                .toList();
        for (SelectedSurvey.NamedLeg shot : selected.shots()) {
            holders.computeIfAbsent(tree.surveyOf(shot.leg()), findHolders)
                    .forEach(row -> row.figures().add(shot.leg()));
        }
        for (Station station : selected.stations()) {
            holders.computeIfAbsent(station.survey(selected.cave().header().separator()), findHolders)
                    .forEach(row -> row.figures().add(station));
        }
        return List.copyOf(rows.values());
    }

    private static Row newRow(List<String> lineage) {
        int level = lineage.size() - 1;
        return new Row(lineage.get(0), level == 0 ? "" : lineage.get(1), level, new SurveyFigures());
    }
}
