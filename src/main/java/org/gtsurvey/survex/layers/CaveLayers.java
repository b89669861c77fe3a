package org.gtsurvey.survex.layers;

import java.util.List;
import java.util.Map;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.store.Layer;
import org.gtsurvey.survex.format.Cave;
import org.jspecify.annotations.Nullable;

/** A cave as its six layers. */
public final class CaveLayers {
    private final SelectedSurvey survey;
    private final PlacedSections sections;

    /** With a survey's name, only that survey and those below it. */
    public CaveLayers(Cave cave, @Nullable String surveyName, Warnings warnings) {
        this.survey = SelectedSurvey.of(cave, surveyName, warnings);
        this.sections = new PlacedSections(survey, warnings);
    }

    /** The default layer first. */
    public List<Layer<?>> all() {
        return List.of(
                LegsLayer.of(survey),
                StationsLayer.of(survey),
                TraversesLayer.of(survey),
                PassageLayers.sections(sections),
                PassageLayers.walls(sections),
                PassageLayers.floors(sections));
    }

    public Map<String, Object> facts(String title) {
        return CaveFacts.of(title, survey);
    }
}
