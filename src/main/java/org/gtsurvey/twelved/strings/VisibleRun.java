package org.gtsurvey.twelved.strings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gtsurvey.support.geometry.Geometries;
import org.gtsurvey.twelved.format.StringElement;
import org.locationtech.jts.geom.Coordinate;

/**
 * An unbroken stretch of a string, between its invisible segments.
 *
 * @param path the whole string
 * @param part which of the string's runs this is, from 1
 * @param first the index of the first segment
 * @param count the number of segments; in a closed string a run may go on past the last segment
 */
public record VisibleRun(StringPath path, int part, int first, int count) {
    static VisibleRun whole(StringPath path) {
        return new VisibleRun(path, 1, 0, path.line().segmentCount());
    }

    /** The runs of a string that has gaps. */
    static List<VisibleRun> of(StringPath path) {
        int segments = path.line().segmentCount();
        List<VisibleRun> runs = new ArrayList<>();
        for (int start = 0; start < segments; ) {
            int end = start;
            while (end < segments && path.isVisible(end)) {
                end++;
            }
            if (end > start) {
                runs.add(new VisibleRun(path, runs.size() + 1, start, end - start));
            }
            start = end + 1;
        }
        if (path.line().closed() && runs.size() > 1 && path.isVisible(0) && path.isVisible(segments - 1)) {
            VisibleRun last = runs.remove(runs.size() - 1);
            runs.set(0, new VisibleRun(path, 1, last.first, last.count + runs.get(0).count));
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
