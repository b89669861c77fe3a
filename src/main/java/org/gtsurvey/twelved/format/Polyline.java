package org.gtsurvey.twelved.format;

import java.util.Arrays;
import java.util.List;

/**
 * Vertices and the segments between them.
 *
 * @param xyz three numbers a vertex; an unknown height is NaN
 * @param closed whether the last vertex joins the first
 * @param segments one for each vertex, leading to the next; straight past the end of the list
 */
public record Polyline(double[] xyz, boolean closed, List<Segment> segments) {

    public static final Polyline EMPTY = new Polyline(new double[0], false, List.of());

    public int size() {
        return xyz.length / 3;
    }

    public double x(int vertex) {
        return xyz[3 * (vertex % size())];
    }

    public double y(int vertex) {
        return xyz[3 * (vertex % size()) + 1];
    }

    public double z(int vertex) {
        return xyz[3 * (vertex % size()) + 2];
    }

    /** Whether the last vertex repeats the first, which is how the older string types are closed. */
    public boolean endsAtStart() {
        return size() > 1 && Arrays.equals(xyz, 0, 3, xyz, xyz.length - 3, xyz.length);
    }

    public int segmentCount() {
        return closed && size() > 1 && !endsAtStart() ? size() : Math.max(0, size() - 1);
    }

    public Segment segment(int index) {
        return index < segments.size() ? segments.get(index) : Segment.STRAIGHT;
    }

    public boolean isCurved() {
        return !segments.isEmpty()
                && segments.stream().limit(segmentCount()).anyMatch(each -> !(each instanceof Segment.Straight));
    }
}
