package org.gtsurvey.survex.layers;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.jspecify.annotations.Nullable;

/** A cave as layers. */
public final class CaveLayers {
    private final SelectedSurvey survey;
    private final PlacedSections sections;

    /** If a survey is named, the layers hold only that survey and the surveys below it. */
    public CaveLayers(Cave cave, @Nullable String surveyName, Warnings warnings) {
        this.survey = SelectedSurvey.of(cave, surveyName, warnings);
        this.sections = new PlacedSections(survey, warnings);
    }

    /** The six layers of every cave, the default one first. With {@code upright}, an extended elevation has the height as y, for a flat drawing. */
    public List<LayerTable<?>> all(boolean upright) {
        List<LayerTable<?>> centreline =
                List.of(LegsLayer.of(survey), StationsLayer.of(survey), TraversesLayer.of(survey));
        if (upright) {
            centreline.forEach(CaveLayers::standUpright);
        }
        PassageLayers passages = new PassageLayers(sections, upright);
        return Stream.concat(centreline.stream(), Stream.of(passages.sections(), passages.walls(), passages.floors()))
                .toList();
    }

    /** The layer of each survey's figures, which a store has only on request. */
    public LayerTable<?> surveys(boolean upright) {
        return upright ? standUpright(SurveysLayer.of(survey)) : SurveysLayer.of(survey);
    }

    private static LayerTable<?> standUpright(LayerTable<?> layer) {
        return layer.redrawn(geometry -> Geometries.mapped(geometry, point -> point.setY(point.getZ())));
    }

    public Map<String, Object> facts(String title) {
        return CaveFacts.of(title, survey);
    }
}
