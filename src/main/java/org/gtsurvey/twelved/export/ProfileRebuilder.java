package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.gtsurvey.twelved.geometry.Profile;
import org.gtsurvey.twelved.geometry.UnsolvableException;
import org.gtsurvey.twelved.move.ChainageScale;
import org.locationtech.jts.geom.Coordinate;

/** Rebuilds the profile of an alignment, and keeps the vertices and segments that an archive records for it. */
final class ProfileRebuilder {
    private final List<Coordinate> points = new ArrayList<>();
    private final List<Map.Entry<String, Map<String, Object>>> segments = new ArrayList<>();

    /** Each vertex has its chainage as x, and its height as y. */
    List<Coordinate> points() {
        return points;
    }

    /** Each segment is its keyword and its fields. */
    List<Map.Entry<String, Map<String, Object>>> segments() {
        return segments;
    }

    /** Solves the rows of {@code profiles}, at their new chainages and raised by a height. */
    Profile solve(List<ExportRow> rows, ChainageScale chainages, double lift) throws UnsolvableException {
        Profile.Builder heights = new Profile.Builder();
        for (ExportRow row : rows) {
            double start = row.number("start_ch");
            double end = row.number("end_ch");
            Coordinate from = new Coordinate(chainages.of(start), row.number("start_z") + lift);
            Coordinate to = new Coordinate(chainages.of(end), row.number("end_z") + lift);
            double in = row.number("start_grade") / 100;
            double out = row.number("end_grade") / 100;
            reach(from);
            points.add(to);
            if (in == out) {
                heights.grade(from, to);
                segments.add(Map.entry("straight", Map.of()));
            } else if (row.text("kind").equals("arc")) {
                double radius =
                        chainages.verticalRadius(Math.copySign(row.number("radius"), in - out), (start + end) / 2);
                heights.arc(from, to, radius);
                segments.add(Map.entry("arc", Map.of("radius", radius, "major", 0)));
            } else {
                double run = (to.getY() - from.getY() - out * (end - start)) / (in - out);
                Coordinate apex = new Coordinate(chainages.between(start, start + run, end), from.getY() + in * run);
                heights.parabola(from, apex, to);
                segments.add(Map.entry("parabola", Map.of("chainage", apex.getX(), "height", apex.getY())));
            }
        }
        return heights.build();
    }

    /** A gap in the profile is a vertex with no height. */
    private void reach(Coordinate from) {
        Coordinate last = points.isEmpty() ? null : points.get(points.size() - 1);
        if (last != null && last.distance(from) > AlignmentRebuilder.SAME) {
            points.add(new Coordinate((last.getX() + from.getX()) / 2, Double.NaN));
            segments.addAll(Collections.nCopies(2, Map.entry("straight", Map.of())));
        }
        if (last == null || last.distance(from) > AlignmentRebuilder.SAME) {
            points.add(from);
        }
    }
}
