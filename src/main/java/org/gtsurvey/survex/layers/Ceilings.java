package org.gtsurvey.survex.layers;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Top;
import org.gtsurvey.support.attributes.AttributeValues;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * The tops of cross-sections, walls and passages, which are drawn at the height of their stations. The vertices of walls and
 * passages are the ends of cross-sections, and the ceiling runs evenly from one cross-section to the next.
 */
final class Ceilings {
    private record End(double passage, double x, double y, double z) {
        static End of(double passage, Coordinate at) {
            return new End(passage, at.getX(), at.getY(), at.getZ());
        }
    }

    private static final String UNKNOWN = "a ceiling is not known, so cover was measured without it and may be less";

    /** Heights are recorded to the centimetre. */
    private static final double ROUNDING = 0.001;

    private final List<Layer> sections;
    private final Set<String> stationsWithoutUp = new HashSet<>();
    private @Nullable Map<End, Double> ups;

    Ceilings(List<Layer> sections) {
        this.sections = sections;
    }

    static List<Top.Rise> ofSection(SimpleFeature section, Coordinate[] vertices, Consumer<String> doubts) {
        return Top.Rise.even(known(AttributeValues.number(section, "dist_up"), doubts), vertices);
    }

    List<Top.Rise> ofWall(SimpleFeature wall, Coordinate[] vertices, Consumer<String> doubts) throws IOException {
        return rises(upsAt(wall, vertices), doubts);
    }

    /** The ceiling is level, at its highest, if the outline does not run through the cross-sections, as on a pitch or at a hairpin. */
    List<Top.Rise> ofPassage(SimpleFeature passage, Coordinate[] vertices, Consumer<String> doubts) throws IOException {
        double ceiling = AttributeValues.number(passage, "ceiling");
        double number = AttributeValues.number(passage, "passage");
        double[] found = upsAt(passage, vertices);
        boolean followsSections =
                Arrays.stream(vertices).map(vertex -> End.of(number, vertex)).allMatch(ups()::containsKey)
                        && IntStream.range(0, found.length)
                                .anyMatch(i -> vertices[i].getZ() + found[i] > ceiling - ROUNDING);
        if (!followsSections) {
            Arrays.setAll(found, i -> ceiling - vertices[i].getZ());
        }
        if (Stream.of("from_stn", "to_stn")
                .anyMatch(end -> stationsWithoutUp.contains(number + " " + AttributeValues.text(passage, end)))) {
            doubts.accept(UNKNOWN);
        }
        return rises(found, doubts);
    }

    private static List<Top.Rise> rises(double[] ups, Consumer<String> doubts) {
        return IntStream.range(1, ups.length)
                .mapToObj(i -> new Top.Rise(known(ups[i - 1], doubts), known(ups[i], doubts)))
                .toList();
    }

    private static double known(double up, Consumer<String> doubts) {
        if (up >= -ROUNDING) {
            return up;
        }
        doubts.accept(UNKNOWN);
        return 0;
    }

    private double[] upsAt(SimpleFeature feature, Coordinate[] vertices) throws IOException {
        Map<End, Double> known = ups();
        double passage = AttributeValues.number(feature, "passage");
        return Arrays.stream(vertices)
                .mapToDouble(vertex -> known.getOrDefault(End.of(passage, vertex), Double.NaN))
                .toArray();
    }

    private Map<End, Double> ups() throws IOException {
        if (ups == null) {
            Map<End, Double> found = new HashMap<>();
            for (Layer layer : sections) {
                layer.forEach(section -> {
                    double passage = AttributeValues.number(section, "passage");
                    double up = AttributeValues.number(section, "dist_up");
                    if (Double.isNaN(up)) {
                        stationsWithoutUp.add(passage + " " + AttributeValues.text(section, "station"));
                    }
                    for (Geometry line : AttributeValues.parts(section)) {
                        for (Coordinate end : line.getCoordinates()) {
                            found.merge(
                                    End.of(passage, end),
                                    up,
                                    (one, other) -> one > other || other.isNaN() ? one : other);
                        }
                    }
                });
            }
            ups = found;
        }
        return ups;
    }
}
