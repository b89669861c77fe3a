package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Date;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurvexLayersTest {
    private static final String TWO_SURVEYS = """
            *begin a
            *fix 1 0 0 0
            1 2 10 90 0
            *end a
            *begin ab
            1 2 5 0 0
            *end ab
            *equate a.2 ab.1
            *begin c
            1 2 3 - down
            *end c
            ab.2 c.1 4 270 0
            """;

    @TempDir
    Path folder;

    private DataStore compile(String source, String... flags) throws IOException {
        return Stores.open(Outside.cavern(folder, source, flags));
    }

    private static List<String> ends(DataStore store) throws IOException {
        return Stores.features(store, "legs").stream()
                .map(leg -> Stores.values(leg, "from_stn to_stn").stream()
                        .map(String::valueOf)
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            legs      | LineString | survey from_stn to_stn style surface duplicate splay date_from date_to length bearing clino elevation traverse error error_h error_v
            stations  | Point      | station survey elevation surface underground entrance exported fixed anonymous wall
            traverses | LineString | traverse survey legs length error error_h error_v
            xsections | LineString | station passage dist_left dist_right dist_up dist_down date_from date_to sequence
            walls     | LineString | passage side
            passages  | Polygon    | passage from_stn to_stn floor ceiling
            """)
    void layerHasItsPromisedSchema(String layer, String geometry, String columns) throws IOException {
        DataStore store = Stores.open(Testdata.CAVE);
        assertThat(DataUtilities.attributeNames(store.getSchema(layer)))
                .containsExactly(("the_geom " + columns).split(" "));
        assertThat(store.getSchema(layer).getType(0).getBinding().getSimpleName())
                .isEqualTo(geometry);
        assertThat(Stores.features(store, layer).get(0).getID()).isEqualTo(layer + ".1");
        assertThat(Stores.code(store.getSchema(layer).getCoordinateReferenceSystem()))
                .isEqualTo(27700);
    }

    @Test
    void theDemoCaveIsWhatCavernMakesOfItsSource() throws IOException {
        assertThat(Stores.contents(Stores.open(Testdata.CAVE)))
                .isEqualTo(Stores.contents(compile(Files.readString(Path.of("testdata/survex/demo.svx")))));
    }

    @Test
    void factsAreThoseThatCavernReports() throws IOException {
        DataStore store = Stores.open(Testdata.CAVE);
        Map<String, Object> facts = ((Diagnostics) store).getFacts();
        String report = Outside.run("cavern", "-o", folder.resolve("demo.3d"), "testdata/survex/demo.svx");
        assertThat((Double) facts.get("surveyed_length"))
                .isCloseTo(figure(report, "\\( *([\\d.]+)m adjusted"), within(0.05));
        assertThat((Double) facts.get("depth_range")).isPositive();
        assertThat(facts.get("entrances"))
                .asInstanceOf(org.assertj.core.api.InstanceOfAssertFactories.LIST)
                .containsExactlyInAnyOrder("curlew.entrance.1", "curlew.inlet.7");
        assertThat(store.getInfo().getTitle()).isEqualTo("Curlew Pot");
        assertThat(store.getInfo().getDescription()).contains("v8", "EPSG:27700");
    }

    private static double figure(String report, String pattern) {
        return Double.parseDouble(Pattern.compile(pattern)
                .matcher(report)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Test
    void lengthAndDepthLeaveOutWhatIsNotCave() throws IOException {
        DataStore store = new CaveBytes()
                .move(0, 0, 0)
                .line("", 0, 0, 300, -400)
                .line("", 1, 0, 0, 9000)
                .move(0, 0, 0)
                .line("", 4, 0, 0, -9000)
                .move(0, 0, 0)
                .line("", 2, 500, 0, 0)
                .open();
        assertThat(((Diagnostics) store).getFacts())
                .contains(
                        entry("surveyed_length", 5.0),
                        entry("depth_range", 4.0),
                        entry("timestamp", "1970-01-02T00:00:00Z"));
        assertThat(Stores.values(Stores.features(store, "legs").get(0), "length bearing clino elevation style"))
                .containsExactly(5.0, 0.0, Math.toDegrees(Math.atan(-4.0 / 3)), -2.0, null);
    }

    @Test
    void equatedStationsAndJoiningLegsGetTheirOwnNames() throws IOException {
        assertThat(ends(compile(TWO_SURVEYS))).containsExactlyInAnyOrder("a.1 a.2", "ab.1 ab.2", "c.1 c.2", "ab.2 c.1");
    }

    @ParameterizedTest
    @CsvSource({"x.y, x.y.1", "x, x.2", "x.z, x.z.deep.1", "x.y.gone, x.y.q.1", "elsewhere, other.1"})
    void tiesGoToTheNearestSurvey(String survey, String name) throws IOException {
        CaveBytes cave =
                new CaveBytes().move(0, 0, 0).line(survey, 0, 100, 0, 0).station(new byte[0], 32, 0, 0, 0);
        List.of("other.1", "x.y.q.1", "x.y.1", "x.z.deep.1", "x.2").forEach(each -> cave.station(each, 0, 0, 0));
        assertThat(Stores.column(cave.open(), "legs", "from_stn")).containsExactly(name);
    }

    @Test
    void aCaveOfEntrancesHasOnlyStations() throws IOException {
        DataStore store = compile("*fix a reference 1 2 3\n*entrance a\n*fix b reference 4 5 6\n*entrance b\n");
        assertThat(store.getTypeNames()).containsExactly("stations");
        assertThat(Stores.column(store, "stations", "entrance")).containsExactly(true, true);
    }

    @Test
    void anEmptyCaveHasItsDefaultLayer() throws IOException {
        assertThat(new CaveBytes().open().getTypeNames()).containsExactly("legs");
    }

    @Test
    void aSplayWithNoStationAndALegWithNoLengthAreKept() throws IOException {
        DataStore store = new CaveBytes()
                .move(0, 0, 0)
                .line("", 0, 0, 0, 0)
                .line("", 4, 100, 0, 0)
                .station("1", 0, 0, 0)
                .open();
        assertThat(Stores.features(store, "legs"))
                .extracting(leg -> Stores.values(leg, "from_stn to_stn splay length bearing clino"))
                .containsExactly(
                        Arrays.asList("1", "1", false, 0.0, null, null),
                        Arrays.asList("1", null, true, 1.0, 90.0, 0.0));
    }

    @Test
    void anErrorBelongsToItsOwnLegsOnly() throws IOException {
        DataStore store = new CaveBytes()
                .move(0, 0, 0)
                .line("a", 0, 1, 0, 0)
                .move(0, 0, 0)
                .line("a.b", 0, 2, 0, 0)
                .line("a.c", 0, 3, 0, 0)
                .raw(0x1F)
                .ints(2, 3, 150, 25, 0)
                .line("a", 0, 4, 0, 0)
                .open();
        assertThat(Stores.column(store, "legs", "error")).containsExactly(null, 1.5, 1.5, null);
        assertThat(Stores.values(Stores.features(store, "traverses").get(0), "survey legs length error_h"))
                .containsExactly("a", 2, 0.03, 0.25);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void everyVersionThatCavernWritesGivesTheSameCave(int version) throws IOException {
        DataStore store = compile(TWO_SURVEYS, "-s", "-v" + version);
        assertThat(Stores.column(store, "legs", "length")).containsExactlyInAnyOrder(10.0, 5.0, 3.0, 4.0);
        SimpleFeature bottom = Stores.features(store, "stations").stream()
                .filter(each -> each.getAttribute("station").equals("c.2"))
                .findFirst()
                .orElseThrow();
        assertThat(Stores.xyz(bottom)).containsExactly(6, 5, -3);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 7, 8})
    void datesHaveEveryForm(int version) throws IOException {
        DataStore store = compile("""
                *fix 0 0 0 0
                *date 1955.03.04
                0 1 1 0 0
                *date 2001.02.03-2001.02.05
                1 2 1 0 0
                *date 2002.01.01-2004.12.31
                2 3 1 0 0
                """, "-v" + version);
        assertThat(Stores.features(store, "legs"))
                .extracting(leg -> Stores.values(leg, "date_from date_to").toString())
                .containsExactlyInAnyOrder(
                        "[1955-03-04, 1955-03-04]", "[2001-02-03, 2001-02-05]", "[2002-01-01, 2004-12-31]");
    }

    @Test
    void theSurveyFilterTakesWholeLevelsAndKeepsFullNames() throws IOException {
        DataStore store = Stores.open(Outside.cavern(folder, TWO_SURVEYS), "survey", "a");
        assertThat(ends(store)).containsExactly("a.1 a.2");
        assertThat(Stores.column(store, "stations", "station")).containsExactlyInAnyOrder("a.1", "a.2");
        assertThat(Stores.warnings(Stores.open(Testdata.CAVE, "survey", "nowhere")))
                .contains("there is no survey nowhere");
    }

    @Test
    void whatSurvexMisreadsInOldVersionsIsRead() throws IOException {
        DataStore anonymous = compile("*fix 1 0 0 0\n1 .. 5 90 0\n1 2 3 0 0\n", "-s", "-v2");
        assertThat(Stores.column(anonymous, "stations", "station")).containsExactlyInAnyOrder(null, "1", "2");

        // A label of 254 + 0x9000 bytes, and a leg dated an hour before 1970.
        String name = "x".repeat(254 + 0x9000);
        String items = "\u0020\u00f0\u00f1\u00ff\u00ff\u000f" + "\0".repeat(12) + "\u0080\0" + "\0".repeat(12)
                + "\u0042\u00fe\0\u0090" + name + "\0".repeat(14);
        DataStore old =
                Stores.of(("Survex 3D Image File\nv4\nt\n?\n" + items).getBytes(StandardCharsets.ISO_8859_1), ".3d");
        assertThat(Stores.values(Stores.features(old, "legs").get(0), "from_stn date_from"))
                .containsExactly(name, Date.valueOf("1969-12-31"));
    }

    @Test
    void theSeparatorSplitsSurveys() throws IOException {
        DataStore store = new CaveBytes("t\0\0/", 0)
                .station("a/b.1", 0, 0, 0)
                .station("c/1", 1, 0, 0)
                .open("survey", "a");
        assertThat(Stores.column(store, "stations", "survey")).containsExactly("a");
    }

    @Test
    void namesAreUtf8OrWindows1252OrAsTold() throws IOException {
        CaveBytes cave = new CaveBytes()
                .station("žrelo", 0, 0, 0)
                .station("žrelo".getBytes("windows-1252"), 2, 1, 0, 0)
                .station("x".repeat(70_000), 2, 0, 0);
        assertThat(Stores.column(cave.open(), "stations", "station"))
                .containsExactly("žrelo", "žrelo", "x".repeat(70_000));
        assertThat(Stores.column(
                        new CaveBytes()
                                .station("яма".getBytes("windows-1251"), 2, 0, 0, 0)
                                .open("charset", "windows-1251"),
                        "stations",
                        "station"))
                .containsExactly("яма");
    }

    @Test
    void anExtendedElevationNeverGetsAMapCrs() throws IOException {
        DataStore store =
                new CaveBytes("t\0EPSG:27700", 0x80).station("1", 0, 0, 0).open("crs", "EPSG:32630");
        assertThat(Stores.code(Stores.crs(store))).isEqualTo(404000);
        assertThat(((Diagnostics) store).getFacts()).containsEntry("extended_elevation", true);
        assertThat(Stores.warnings(store)).contains("extended elevation");
    }

    @Test
    void theCrsIsTheParameterThenTheSidecarThenTheFiles() throws IOException {
        Path file = Files.copy(Testdata.CAVE, folder.resolve("cave.3d"));
        Files.writeString(folder.resolve("cave.prj"), "EPSG:32630");
        assertThat(Stores.code(Stores.crs(Stores.open(file)))).isEqualTo(32630);
        assertThat(Stores.code(Stores.crs(Stores.open(file, "crs", "EPSG:32631"))))
                .isEqualTo(32631);
        assertThat(Stores.code(Stores.crs(new CaveBytes().open()))).isEqualTo(404000);
    }

    @Test
    void aCrsThatIsNotUnderstoodIsReportedByName() throws IOException {
        DataStore store = new CaveBytes("t\0+proj=nonesuch", 0).open();
        assertThat(Stores.code(Stores.crs(store))).isEqualTo(404000);
        assertThat(Stores.warnings(store)).contains("+proj=nonesuch");
    }
}
