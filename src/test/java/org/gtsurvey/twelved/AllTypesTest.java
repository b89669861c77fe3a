package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

/** The sample that has every type. Its expected values are worked out from its round numbers. */
class AllTypesTest {
    private static final double NONE = Double.NaN;
    private static DataStore store;

    @BeforeAll
    static void open() throws IOException {
        store = Stores.open(Testdata.ALL_TYPES, "tolerance", 1e-6);
    }

    private static List<SimpleFeature> named(String layer, String name) throws IOException {
        return Stores.features(store, layer).stream()
                .filter(feature -> name.equals(feature.getAttribute("string_name")))
                .toList();
    }

    private static SimpleFeature one(String layer, String name) throws IOException {
        assertThat(named(layer, name)).hasSize(1);
        return named(layer, name).get(0);
    }

    private static List<List<Object>> table(List<SimpleFeature> features, String columns) {
        return features.stream().map(feature -> Stores.values(feature, columns)).toList();
    }

    @Test
    void eachStringIsInItsLayer() throws IOException {
        assertThat(store.getTypeNames())
                .containsExactlyInAnyOrder(
                        "lines",
                        "polygons",
                        "points",
                        "texts",
                        "vertices",
                        "segments",
                        "alignments",
                        "elements",
                        "chainages",
                        "profiles",
                        "pits",
                        "pipes",
                        "connections",
                        "triangles");
        assertThat(Stores.column(store, "lines", "string_type"))
                .containsExactly("2d", "3d", "4d", "pipe", "interface", "polyline", "arc", "super", "super", "super");
        assertThat(Stores.column(store, "polygons", "string_name"))
                .containsExactly("tank", "tree", "slab", "sheet", "pond");
        assertThat(Stores.column(store, "alignments", "string_id")).containsExactly(18, 19, 20);
        assertThat(Stores.warnings(store).lines())
                .hasSize(3)
                .anyMatch(line -> line.startsWith("line 45: a closed string"));
    }

    @Test
    void oldTypesKeepTheirHeightsAndFields() throws IOException {
        assertThat(Stores.xyz(one("lines", "contour"))).containsExactly(0, 0, 12, 30, 40, 12);
        Stores.assertClose(Stores.xyz(one("lines", "kerb")), 0, 0, 0, 1, 10, 0, NONE, 10, 10, NONE);
        assertThat(Stores.values(one("lines", "kerb"), "model colour style breakline chainage model_Owner"))
                .containsExactly("Old Types", "dark blue", "KB", "line", 5.0, "Survey");
        assertThat(Stores.values(one("lines", "main"), "colour style diameter")).containsExactly("green", "1", 0.3);
        assertThat(table(named("vertices", "batter"), "mode")).containsExactly(List.of(-1), List.of(1));
        assertThat(Stores.values(one("polygons", "slab"), "hatch_angle fill_mode"))
                .containsExactly(45.0, true);
    }

    @Test
    void curvesHaveTheirLengthsAndAreas() throws IOException {
        assertThat(Stores.geometry(one("lines", "bend")).getLength()).isCloseTo(5 * Math.PI, within(1e-5));
        assertThat(Stores.geometry(one("lines", "bend")).getCoordinates()).allSatisfy(point -> {
            assertThat(point.distance(new Coordinate(10, 0))).isCloseTo(10, within(1e-9));
            assertThat(point.getZ()).isCloseTo(8 / Math.PI * Math.atan2(point.getY(), 10 - point.getX()), within(1e-9));
        });
        assertThat(Stores.geometry(one("lines", "sweep")).getLength()).isCloseTo(15 * Math.PI, within(1e-5));
        assertThat(Stores.xyz(one("lines", "sweep"))).startsWith(10, 0, 0).endsWith(0, -10, 3);
        assertThat(Stores.geometry(one("polygons", "tank")).getArea()).isCloseTo(25 * Math.PI, within(1e-4));
        assertThat(Stores.geometry(one("polygons", "tree")).getCoordinates())
                .allMatch(point -> Double.isNaN(point.getZ()));
        assertThat(Stores.xyz(one("points", "tree"))[2]).isEqualTo(9);
        assertThat(Stores.geometry(one("polygons", "pond")).getArea()).isCloseTo(75 * Math.PI + 50, within(1e-4));
        assertThat(Stores.geometry(one("polygons", "pond"))
                        .getEnvelopeInternal()
                        .centre()
                        .distance(new Coordinate(0, 10)))
                .isLessThan(1e-5);
    }

    @Test
    void aPlotFrameIsItsSheetOnTheGround() throws IOException {
        Stores.assertClose(
                Stores.xyz(one("polygons", "sheet")),
                1e-9,
                1000,
                0,
                NONE,
                1000,
                210,
                NONE,
                851.5,
                210,
                NONE,
                851.5,
                0,
                NONE,
                1000,
                0,
                NONE);
    }

    @Test
    void textsComeFromStringsVerticesAndSegments() throws IOException {
        List<SimpleFeature> texts = Stores.features(store, "texts");
        assertThat(table(texts, "text angle size size_unit justify"))
                .containsExactly(
                        List.of("first", 30.0, 2.5, "world", "bottom-left"),
                        List.of("last", 30.0, 2.5, "world", "bottom-left"),
                        List.of("He said \"no\" \\ twice", 90.0, 3.5, "paper", "top-right"),
                        Arrays.asList("inlet", 10.0, 1.0, "world", null),
                        Arrays.asList("outlet", 10.0, 1.0, "world", null),
                        Arrays.asList("barrel", 0.0, 2.0, "paper", null));
        assertThat(Stores.values(texts.get(3), "colour textstyle")).containsExactly("cyan", "Arial");
        assertThat(Stores.xyz(texts.get(5))).containsExactly(5, 0, 1.5);
    }

    @Test
    void everyBlockOfASuperStringReachesAnAttribute() throws IOException {
        assertThat(Stores.values(one("lines", "culvert"), "justify Count Size_m Asset_Id Asset_Key"))
                .containsExactly("invert", 3, 1.5, "C-1", 9007199254740993L);
        assertThat(store.getSchema("lines").getType("Asset_Id").getDescription().toString())
                .isEqualTo("Asset/Id");
        assertThat(table(named("vertices", "culvert"), "vertex point_id tinable visible symbol_style symbol_size Code"))
                .containsExactly(
                        List.of(1, "101", true, 1, "Cross", 2.0, "HW"),
                        Arrays.asList(2, "P 2", false, 1, null, null, null),
                        List.of(3, "103", true, 0, "Dot", 1.0, "EW"));
        assertThat(table(
                        named("segments", "culvert"),
                        "colour radius diameter culvert_width culvert_height tinable visible Cells"))
                .containsExactly(
                        Arrays.asList("red", null, 0.45, 1.2, 0.9, false, 1, 2),
                        List.of("yellow", -5.0, 0.6, 1.5, 1.0, true, 0, 1));
        assertThat(Stores.geometry(named("segments", "culvert").get(1))
                        .getEnvelopeInternal()
                        .getMinY())
                .isCloseTo(-5, within(1e-5));
        assertThat(Stores.values(one("lines", "duct"), "diameter culvert_width"))
                .containsExactly(0.1, 2.0);
        assertThat(table(named("points", "spots"), "point_id symbol_style"))
                .containsExactly(List.of("A", "Tick"), List.of("B", "Tick"));
    }

    @Test
    void alignmentsAreSolvedOrTakenAsSolved() throws IOException {
        assertThat(table(named("elements", "old"), "kind radius"))
                .containsExactly(
                        Arrays.asList("straight", null), List.of("arc", -100.0), Arrays.asList("straight", null));
        assertThat((Double) one("alignments", "old").getAttribute("end_ch"))
                .isCloseTo(1200 + 50 * Math.PI, within(1e-9));
        SimpleFeature onCurve = named("chainages", "old").stream()
                .filter(point -> point.getAttribute("chainage").equals(1120.0))
                .findFirst()
                .orElseThrow();
        Stores.assertClose(
                Stores.xyz(onCurve),
                1e-9,
                100 + 100 * Math.sin(0.2),
                100 - 100 * Math.cos(0.2),
                11 + 0.02 * 70 - 0.04 * 70 * 70 / 200);
        assertThat((Double) onCurve.getAttribute("bearing")).isCloseTo(90 - Math.toDegrees(0.2), within(1e-9));
        assertThat(named("chainages", "old")).hasSize(36 + 2).last().matches(end -> Double.isNaN(Stores.xyz(end)[2]));
        assertThat(Stores.values(one("alignments", "rising"), "diameter length end_ch"))
                .containsExactly(0.2, 6.0, 50.0);
        assertThat(Stores.values(one("alignments", "solved"), "start_ch end_ch"))
                .containsExactly(-20.0, 50.0);
        Stores.assertClose(
                named("chainages", "solved").stream()
                        .mapToDouble(point -> Stores.xyz(point)[2])
                        .toArray(),
                1e-12,
                5,
                5,
                5,
                5.05,
                5.2,
                5.45,
                5.8,
                NONE);
    }

    @Test
    void drainageHasLevelsSizesAndFlows() throws IOException {
        assertThat(table(named("pits", "sewer"), "pit_name diameter top_level Lid"))
                .containsExactly(
                        List.of("MH1", 1.05, 11.0, "Class D"),
                        Arrays.asList("MH2", null, 10.5, null),
                        Arrays.asList("MH3", null, 10.0, null));
        List<SimpleFeature> pipes = named("pipes", "sewer");
        assertThat(Stores.values(
                        pipes.get(0),
                        "us_pit ds_pit pipe_type diameter us_hgl ds_hgl flow_velocity flow_volume outfall"))
                .containsExactly("MH1", "MH2", "PVC", 0.15, 9.1, 8.7, 0.8, 0.014, 7.5);
        Stores.assertClose(Stores.xyz(pipes.get(1)), 1e-12, 30, 0, 8.4, 30, 10, 8.3, 30, 40, 8);
        List<SimpleFeature> connections = named("connections", "sewer");
        assertThat(Stores.xyz(connections.get(0))).containsExactly(10, 0, 8.9, 10, -12, 9.1);
        Stores.assertClose(Stores.xyz(connections.get(1)), 1e-12, 20, 0, 9.2, 20, 4, 9.2);
    }

    @Test
    void onlyVisibleTrianglesAreShown() throws IOException {
        List<SimpleFeature> triangles = Stores.features(store, "triangles");
        assertThat(triangles)
                .extracting(each -> Stores.values(each, "tin colour").toString()
                        + Stores.geometry(each).getArea())
                .containsExactly(
                        "[ground, brown]50.0",
                        "[ground, red]50.0",
                        "[pad, green]8.0",
                        "[finished, brown]50.0",
                        "[finished, red]50.0",
                        "[finished, green]8.0",
                        "[wall, grey]0.0");
        assertThat(store.getFeatureSource("triangles").getBounds().getMinX()).isZero();
    }

    @Test
    void parametersChooseModelsAndLayers() throws IOException {
        assertThat(Stores.open(Testdata.ALL_TYPES, "models", "ROADS, surf*", "byModel", true)
                        .getTypeNames())
                .containsExactlyInAnyOrder(
                        "Roads_alignments",
                        "Roads_elements",
                        "Roads_chainages",
                        "Roads_profiles",
                        "Surfaces_triangles");
        assertThat(Stores.column(Stores.open(Testdata.ALL_TYPES, "pointStrings", "lines"), "lines", "string_name"))
                .contains("spots");
        assertThat(Stores.column(Stores.open(Testdata.ALL_TYPES, "interval", "25"), "chainages", "chainage"))
                .endsWith(0.0, 25.0, 50.0, -20.0, 0.0, 25.0, 50.0);
        assertThat(Stores.warnings(Stores.open(Testdata.ALL_TYPES, "models", "absent")))
                .contains("no model matches absent");
    }
}
