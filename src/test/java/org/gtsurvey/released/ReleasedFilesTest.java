package org.gtsurvey.released;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gtsurvey.testing.Stores.assertClose;
import static org.gtsurvey.testing.Stores.column;
import static org.gtsurvey.testing.Stores.features;
import static org.gtsurvey.testing.Stores.values;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Date;
import java.util.Arrays;
import org.geotools.api.data.DataStore;
import org.geotools.coverage.grid.GridCoverage2D;
import org.gtsurvey.Diagnostics;
import org.gtsurvey.convert.Conversion;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release opens whole. The expected values are those of testdata/released/sources. */
@Tag("crs")
class ReleasedFilesTest {
    private static final Path FOLDER = Path.of("testdata/released");

    /** Only our own formats are found through SPI. */
    private static DataStore open(String name) throws IOException {
        if (name.endsWith(".gpkg")) {
            Converted read = Converted.of(FOLDER.resolve(name));
            assertThat(read.warnings()).isEmpty();
            return read.store();
        }
        DataStore store = Stores.open(FOLDER.resolve(name));
        assertThat(Stores.warnings(store)).isEmpty();
        return store;
    }

    @Test
    void title() throws IOException {
        assertThat(((Diagnostics) open("cave.3d")).getFacts()).containsEntry("title", "Released cave");
    }

    @ParameterizedTest
    @ValueSource(strings = {"legs.shp", "legs.geojson"})
    void legs(String name) throws IOException {
        Converted read = Converted.of(Conversion.from(FOLDER.resolve(name)).toCrs("EPSG:27700"));

        assertThat(read.column("to_stn")).containsExactly("pot.2", "pot.3", "pot.4", "pot.-");
        assertThat(read.column("length")).containsExactly(10.0, 20.0, 5.0, 2.0);
        assertThat(read.column("date_from")).containsOnly(Date.valueOf("2024-05-17"));
        assertClose(Stores.xyz(read.features().get(1)), 0.01, 370_000, 475_010, 300, 370_020, 475_010, 300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cave.3d", "cave.gpkg"})
    void cave(String name) throws IOException {
        DataStore store = open(name);

        assertThat(Stores.code(Stores.crs(store))).isEqualTo(27700);

        assertThat(features(store, "legs").stream().map(leg -> values(leg, "from_stn to_stn length splay")))
                .containsExactlyInAnyOrder(
                        Arrays.asList("pot.1", "pot.2", 10.0, false),
                        Arrays.asList("pot.2", "pot.3", 20.0, false),
                        Arrays.asList("pot.3", "pot.4", 5.0, false),
                        Arrays.asList("pot.4", "pot.-", 2.0, true));
        assertThat(column(store, "legs", "date_from")).containsOnly(Date.valueOf("2024-05-17"));
        assertThat(features(store, "stations").stream()
                        .map(station -> station.getAttribute("station") + " " + station.getAttribute("entrance") + " "
                                + Arrays.toString(Stores.xyz(station))))
                .containsExactlyInAnyOrder(
                        "pot.1 true [370000.0, 475000.0, 300.0]",
                        "pot.2 false [370000.0, 475010.0, 300.0]",
                        "pot.3 false [370020.0, 475010.0, 300.0]",
                        "pot.4 false [370020.0, 475010.0, 295.0]",
                        "pot.- false [370020.0, 475008.0, 295.0]");
        assertThat(features(store, "xsections").stream()
                        .map(cut -> values(cut, "station dist_left dist_right dist_up dist_down")))
                .containsExactly(
                        Arrays.asList("pot.1", 1.0, 2.0, 3.0, 4.0), Arrays.asList("pot.2", 0.5, 1.5, 2.5, 3.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"job.12da", "job.12daz", "job.4da", "job.gpkg"})
    void archive(String name) throws IOException {
        DataStore store = open(name);

        assertThat(Stores.code(Stores.crs(store))).isEqualTo(7856);
        assertThat(features(store, "lines").stream()
                        .map(line -> values(line, "model string_name colour Count Size_m Note model_Owner")))
                .containsExactly(Arrays.asList("Kerbs", "KB 1", "blue", 3, 1.5, "Café", "Council"));
        assertClose(all(store, "lines"), 0, 0, 0, 10, 10, 0, NaN, 10, 20, 12.5);
        assertClose(all(store, "polygons"), 0, 0, 0, 1, 4, 0, 2, 4, 3, 3, 0, 3, 4, 0, 0, 1);
        assertClose(all(store, "points"), 0, 1, 2, 7.25);
        assertThat(column(store, "points", "point_id")).containsExactly("P1");
        assertThat(column(store, "triangles", "tin")).containsExactly("natural", "natural");
        assertClose(
                all(store, "triangles"),
                0,
                0,
                0,
                0,
                0,
                10,
                1,
                10,
                10,
                3,
                0,
                0,
                0,
                0,
                0,
                0,
                10,
                10,
                3,
                10,
                0,
                2,
                0,
                0,
                0);
    }

    /** Every coordinate of a layer, from the job's own origin. */
    private static double[] all(DataStore store, String layer) throws IOException {
        double[] origin = {330_000, 6_250_000, 0};
        double[] xyz = features(store, layer).stream()
                .flatMapToDouble(feature -> Arrays.stream(Stores.xyz(feature)))
                .toArray();
        Arrays.setAll(xyz, i -> xyz[i] - origin[i % 3]);
        return xyz;
    }

    @ParameterizedTest
    @ValueSource(strings = {"full.ter", "full.hf", "b643d09/full.ter", "b643d09/full.hf"})
    void heightfield(String name) throws IOException {
        assertGrid(FOLDER.resolve(name), 1.5, 2, 3, 4, -5.25, 600);
    }

    @ParameterizedTest
    @ValueSource(strings = {"voids.hf", "b643d09/voids.hf"})
    void heightfieldWithVoids(String name) throws IOException {
        assertGrid(FOLDER.resolve(name), 1.5, NaN, 3, 4, -5.25, NaN);
    }

    /** GeoTools' finder would give its own reader for these, so they come through a conversion. */
    @ParameterizedTest
    @ValueSource(strings = {"voids.tif", "voids.asc", "b643d09/voids.tif", "b643d09/voids.asc"})
    void gisGrid(String name, @TempDir Path folder) throws IOException {
        Path block = folder.resolve("copy.hf");
        Conversion.from(FOLDER.resolve(name)).option("heightUnit", "m").to(block);
        assertGrid(block, 1.5, NaN, 3, 4, -5.25, NaN);
    }

    private static void assertGrid(Path file, double... heights) throws IOException {
        GridCoverage2D coverage = Grids.read(Grids.open(file));

        assertClose(Grids.heights(coverage), 0, heights);
        assertClose(Grids.edges(coverage), 1e-9, 500_000, 5_000_000, 500_030, 5_000_020);
        assertThat(Stores.code(coverage.getCoordinateReferenceSystem())).isEqualTo(32633);
        assertThat(Grids.unit(coverage)).isEqualTo(1);
    }
}
