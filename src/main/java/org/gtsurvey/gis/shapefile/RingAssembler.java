package org.gtsurvey.gis.shapefile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gtsurvey.support.geometry.Geometries;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.InteriorPointArea;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Sorts a shape's rings into polygons. They come in any order, and not all writers wind them as the specification says,
 * so a ring is a hole if the smallest ring around it is an outline. Two that are both clockwise, and not on one level, are two faces, as a roof above a floor is and as GDAL reads them.
 */
final class RingAssembler {
    private static final class Ring {
        final LinearRing line;
        final double area;
        final List<LinearRing> holes = new ArrayList<>();
        final IndexedPointInAreaLocator locator;

        Ring(LinearRing line) {
            this.line = line;
            this.area = Area.ofRing(line.getCoordinateSequence());
            this.locator = new IndexedPointInAreaLocator(line);
        }

        boolean isAnotherFaceThan(Ring other) {
            return !Orientation.isCCWArea(line.getCoordinates())
                    && !Orientation.isCCWArea(other.line.getCoordinates())
                    && Stream.of(line, other.line)
                                    .flatMap(ring -> Stream.of(ring.getCoordinates()))
                                    .mapToDouble(Coordinate::getZ)
                                    .distinct()
                                    .count()
                            > 1;
        }

        boolean surrounds(Ring other) {
            if (area <= other.area || !line.getEnvelopeInternal().covers(other.line.getEnvelopeInternal())) {
                return false;
            }
            // A hole may touch its outline, so the first point that is off the outline decides.
            return Arrays.stream(other.line.getCoordinates())
                            .mapToInt(locator::locate)
                            .filter(place -> place != Location.BOUNDARY)
                            .findFirst()
                            .orElseGet(() -> locateInsideOf(other))
                    == Location.INTERIOR;
        }

        /** An island may touch its lake with every vertex, and then only a point within the island can tell. */
        private int locateInsideOf(Ring other) {
            return locator.locate(InteriorPointArea.getInteriorPoint(Geometries.FACTORY.createPolygon(other.line)));
        }
    }

    private RingAssembler() {}

    static List<Polygon> polygons(List<LinearRing> lines) {
        if (lines.size() == 1) {
            return List.of(Geometries.FACTORY.createPolygon(lines.get(0)));
        }
        List<Ring> rings = lines.stream().map(Ring::new).toList();
        STRtree index = new STRtree();
        rings.forEach(ring -> index.insert(ring.line.getEnvelopeInternal(), ring));
        Map<Ring, Ring> owners = new HashMap<>();
        Comparator<Ring> bySize = Comparator.comparingDouble(ring -> ring.area);
        for (Ring ring : rings.stream().sorted(bySize.reversed()).toList()) {
            List<Ring> near = new ArrayList<>();
            index.query(new Envelope(ring.line.getCoordinate()), found -> near.add((Ring) found));
            near.stream()
                    .sorted(bySize)
                    .filter(other -> other.surrounds(ring))
                    .findFirst()
                    .filter(around -> !owners.containsKey(around) && !ring.isAnotherFaceThan(around))
                    .ifPresent(outline -> owners.put(ring, outline));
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
