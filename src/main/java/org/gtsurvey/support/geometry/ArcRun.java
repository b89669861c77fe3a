package org.gtsurvey.support.geometry;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/**
 * A run of a line's vertices that is one circular arc, and less than a whole circle. Three of the vertices define the arc, and the others only draw it.
 *
 * @param first the index of the vertex at which the arc starts
 * @param middle the index of the vertex between the ends that defines it
 * @param last the index of the vertex at which it ends
 */
public record ArcRun(int first, int middle, int last) {
    /** A run of at least two chords, which its central vertex defines. */
    static ArcRun over(int first, int last) {
        return new ArcRun(first, (first + last) / 2, last);
    }

    /** The arc, given all the vertices of its line. */
    public ThreePointArc on(Coordinate[] vertices) {
        return new ThreePointArc(vertices[first], vertices[middle], vertices[last]);
    }

    /**
     * This run in as many pieces as it takes for three points of each to give all its vertices. That is one piece, unless the line has
     * been laid on the ground or bent by a shift grid. An odd chord that is left over is no arc.
     */
    Stream<ArcRun> truePieces(Coordinate[] vertices) {
        if (last - first < 2 || on(vertices).isStraight()) {
            return Stream.empty();
        }
        if (isTrue(vertices, first, middle) && isTrue(vertices, middle, last)) {
            return Stream.of(this);
        }
        int cut = first + 2 * Math.max(1, (last - first) / 4);
        return Stream.of(over(first, cut), over(cut, last)).flatMap(half -> half.truePieces(vertices));
    }

    private boolean isTrue(Coordinate[] vertices, int from, int to) {
        ThreePointArc arc = on(vertices);
        return IntStream.range(from + 1, to)
                .allMatch(i ->
                        arc.passesThrough(vertices[i]) && arc.isOnGrade(vertices[from], vertices[i], vertices[to]));
    }
}
