package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The parameter {@code omit} drops some legs and keeps the rest of the cave. */
class OmitTest {
    private static final String CAVE = """
            *fix top.gps 0 0 0
            *entrance top.hole
            *equate top.2 a.1
            *equate top.hole register.7
            *begin top
            *flags surface
            gps 1 10 0 0
            1 2 10 0 0
            1 hole 10 90 0
            *end top
            *begin a
            1 2 10 0 0
            2 .. 3 90 0
            2 .. 0 90 0
            *flags duplicate
            2 3 10 0 0
            3 4 10 0 0
            *flags not duplicate
            4 5 10 0 0
            *data passage station left right up down
            1 1 1 1 1
            2 1 1 1 1
            3 1 1 1 1
            4 1 1 1 1
            5 1 1 1 1
            *end a
            """;

    @TempDir
    Path folder;

    @Test
    void entrancesFixedPointsAndEquatedNamesStay() throws IOException {
        Path cave = Outside.cavern(folder, CAVE);
        DataStore store = Stores.open(cave, "omit", " Surface, splay");
        assertThat(Stores.column(store, "legs", "survey")).containsExactly("a", "a", "a", "a");
        assertThat(Stores.column(store, "stations", "station"))
                .containsExactlyInAnyOrder(
                        "top.gps", "top.hole", "register.7", "top.2", "a.1", "a.2", "a.3", "a.4", "a.5");
        assertThat(Stores.column(Stores.open(cave, "omit", "surface", "survey", "top"), "stations", "station"))
                .containsExactlyInAnyOrder("top.gps", "top.hole", "top.2");
        DataStore anchored =
                Stores.open(cave, "omit", "surface", "survey", "a", "anchor", "top.1,0,0,50", "crs", "EPSG:27700");
        assertThat(Stores.column(anchored, "stations", "elevation")).containsOnly(50.0);
    }

    @Test
    void aPassageEndsWhereItLosesAStation() throws IOException {
        Path cave = Outside.cavern(folder, CAVE);
        assertThat(Stores.column(Stores.open(cave, "omit", "duplicate"), "passages", "from_stn"))
                .containsExactly("a.1", "a.4");
        Path out = folder.resolve("out.3d");
        assertThat(Conversion.from(cave).option("omit", "duplicate").to(out).warnings())
                .isEmpty();
        assertThat(dump(out, "XSECT").map(line -> line.replaceFirst(".*\\[(.*)]", "$1")))
                .containsExactly("a.1", "a.2", "XSECT_END", "a.4", "a.5", "XSECT_END");
    }

    @Test
    void aTraverseBecomesPiecesOfTheirOwnLength() throws IOException {
        Path loop = Outside.cavern(
                folder,
                "*fix 1 0 0 0\n*fix 4 0 60 0\n1 2 10 0 0\n*flags surface\n2 3 20 0 0\n*flags not surface\n3 4 30 0 0\n");
        assertThat(Stores.features(Stores.open(loop, "omit", "surface"), "traverses"))
                .extracting(piece -> List.of(
                        piece.getAttribute("length"), Stores.geometry(piece).getLength()))
                .containsExactlyInAnyOrder(List.of(10.0, 10.0), List.of(30.0, 30.0));
    }

    @Test
    void whatCannotBeDoneIsSaid() throws IOException {
        Path old = Outside.cavern(folder, "1 2 10 0 0\n", "-v1");
        assertThat(Stores.warnings(Stores.open(old, "omit", "splay"))).contains("does not flag its legs");
        assertThatThrownBy(() -> Stores.open(old, "omit", "splay,walls"))
                .hasMessageContaining("splay, duplicate, surface, not \"walls\"");
        assertThatThrownBy(() ->
                        new SurvexFolderDataStoreFactory().createDataStore(Map.of("folder", folder, "omit", "walls")))
                .hasMessageContaining("not \"walls\"");
    }

    private static Stream<String> dump(Path file, String kind) {
        return Outside.run("dump3d", "-l", file).lines().filter(line -> line.startsWith(kind));
    }

    private static Set<List<String>> ends(Stream<String> legs) {
        return legs.map(leg -> List.of(leg.split(" ")))
                .flatMap(words -> Stream.of(words.subList(1, 4), words.subList(4, 7)))
                .collect(Collectors.toSet());
    }

    private static List<String> place(String node) {
        return List.of(node.split(" ")).subList(1, 4);
    }

    @TestFactory
    Stream<DynamicTest> realCavesLoseNothingElse() throws IOException {
        Outside.sweepSeed();
        return Outside.eachInCorpus("survex", "v[678]_(?!.*extend).*\\.3d", file -> {
            Path out = folder.resolve(file.getFileName());
            Conversion.from(file).option("omit", "splay,duplicate,surface").to(out);
            List<String> legs = dump(file, "LEG")
                    .filter(leg -> !leg.matches(".* (SPLAY|DUPLICATE|SURFACE)"))
                    .toList();
            Set<List<String>> gone = ends(dump(file, "LEG"));
            gone.removeAll(ends(legs.stream()));
            dump(file, "NODE")
                    .filter(node -> node.matches(".* (ENTRANCE|FIXED).*"))
                    .forEach(node -> gone.remove(place(node)));
            assertThat(dump(out, "LEG")).isEqualTo(legs);
            assertThat(dump(out, "NODE").map(OmitTest::place).collect(Collectors.toSet()))
                    .isEqualTo(dump(file, "NODE")
                            .map(OmitTest::place)
                            .filter(at -> !gone.contains(at))
                            .collect(Collectors.toSet()));
        });
    }
}
