package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.survex.format.Position;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Which of a cave's legs a filter has kept, so that stations and sections can follow them. */
final class KeptLegs {
    private final Set<Position> keptEnds = new HashSet<>();
    private final Set<Position> allEnds = new HashSet<>();
    private final Set<List<Position>> kept = new HashSet<>();
    private final Set<List<Position>> all = new HashSet<>();

    KeptLegs(List<Layer> legs) throws IOException {
        for (Layer table : legs) {
            table.selection().whole().forEach(feature -> note(feature, all, allEnds));
            table.forEach(feature -> note(feature, kept, keptEnds));
        }
    }

    private static void note(SimpleFeature feature, Set<List<Position>> legs, Set<Position> ends) throws IOException {
        for (Geometry part : AttributeValues.parts(feature)) {
            Coordinate[] points = part.getCoordinates();
            List<Position> leg = List.of(ItemValues.rounded(points[0]), ItemValues.rounded(points[points.length - 1]));
            legs.add(leg);
            ends.addAll(leg);
        }
    }

    boolean meet(Position place) {
        return keptEnds.contains(place);
    }

    /** Whether no leg at all has an end there, as at a lone fixed point. */
    boolean neverMet(Position place) {
        return !allEnds.contains(place);
    }

    /** Whether a leg joined two places, and none does now. */
    boolean areParted(Position one, Position other) {
        return joins(all, one, other) && !joins(kept, one, other);
    }

    private static boolean joins(Set<List<Position>> legs, Position one, Position other) {
        return legs.contains(List.of(one, other)) || legs.contains(List.of(other, one));
    }
}
