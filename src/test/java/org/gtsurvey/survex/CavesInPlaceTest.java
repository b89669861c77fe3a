package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.convert.Result;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Caves stay where they are when they are anchored, merged and written, and the summary says what was written. */
@Tag("crs")
class CavesInPlaceTest {
    private static final Path GRID_CAVE = Testdata.sample("survex/gridcave.3d");
    private static final Path CLUB = Testdata.sample("survex/club");
    private static final Path WITH_EXTENDED = Testdata.sample("survex/with_extended");

    @TempDir
    Path folder;

    private Result write(Conversion conversion) throws IOException {
        return conversion.overwrite(true).to(folder.resolve("out.3d"));
    }

    private CaveDump written() {
        return CaveDump.of(folder.resolve("out.3d"));
    }

    private static DataStore folderStore(Path caves, String anchor) throws IOException {
        return new SurvexFolderDataStoreFactory().createDataStore(Map.of("folder", caves.toString(), "anchor", anchor));
    }

    /** The middle of each cross-section, to the metre. */
    private static List<String> sections(DataStore store) throws IOException {
        return Stores.features(store, "xsections").stream()
                .map(section -> Stores.geometry(section).getEnvelopeInternal().centre())
                .map(middle -> Math.round(middle.getX()) + " " + Math.round(middle.getY()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"EPSG:4326, 0", "EPSG:4326, 500", "EPSG:32632, 500", "EPSG:32633, 500"})
    void anAnchorInAnySystemMovesACaveOnItsOwnGrid(String crs, int east) throws IOException {
        double[] at = Outside.gdaltransform("EPSG:32633", crs, 320_000 + east, 5_130_000);
        write(Conversion.from(GRID_CAVE).crs(crs).option("anchor", "marmot.1," + at[0] + "," + at[1] + ",1800"));
        assertThat(written().items("CS")).containsExactly("EPSG:32633");
        assertThat(written().items("NODE"))
                .containsExactlyElementsOf(CaveDump.of(GRID_CAVE).items("NODE").stream()
                        .map(node -> node.replace("320000.00", (320_000 + east) + ".00"))
                        .toList());
    }

    @Test
    void totalsSayThatTheyLeaveOutACaveInAGeoPackage() throws IOException {
        Path copy = folder.resolve("copy.gpkg");
        Conversion.from(GRID_CAVE).to(copy);
        assertThat(Conversion.from(GRID_CAVE)
                        .and(copy)
                        .describe()
                        .get("warnings")
                        .toString())
                .contains("totals count only");
        assertThat(Conversion.from(CLUB).describe().get("warnings").toString()).doesNotContain("totals");
    }

    @Test
    void aFilterOnTheLegsOfAGeoPackageIsNoEdit() throws IOException {
        Path copy = folder.resolve("copy.gpkg");
        Conversion.from(Testdata.CAVE).to(copy);
        assertThat(write(Conversion.from(copy).where("length < 10")).warnings())
                .noneMatch(warning -> warning.message().contains("no longer matches"));
    }

    @Test
    void degreesThatAreTakenForMetresAreReported() throws IOException {
        assertThat(Stores.warnings(Stores.open(GRID_CAVE, "anchor", "marmot.1,12.66,46.29,1800")))
                .contains("looks like a longitude");
        assertThat(Stores.warnings(
                        Stores.open(Testdata.UNPLACED_CAVE, "anchor", "snipe.1,-2.4,54.2,0", "crs", "EPSG:27700")))
                .contains("looks like a longitude");
        assertThat(Stores.warnings(Stores.open(GRID_CAVE, "anchor", "marmot.1,320001,5130000,1800")))
                .isEmpty();
    }

    @Test
    void anAnchorThatFitsSeveralCavesIsRefused() throws IOException {
        assertThatThrownBy(() -> write(Conversion.from(CLUB).option("anchor", "1,374500,474000,400")))
                .hasMessageContainingAll("is in 2 places", "north/cave.3d, south/cave.3d");
        assertThatThrownBy(() -> folderStore(CLUB, "1,374500,474000,400")).hasMessageContaining("is in 2 places");
        Conversion local =
                Conversion.from(Outside.cavern(folder, "a b 9 0 0\n")).and(Outside.cavern(folder, "a c 9 90 0\n"));
        assertThatThrownBy(() -> write(local.option("anchor", "a,1000,1000,0"))).hasMessageContaining("is in 2 places");
    }

    @Test
    void anAnchorThatFitsNoCaveIsReported() throws IOException {
        assertThat(Stores.warnings(folderStore(CLUB, "9,374500,474000,400"))).contains("the anchor moved nothing");
    }

    @Test
    void clashingNamesGoUnderASurveyForEachFile() throws IOException {
        Path north = CLUB.resolve("north/cave.3d");
        Path south = CLUB.resolve("south/cave.3d");
        List<String> nodes = new ArrayList<>();
        CaveDump.of(north).items("NODE").forEach(node -> nodes.add(node.replace("[", "[north_cave.")));
        CaveDump.of(south).items("NODE").forEach(node -> nodes.add(node.replace("[", "[south_cave.")));
        Conversion.from(CLUB).to(folder.resolve("club.gpkg"));
        for (Conversion club : List.of(
                Conversion.from(CLUB),
                Conversion.from(north).and(south),
                Conversion.from(folder.resolve("club.gpkg")))) {
            assertThat(write(club).warnings()).singleElement().asString().contains("under a survey named for it");
            assertThat(written().items("NODE")).isEqualTo(nodes);
            assertThat(written().items("LEG"))
                    .map(CaveDump::name)
                    .containsExactly("north_cave", "north_cave", "south_cave", "south_cave");
            assertThat(sections(Stores.open(folder.resolve("out.3d"))))
                    .containsExactly(
                            "374000 474000",
                            "374000 474049",
                            "374049 474049",
                            "375000 474000",
                            "375000 474049",
                            "375049 474049");
        }
    }

    @Test
    void namesThatDoNotClashInTheOutputAreKept() throws IOException {
        write(Conversion.from(CLUB).where("source_file = 'south/cave.3d'"));
        assertThat(written().items("NODE"))
                .isEqualTo(CaveDump.of(CLUB.resolve("south/cave.3d")).items("NODE"));
        assertThat(written().items("XSECT"))
                .isEqualTo(CaveDump.of(CLUB.resolve("south/cave.3d")).items("XSECT"));
    }

    @Test
    void twoPassagesWithTheSameNamesEachGetTheirOwnCave() throws IOException {
        CaveBytes twins = new CaveBytes();
        for (int east : new int[] {0, 90_000}) {
            twins.move(east, 0, 0)
                    .line("", 0, east, 1000, 0)
                    .station("1", east, 0, 0)
                    .station("2", east, 1000, 0);
            twins.section("1", 1, 1, 1, 1, false).section("2", 1, 1, 1, 1, true);
        }
        DataStore store = twins.open();
        assertThat(sections(store)).containsExactly("0 0", "0 10", "900 0", "900 10");
        assertThat(Stores.warnings(store)).contains("in several places");
    }

    /** The first "a" in the file is also the nearer one to "b", but the leg comes from the other. */
    @Test
    void aRepeatedNameGoesToTheStationThatALegJoinsToItsPassage() throws IOException {
        DataStore store = new CaveBytes()
                .move(0, 0, 0)
                .line("", 0, 0, 5000, 0)
                .station("a", 300, 5000, 0)
                .station("a", 0, 0, 0)
                .station("b", 0, 5000, 0)
                .section("a", 1, 1, 1, 1, false)
                .section("b", 1, 1, 1, 1, true)
                .open();
        assertThat(sections(store)).containsExactly("0 0", "0 50");
    }

    @Test
    void anExtendedElevationAmongPlansIsLeftOut() throws IOException {
        List<String> plan = CaveDump.of(WITH_EXTENDED.resolve("cave.3d")).items("LEG");
        for (Conversion both : List.of(
                Conversion.from(WITH_EXTENDED),
                Conversion.from(WITH_EXTENDED).crs("EPSG:27700"),
                Conversion.from(WITH_EXTENDED).option("anchor", "1,374000,474000,400"))) {
            assertThat(write(both).warnings().toString()).contains("an extended elevation was left out");
            assertThat(written().items("LEG")).isEqualTo(plan);
        }
        Path unplaced = Files.createDirectory(folder.resolve("unplaced"));
        Files.copy(WITH_EXTENDED.resolve("cave_extend.3d"), unplaced.resolve("a.3d"));
        assertThat(Stores.column(folderStore(unplaced, ""), "legs", "source_file"))
                .containsOnly("a.3d");
        Files.copy(Testdata.UNPLACED_CAVE, unplaced.resolve("b.3d"));
        DataStore store = folderStore(unplaced, "");
        assertThat(Stores.column(store, "legs", "source_file")).containsOnly("b.3d");
        assertThat(Stores.warnings(store)).contains("an extended elevation was left out");
        assertThat(Converted.of(Conversion.from(unplaced).twoDimensional(true)).column("source_file"))
                .containsOnly("b.3d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"elevation < 365", "splay = false", "survey = 'curlew.oxbow'"})
    void theSummaryOfAFilteredCaveCountsWhatDump3dShows(String filter) throws IOException {
        assertThat(write(Conversion.from(Testdata.CAVE).where(filter)).counts())
                .isEqualTo(written().counts());
    }

    @Test
    void theSummaryOfAFilteredRealCaveCountsWhatDump3dShows() throws IOException {
        Outside.sweepSeed();
        try (Stream<Path> all = Files.walk(Outside.corpus("survex"))) {
            Path leck = all.filter(file -> file.endsWith("v8_leck_masongill.3d"))
                    .findFirst()
                    .orElseThrow();
            assertThat(write(Conversion.from(leck).where("elevation < 250")).counts())
                    .isEqualTo(written().counts());
        }
    }

    @Test
    void aSummaryDoesNotCountWhatAnyOutputLeftOut() throws IOException {
        Path input = Files.writeString(folder.resolve("shapes.geojson"), """
                {"type": "FeatureCollection", "features": [
                {"type": "Feature", "properties": {}, "geometry": null},
                {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": [[[0,0,1], [9,0,1], [0,9,1], [0,0,1]]]}},
                {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": [[[0,0,1], [9,0,1], [9,9,1], [0,9,1], [0,0,1]]]}}]}
                """);
        for (Map.Entry<String, Long> output :
                Map.of("a.3d", 2L, "b.12da", 2L, "c.2dm", 1L, "d.shp", 3L).entrySet()) {
            assertThat(Conversion.from(input)
                            .crs("EPSG:27700")
                            .to(folder.resolve(output.getKey()))
                            .counts()
                            .values())
                    .as(output.getKey())
                    .containsExactly(output.getValue());
        }
    }

    @Test
    void anUneditedCaveDrawsNoWarningAndAnAddedColumnDoes() throws IOException {
        Conversion.from(Testdata.CAVE).toCrs("EPSG:32630").to(folder.resolve("utm.gpkg"));
        assertThat(write(Conversion.from(folder.resolve("utm.gpkg"))).warnings())
                .isEmpty();
        assertThat(write(Conversion.from(Testdata.CAVE).layers("legs").select("*, 2 * length AS rope"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("no place for attributes");
    }
}
