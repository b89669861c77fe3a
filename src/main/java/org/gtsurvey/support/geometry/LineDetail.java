package org.gtsurvey.support.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * What the vertices of a line do not show: which runs of them are arcs, and the measure (M) of each.
 *
 * <p>The detail is the user data of a plain JTS line or ring, and names vertices by their index. So it holds for every copy whose
 * vertices were only moved or given other heights, and code that knows nothing of it sees chords. A reader adds it only when a
 * conversion's output can hold it, so no host ever meets it. {@link LineBuilder} makes such lines.
 */
public final class LineDetail {
    /** What an output can ask to be told of lines. */
    public enum Kind {
        ARCS,
        MEASURES
    }

    private static final LineDetail NONE = new LineDetail(List.of(), new double[0]);

    private final List<ArcRun> arcs;
    private final double[] measures;

    LineDetail(List<ArcRun> arcs, double[] measures) {
        this.arcs = List.copyOf(arcs);
        this.measures = measures;
    }

    private static LineDetail of(Geometry line) {
        return line.getUserData() instanceof LineDetail detail ? detail : NONE;
    }

    /** The arcs of a line or ring, in order; none for any other geometry. The three points of each give its whole run, heights included. */
    public static List<ArcRun> arcs(Geometry line) {
        List<ArcRun> arcs = of(line).arcs;
        if (arcs.isEmpty()) {
            return arcs;
        }
        Coordinate[] vertices = line.getCoordinates();
        return arcs.stream().flatMap(arc -> arc.truePieces(vertices)).toList();
    }

    /** The vertices of a line or ring, without those that only draw its arcs. Heights between these are interpolated, and need not be exact. */
    public static Coordinate[] definingPoints(Geometry line) {
        Coordinate[] vertices = line.getCoordinates();
        BitSet drawn = new BitSet();
        for (ArcRun arc : arcs(line)) {
            drawn.set(arc.first() + 1, arc.last());
            drawn.clear(arc.middle());
        }
        return IntStream.range(0, vertices.length)
                .filter(i -> !drawn.get(i))
                .mapToObj(i -> vertices[i])
                .toArray(Coordinate[]::new);
    }

    /** The arcs of a line as they were made, whatever has become of its vertices. */
    static List<ArcRun> arcsAsMade(Geometry line) {
        return of(line).arcs;
    }

    /** The measure at a vertex of a line or ring; NaN if it has none. */
    public static double measure(Geometry line, int vertex) {
        double[] measures = of(line).measures;
        return vertex < measures.length ? measures[vertex] : Double.NaN;
    }

    /** Whether any line or ring of a geometry has arcs. */
    public static boolean hasArcs(Geometry geometry) {
        return lines(geometry).stream().anyMatch(line -> !of(line).arcs.isEmpty());
    }

    /** Whether any line or ring of a geometry has measures. */
    public static boolean hasMeasures(Geometry geometry) {
        return lines(geometry).stream().anyMatch(line -> of(line).measures.length > 0);
    }

    /** The box of a geometry, with the whole of each arc. The chords alone fall a little short of that. */
    public static Envelope bounds(Geometry geometry) {
        Envelope box = geometry.getEnvelopeInternal();
        for (LineString line : lines(geometry)) {
            List<ArcRun> arcs = arcs(line);
            Coordinate[] vertices = arcs.isEmpty() ? new Coordinate[0] : line.getCoordinates();
            arcs.forEach(arc -> arc.on(vertices).addExtremes(box));
        }
        return box;
    }

    /** Leaves the arcs of a geometry as chords, in place. */
    public static void dropArcs(Geometry geometry) {
        for (LineString line : lines(geometry)) {
            line.setUserData(new LineDetail(List.of(), of(line).measures));
        }
    }

    /** Gives a copy of a line or ring, which has the same vertices in the same order, the detail of its original. */
    static <G extends Geometry> G carried(Geometry original, G copy) {
        if (original.getUserData() instanceof LineDetail detail) {
            copy.setUserData(detail);
        }
        return copy;
    }

    private static List<LineString> lines(Geometry geometry) {
        List<LineString> lines = new ArrayList<>();
        for (Geometry part : Geometries.parts(geometry)) {
            if (part instanceof LineString line) {
                lines.add(line);
            } else if (part instanceof Polygon polygon) {
                lines.addAll(Geometries.rings(polygon));
            }
        }
        return lines;
    }
}
