package org.gtsurvey.survex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Date;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.FeatureStore;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKTReader;

@net.jqwik.api.Tag("crs")
class SurvexWritingTest {
    private static final GeometryFactory SHAPES = new GeometryFactory();

    @TempDir
    Path folder;

    @Provide
    Arbitrary<List<String>> names() {
        return Arbitraries.oneOf(
                        Arbitraries.strings()
                                .withChars("ab.\"\\ \n\tž洞")
                                .ofMinLength(1)
                                .ofMaxLength(20),
                        Arbitraries.of("x".repeat(254), "x".repeat(255), "é".repeat(40_000), "😀"))
                .list()
                .ofMinSize(1)
                .ofMaxSize(8);
    }

    @Property(seed = "1", tries = 100)
    void legsComeBackAsTheyWereWritten(@ForAll("names") List<String> surveys, @ForAll long seed) throws Exception {
        Random random = new Random(seed);
        List<Object[]> rows = new ArrayList<>();
        for (String survey : surveys) {
            Coordinate[] ends = Stream.generate(() -> new Coordinate(
                            random.nextInt(Integer.MAX_VALUE) / 100.0,
                            -random.nextInt(Integer.MAX_VALUE) / 100.0,
                            random.nextInt(-99, 99) / 100.0))
                    .limit(2)
                    .toArray(Coordinate[]::new);
            LocalDate day = LocalDate.of(1900, 1, 1).plusDays(random.nextInt(65_000));
            boolean dated = random.nextBoolean();
            rows.add(new Object[] {
                SHAPES.createLineString(ends),
                survey,
                survey + ".1",
                survey + ".2",
                List.of("normal", "diving", "cartesian", "cylpolar", "nosurvey").get(random.nextInt(5)),
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextBoolean(),
                dated ? Date.valueOf(day) : null,
                dated ? Date.valueOf(day.plusDays(new int[] {0, 1, 256, 257}[random.nextInt(4)])) : null
            });
        }
        Path file = Stores.scratch(".3d");
        Stores.write(
                Stores.create(file),
                DataUtilities.createType(
                        "legs",
                        "the_geom:LineString,survey:String,from_stn:String,to_stn:String,style:String,surface:Boolean,duplicate:Boolean,splay:Boolean,date_from:java.sql.Date,date_to:java.sql.Date"),
                rows);

        List<SimpleFeature> legs = Stores.features(Stores.open(file), "legs");
        assertThat(legs).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            assertThat(legs.get(i).getAttributes().subList(1, 10))
                    .isEqualTo(Arrays.asList(rows.get(i)).subList(1, 10));
            assertThat(Stores.geometry(legs.get(i)).getCoordinates())
                    .usingElementComparator(new Coordinate.DimensionalComparator(3))
                    .containsExactly(((Geometry) rows.get(i)[0]).getCoordinates());
        }
    }

    @Tag("crs")
    @Test
    void ourOwnLayersComeBackWhole() throws IOException {
        Conversion.from(Testdata.CAVE).to(folder.resolve("copy.3d"));
        DataStore copy = Stores.open(folder.resolve("copy.3d"));
        assertThat(Stores.contents(copy)).isEqualTo(Stores.contents(Stores.open(Testdata.CAVE)));
        assertThat(copy.getInfo().getTitle()).isEqualTo("Curlew Pot");
        assertThat(Stores.code(Stores.crs(copy))).isEqualTo(27700);
    }

    @Tag("crs")
    @Test
    void aReprojectedCaveNamesItsNewCrs() throws IOException {
        Conversion.from(Testdata.CAVE).toCrs("EPSG:32630").to(folder.resolve("utm.3d"));
        String dump = Outside.run("dump3d", folder.resolve("utm.3d"));
        String[] entrance = dump.lines()
                .filter(line -> line.contains("[curlew.entrance.1]") && line.startsWith("NODE"))
                .findFirst()
                .orElseThrow()
                .split(" ");
        assertThat(dump).contains("CS EPSG:32630");
        Stores.assertClose(
                new double[] {Double.parseDouble(entrance[1]), Double.parseDouble(entrance[2])},
                0.011,
                Outside.gdaltransform("EPSG:27700", "EPSG:32630", 374210, 473580));
    }

    @Tag("crs")
    @Test
    void otherLinesAndPointsBecomeLegsAndStations() throws Exception {
        Path file = folder.resolve("gis.3d");
        DataStore store = Stores.create(file);
        Stores.write(store, DataUtilities.createType("track", "geom:MultiLineString"), List.<Object[]>of(new Object[] {
            new WKTReader().read("MULTILINESTRING Z((0 0 1, 1.005 0 2, 2 -0.125 3))")
        }));
        Stores.write(
                store,
                DataUtilities.createType("marks", "geom:Point,name:String"),
                List.<Object[]>of(new Object[] {new WKTReader().read("POINT(5 6)"), "cairn"}));
        assertThat(Outside.run("dump3d", "-l", file))
                .contains(
                        "LEG 0.00 0.00 1.00 1.00 0.00 2.00 [track]",
                        "2.00 -0.13 3.00 [track]",
                        "NODE 5.00 6.00 0.00 [cairn]");
        assertThat(Stores.warnings(store)).contains("an unknown height was written as 0");
    }

    @Tag("crs")
    @Test
    void degreesAndHugeCoordinatesAreRefusedWithTheCause() throws Exception {
        assertThatThrownBy(
                        () -> Conversion.from(Testdata.CAVE).toCrs("EPSG:4326").to(folder.resolve("a.3d")))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("a.3d", "degrees");
        DataStore far = Stores.archive("string 3d { data { 3e7 0 0  0 0 0 } }");
        assertThatThrownBy(() -> Conversion.from(far).to(folder.resolve("b.3d")))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("b.3d", "out of range");
        assertThat(folder).isEmptyDirectory();
    }

    @Tag("crs")
    @Test
    void anExistingFileIsNotEdited() throws IOException {
        Path file = Files.copy(Testdata.CAVE, folder.resolve("cave.3d"));
        assertThatThrownBy(() -> Stores.create(file))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("cannot be edited in place");
        assertThatThrownBy(() -> Stores.open(file).getFeatureWriterAppend("legs", Transaction.AUTO_COMMIT))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("read only");
        assertThat(Stores.open(file).getFeatureSource("legs")).isNotInstanceOf(FeatureStore.class);
        assertThat(file).hasSameBinaryContentAs(Testdata.CAVE);
    }
}
