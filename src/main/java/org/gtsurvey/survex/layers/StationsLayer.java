package org.gtsurvey.survex.layers;

import java.util.List;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Station;
import org.locationtech.jts.geom.Point;

/** One point per LABEL item, but for exact repeats. */
public final class StationsLayer {

    /** The flag columns, in the order of their bits. */
    public static final List<String> FLAGS =
            List.of("surface", "underground", "entrance", "exported", "fixed", "anonymous", "wall");

    private StationsLayer() {}

    static LayerTable<Station> of(SelectedSurvey survey) {
        char separator = survey.cave().header().separator();
        LayerTable<Station> layer = LayerTable.of(
                        "stations", Point.class, survey.stations(), station -> point(station.position()))
                .role(CaveRole.STATIONS)
                .text("station", station -> SelectedSurvey.orNull(station.name()))
                .text("survey", station -> SelectedSurvey.orNull(station.survey(separator)))
                .number("elevation", station -> station.position().height());
        for (int bit = 0; bit < FLAGS.size(); bit++) {
            int flag = 1 << bit;
            layer.flag(FLAGS.get(bit), station -> station.is(flag));
        }
        return layer;
    }

    static Point point(Position position) {
        return Geometries.point(position.east(), position.north(), position.height());
    }
}
