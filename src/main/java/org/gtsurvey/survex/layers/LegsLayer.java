package org.gtsurvey.survex.layers;

import java.time.LocalDate;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.survex.format.Dates;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Misclosure;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Style;
import org.gtsurvey.survex.format.Traverse;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** One line per LINE item. */
final class LegsLayer {

    private LegsLayer() {}

    static LayerTable<SelectedSurvey.NamedLeg> of(SelectedSurvey survey) {
        return LayerTable.of("legs", LineString.class, survey.shots(), shot -> line(shot.leg()))
                .role(CaveRole.LEGS)
                .text("survey", shot -> SelectedSurvey.orNull(shot.leg().survey()))
                .text("from_stn", SelectedSurvey.NamedLeg::from)
                .text("to_stn", SelectedSurvey.NamedLeg::to)
                .text("style", shot -> label(shot.leg().style()))
                .flag("surface", shot -> shot.leg().is(Leg.SURFACE))
                .flag("duplicate", shot -> shot.leg().is(Leg.DUPLICATE))
                .flag("splay", shot -> shot.leg().is(Leg.SPLAY))
                .date("date_from", shot -> first(shot.leg().dates()))
                .date("date_to", shot -> last(shot.leg().dates()))
                .number("length", shot -> shot.leg().length())
                .number("bearing", shot -> shot.leg().bearing())
                .number("clino", shot -> shot.leg().clino())
                .number("elevation", shot -> shot.leg().elevation())
                .integer("traverse", shot -> number(shot.traverse()))
                .number("error", shot -> TraversesLayer.figure(shot.traverse(), Misclosure::error))
                .number("error_h", shot -> TraversesLayer.detail(shot.traverse(), Misclosure::horizontal))
                .number("error_v", shot -> TraversesLayer.detail(shot.traverse(), Misclosure::vertical));
    }

    private static LineString line(Leg leg) {
        Position from = leg.from();
        Position to = leg.to();
        return Geometries.line(from.east(), from.north(), from.height(), to.east(), to.north(), to.height());
    }

    private static @Nullable String label(@Nullable Style style) {
        return style == null ? null : style.label();
    }

    private static @Nullable Integer number(@Nullable Traverse traverse) {
        return traverse == null ? null : traverse.number();
    }

    static @Nullable LocalDate first(@Nullable Dates dates) {
        return dates == null ? null : dates.from();
    }

    static @Nullable LocalDate last(@Nullable Dates dates) {
        return dates == null ? null : dates.to();
    }
}
