package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.Pose;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/**
 * A line or ring of a row, in which each true arc is one segment. Curves that the row holds only as chords keep all their points.
 *
 * @param points in order; a ring ends at its start
 * @param arcs the true arcs, by the index of the point that each leaves
 * @param isRing whether it is a ring of a polygon
 */
record DrawnLine(List<Coordinate> points, Map<Integer, Segment.Arc> arcs, boolean isRing) {
    private static final int EVEN_STEPS = 60;

    /** A point, a line, or the outer ring of a polygon. */
    static DrawnLine of(Geometry part) {
        return part instanceof Polygon polygon ? ring(polygon.getExteriorRing()) : of(part, false);
    }

    static DrawnLine ring(Geometry ring) {
        return of(ring, true);
    }

    private static DrawnLine of(Geometry line, boolean isRing) {
        List<Coordinate> all = Arrays.asList(line.getCoordinates());
        List<Coordinate> points = new ArrayList<>();
        Map<Integer, Segment.Arc> arcs = new HashMap<>();
        int next = 0;
        for (GradedArc arc : GradedArc.of(line)) {
            points.addAll(all.subList(next, arc.first() + 1));
            arcs.put(points.size() - 1, arc.arc());
            next = arc.last();
        }
        points.addAll(all.subList(next, all.size()));
        return new DrawnLine(points, arcs, isRing);
    }

    int steps() {
        return points.size() - 1;
    }

    Coordinate start() {
        return points.get(0);
    }

    Coordinate end() {
        return points.get(steps());
    }

    /** The points as chords would draw them: a line that is all true arcs gives points at even steps along it. */
    List<Coordinate> asChords() {
        if (arcs.isEmpty() || arcs.size() < steps()) {
            return points;
        }
        List<CircularArc> curves = IntStream.range(0, steps())
                .mapToObj(i -> {
                    Segment.Arc arc = Objects.requireNonNull(arcs.get(i));
                    return CircularArc.between(points.get(i), points.get(i + 1), arc.radius(), arc.major());
                })
                .toList();
        double step = curves.stream().mapToDouble(CircularArc::length).sum() / EVEN_STEPS;
        List<Coordinate> even = new ArrayList<>(List.of(start()));
        double along = step;
        for (int i = 0; i < curves.size(); i++) {
            double length = curves.get(i).length();
            double rise = points.get(i + 1).getZ() - points.get(i).getZ();
            for (; along < length && even.size() < EVEN_STEPS; along += step) {
                Pose pose = curves.get(i).at(along);
                even.add(new Coordinate(pose.x(), pose.y(), points.get(i).getZ() + rise * along / length));
            }
            along -= length;
        }
        even.add(end());
        return even;
    }
}
