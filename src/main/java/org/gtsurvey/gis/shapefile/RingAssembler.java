package org.gtsurvey.gis.shapefile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gtsurvey.support.geometry.Geometries;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.relateng.RelatePredicate;

/**
 * Sorts a shape's rings into polygons. They come in any order, and not all writers wind them as the specification says,
 * so a ring is a hole if the smallest ring that holds all of it is an outline. Where rings cross, their winding decides.
 * Two that are both clockwise, and not on one level, are two faces, as a roof above a floor is and as GDAL reads them.
 */
final class RingAssembler {
    private static final class Ring {
        final LinearRing line;
        final Polygon face;
        final double area;
        final boolean clockwise;
        final boolean level;
        final List<LinearRing> holes = new ArrayList<>();
        /** It indexes the ring on first use, and accepts a ring that crosses itself. */
        final RelateNG relation;

        Ring(LinearRing line) {
            this.line = line;
            this.face = Geometries.FACTORY.createPolygon(line);
            double signed = Area.ofRingSigned(line.getCoordinateSequence());
            this.area = Math.abs(signed);
            this.clockwise = signed >= 0;
            this.level =
                    Stream.of(line.getCoordinates()).allMatch(point -> Double.compare(point.getZ(), height()) == 0);
            this.relation = RelateNG.prepare(face);
        }

        private double height() {
            return line.getCoordinateN(0).getZ();
        }

        boolean isAnotherFaceThan(Ring other) {
            return clockwise
                    && other.clockwise
                    && !(level && other.level && Double.compare(height(), other.height()) == 0);
        }

        boolean covers(Ring other) {
            return relation.evaluate(other.face, RelatePredicate.covers());
        }

        /** Whether this outline has the middle of a ring that is wound as its hole. */
        boolean hasStrayHole(Ring other) {
            return clockwise
                    && !other.clockwise
                    && relation.evaluate(other.face.getInteriorPoint(), RelatePredicate.contains());
        }

        /** Whether this hole has part of a ring that is wound as an island. */
        boolean hasStrayIsland(Ring other) {
            return other.clockwise && relation.evaluate(other.face, RelatePredicate.overlaps());
        }
    }

    private RingAssembler() {}

    static List<Polygon> polygons(List<LinearRing> lines, Consumer<String> warnings) {
        if (lines.size() == 1) {
            return List.of(Geometries.FACTORY.createPolygon(lines.get(0)));
        }
        List<Ring> rings = lines.stream().map(Ring::new).toList();
        STRtree index = new STRtree();
        rings.forEach(ring -> index.insert(ring.line.getEnvelopeInternal(), ring));
        Map<Ring, Ring> owners = new HashMap<>();
        Comparator<Ring> bySize = Comparator.<Ring>comparingDouble(ring -> ring.area)
                // An island that exactly fills a hole counts as the smaller of the two.
                .thenComparing(ring -> !ring.clockwise);
        for (Ring ring : rings.stream().sorted(bySize.reversed()).toList()) {
            List<Ring> near = new ArrayList<>();
            index.query(ring.line.getEnvelopeInternal(), found -> near.add((Ring) found));
            Ring around = near.stream()
                    .filter(other ->
                            other.area > ring.area || (owners.containsKey(other) && bySize.compare(other, ring) > 0))
                    .sorted(bySize)
                    .filter(other -> other.covers(ring)
                            || (owners.containsKey(other) ? other.hasStrayIsland(ring) : other.hasStrayHole(ring)))
                    .findFirst()
                    .orElse(null);
            if (around == null || owners.containsKey(around) || ring.isAnotherFaceThan(around)) {
                continue;
            }
            owners.put(ring, around);
            if (ring.clockwise) {
                warnings.accept("a ring that is wound as an outline lies inside another, and was taken for a hole");
            } else if (!around.covers(ring)) {
                warnings.accept("a hole crosses its outline, so the polygon is not valid");
            }
        }
        rings.stream()
                .filter(owners::containsKey)
                .forEach(hole -> Objects.requireNonNull(owners.get(hole)).holes.add(hole.line));
        return rings.stream()
                .filter(ring -> !owners.containsKey(ring))
                .map(ring -> Geometries.FACTORY.createPolygon(ring.line, ring.holes.toArray(LinearRing[]::new)))
                .toList();
    }
}
