package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gtsurvey.support.geometry.ArcRun;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.support.geometry.ThreePointArc;
import org.gtsurvey.twelved.format.Segment;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * A true arc of a line, in the form that 12d holds: two vertices and a radius, with an even grade between the vertices.
 *
 * @param first the index among the line's points at which the arc starts
 * @param last the index at which it ends; the points between only draw it
 * @param arc its radius, and which way round it goes
 */
record GradedArc(int first, int last, Segment.Arc arc) {
    /** A shorter spelling of a radius may move the arc this far. Seven-figure coordinates are themselves only good to a tenth of it. */
    private static final double NOISE = 1e-8;

    /** The true arcs of a line or ring, in order. One whose middle is off the grade between its ends becomes two, so that no height is lost. */
    static List<GradedArc> of(Geometry line) {
        List<ArcRun> runs = LineDetail.arcs(line);
        if (runs.isEmpty()) {
            return List.of();
        }
        Coordinate[] points = line.getCoordinates();
        List<GradedArc> arcs = new ArrayList<>();
        for (ArcRun run : runs) {
            ThreePointArc arc = run.on(points);
            if (arc.isOnGrade(arc.start(), arc.middle(), arc.end())) {
                arcs.add(new GradedArc(run.first(), run.last(), segment(arc, arc.start(), arc.end())));
            } else {
                arcs.add(new GradedArc(run.first(), run.middle(), segment(arc, arc.start(), arc.middle())));
                arcs.add(new GradedArc(run.middle(), run.last(), segment(arc, arc.middle(), arc.end())));
            }
        }
        return arcs;
    }

    /** Three points give a radius of 10 as 9.999999999987, so it takes the fewest decimals that draw the same arc. */
    private static Segment.Arc segment(ThreePointArc arc, Coordinate from, Coordinate to) {
        double exact = arc.radius();
        double halfChord = from.distance(to) / 2;
        double sweep = arc.sweep(from, to);
        double rise = 2 * exact * Math.pow(Math.sin(sweep / 4), 2);
        boolean major = sweep > Math.PI && rise > halfChord + NOISE;
        double radius = DoubleStream.iterate(1, scale -> scale < 1e10, scale -> 10 * scale)
                .map(scale -> Math.rint(exact * scale) / scale)
                .filter(rounded ->
                        rounded >= halfChord - NOISE && Math.abs(rise(rounded, halfChord, major) - rise) < NOISE)
                .findFirst()
                .orElse(exact);
        return new Segment.Arc(arc.isClockwise() ? radius : -radius, major);
    }

    /** How far the middle of an arc lies from its chord. */
    private static double rise(double radius, double halfChord, boolean major) {
        double far = radius + Math.sqrt(Math.max(0, (radius - halfChord) * (radius + halfChord)));
        return major ? far : halfChord * halfChord / far;
    }
}
