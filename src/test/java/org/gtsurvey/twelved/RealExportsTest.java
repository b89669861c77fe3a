package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.twelved.geometry.Alignment;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Exports of 12d Model, against the points that it computed and the figures measured from them elsewhere. */
class RealExportsTest {
    private static final Pattern COMPUTED =
            Pattern.compile("horizontal_interval\\s*\\{.*?data_2d\\s*\\{(.*?)}", Pattern.DOTALL);

    private static String text(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            if (file.toString().endsWith("z")) {
                ZipInputStream zip = new ZipInputStream(in);
                zip.getNextEntry();
                return new String(zip.readAllBytes(), StandardCharsets.UTF_16);
            }
            byte[] bytes = in.readAllBytes();
            return new String(bytes, bytes[0] < 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        }
    }

    @TestFactory
    Stream<DynamicTest> chainagesAreWhere12dModelPutThem() throws IOException {
        return Outside.eachInCorpus("12d", "mc.*", file -> {
            double[] xy = COMPUTED.matcher(text(file))
                    .results()
                    .flatMap(found -> Stream.of(found.group(1).strip().split("\\s+")))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            DataStore store = Stores.open(file);
            List<SimpleFeature> chainages = Stores.features(store, "chainages");
            Geometry line = Stores.geometry(Stores.features(store, "alignments").get(0));
            assertThat(xy.length).isGreaterThan(50);
            for (int i = 0; i < xy.length; i += 2) {
                Point theirs = line.getFactory().createPoint(new Coordinate(xy[i], xy[i + 1]));
                SimpleFeature ours = Collections.min(
                        chainages,
                        Comparator.comparingDouble(each -> Stores.geometry(each).distance(theirs)));
                assertThat(Stores.geometry(ours).distance(theirs)).isLessThan(1e-6);
                assertThat(Math.IEEEremainder((Double) ours.getAttribute("chainage"), 10))
                        .isCloseTo(0, within(1e-6));
                assertThat(line.distance(theirs)).isLessThan(0.001);
            }
            assertThat(line.getCoordinates()).allMatch(point -> Double.isNaN(point.getZ()));
            assertThat(Stores.warnings(store)).doesNotContain("unknown", "approximated");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "mc20_magpie_hollow, 3084.322847, 2039.428016",
        "mc40_cooerwull_v1, 192, 307.999901",
        "mc40_cooerwull_v2, 73.848987, 426.151092",
        "mc50_hartley_vale, 0, 1568.292898",
        "mc60_jr_street, -55, 313",
        "mc90_wolgan, 2899.999994, 1520.000027"
    })
    void alignmentHasItsStartAndLength(String name, double start, double length) throws IOException {
        Alignment alignment =
                TwelveDAlignments.read(Outside.corpus("12d/" + name + ".12daz")).get(0);
        assertThat(alignment.startChainage()).isCloseTo(start, within(1e-6));
        assertThat(alignment.endChainage()).isCloseTo(start + length, within(2e-6));
    }

    @Test
    void romaStreetKeepsEveryVertexAndUnknownHeight() throws IOException {
        List<SimpleFeature> lines = Stores.features(Stores.open(Outside.corpus("12d/roma_street.12daz")), "lines");
        List<Coordinate> points = lines.stream()
                .flatMap(line -> Stream.of(Stores.geometry(line).getCoordinates()))
                .toList();
        assertThat(lines).hasSize(43);
        assertThat(points)
                .hasSize(1957)
                .filteredOn(point -> Double.isNaN(point.getZ()))
                .hasSize(1145);
    }

    @Test
    void northDrainKeepsItsColoursAndHeights() throws IOException {
        DataStore store = Stores.open(Outside.corpus("12d/north_drain_tin.12da"));
        assertThat(Stores.column(store, "triangles", "colour").stream()
                        .collect(Collectors.groupingBy(Object::toString, Collectors.counting())))
                .isEqualTo(Map.of("vis dirt1", 1064L, "green", 1060L));
        DoubleSummaryStatistics heights = Stores.features(store, "triangles").stream()
                .flatMap(each -> Stream.of(Stores.geometry(each).getCoordinates()))
                .mapToDouble(Coordinate::getZ)
                .summaryStatistics();
        Stores.assertClose(new double[] {heights.getMin(), heights.getMax()}, 0.0005, 9.585, 14.043);
    }
}
