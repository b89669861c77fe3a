package org.gtsurvey.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.gtsurvey.leveller.Block;
import org.gtsurvey.survex.CaveBytes;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangingFilesTest {
    @TempDir
    Path folder;

    private int writes;

    /** A cave whose every leg is at one height, with so many legs. */
    private static byte[] cave(int height) {
        CaveBytes cave = new CaveBytes().move(0, 0, 100 * height);
        IntStream.rangeClosed(1, 100 * height).forEach(i -> cave.line("s", 0, i, 0, 100 * height));
        return cave.bytes();
    }

    private static byte[] plateau(int side, int height) {
        float[] heights = new float[side * side];
        Arrays.fill(heights, height);
        return Block.of(side, heights).bytes();
    }

    /** Writes in place, as cavern does. The clock is moved on, since a test is quicker than any recompiling. */
    private Path write(String name, byte[] bytes) throws IOException {
        return Files.setLastModifiedTime(
                Files.write(folder.resolve(name), bytes), FileTime.fromMillis(1000L * ++writes));
    }

    private void replace(String name, byte[] bytes) throws IOException {
        Files.move(write("next", bytes), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    @Test
    void theNextRequestSeesTheNewFileAndOneUnderWayTheOld() throws IOException {
        DataStore store = Stores.open(write("cave.3d", cave(1)));
        SimpleFeatureSource held = store.getFeatureSource("legs");
        try (SimpleFeatureIterator underWay = held.getFeatures().features()) {
            underWay.next();
            write("cave.3d", cave(2));
            assertThat(held.getCount(Query.ALL)).isEqualTo(200);
            assertThat(DataUtilities.count(underWay)).isEqualTo(99);
        }
        write("cave.3d", Files.readAllBytes(Testdata.CAVE));
        assertThat(store.getTypeNames()).hasSize(6);
        assertThat(Stores.code(store.getSchema("legs").getCoordinateReferenceSystem()))
                .isEqualTo(27700);
    }

    private Path lines(String... attributes) throws IOException {
        return write(
                "job.12da",
                Stream.of(attributes)
                        .map("string 3d { attributes { %s } data { 500000 6000000 0 500001 6000001 1 } }\n"::formatted)
                        .collect(Collectors.joining())
                        .getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void aHeldSourceServesNewRowsUnderItsOwnColumns() throws Exception {
        DataStore store = Stores.open(lines("integer n 1 text t a integer gone 1 text \"x y\" p text \"x-y\" q"));
        SimpleFeatureSource held = store.getFeatureSource("lines");
        lines("text added z real n 2 integer t 7 text \"x-y\" r", "real n 2.5", "real n 1e10");

        List<SimpleFeature> rows = Stores.features(held, Query.ALL);
        assertThat(rows).extracting(SimpleFeature::getFeatureType).containsOnly(held.getSchema());
        assertThat(rows)
                .extracting(row -> Stores.values(row, "n t gone x_y x_y_2"))
                .containsExactly(
                        Arrays.asList(2, "7", null, null, "r"),
                        Collections.nCopies(5, null),
                        Collections.nCopies(5, null));
        assertThat(held.getCount(new Query("lines", ECQL.toFilter("x_y_2 = 'r'"))))
                .isEqualTo(1);
        assertThat(Stores.column(store, "lines", "n")).containsExactly(2.0, 2.5, 1e10);

        lines("text n 3", "text n three");
        assertThat(Stores.features(held, Query.ALL))
                .extracting(row -> row.getAttribute("n"))
                .containsExactly(3, null);

        write("job.12da", "string 3d { breakline point data { 0 0 0 } }".getBytes(StandardCharsets.UTF_8));
        assertThat(store.getTypeNames()).doesNotContain("lines");
        assertThat(held.getCount(Query.ALL)).isZero();
    }

    @Test
    void aHeldSourceKeepsItsCrs() throws IOException {
        Path prj = Files.writeString(folder.resolve("job.prj"), "EPSG:32630");
        SimpleFeatureSource held = Stores.open(lines("integer n 1")).getFeatureSource("lines");

        // The southern zone differs only by a false northing of 10,000 km.
        write("job.prj", "EPSG:32730".getBytes(StandardCharsets.UTF_8));
        Stores.assertClose(
                Stores.xyz(Stores.features(held, Query.ALL).get(0)),
                1e-3,
                500_000,
                -4_000_000,
                0,
                500_001,
                -3_999_999,
                1);
        assertThat(held.getBounds().getMinY()).isCloseTo(-4_000_000, within(1e-3));

        Files.delete(prj);
        assertThat(held.getCount(Query.ALL)).isZero();
    }

    @Test
    void aHalfWrittenOrMissingFileLeavesTheLastGoodData() throws IOException {
        DataStore store = Stores.open(write("cave.3d", cave(1)));
        GridCoverage2DReader reader = Grids.open(write("hill.hf", plateau(2, 1)));
        write("cave.3d", Arrays.copyOf(cave(2), 500));
        Files.delete(folder.resolve("hill.hf"));
        assertThat(Stores.features(store, "legs")).hasSize(100);
        assertThat(Stores.warnings(store)).contains("last good data");
        assertThat(Grids.heights(Grids.read(reader))).containsOnly(1);

        write("cave.3d", cave(2));
        write("hill.hf", plateau(3, 2));
        assertThat(Stores.features(store, "legs")).hasSize(200);
        assertThat(Stores.warnings(store)).isEmpty();
        assertThat(Grids.heights(Grids.read(reader))).hasSize(9).containsOnly(2);
    }

    @Test
    void aLazyCoverageNeverMixesTwoFiles() throws IOException {
        GridCoverage2D coverage = Grids.read(Grids.open(write("hill.hf", plateau(2100, 1))));
        replace("hill.hf", plateau(2100, 2));
        assertThatThrownBy(() -> coverage.getRenderedImage().getTile(1, 1)).hasMessageContaining("the file changed");
    }

    @Test
    void sixteenThreadsGetWholeAnswersAndNoHandleLeaks() throws Exception {
        Outside.sweepSeed();
        DataStore store = Stores.open(write("cave.3d", cave(1)));
        // Too large to be kept in memory, so each read goes to the disk.
        GridCoverage2DReader reader = Grids.open(write("hill.hf", plateau(1100, 1)));
        ReferencedEnvelope everywhere =
                new ReferencedEnvelope(0, 1000, -1000, 0, reader.getCoordinateReferenceSystem());
        Set<Double> seen = ConcurrentHashMap.newKeySet();
        Semaphore answers = new Semaphore(0);
        AtomicBoolean running = new AtomicBoolean(true);
        ExecutorService threads = Executors.newFixedThreadPool(16);
        List<Future<Boolean>> users = Stream.generate(() -> threads.submit(() -> {
                    try {
                        while (running.get()) {
                            List<Object> legs = Stores.column(store, "legs", "elevation");
                            assertThat(legs).containsOnly(legs.size() / 100.0);
                            double[] heights = Grids.heights(Grids.window(reader, everywhere, 50, 50));
                            assertThat(Arrays.stream(heights).distinct()).hasSize(1);
                            seen.addAll(List.of((double) legs.size(), heights[0]));
                            answers.release();
                        }
                        return true;
                    } finally {
                        answers.release(1_000_000);
                    }
                }))
                .limit(16)
                .toList();
        for (int round = 1; round <= 20; round++) {
            replace("cave.3d", cave(1 + round % 2));
            replace("hill.hf", plateau(1100, 1 + round % 2));
            answers.acquire(40);
        }
        running.set(false);
        threads.shutdown();
        for (Future<Boolean> user : users) {
            assertThat(user.get()).isTrue();
        }
        assertThat(seen).containsExactlyInAnyOrder(100.0, 200.0, 1.0, 2.0);

        Assumptions.assumeTrue(new File("/proc/self/fd").isDirectory(), "open files are listed only on Linux");
        for (File handle : new File("/proc/self/fd").listFiles()) {
            assertThat(handle.getCanonicalPath()).doesNotStartWith(folder.toString());
        }
    }
}
