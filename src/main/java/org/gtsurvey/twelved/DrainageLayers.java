package org.gtsurvey.twelved;

import java.util.List;
import java.util.function.Function;
import org.gtsurvey.geometry.Geometries;
import org.gtsurvey.store.Layer;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** The pits, pipes and connections of drainage strings. */
final class DrainageLayers {

    private DrainageLayers() {}

    static Layer<Drain.Placed> pits(Contents contents) {
        Layer<Drain.Placed> layer = Layer.of(
                "pits",
                Point.class,
                rows(contents, drain -> drain.pits),
                pit -> Geometries.point(pit.xyz().get()));
        named(layer, "pit", "diameter")
                .number("top_level", pit -> pit.fitting().fields().number("z"));
        return open(layer, "pit_", contents).style(Colours.style(80, "pit", 2).labelledBy("pit_name"));
    }

    static Layer<Drain.Placed> pipes(Contents contents) {
        Layer<Drain.Placed> layer = lines("pipes", rows(contents, drain -> drain.pipes));
        named(layer, "pipe", "diameter", "us_level", "ds_level", "us_hgl", "ds_hgl", "flow_velocity", "flow_volume")
                .text("us_pit", Drain.Placed::upstream)
                .text("ds_pit", Drain.Placed::downstream);
        return open(layer, "pipe_", contents).style(Colours.style(50, "pipe", 0.7));
    }

    static Layer<Drain.Placed> connections(Contents contents) {
        Layer<Drain.Placed> layer = lines("connections", rows(contents, drain -> drain.connections));
        named(layer, "connection", "diameter", "grade")
                .text("kind", placed -> placed.fitting().kind());
        return open(layer, "connection_", contents).style(Colours.style(48, "connection", 0.3));
    }

    private static List<Drain.Placed> rows(Contents contents, Function<Drain, List<Drain.Placed>> fittings) {
        return contents.drains.stream()
                .flatMap(drain -> fittings.apply(drain).stream())
                .toList();
    }

    private static Layer<Drain.Placed> lines(String name, List<Drain.Placed> rows) {
        return Layer.of(
                name,
                LineString.class,
                rows,
                placed -> Geometries.line(placed.xyz().get()));
    }

    private static Layer<Drain.Placed> named(Layer<Drain.Placed> layer, String noun, String... numbers) {
        new StringColumns<>(layer, Drain.Placed::string)
                .colour(placed -> placed.fitting().fields().text("colour"))
                .chainage(placed -> placed.fitting()
                        .fields()
                        .number(
                                "chainage",
                                noun.equals("pipe") ? placed.string().fields().number("chainage") : Double.NaN))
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

    private static Layer<Drain.Placed> open(Layer<Drain.Placed> layer, String prefix, Contents contents) {
        return StringColumns.open(layer, Drain.Placed::string, contents, "ip", "ratio")
                .fields(placed -> placed.fitting().fields())
                .users(prefix, placed -> placed.fitting().attributes())
                .finish();
    }
}
