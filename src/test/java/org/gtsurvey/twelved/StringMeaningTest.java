package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** What strings mean, on small files whose right values follow from arithmetic. */
class StringMeaningTest {
    private static DataStore sample(String name) throws IOException {
        return Stores.open(Testdata.sample("12d/" + name + ".12da"));
    }

    private static List<Double> lengths(DataStore store, String layer) throws IOException {
        return Stores.features(store, layer).stream()
                .map(each -> Stores.geometry(each).getLength())
                .toList();
    }

    @Test
    void invisibleSegmentsAreGaps() throws IOException {
        DataStore store = sample("invisible");
        assertThat(lengths(store, "lines")).containsExactly(10.0, 10.0);
        assertThat(lengths(store, "segments")).containsExactly(10.0, 10.0);
        assertThat(Stores.column(store, "lines", "part")).containsExactly(1, 2);
        assertThat(Stores.column(store, "points", "string_name"))
                .containsExactly("SPOTS", "SPOTS", "SPOTS", "FENCE", "FENCE", "FENCE");
        assertThat(lengths(sample("invisible_segments"), "lines")).containsExactly(4.0, 4.0);
    }

    @ParameterizedTest
    @CsvSource({
        "segment_visible_data { 1 0 1 1 }, 1, 30, ''",
        "segment_visible_data { 0 0 1 1 }, 1, 20, 2",
        "segment_visible_value 0, 0, 0, 1 2 3 4",
        "segment_visible_data { 1 0 1 0 }, 2, 20, ''",
        "segment_visible_value 0 vertex_visible_data { 1 0 0 1 }, 0, 0, 1 4"
    })
    void aClosedStringWithGapsIsItsRunsAndItsLoneVertices(String flags, int runs, double length, String lone)
            throws IOException {
        DataStore store =
                Stores.archive("string super { closed 1 data_3d { 0 0 1 10 0 1 10 10 1 0 10 1 } " + flags + " }");
        assertThat(store.getTypeNames()).doesNotContain("polygons");
        assertThat(lengths(store, "lines")).hasSize(runs);
        assertThat(lengths(store, "lines").stream().mapToDouble(each -> each).sum())
                .isEqualTo(length);
        assertThat(Stores.features(store, "points").stream()
                        .map(each -> each.getAttribute("vertex").toString())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(lone);
    }

    @Test
    void aProfileThatStopsShortByRoundingStillGivesTheEndItsHeight() throws IOException {
        assertThat(Stores.xyz(
                        Stores.features(sample("end_height"), "alignments").get(0)))
                .endsWith(12);
        DataStore shorter =
                Stores.archive("string alignment { hipdata { 0 0 0 100 0 0 } vipdata { 0 10 0 99.9 12 0 } }");
        assertThat(Stores.xyz(Stores.features(shorter, "alignments").get(0))).endsWith(Double.NaN);
    }

    @Test
    void aFeatureHasItsHeightAtItsCentre() throws IOException {
        DataStore store = sample("feature");
        assertThat(Stores.features(store, "points"))
                .extracting(Stores::xyz)
                .containsExactly(new double[] {30, 30, 12}, new double[] {40, 30, 13});
        assertThat(Stores.geometry(Stores.features(store, "polygons").get(0)).getCoordinates())
                .allMatch(point -> Double.isNaN(point.getZ()));
        assertThat(Stores.warnings(store)).isEmpty();
    }

    @Test
    void eachValueReachesItsColumn() throws IOException {
        assertThat(Stores.column(sample("text"), "texts", "angle")).containsExactly(60.0, 45.0);
        assertThat(Stores.column(sample("arc_radius"), "segments", "radius")).containsExactly(10.0);
        assertThat(Stores.column(sample("pipe_chainage"), "pipes", "chainage")).containsExactly(0.0, 50.0);
        assertThat(Stores.column(sample("drainage_v2"), "pipes", "chainage")).containsExactly(0.0, 35.0);
        assertThat(Stores.values(
                        Stores.features(sample("drainage_v2"), "pits").get(0),
                        "drainage_sewer use_pit_con_points riser_enabled riser_colour base_height"))
                .containsExactly(0.0, false, true, "dark green", 0.3);
    }

    @Test
    void unknownSingleValuesBecomeColumns() throws IOException {
        DataStore store = Stores.archive(
                "string super { novel 3 lit TRUE location \"North\" Grade_Of Steel data_3d { 0 0 0 1 1 1 } }");
        assertThat(Stores.values(Stores.features(store, "lines").get(0), "novel lit location_ grade_of"))
                .containsExactly(3.0, true, "North", "Steel");
        assertThat(Stores.warnings(store)).isEmpty();
    }

    @Test
    void autoCadColoursAreThoseOfGdal(@TempDir Path folder) throws IOException {
        Path drawing = Files.writeString(
                folder.resolve("colours.dxf"),
                IntStream.rangeClosed(1, 255)
                        .mapToObj(i -> "0\nPOINT\n8\n0\n62\n" + i + "\n10\n0\n20\n0\n")
                        .collect(Collectors.joining("", "0\nSECTION\n2\nENTITIES\n", "0\nENDSEC\n0\nEOF\n")));
        // Colour 7 is white on 12d Model's black screen, and black on GDAL's paper.
        List<String> theirs = Pattern.compile("c:(#\\w{6})")
                .matcher(Outside.run("ogrinfo", "-al", drawing))
                .results()
                .map(found -> found.group(1).replace("#000000", "#ffffff"))
                .toList();
        for (String spelling : List.of("acad %d", "ACAD %03d")) {
            DataStore store = Stores.archive(IntStream.rangeClosed(1, 255)
                    .mapToObj(i ->
                            "string 3d { colour \"" + String.format(Locale.ROOT, spelling, i) + "\" data { 0 0 0 } }")
                    .collect(Collectors.joining("\n")));
            assertThat(Stores.column(store, "points", "rgb")).hasSize(255).isEqualTo(theirs);
        }
    }

    private static String curve(String type, double offset, double startY, double endX, double endY) {
        return "string super_alignment { horizontal_data { data_2d { 0 " + startY + " " + endX + " " + endY
                + " } geometry_data { curve { type \"" + type
                + "\" leading true radius 300 length 80 start 0 end 80 angle 0 offset " + offset + " } } } }";
    }

    @ParameterizedTest
    @CsvSource({"westrail-cubic, 1", "cubic spiral, 0"})
    void aPublishedFormulaIsFollowedWhereItMeetsTheEnds(String type, int secondTerm) throws IOException {
        DoubleUnaryOperator x = l -> l - secondTerm * Math.pow(l, 5) / (40 * 300 * 300 * 80 * 80.0);
        DoubleUnaryOperator y = l -> -l * l * l / (6 * 300 * 80);
        DataStore store = Stores.archive(curve(type, 0, 0, x.applyAsDouble(80), y.applyAsDouble(80)));
        assertThat(Stores.features(store, "chainages")).hasSize(9).allSatisfy(point -> {
            double l = (Double) point.getAttribute("chainage");
            Stores.assertClose(Stores.xyz(point), 1e-9, x.applyAsDouble(l), y.applyAsDouble(l), Double.NaN);
        });
        assertThat(Stores.warnings(store)).isEmpty();
        assertThat(Stores.warnings(Stores.archive(curve(type, 0, 0, x.applyAsDouble(80), y.applyAsDouble(80) + 0.02))))
                .contains("approximated by a clothoid");
    }

    /** The base curve is summed in small steps. The recorded sign is not trusted. */
    @ParameterizedTest
    @CsvSource({"3.5, 3.5", "3.5, -3.5", "-6, -6", "-6, 6"})
    void anOffsetTransitionIsParallelToItsCurve(double inward, double recorded) throws IOException {
        List<Coordinate> parallel = new ArrayList<>();
        double[] base = {0, 0};
        for (int step = 0; step <= 8000; step++) {
            double turn = Math.pow(step / 100.0, 2) / (2 * 300 * 80);
            parallel.add(new Coordinate(base[0] - inward * Math.sin(turn), base[1] - inward * Math.cos(turn)));
            double middle = Math.pow((step + 0.5) / 100, 2) / (2 * 300 * 80);
            base[0] += Math.cos(middle) / 100;
            base[1] -= Math.sin(middle) / 100;
        }
        LengthIndexedLine truth =
                new LengthIndexedLine(new GeometryFactory().createLineString(parallel.toArray(Coordinate[]::new)));
        DataStore store = Stores.archive(curve(
                "natural clothoid",
                recorded,
                -inward,
                parallel.get(8000).getX(),
                parallel.get(8000).getY()));
        assertThat((Double) Stores.column(store, "alignments", "end_ch").get(0))
                .isCloseTo(80 - inward * 80 / 600, within(1e-9));
        assertThat(Stores.features(store, "chainages"))
                .allSatisfy(point -> assertThat(truth.extractPoint((Double) point.getAttribute("chainage"))
                                .distance(Stores.geometry(point).getCoordinate()))
                        .isLessThan(1e-6));
        assertThat(Stores.warnings(store)).isEmpty();
    }

    @Test
    void profilesHoldEachGradeAndCurve() throws IOException {
        List<SimpleFeature> rows = Stores.features(
                Stores.archive("string alignment { hipdata { 0 0 0 200 0 0 } vipdata { 0 10 0 100 12 50 200 9 0 } }"),
                "profiles");
        assertThat(rows).extracting(row -> row.getAttribute("kind")).containsExactly("grade", "parabola", "grade");
        Stores.assertClose(
                Stores.values(rows.get(1), "start_ch end_ch start_grade end_grade k radius start_z end_z").stream()
                        .mapToDouble(Double.class::cast)
                        .toArray(),
                1e-9,
                75,
                125,
                2,
                -3,
                10,
                1000,
                11.5,
                11.25);
        assertThat(Stores.xyz(rows.get(0))).containsExactly(0, 0, 10, 75, 0, 11.5);
        assertThat(rows.get(0).getAttribute("k")).isNull();
    }
}
