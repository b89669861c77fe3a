package org.gtsurvey.twelved.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.support.geometry.LineBuilder;
import org.gtsurvey.support.geometry.LineDetail;
import org.gtsurvey.twelved.format.StringElement;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;

/**
 * An unbroken stretch of a string, between its invisible segments.
 *
 * @param path the whole string
 * @param part which of the string's runs this is, from 1
 * @param first the index of the first segment
 * @param count the number of segments; in a closed string a run may go on past the last segment
 * @param distance how far along the string the run starts, gaps included
 */
public record VisibleRun(StringPath path, int part, int first, int count, double distance) {
    static VisibleRun whole(StringPath path) {
        return new VisibleRun(path, 1, 0, path.line().segmentCount(), 0);
    }

    /** The runs of a string that has gaps. */
    static List<VisibleRun> of(StringPath path) {
        int segments = path.line().segmentCount();
        List<VisibleRun> runs = new ArrayList<>();
        double distance = 0;
        for (int start = 0; start < segments; ) {
            int end = start;
            while (end < segments && path.isVisible(end)) {
                end++;
            }
            if (end > start) {
                runs.add(new VisibleRun(path, runs.size() + 1, start, end - start, distance));
            }
            distance += path.length(start, Math.min(segments, end + 1));
            start = end + 1;
        }
        if (path.line().closed() && runs.size() > 1 && path.isVisible(0) && path.isVisible(segments - 1)) {
            VisibleRun last = runs.remove(runs.size() - 1);
            runs.set(0, new VisibleRun(path, 1, last.first, last.count + runs.get(0).count, last.distance));
        }
        return runs;
    }

    public StringElement string() {
        return path.string();
    }

    public boolean isCurved() {
        int segments = path.line().segmentCount();
        return count == segments
                ? path.isCurved()
                : IntStream.range(first, first + count).anyMatch(i -> path.isCurved(i % segments));
    }

    /** The run as a line. Its measures are the string's chainages, which go on rising where the run passes the start of a closed string. */
    public LineString draw(Set<LineDetail.Kind> wanted) {
        if (!wanted.contains(LineDetail.Kind.MEASURES) && (wanted.isEmpty() || !isCurved())) {
            return Geometries.line(trace());
        }
        int segments = path.line().segmentCount();
        double chainage = string().fields().number("chainage", 0) + distance;
        LineString line = path.draw(first, Math.min(segments, first + count), chainage, wanted);
        return first + count <= segments
                ? line
                : new LineBuilder(path.tolerance())
                        .append(line)
                        .append(path.draw(0, first + count - segments, chainage + path.length(first, segments), wanted))
                        .build(wanted);
    }

    /** The x, y and z of each point along the run. */
    public double[] trace() {
        int segments = path.line().segmentCount();
        if (count == segments) {
            return path.trace();
        }
        List<Coordinate> points = path.trace(first, Math.min(segments, first + count));
        if (first + count > segments) {
            points.remove(points.size() - 1);
            points.addAll(path.trace(0, first + count - segments));
        }
        return Geometries.xyz(points.toArray(Coordinate[]::new));
    }
}
