package org.gtsurvey.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.data.DataAccessFactory.Param;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.factory.CommonFactoryFinder;
import org.geotools.filter.identity.FeatureIdImpl;
import org.geotools.util.URLs;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.layer.Role;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.CaveBytes;
import org.gtsurvey.survex.SurvexDataStoreFactory;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.twelved.TwelveDDataStoreFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder that is left in service. The tests make the store look at its files, rather than wait until it does. */
@Tag("crs")
class FolderStoreTest {
    @TempDir
    Path folder;

    private PublishedFolder published;

    private DataStore open(FileStoreFactory format, Map<String, ?> parameters) throws IOException {
        published = new PublishedFolder(format, new FileRequest(folder, parameters), null);
        return new LayerStore(format, folder, null, published);
    }

    private DataStore caves(Map<String, ?> parameters) throws IOException {
        return open(new SurvexDataStoreFactory(), parameters);
    }

    /** A cave that starts at one distance, in metres, both east and north. Its legs' surveys are a1, a2 and so on. */
    private void cave(String name, String crs, int place, int legs) throws IOException {
        CaveBytes cave = new CaveBytes(crs.isEmpty() ? name : name + "\0" + crs, 0).move(100 * place, 100 * place, 0);
        IntStream.rangeClosed(1, legs).forEach(i -> cave.line(name + i, 0, 100 * (place + i), 100 * place, 0));
        Files.write(folder.resolve(name + ".3d"), cave.bytes());
    }

    @Test
    void theSandboxIsShownTheFolderThatTheStoreOpens() throws IOException {
        folder = Files.createDirectory(folder.resolve("a+b 100%20#"));
        cave("a", "", 0, 1);
        Param param = FolderStoreFactory.FOLDER;
        assertThat(param.getType()).isEqualTo(URL.class);
        for (Object given : List.of(
                folder,
                folder.toString(),
                folder.toFile(),
                folder.toUri(),
                folder.toUri().toURL(),
                folder.toUri().toString())) {
            Map<String, Object> parameters = Map.of("folder", given);
            assertThat(URLs.urlToFile((URL) param.lookUp(parameters))).isEqualTo(folder.toFile());
            assertThat(Stores.column(DataStoreFinder.getDataStore(parameters), "legs", "survey"))
                    .containsExactly("a1");
        }
        assertThatIOException()
                .isThrownBy(() -> param.lookUp(Map.of("folder", 7)))
                .withMessageContaining("full path");
    }

    @Test
    void filesThatDisagreeDrawAWarningUnlessCrsIsGiven() throws IOException {
        cave("b", "EPSG:27700", 400_000, 1);
        cave("c", "EPSG:27700", 401_000, 1);
        DataStore store = caves(Map.of());
        assertThat(Stores.warnings(store)).isEmpty();

        cave("a", "EPSG:32630", 500_000, 1);
        published.refresh();
        assertThat(Stores.warnings(store)).contains("not all in EPSG:27700", "give crs");
        assertThat(Stores.warnings(caves(Map.of()))).contains("not all in EPSG:32630");
        assertThat(Stores.warnings(caves(Map.of("crs", "EPSG:27700")))).doesNotContain("give crs");
    }

    @Test
    void aLocalCaveAmongPlacedOnesIsLeftOutAndTheConverterWarnsOfIt(@TempDir Path out) throws IOException {
        cave("a", "", 0, 1);
        cave("b", "", 1000, 1);
        cave("c", "", 400_000, 1);
        cave("d", "EPSG:27700", 401_000, 1);
        DataStore store = caves(Map.of("crs", "EPSG:27700"));
        assertThat(Stores.column(store, "legs", "source_file")).containsExactly("c.3d", "d.3d");
        assertThat(Stores.warnings(store))
                .contains("a.3d was left out", "b.3d was left out", "local coordinates")
                .doesNotContain("c.3d");
        assertThat(Stores.column(caves(Map.of("crs", "EPSG:4326")), "legs", "source_file"))
                .doesNotContain("a.3d", "b.3d");

        assertThat(Cli.run("convert", folder, out.resolve("all.3d"), "--crs", "EPSG:27700")
                        .err())
                .contains("probably in local coordinates", "a.3d");

        Files.writeString(folder.resolve("a.prj"), "EPSG:27700");
        Files.delete(folder.resolve("b.3d"));
        assertThat(Stores.column(caves(Map.of("crs", "EPSG:27700")), "legs", "source_file"))
                .containsExactly("a.3d", "c.3d", "d.3d");
    }

    @Test
    void cavesThatAreAllNearTheOriginStayInService() throws IOException {
        cave("a", "", 0, 1);
        cave("b", "", 1000, 1);
        DataStore local = caves(Map.of());
        assertThat(Stores.features(local, "legs")).hasSize(2);
        assertThat(Stores.warnings(local)).isEmpty();

        DataStore placed = caves(Map.of("crs", "EPSG:27700"));
        assertThat(Stores.features(placed, "legs")).hasSize(2);
        assertThat(Stores.warnings(placed)).contains("probably in local coordinates");

        cave("c", "", 30_000, 1);
        assertThat(Stores.features(caves(Map.of("crs", "+proj=tmerc +lat_0=54 +lon_0=-2 +datum=WGS84")), "legs"))
                .hasSize(3);
    }

    @Test
    void aJobInDegreesIsNotTakenForALocalOne() throws IOException {
        Files.writeString(folder.resolve("a.12da"), "string 3d { data { 151.2 -33.8 0 151.21 -33.81 1 } }");
        assertThat(Stores.warnings(open(new TwelveDDataStoreFactory(), Map.of("crs", "EPSG:4326"))))
                .doesNotContain("local");
    }

    @Test
    void idsHoldAsFilesComeChangeAndGo() throws IOException {
        cave("b", "", 0, 2);
        cave("c", "", 0, 2);
        SimpleFeatureSource legs = caves(Map.of()).getFeatureSource("legs");
        assertIds(legs, "b1=1 b2=2 c1=3 c2=4");
        cave("a", "", 0, 1);
        assertIds(legs, "a1=5 b1=1 b2=2 c1=3 c2=4");
        cave("b", "", 0, 3);
        assertIds(legs, "a1=5 b1=1 b2=2 b3=6 c1=3 c2=4");
        cave("b", "", 0, 1);
        Files.delete(folder.resolve("a.3d"));
        assertIds(legs, "b1=1 c1=3 c2=4");
        cave("d", "", 0, 1);
        assertIds(legs, "b1=1 c1=3 c2=4 d1=7");
        cave("a", "", 0, 1);
        cave("b", "", 0, 4);
        assertIds(legs, "a1=5 b1=1 b2=2 b3=6 b4=8 c1=3 c2=4 d1=7");
    }

    /** An id filter must find each leg by its id, and nothing by any other. */
    private void assertIds(SimpleFeatureSource legs, String expected) throws IOException {
        published.refresh();
        Map<String, Object> surveys = new HashMap<>();
        List<String> found = new ArrayList<>();
        for (SimpleFeature leg : Stores.features(legs, Query.ALL)) {
            surveys.put(leg.getID(), leg.getAttribute("survey"));
            found.add(leg.getAttribute("survey") + leg.getID().replace("legs.", "="));
        }
        assertThat(found).containsExactly(expected.split(" "));
        for (int number = 0; number < 10; number++) {
            String id = "legs." + number;
            Query query =
                    new Query("legs", CommonFactoryFinder.getFilterFactory().id(new FeatureIdImpl(id)));
            assertThat(Stores.features(legs, query).stream()
                            .map(leg -> leg.getAttribute("survey"))
                            .toList())
                    .isEqualTo(surveys.containsKey(id) ? List.of(surveys.get(id)) : List.of());
        }
    }

    @Test
    void aHeldSourceServesAFileThatBringsNewColumns() throws IOException {
        Files.writeString(folder.resolve("b.12da"), "string 3d { attributes { integer n 1 } data { 0 0 0 1 1 1 } }");
        SimpleFeatureSource held = open(new TwelveDDataStoreFactory(), Map.of()).getFeatureSource("lines");
        Files.writeString(
                folder.resolve("a.12da"), "string 3d { attributes { text extra x real N 2 } data { 0 0 0 1 1 1 } }");
        published.refresh();

        List<SimpleFeature> lines = Stores.features(held, Query.ALL);
        assertThat(lines).extracting(SimpleFeature::getID).containsExactly("lines.2", "lines.1");
        assertThat(lines)
                .extracting(line -> Stores.values(line, "n source_file"))
                .containsExactly(List.of(2, "a.12da"), List.of(1, "b.12da"));
    }

    @Test
    void aParseThatThrowsIsNotRepeatedAndSparesTheOtherFiles() throws IOException {
        List<String> parsed = new ArrayList<>();
        FileStoreFactory survex = new SurvexDataStoreFactory();
        FileStoreFactory faulty = new FileStoreFactory(List.of(".3d"), List.of()) {
            @Override
            protected Dataset read(FileRequest request, Warnings warnings) throws IOException {
                parsed.add(request.file().getFileName().toString());
                if (request.file().endsWith("a.3d")) {
                    throw new IllegalStateException("unforeseen");
                }
                return survex.read(request, warnings);
            }

            @Override
            protected List<Role> roles() {
                return List.of();
            }

            @Override
            protected Map<String, Long> write(List<Layer> layers, FileRequest request, Warnings warnings) {
                throw new UnsupportedOperationException();
            }

            @Override
            public String getDisplayName() {
                return "Faulty";
            }

            @Override
            public String getDescription() {
                return "Fails on one file";
            }
        };
        DataStore store = open(faulty, Map.of());
        cave("a", "", 0, 1);
        cave("b", "", 0, 1);
        published.refresh();
        published.refresh();

        assertThat(Stores.column(store, "legs", "survey")).containsExactly("b1");
        assertThat(Stores.warnings(store)).contains("a.3d was left out: unforeseen");
        assertThat(parsed).containsExactly("a.3d", "b.3d");
    }
}
