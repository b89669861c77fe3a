package org.gtsurvey.survex.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Section;
import org.gtsurvey.survex.layers.PlacedSections;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LinearLocation;

/** Adds cross-sections to a cave. A passage ends wherever one is missing from it, or the leg between two is, so that none is drawn through rock. */
final class SectionExport {
    /** How far rounding to centimetres can part a station from its cross-section, in metres. */
    private static final double NEAR = 0.02;

    private final Cave.Builder cave;
    private final ItemValues values;
    private final Warnings warnings;
    private final List<SimpleFeature> written = new ArrayList<>();

    SectionExport(Cave.Builder cave, ItemValues values, Warnings warnings) {
        this.cave = cave;
        this.values = values;
        this.warnings = warnings;
    }

    /** Adds the sections of one layer, whose rows may be in any order. The test says whether two neighbours have lost their leg. */
    void add(List<SimpleFeature> sections, BiPredicate<SimpleFeature, SimpleFeature> parted) throws IOException {
        Map<String, List<SimpleFeature>> passages = sections.stream()
                .collect(Collectors.groupingBy(
                        section -> AttributeValues.text(section, "passage"),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)));
        for (List<SimpleFeature> passage : passages.values()) {
            if (passage.stream().noneMatch(section -> Double.isNaN(sequence(section)))) {
                passage.sort(Comparator.comparingDouble(SectionExport::sequence));
            }
            for (int i = 1; i < passage.size(); i++) {
                SimpleFeature section = passage.get(i - 1);
                double step = sequence(passage.get(i)) - sequence(section);
                write(section, (step != 1 && !Double.isNaN(step)) || parted.test(section, passage.get(i)));
            }
            write(passage.get(passage.size() - 1), true);
        }
    }

    private static double sequence(SimpleFeature section) {
        return AttributeValues.number(section, "sequence");
    }

    private void write(SimpleFeature feature, boolean last) throws IOException {
        written.add(feature);
        cave.add(new Section(
                values.station(feature, AttributeValues.text(feature, "station")),
                distance(feature, "dist_left"),
                distance(feature, "dist_right"),
                distance(feature, "dist_up"),
                distance(feature, "dist_down"),
                values.dates(feature),
                last));
    }

    private int distance(SimpleFeature feature, String column) throws IOException {
        if (AttributeValues.number(feature, column) < 0) {
            warnings.accept("a negative distance in a cross-section was written as not measured", feature.getID());
            return -1;
        }
        return ItemValues.hundredths(feature, column, -1);
    }

    /** Reports each section that a reader of the finished cave will not draw as its feature is drawn. */
    void check(PlacedSections placed) {
        for (int i = 0; i < written.size(); i++) {
            SimpleFeature section = written.get(i);
            Optional<Position> station = placed.stationOf(i);
            String place = "station " + values.lookedUp(section, "station");
            if (station.isEmpty()) {
                warnings.accept("a cross-section was written without its station, so it cannot be drawn", place);
            } else if (!passesThrough(section, station.get())) {
                warnings.accept(
                        "a cross-section will be drawn at the station that it names, which is not on its line", place);
            } else if (!isAsWideAsStated(section)) {
                warnings.accept(
                        "a cross-section's line does not match its distances, and the distances were written", place);
            }
        }
    }

    /** Whether a section's line meets a place. A section with no line may be anywhere. */
    static boolean passesThrough(SimpleFeature section, Position place) {
        if (!(section.getDefaultGeometry() instanceof Geometry line) || line.isEmpty()) {
            return true;
        }
        Coordinate[] points = line.getCoordinates();
        Coordinate left = points[0];
        Coordinate right = points[points.length - 1];
        return Distance.pointToSegment(new Coordinate(place.east(), place.north()), left, right) <= NEAR
                && !(Math.abs(left.getZ() - place.height()) > NEAR);
    }

    /** A section with no neighbour has no length, and one in a profile runs from ceiling to floor. A grid may stretch either a little. */
    private static boolean isAsWideAsStated(SimpleFeature section) {
        double length = section.getDefaultGeometry() instanceof Geometry line ? line.getLength() : 0;
        return DoubleStream.of(
                        0,
                        reach(section, "dist_left") + reach(section, "dist_right"),
                        reach(section, "dist_up") + reach(section, "dist_down"))
                .anyMatch(width -> Math.abs(length - width) <= NEAR + width / 100);
    }

    private static double reach(SimpleFeature section, String column) {
        double distance = AttributeValues.number(section, column);
        return distance > 0 ? distance : 0;
    }

    /** Where a section's station is, by its line and its distances. */
    static Position station(SimpleFeature section, Coordinate[] line) throws IOException {
        double left = reach(section, "dist_left");
        double width = left + reach(section, "dist_right");
        return ItemValues.rounded(LinearLocation.pointAlongSegmentByFraction(
                line[0], line[line.length - 1], width == 0 ? 0 : left / width));
    }
}
