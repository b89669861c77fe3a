package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsurvey.testing.Stores.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.filter.text.ecql.ECQL;
import org.gtsurvey.survex.SurvexFolderDataStoreFactory;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several inputs, or a folder, as one output. */
@Tag("crs")
class MergingTest {
    private static final String CAVE =
            "*cs %s\n*cs out %1$s\n*begin %s\n*fix 1 %d 5200000 0\n1 2 10 0 0\n2 3 10 90 0\n3 1 14 225 0\n*data passage station left right up down\n1 1 1 1 1\n2 1 1 1 1\n*end\n";

    @TempDir
    Path folder;

    private Path caves;

    @BeforeEach
    void makeFolder() throws IOException {
        caves = Files.createDirectories(folder.resolve("caves/deep")).getParent();
    }

    private Path cave(String name, String crs, int easting) throws IOException {
        return Files.move(
                Outside.cavern(
                        folder,
                        CAVE.formatted(crs, name.replaceAll(".*/|\\..*", ""), easting)
                                .replace("*end", "*end " + name.replaceAll(".*/|\\..*", ""))),
                caves.resolve(name),
                StandardCopyOption.REPLACE_EXISTING);
    }

    private Path unplaced() throws IOException {
        return Files.move(Outside.cavern(folder, "*fix 1 0 0 0\n1 2 10 0 0\n"), caves.resolve("lost.3d"));
    }

    @Test
    void cavesAreMergedInTheFirstOnesSystemWithTheirKeysApart() throws IOException {
        cave("a.3d", "UTM32N", 700_000);
        cave("deep/b.3d", "UTM33N", 300_000);
        for (int run = 0; run < 2; run++) {
            assertThat(Cli.run("convert", caves, caves.resolve("all.gpkg"), "--overwrite")
                            .out())
                    .contains("6 legs", "EPSG:32632");
        }

        Converted all = Converted.of(caves.resolve("all.gpkg"));
        assertThat(Stores.column(all.store(), "walls", "source_file"))
                .containsExactly("a.3d", "a.3d", "deep/b.3d", "deep/b.3d");
        assertThat(Stores.column(all.store(), "walls", "passage")).containsExactly(1, 1, 2, 2);
        assertThat(Stores.column(all.store(), "legs", "traverse")).containsExactly(1, 1, 1, 2, 2, 2);
        SimpleFeature fixed = Stores.features(all.store(), "stations").stream()
                .filter(station -> station.getAttribute("station").equals("b.1"))
                .findFirst()
                .orElseThrow();
        assertClose(
                Arrays.copyOf(Stores.xyz(fixed), 2),
                0.001,
                Outside.gdaltransform("EPSG:32633", "EPSG:32632", 300_000, 5_200_000));
    }

    @Test
    void aFileWithNoCrsAmongPlacedOnesIsNamedAndCrsPlacesItAlone() throws IOException {
        Path placed = cave("a.3d", "UTM32N", 700_000);
        Path lost = unplaced();

        assertThat(Cli.failure(1, "convert", placed, lost, folder.resolve("all.gpkg")))
                .contains("lost.3d: has no CRS");
        assertThat(Cli.run("convert", placed, lost, folder.resolve("all.gpkg"), "--crs", "EPSG:32631")
                        .out())
                .contains("4 legs", "EPSG:32632");
    }

    @Test
    void columnsAreUnitedAndWidenedAndCanBeFilteredOn() throws IOException {
        Path first = Files.writeString(
                folder.resolve("a.12da"),
                "string 3d { attributes { integer n 1 text \"x y\" p } data { 0 0 0 1 1 1 } }");
        Path second = Files.writeString(
                folder.resolve("b.12da"),
                "string 3d { attributes { real N 2.5 text \"x-y\" q } data { 0 0 0 2 2 2 } }");

        Converted all = Converted.of(Conversion.from(first).and(second));

        assertThat(all.features().stream().map(line -> Stores.values(line, "string_id n x_y x_y_2")))
                .containsExactly(Arrays.asList(1, 1.0, "p", null), Arrays.asList(2, 2.5, null, "q"));
        assertThat(Converted.of(Conversion.from(first).and(second).where("source_file = 'b.12da'"))
                        .column("string_id"))
                .containsExactly(2);
    }

    @Test
    void gridsMakeTheMosaicThatGdalMakes() throws IOException {
        String header = "ncols 2 nrows 2 xllcorner %d yllcorner %d cellsize 10 NODATA_value -1\n";
        Path under = Files.writeString(
                folder.resolve("a.asc"), header.formatted(0, 0).replace(" n", "\nn") + "1 2 3 4");
        Path over = Files.writeString(
                folder.resolve("b.asc"), header.formatted(10, 0).replace(" n", "\nn") + "5 6 -1 8");
        Path apart = Files.writeString(
                folder.resolve("c.asc"), header.formatted(-30, 10).replace(" n", "\nn") + "9 10 11 12");
        Outside.run("gdalwarp", "-q", under, over, apart, folder.resolve("theirs.tif"));

        Cli.run("convert", under, over, apart, folder.resolve("ours.tif"));

        Json ours = Outside.gdal(folder.resolve("ours.tif"));
        Json theirs = Outside.gdal(folder.resolve("theirs.tif"));
        assertClose(ours.at("transform").numbers(), 0, theirs.at("transform").numbers());
        assertClose(ours.at("heights").numbers(), 0, theirs.at("heights").numbers());
    }

    @Test
    void aMosaicHasTheFinestCellsAndOneUnitOfHeight() throws IOException {
        Path coarse = Files.writeString(
                folder.resolve("a.asc"), "ncols 1 nrows 1 xllcorner 500000 yllcorner 0 cellsize 2\n7");
        Path fine = Files.writeString(
                folder.resolve("b.asc"), "ncols 1 nrows 1 xllcorner 500002 yllcorner 0 cellsize 1\n100");
        Files.writeString(folder.resolve("a.prj"), "EPSG:26910+5703");
        Files.writeString(folder.resolve("b.prj"), "EPSG:26910+8228");

        Conversion.from(coarse).and(fine).to(folder.resolve("ours.tif"));

        assertClose(
                Outside.gdal(folder.resolve("ours.tif")).at("heights").numbers(), 1e-5, 7, 7, Double.NaN, 7, 7, 30.48);
    }

    private static void awaitNextLook() throws InterruptedException {
        Thread.sleep(1100);
    }

    @Test
    void aFolderStoreFollowsItsFilesAndOutlivesBadOnes() throws Exception {
        cave("a.3d", "UTM32N", 700_000);
        DataStore store = DataStoreFinder.getDataStore(Map.of("folder", caves.toString()));
        assertThat(Stores.column(store, "legs", "source_file")).containsOnly("a.3d");

        cave("deep/b.3d", "UTM33N", 300_000);
        unplaced();
        Files.writeString(caves.resolve("broken.3d"), "Survex 3D Image File\nv8\n");
        awaitNextLook();
        double[] at = Outside.gdaltransform("EPSG:32633", "EPSG:32632", 300_000, 5_200_000);
        Query near = new Query(
                "legs",
                ECQL.toFilter("BBOX(the_geom, " + (at[0] - 50) + ", " + (at[1] - 50) + ", " + (at[0] + 50) + ", "
                        + (at[1] + 50) + ")"));
        assertThat(Stores.features(store.getFeatureSource("legs"), near).stream()
                        .map(leg -> Stores.values(leg, "source_file traverse")))
                .hasSize(3)
                .containsOnly(List.of("deep/b.3d", 2));
        assertThat(Stores.warnings(store))
                .contains("lost.3d was left out: it has no CRS", "broken.3d was left out: byte");

        Files.delete(caves.resolve("a.3d"));
        awaitNextLook();
        assertThat(Stores.column(store, "legs", "source_file")).containsOnly("deep/b.3d");
        assertThat(Stores.code(Stores.crs(store))).isEqualTo(32632);
    }

    @Test
    void onlyAFileThatChangedIsParsedAgain() throws Exception {
        Path kept = Files.writeString(caves.resolve("a.12da"), "string 3d { name old data { 0 0 0 1 1 1 } }");
        Path changed = Files.writeString(caves.resolve("b.12da"), "string 3d { name old data { 0 0 0 1 1 1 } }");
        DataStore store = DataStoreFinder.getDataStore(Map.of("folder", caves.toFile()));

        // The first keeps its size and time, so only parsing it again could show the difference.
        FileTime written = Files.getLastModifiedTime(kept);
        Files.setLastModifiedTime(Files.writeString(kept, Files.readString(kept).replace("old", "new")), written);
        Files.writeString(changed, Files.readString(changed).replace("old", "newer"));
        awaitNextLook();

        assertThat(Stores.column(store, "lines", "string_name")).containsExactly("old", "newer");
    }

    @Test
    void aFolderStoreClaimsOnlyItsOwnFamilyAndKey() throws IOException {
        Files.copy(Path.of("testdata/released/legs.shp"), caves.resolve("legs.shp"));
        assertThat(DataStoreFinder.getDataStore(Map.of("folder", caves.toString())))
                .isNull();

        Files.copy(Testdata.CAVE, caves.resolve("demo.3d"));
        Files.copy(Testdata.ROAD, caves.resolve("road.12da"));
        assertThat(new SurvexFolderDataStoreFactory()
                        .canProcess(Map.of("url", caves.toUri().toURL())))
                .isFalse();
        assertThat(DataStoreFinder.getDataStore(Map.of("folder", caves.toString(), "filetype", "12d"))
                        .getTypeNames())
                .contains("alignments")
                .doesNotContain("legs");
    }
}
