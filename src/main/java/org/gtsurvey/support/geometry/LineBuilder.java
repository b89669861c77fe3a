package org.gtsurvey.support.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.LineString;

/** Makes a line of straights and arcs. Each arc is drawn as chords, and noted in the line's {@link LineDetail} with any measures that the points have. */
public final class LineBuilder {
    private final double tolerance;
    private final List<Coordinate> points = new ArrayList<>();
    private final List<ArcRun> arcs = new ArrayList<>();

    /** The tolerance is the largest gap between a chord and its arc. */
    public LineBuilder(double tolerance) {
        this.tolerance = tolerance;
    }

    /** How many vertices the line has so far. */
    public int size() {
        return points.size();
    }

    /** Starts the line at a point, or goes straight on to it. */
    public LineBuilder add(Coordinate point) {
        points.add(point);
        return this;
    }

    /** Goes on along an arc from the last point. Three points in a row are two straights, and a whole circle is two arcs. */
    public LineBuilder arcTo(Coordinate middle, Coordinate end) {
        int first = size() - 1;
        ThreePointArc arc = new ThreePointArc(points.get(first), middle, end);
        if (arc.isStraight()) {
            return add(middle).add(end);
        }
        points.addAll(arc.between(arc.start(), middle, tolerance));
        int through = size();
        points.add(middle);
        points.addAll(arc.between(middle, end, tolerance));
        points.add(end);
        int last = size() - 1;
        arcs.addAll(
                arc.isCircle()
                        ? List.of(ArcRun.over(first, through), ArcRun.over(through, last))
                        : List.of(new ArcRun(first, through, last)));
        return this;
    }

    /** Goes on along a line that starts at the last point, and keeps that line's arcs and measures. */
    public LineBuilder append(LineString line) {
        int offset = Math.max(0, size() - 1);
        Coordinate[] vertices = line.getCoordinates();
        for (int i = points.isEmpty() ? 0 : 1; i < vertices.length; i++) {
            add(measured(vertices[i], LineDetail.measure(line, i)));
        }
        for (ArcRun arc : LineDetail.arcsAsMade(line)) {
            arcs.add(new ArcRun(offset + arc.first(), offset + arc.middle(), offset + arc.last()));
        }
        return this;
    }

    /** A copy of a point with a measure, which may be NaN. */
    public static Coordinate measured(Coordinate point, double measure) {
        return new CoordinateXYZM(point.getX(), point.getY(), point.getZ(), measure);
    }

    /** The line, with those kinds of detail that are wanted. */
    public LineString build(Set<LineDetail.Kind> wanted) {
        LineString line = Geometries.anyLine(Geometries.xyz(points.toArray(Coordinate[]::new)));
        boolean curved = wanted.contains(LineDetail.Kind.ARCS) && !arcs.isEmpty();
        boolean measured = wanted.contains(LineDetail.Kind.MEASURES)
                && points.stream().anyMatch(point -> !Double.isNaN(point.getM()));
        if (curved || measured) {
            line.setUserData(new LineDetail(
                    curved ? arcs : List.of(),
                    measured ? points.stream().mapToDouble(Coordinate::getM).toArray() : new double[0]));
        }
        return line;
    }
}
