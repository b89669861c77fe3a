package org.gtsurvey.twelved.layers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Top;
import org.gtsurvey.support.attributes.AttributeValues;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The tops of whole strings. Sizes that differ by segment are in the layer of segments, whose rows are found on the line by their ends in plan. */
final class StringTops implements Top {
    private record Segment(Coordinate start, Coordinate end, int chords, double rise, Set<String> doubts) {}

    private final PipeSizes sizes;
    private final Map<String, ArchiveNotes> notes;
    private final List<Layer> segmentLayers;
    private @Nullable Map<Double, List<Segment>> byString;

    StringTops(SimpleFeatureType type, List<Layer> segmentLayers) {
        this.sizes = new PipeSizes(type, PipeSizes.Kind.STRING);
        this.notes = ArchiveNotes.of(type);
        this.segmentLayers = segmentLayers;
    }

    @Override
    public List<Rise> above(SimpleFeature string, Coordinate[] vertices, Consumer<String> doubts) throws IOException {
        double own = sizes.rise(string, doubts);
        double id = AttributeValues.number(string, "string_id");
        List<Segment> segments = byString().getOrDefault(id, List.of());
        ArchiveNotes noted = notes.getOrDefault(AttributeValues.text(string, "source_file"), notes.get(""));
        if (segments.isEmpty() && noted != null && noted.isSizedBySegment((int) id)) {
            doubts.accept(
                    "a string's sizes are in the segments layer, which lacks them here, so cover was measured without them and may be less");
        }
        if (segments.stream().allMatch(segment -> segment.rise() == own)) {
            return Rise.even(own, vertices);
        }
        Map<Coordinate, List<Integer>> places = new HashMap<>();
        for (int i = 0; i < vertices.length; i++) {
            places.computeIfAbsent(vertices[i], vertex -> new ArrayList<>()).add(i);
        }
        double[] rises = new double[vertices.length - 1];
        Arrays.fill(rises, -1);
        double astray = own;
        for (Segment segment : segments) {
            if (lay(segment, vertices, places, rises)) {
                segment.doubts().forEach(doubts);
            } else {
                astray = Math.max(astray, segment.rise());
            }
        }
        // A line that was edited no longer runs through the ends of its segments.
        double otherwise = astray;
        if (otherwise > own && Arrays.stream(rises).anyMatch(rise -> rise < 0)) {
            doubts.accept(
                    "a string's segments could not all be found on its line, so cover allows for the largest of their sizes");
        }
        return Arrays.stream(rises)
                .map(rise -> rise < 0 ? otherwise : rise)
                .mapToObj(rise -> new Rise(rise, rise))
                .toList();
    }

    /** Raises the chords that draw a segment, and says whether there are any. */
    private static boolean lay(
            Segment segment, Coordinate[] vertices, Map<Coordinate, List<Integer>> places, double[] rises) {
        boolean found = false;
        for (int first : places.getOrDefault(segment.start(), List.of())) {
            int last = first + segment.chords();
            if (last < vertices.length && vertices[last].equals2D(segment.end())) {
                found = true;
                for (int chord = first; chord < last; chord++) {
                    rises[chord] = Math.max(rises[chord], segment.rise());
                }
            }
        }
        return found;
    }

    private Map<Double, List<Segment>> byString() throws IOException {
        if (byString == null) {
            Map<Double, List<Segment>> found = new HashMap<>();
            for (Layer layer : segmentLayers) {
                PipeSizes ofSegments = new PipeSizes(layer.type(), PipeSizes.Kind.STRING);
                layer.forEach(row -> {
                    Set<String> doubts = new HashSet<>();
                    double rise = ofSegments.rise(row, doubts::add);
                    for (Geometry line : AttributeValues.parts(row)) {
                        Coordinate[] points = line.getCoordinates();
                        int chords = points.length - 1;
                        found.computeIfAbsent(AttributeValues.number(row, "string_id"), id -> new ArrayList<>())
                                .add(new Segment(points[0], points[chords], chords, rise, Set.copyOf(doubts)));
                    }
                });
            }
            byString = found;
        }
        return byString;
    }
}
