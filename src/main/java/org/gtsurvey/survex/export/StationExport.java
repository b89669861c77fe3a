package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.layers.StationsLayer;
import org.locationtech.jts.geom.Coordinate;

/** Adds stations to a cave, and finds them again for the legs and cross-sections that name them. */
final class StationExport {
    private static final List<String> NAME_COLUMNS =
            List.of("station", "name", "Name", "NAME", "point_id", "string_name");

    private final Cave.Builder cave;
    private final ItemValues values;

    /** Filled only when a station is looked for, which a plain rewrite never does. */
    private final Map<String, List<Position>> places = new HashMap<>();

    private int indexed;

    StationExport(Cave.Builder cave, ItemValues values) {
        this.cave = cave;
        this.values = values;
    }

    /** The name that a point has in its own file. Only one of our own stations may have none. */
    static String nameOf(SimpleFeature point) {
        for (String column : NAME_COLUMNS) {
            String name = AttributeValues.text(point, column);
            if (!name.isEmpty()) {
                return name;
            }
        }
        return point.getType().indexOf("anonymous") < 0 ? point.getID() : "";
    }

    void add(SimpleFeature feature, Coordinate point) throws IOException {
        cave.add(new Station(
                values.station(feature, nameOf(feature)),
                values.position(feature, point),
                ItemValues.flags(feature, StationsLayer.FLAGS)));
    }

    /** The places of the stations so far that have the name in a column of a feature. */
    List<Position> named(SimpleFeature feature, String column) {
        for (Cave sofar = cave.build(); indexed < sofar.stationCount(); indexed++) {
            if (sofar.isNamed(indexed)) {
                places.computeIfAbsent(sofar.name(indexed), name -> new ArrayList<>(1))
                        .add(sofar.position(indexed));
            }
        }
        return places.getOrDefault(values.lookedUp(feature, column), List.of());
    }
}
