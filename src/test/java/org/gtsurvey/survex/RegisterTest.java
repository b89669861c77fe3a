package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The length and depth of each survey and of several files, against cavern and against arithmetic. */
@Tag("crs")
class RegisterTest {
    private static final String POT = """
            *fix hill.1 0 0 500
            *entrance pot.top.1
            *entrance hill.2
            *equate hill.2 pot.top.1
            *equate pot.top.2 pot.low.1
            *begin hill
            *flags surface
            1 2 100 - down
            *end hill
            *begin pot
            *begin top
            *date 2001.02.03
            1 2 30 - down
            2 3 50 - up
            *end top
            *begin low
            *date 1999.05.06-1999.05.08
            1 2 40 90 0
            *end low
            *end pot
            """;

    @TempDir
    Path folder;

    private static List<String> rows(DataStore store, String columns) throws IOException {
        return Stores.features(store, "surveys").stream()
                .map(row -> Stores.values(row, columns) + " at " + Stores.xyz(row)[2])
                .toList();
    }

    @Test
    void eachSurveyHasItsRow() throws IOException {
        Path cave = Outside.cavern(folder, POT);
        assertThat(Stores.open(cave).getTypeNames()).doesNotContain("surveys");
        assertThat(rows(
                        Stores.open(cave, "surveys", true),
                        "survey parent level length depth highest lowest entrances date_from date_to"))
                .containsExactly(
                        "[null, null, 0, 120.0, 50.0, 420.0, 370.0, 1, 1999-05-06, 2001-02-03] at 400.0",
                        "[hill, null, 1, 0.0, null, null, null, 1, null, null] at 400.0",
                        "[pot, null, 1, 120.0, 50.0, 420.0, 370.0, 1, 1999-05-06, 2001-02-03] at 400.0",
                        "[pot.low, pot, 2, 40.0, 0.0, 370.0, 370.0, 0, 1999-05-06, 1999-05-08] at 370.0",
                        "[pot.top, pot, 2, 80.0, 50.0, 420.0, 370.0, 1, 2001-02-03, 2001-02-03] at 400.0");
        DataStore part = Stores.open(
                cave, "surveys", true, "survey", "pot.low", "anchor", "hill.1,9,9,1500", "crs", "EPSG:27700");
        assertThat(rows(part, "survey parent level highest")).containsExactly("[pot.low, pot, 2, 1370.0] at 1370.0");
    }

    @Test
    void levelsFollowTheFilesSeparator() throws IOException {
        DataStore store = new CaveBytes("t\0\0/", 0)
                .move(0, 0, 0)
                .line("a/b.c", 0, 0, 0, 300)
                .line("", 0, 400, 0, 300)
                .station("a/b.c/1.5", 0, 0, 0)
                .open("surveys", true);
        assertThat(rows(store, "survey parent length"))
                .containsExactly("[null, null, 7.0] at 0.0", "[a, null, 3.0] at 0.0", "[a/b.c, a, 3.0] at 0.0");
    }

    @Test
    void theLayerIsMergedAndMovedButNeverWrittenToACave() throws IOException {
        Files.copy(Testdata.CAVE, folder.resolve("a.3d"));
        Files.copy(Testdata.CAVE, folder.resolve("b.3d"));
        DataStore club = new SurvexFolderDataStoreFactory()
                .createDataStore(Map.of("folder", folder, "surveys", "true", "omit", "splay", "crs", "EPSG:32630"));
        assertThat(Stores.column(club, "legs", "splay")).containsOnly(false);
        assertThat(rows(club, "source_file survey"))
                .contains("[a.3d, curlew.entrance] at 392.0", "[b.3d, curlew.entrance] at 392.0");

        Path packed = folder.resolve("cave.gpkg");
        Conversion.from(Testdata.CAVE).option("surveys", "true").to(packed);
        Path out = folder.resolve("out.3d");
        assertThat(Conversion.from(packed).to(out).warnings()).isEmpty();
        assertThat(Stores.contents(Stores.open(out))).isEqualTo(Stores.contents(Stores.open(Testdata.CAVE)));
        assertThatThrownBy(() -> Conversion.from(packed).where("depth > 1").to(folder.resolve("none.3d")))
                .hasMessageContaining("no other layer to write");
    }

    @Test
    void infoAddsLengthsAndSpansHeights() throws IOException {
        String placed = "*cs EPSG:27700\n*cs out EPSG:27700\n*fix 1 374000 473000 ";
        Path high = Outside.cavern(folder, placed + "400\n1 2 30 - down\n");
        Path low = Outside.cavern(
                folder, "*cs UTM30N\n*cs out UTM30N\n*fix 1 540000 6000000 300\n1 2 50 - down\n2 3 5 0 0\n");
        Path local = Outside.cavern(folder, "1 2 7 - down\n");
        Path extended = folder.resolve("extended.3d");
        Outside.run("extend", low, extended);

        assertThat(Conversion.from(high).and(low).and(extended).describe())
                .containsAllEntriesOf(
                        Map.of("surveyed_length", 85.0, "depth_range", 150.0, "lowest", 250.0, "highest", 400.0));
        assertThat(Cli.run("info", high, low, "--json").out().replaceAll("\\s", ""))
                .containsPattern("\"caves\":\\[\\{\"file\":\"" + high.getFileName()
                        + "\",[^}]*\"surveyed_length\":30[^}]*\"depth_range\":30");
        assertThat(Cli.run("info", high, low).out())
                .containsPattern("55.00 +50.00  " + low.getFileName() + "\\s+85.00 +150.00  total");
        assertThat(Conversion.from(extended)
                        .and(Files.copy(extended, folder.resolve("other.3d")))
                        .describe())
                .containsEntry("extended_elevation", true);
        assertThat(Conversion.from(high).and(local).describe())
                .containsEntry("surveyed_length", 37.0)
                .doesNotContainKeys("depth_range", "lowest", "highest");
    }

    /** Compiles a survey on its own, and holds a row to what cavern prints. */
    private void assertAsCavern(SimpleFeature row, String source) throws IOException {
        String log = Outside.run("cavern", "-o", folder, Files.writeString(folder.resolve("part.svx"), source));
        String about = Stores.text(row) + "\n" + log.substring(log.indexOf("Total length"));
        assertThat((Double) row.getAttribute("length"))
                .as(about)
                .isCloseTo(Double.parseDouble(last("([\\d.]+)m adjusted", log).group(1)), within(0.011));
        MatchResult range = last("Vertical range = ([\\d.]+)m \\(from .* at (\\S+)m to .* at (\\S+)m\\)", log);
        List<String> columns = List.of("depth", "highest", "lowest");
        for (int i = 0; i < columns.size(); i++) {
            assertThat((Double) row.getAttribute(columns.get(i)))
                    .as(about)
                    .isCloseTo(Double.parseDouble(range.group(i + 1)), within(0.011));
        }
    }

    private static MatchResult last(String pattern, String log) {
        return Pattern.compile(pattern)
                .matcher(log)
                .results()
                .reduce((one, next) -> next)
                .orElseThrow();
    }

    /** Makes a survey with others equated to it, and notes the source of each with the place of its first station. */
    private static String branch(String path, int[] start, Random random, Map<String, String> sources) {
        List<int[]> places = new ArrayList<>(List.of(start));
        StringBuilder text = new StringBuilder("*data cartesian from to dx dy dz\n");
        for (int to = 1, legs = random.nextInt(1, 6); to <= legs; to++) {
            int from = random.nextInt(to);
            int[] step = random.ints(3, -900, 900).toArray();
            int[] at = places.get(from);
            places.add(new int[] {at[0] + step[0], at[1] + step[1], at[2] + step[2]});
            String flag = to == 1
                    ? ""
                    : List.of("", "", "surface", "duplicate", "splay").get(random.nextInt(5));
            text.append("*begin\n*flags not splay " + flag + "\n" + from + " " + to + " " + step[0] + " " + step[1]
                    + " " + step[2] + "\n*end\n");
        }
        for (int child = path.length() > 5 ? 0 : random.nextInt(1, 3); child > 0; child--) {
            int at = random.nextInt(places.size());
            String name = "s" + child;
            text.append("*equate " + at + " " + name + ".0\n*begin " + name + "\n")
                    .append(branch(path + "." + name, places.get(at), random, sources))
                    .append("*end " + name + "\n");
        }
        sources.put(path, "*fix 0 " + start[0] + " " + start[1] + " " + start[2] + "\n" + text);
        return text.toString();
    }

    /** Version 2 names no survey for a leg, so the legs at equated stations test how they are shared out. */
    @Test
    void eachSurveyHasTheFiguresThatCavernGivesItAlone() throws IOException {
        for (int seed = 0; seed < (Outside.stride() == 1 ? 16 : 2); seed++) {
            Map<String, String> sources = new HashMap<>();
            String source =
                    "*fix c.0 0 0 0\n*begin c\n" + branch("c", new int[3], new Random(seed), sources) + "*end c\n";
            Path cave = Outside.cavern(
                    folder, source, "-s", "-v" + List.of(8, 2, 3, 7).get(seed % 4));
            List<SimpleFeature> rows = Stores.features(Stores.open(cave, "surveys", true), "surveys");
            assertThat(rows).hasSize(sources.size() + 1);
            for (SimpleFeature row : rows.subList(1, rows.size())) {
                String survey = (String) row.getAttribute("survey");
                assertAsCavern(row, sources.get(survey));
                assertThat(((Diagnostics) Stores.open(cave, "survey", survey)).getFacts())
                        .containsEntry("surveyed_length", row.getAttribute("length"))
                        .containsEntry("depth_range", row.getAttribute("depth"));
            }
        }
    }

    /** The corpus has no sources, so Survex cuts out a part, and its legs become a source again. */
    private static String sourceOfPart(Path file, String survey) {
        List<String> items =
                Outside.run("dump3d", "-l", "-s", survey, file).lines().toList();
        Set<String> named = items.stream()
                .filter(item -> item.startsWith("NODE") && !item.contains(" ANON"))
                .map(node -> String.join(" ", List.of(node.split(" ")).subList(1, 4)))
                .collect(Collectors.toSet());
        int count = 0;
        StringBuilder source = new StringBuilder("*data cartesian from to dx dy dz\n");
        for (String leg : items.stream().filter(item -> item.startsWith("LEG")).toList()) {
            List<String> words = List.of(leg.split(" "));
            List<String> ends = List.of(String.join(" ", words.subList(1, 4)), String.join(" ", words.subList(4, 7)));
            if (!ends.get(0).equals(ends.get(1)) && (!leg.contains(" SPLAY") || named.containsAll(ends))) {
                // Each leg gets stations of its own, or cavern would average a leg that is repeated.
                count++;
                source.append("*fix a" + count + " " + ends.get(0) + "\n*fix b" + count + " " + ends.get(1) + "\n");
                String flags = String.join(" ", words.subList(8, words.size()))
                        .replace("STYLE=NOSURVEY", "duplicate")
                        .replaceAll("STYLE=\\w+", "");
                source.append("*flags not splay not surface not duplicate " + flags + "\n")
                        .append("a" + count + " b" + count + " 1 1 1\n");
            }
        }
        return source.toString();
    }

    @TestFactory
    Stream<DynamicTest> partsOfRealCavesHaveCavernsFigures() throws IOException {
        Random random = new Random(Outside.sweepSeed().hashCode());
        return Outside.eachInCorpus(
                "survex",
                "v[3-8]_(mig_20|therion_(prim|pata|west|gla)|leck|andara|matienzo|dowprov_e|three|peak|skir).*\\.3d",
                file -> {
                    List<SimpleFeature> rows =
                            new ArrayList<>(Stores.features(Stores.open(file, "surveys", true), "surveys"));
                    rows.removeIf(
                            row -> row.getAttribute("survey") == null || (Double) row.getAttribute("length") == 0);
                    Collections.shuffle(rows, random);
                    assertThat(rows).isNotEmpty();
                    for (SimpleFeature row : rows.subList(0, Math.min(10, rows.size()))) {
                        assertAsCavern(row, sourceOfPart(file, (String) row.getAttribute("survey")));
                    }
                });
    }
}
