package org.gtsurvey.twelved.layers;

import java.util.List;
import java.util.function.Function;
import org.gtsurvey.store.LayerTable;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.twelved.strings.DrainageLayout;
import org.gtsurvey.twelved.strings.SortedElements;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The pits, pipes and connections of drainage strings. */
final class DrainageLayers {

    private DrainageLayers() {}

    static LayerTable<DrainageLayout.Placed> pits(SortedElements elements) {
        LayerTable<DrainageLayout.Placed> layer = LayerTable.of(
                        "pits",
                        Point.class,
                        rows(elements, drain -> drain.pits),
                        pit -> Geometries.point(pit.line().get().getCoordinate()))
                .role(ArchiveRole.PITS);
        named(layer, "pit", "diameter")
                .number("top_level", pit -> pit.fitting().fields().number("z"));
        return open(layer, "pit_", elements);
    }

    static LayerTable<DrainageLayout.Placed> pipes(SortedElements elements) {
        LayerTable<DrainageLayout.Placed> layer =
                lines("pipes", rows(elements, drain -> drain.pipes)).role(ArchiveRole.PIPES);
        named(layer, "pipe", "diameter", "us_level", "ds_level", "us_hgl", "ds_hgl", "flow_velocity", "flow_volume")
                .text("us_pit", DrainageLayout.Placed::upstream)
                .text("ds_pit", DrainageLayout.Placed::downstream)
                .number("flow_direction", placed -> placed.along() ? 1 : 0);
        return open(layer, "pipe_", elements);
    }

    static LayerTable<DrainageLayout.Placed> connections(SortedElements elements) {
        LayerTable<DrainageLayout.Placed> layer =
                lines("connections", rows(elements, drain -> drain.connections)).role(ArchiveRole.CONNECTIONS);
        named(layer, "connection", "diameter", "grade")
                .text("kind", placed -> placed.fitting().kind().toString());
        return open(layer, "connection_", elements);
    }

    private static List<DrainageLayout.Placed> rows(
            SortedElements elements, Function<DrainageLayout, List<DrainageLayout.Placed>> fittings) {
        return elements.drains.stream()
                .flatMap(drain -> fittings.apply(drain).stream())
                .toList();
    }

    private static LayerTable<DrainageLayout.Placed> lines(String name, List<DrainageLayout.Placed> rows) {
        return LayerTable.of(
                name, LineString.class, rows, placed -> placed.line().get());
    }

    private static LayerTable<DrainageLayout.Placed> named(
            LayerTable<DrainageLayout.Placed> layer, String noun, String... numbers) {
        new StringColumns<>(layer, DrainageLayout.Placed::string)
                .colour(placed -> placed.fitting().fields().text("colour"))
                .chainage(DrainageLayout.Placed::chainage)
                .add()
                .text(
                        noun + "_name",
                        placed -> StringColumns.orNull(placed.fitting().fields().text("name")))
                .text(
                        noun + "_type",
                        placed -> StringColumns.orNull(placed.fitting().fields().text("type")));
        for (String column : numbers) {
            layer.number(column, placed -> placed.fitting().fields().number(column));
        }
        return layer;
    }

    private static LayerTable<DrainageLayout.Placed> open(
            LayerTable<DrainageLayout.Placed> layer, String prefix, SortedElements elements) {
        return StringColumns.open(layer, DrainageLayout.Placed::string, elements, "ip", "ratio")
                .fields(placed -> placed.fitting().fields())
                .users(prefix, placed -> placed.fitting().attributes())
                .finish();
    }
}
