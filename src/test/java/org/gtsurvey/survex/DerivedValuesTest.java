package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.geotools.api.data.DataStore;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What we work out from a survey, against cavern and against arithmetic. */
@Tag("crs")
class DerivedValuesTest {
    private static final Path BEND = Testdata.sample("survex/ubend.3d");

    @TempDir
    Path folder;

    /** A tree, so that no loop is adjusted. */
    private static String survey(Random random) {
        StringBuilder text = new StringBuilder("*fix s0 0 0 0\n*fix lone 0 0 9000\ns0 s1 5 0 0\n");
        List<String> flags = List.of("", "surface", "duplicate", "splay", "surface duplicate", "splay duplicate");
        for (int i = 2; i < 32; i++) {
            String ends = "s" + random.nextInt(i) + " s" + i + " ";
            String reading = (20 + random.nextInt(20)) + " " + random.nextInt(360) + " ";
            text.append("*flags not surface not duplicate not splay " + flags.get(random.nextInt(6)) + "\n")
                    .append(
                            switch (i % 5) {
                                case 0 ->
                                    "*data normal from to tape compass clino\n" + ends + reading
                                            + random.nextInt(-80, 80) + "\n" + "s" + i + " .. 300 - "
                                            + (random.nextBoolean() ? "up" : "down");
                                case 1 ->
                                    "*data diving from to tape compass depthchange\n" + ends + reading
                                            + random.nextInt(-15, 15);
                                case 2 ->
                                    "*data cartesian from to dx dy dz\n" + ends + reading + random.nextInt(-30, 30);
                                case 3 ->
                                    "*data cylpolar from to tape compass depthchange\n" + ends + reading
                                            + random.nextInt(-15, 15);
                                default ->
                                    "*fix s" + i + " " + reading + random.nextInt(-60, 60)
                                            + "\n*data nosurvey from to\n" + ends;
                            })
                    .append('\n');
        }
        return text.toString();
    }

    private static double last(String pattern, String log) {
        return Double.parseDouble(Pattern.compile(pattern)
                .matcher(log)
                .results()
                .reduce((one, next) -> next)
                .orElseThrow()
                .group(1));
    }

    @Test
    void lengthAndDepthAreCavernsOwn() throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Path source = Files.writeString(folder.resolve("cave" + seed + ".svx"), survey(new Random(seed)));
            String log = Outside.run("cavern", "-o", folder, source);
            Map<String, Object> facts = ((Diagnostics) Stores.open(folder.resolve("cave" + seed + ".3d"))).getFacts();
            assertThat((Double) facts.get("surveyed_length"))
                    .as(log)
                    .isCloseTo(last("([\\d.]+)m adjusted", log), within(0.04));
            assertThat((Double) facts.get("depth_range"))
                    .as(log)
                    .isCloseTo(last("Vertical range = ([\\d.]+)m", log), within(0.011));
        }
    }

    private List<String> rewritten(Conversion conversion, String kind) throws IOException {
        conversion.overwrite(true).to(folder.resolve("out.3d"));
        return Outside.run("dump3d", folder.resolve("out.3d"))
                .lines()
                .filter(line -> line.startsWith(kind))
                .map(line -> line.replaceFirst("XSECT .*\\[(.*)]", "$1").replace("XSECT_END", "|"))
                .toList();
    }

    @Test
    void aPassageThatAFilterCutsBecomesTwo() throws IOException {
        assertThat(rewritten(Conversion.from(BEND).bbox(399_990, 5_199_990, 400_020, 5_200_050), "XSECT"))
                .containsExactly("1", "2", "|", "5", "6", "|");
        assertThat(rewritten(Conversion.from(BEND).where("from_stn <> '3'"), "XSECT"))
                .containsExactly("1", "2", "3", "|", "4", "5", "6", "|");
        Conversion.from(BEND).bbox(399_990, 5_199_990, 400_020, 5_200_050).to(folder.resolve("cut.gpkg"));
        assertThat(rewritten(Conversion.from(folder.resolve("cut.gpkg")), "XSECT"))
                .containsExactly("1", "2", "|", "5", "6", "|");
    }

    @Test
    void aTraverseThatAFilterCutsBecomesPiecesOfTheirOwnLength() throws IOException {
        Path loop = Outside.cavern(folder, "1 2 10 0 0\n2 3 20 90 0\n3 4 10 180 0\n4 1 20.01 270 0\n");
        assertThat(rewritten(Conversion.from(loop).where("length < 15"), "ERROR"))
                .hasSize(2)
                .allMatch(line -> line.contains("#legs 1, len 10.00m"));
    }

    @Test
    void stationsAndSectionsFollowTheLegsThatPass() throws IOException {
        List<String> all = Outside.run("dump3d", BEND)
                .lines()
                .filter(line -> line.startsWith("NODE") && !line.contains("ANON"))
                .toList();
        assertThat(rewritten(Conversion.from(BEND).where("splay = false"), "NODE"))
                .isEqualTo(all);
        assertThat(rewritten(Conversion.from(BEND).where("splay = false"), "XSECT"))
                .containsExactly("1", "2", "3", "4", "5", "6", "|");
        Path dated = Outside.cavern(
                folder,
                "*entrance a.1\n*equate a.2 b.1\n*begin a\n*date 2001.01.01\n1 2 9 0 0\n*end a\n*begin b\n*date 2020.01.01\n1 2 9 0 0\n*end b\n*data passage station left right up down\na.1 1 1 1 1\na.2 1 1 1 1\nb.2 1 1 1 1\n");
        for (String where : List.of("date_from < '2010-01-01'", "survey = 'a'")) {
            assertThat(rewritten(Conversion.from(dated).where(where), "XSECT")).containsExactly("a.1", "a.2", "|");
            assertThat(rewritten(Conversion.from(dated).where(where), "NODE").toString())
                    .contains("[a.1] UNDERGROUND ENTRANCE")
                    .doesNotContain("b.2");
        }
    }

    @Test
    void whatWasNotMeasuredIsNotInvented() throws IOException {
        assertThat(Stores.open(Testdata.sample("survex/notes.3d")).getTypeNames())
                .contains("xsections")
                .doesNotContain("walls", "passages");
        assertThat(Stores.values(
                        Stores.features(Stores.open(Testdata.sample("survex/therion_loop.3d")), "traverses")
                                .get(0),
                        "length error error_h error_v"))
                .containsExactly(null, 1.74, null, null);
    }

    @Test
    void anExtendedElevationIn2dIsAProfile() throws IOException {
        DataStore flat = Converted.of(
                        Conversion.from(Testdata.sample("survex/extended.3d")).twoDimensional(true))
                .store();
        assertThat(Stores.features(flat, "legs"))
                .extracting(leg -> Stores.geometry(leg).toText())
                .contains("LINESTRING (10.06 1000, 29.75 996.53)");
        assertThat(Stores.features(flat, "xsections"))
                .extracting(cut -> Stores.geometry(cut).toText())
                .contains("LINESTRING (10.06 1001, 10.06 999)");
    }

    private static double[] station(DataStore store, String name) throws IOException {
        return Stores.xyz(Stores.features(store, "stations").stream()
                .filter(each -> name.equals(each.getAttribute("station")))
                .findFirst()
                .orElseThrow());
    }

    @Test
    void anAnchorMovesTheCaveOnAGrid() throws IOException {
        DataStore store = Stores.open(
                Outside.cavern(folder, "a b 100 90 0\n"), "anchor", "B, 374000, 473000.5, 300", "crs", "EPSG:27700");
        assertThat(station(store, "a")).containsExactly(373_900, 473_000.5, 300);
        assertThat(Stores.code(Stores.crs(store))).isEqualTo(27700);
    }

    /** PROJ reads the CRS of the written file, and must find the station at its anchor, and a leg north of it. */
    @ParameterizedTest
    @CsvSource({
        "EPSG:4326, -2.4, 54.2, 0.0008984",
        "EPSG:4277, -2.4, 54.2, 0.0008985",
        "EPSG:2263, 990000, 200000, 328.0833"
    })
    void aFileWrittenFromAnAnchorCarriesItsCrs(String crs, double x, double y, double north) throws IOException {
        Conversion anchored = Conversion.from(Outside.cavern(folder, "a b 100 0 0\n"))
                .crs(crs)
                .option("anchor", "a," + x + "," + y + ",300");
        String written = rewritten(anchored, "CS ").get(0).substring(3);
        DataStore store = Stores.open(folder.resolve("out.3d"));
        Stores.assertClose(
                Outside.gdaltransform(
                        written,
                        crs,
                        station(store, "a")[0],
                        station(store, "a")[1],
                        station(store, "b")[0],
                        station(store, "b")[1]),
                north / 5000,
                x,
                y,
                x,
                y + north);
    }

    @Test
    void anUnknownStationIsAnErrorThatSuggestsNearNames() {
        assertThatThrownBy(() -> Stores.open(Testdata.CAVE, "anchor", "entrence.1,1,2,3"))
                .hasMessageContaining("no station entrence.1; did you mean curlew.entrance.1,");
        assertThatThrownBy(() -> Stores.open(Testdata.CAVE, "anchor", "a,1,2")).hasMessageContaining("STATION,X,Y,Z");
    }

    @Test
    void aCaveIsPlacedAndJoinedToOthersInOneGo() throws IOException {
        DataStore club = Converted.of(Conversion.from(Testdata.CAVE)
                        .and(Testdata.UNPLACED_CAVE)
                        .crs("EPSG:27700")
                        .option("anchor", "snipe.1,374260,473620,394"))
                .store();
        assertThat(station(club, "snipe.1")).containsExactly(374_260, 473_620, 394);
        assertThat(station(club, "curlew.entrance.1")).containsExactly(374_210, 473_580, 392);
    }
}
