package org.gtsurvey.survex.layers;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Misclosure;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Traverse;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** One line per ERROR item, along its legs. */
final class TraversesLayer {

    private TraversesLayer() {}

    static LayerTable<Traverse> of(SelectedSurvey survey) {
        Cave cave = survey.cave();
        return LayerTable.of("traverses", LineString.class, survey.traverses(), traverse -> line(cave, traverse))
                .role(CaveRole.TRAVERSES)
                .integer("traverse", Traverse::number)
                .text("survey", traverse -> SelectedSurvey.orNull(commonSurvey(cave, traverse)))
                .integer("legs", traverse -> traverse.misclosure().legs())
                .number("length", traverse -> detail(traverse, Misclosure::length))
                .number("error", traverse -> figure(traverse, Misclosure::error))
                .number("error_h", traverse -> detail(traverse, Misclosure::horizontal))
                .number("error_v", traverse -> detail(traverse, Misclosure::vertical));
    }

    static double figure(@Nullable Traverse traverse, ToIntFunction<Misclosure> hundredths) {
        return traverse == null ? Double.NaN : hundredths.applyAsInt(traverse.misclosure()) / 100.0;
    }

    /** One of the figures that a writer may leave unset. */
    static double detail(@Nullable Traverse traverse, ToIntFunction<Misclosure> hundredths) {
        return traverse != null && traverse.misclosure().isPartial() ? Double.NaN : figure(traverse, hundredths);
    }

    private static LineString line(Cave cave, Traverse traverse) {
        DoubleStream.Builder xyz = DoubleStream.builder();
        for (int i = traverse.firstLeg(); i < traverse.endLeg(); i++) {
            Leg leg = cave.leg(i);
            for (Position end : i == traverse.firstLeg() ? List.of(leg.from(), leg.to()) : List.of(leg.to())) {
                xyz.add(end.east()).add(end.north()).add(end.height());
            }
        }
        return Geometries.line(xyz.build().toArray());
    }

    /** The lowest survey that holds all the legs of a traverse. */
    private static String commonSurvey(Cave cave, Traverse traverse) {
        char separator = cave.header().separator();
        String common = traverse.firstLeg() < traverse.endLeg()
                ? cave.leg(traverse.firstLeg()).survey()
                : "";
        for (int i = traverse.firstLeg(); i < traverse.endLeg(); i++) {
            String survey = cave.leg(i).survey();
            int differ = survey.equals(common)
                    ? -1
                    : Arrays.mismatch((common + separator).toCharArray(), (survey + separator).toCharArray());
            if (differ >= 0 && differ <= common.length()) {
                common = common.substring(0, Math.max(0, common.lastIndexOf(separator, differ - 1)));
            }
        }
        return common;
    }
}
