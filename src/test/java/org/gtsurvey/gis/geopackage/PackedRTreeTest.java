package org.gtsurvey.gis.geopackage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

/** SQLite checks and searches the tree that we pack, and a pass over all the boxes says what it should find. */
class PackedRTreeTest {
    /** Keys have gaps between them, and pass 32 bits. */
    private static final long KEY_STEP = 1_000_000_007L;

    @TempDir
    Path folder;

    /** A node holds 51 boxes, or 18 on SQLite's smallest page, so the tree gains a level after each power of that. */
    @ParameterizedTest
    @CsvSource({"4096, 1", "4096, 51", "4096, 102", "4096, 2601", "512, 18", "512, 324", "512, 5832"})
    void treesAroundAFullNodeAreSoundAndFindEveryBox(int pageBytes, int full) throws IOException, SQLException {
        for (int count = full - 1; count <= full + 1; count++) {
            Random random = new Random(count);
            List<Envelope> boxes = boxes(random, count);
            for (int empty = random.nextInt(4); empty > 0; empty--) {
                boxes.add(random.nextInt(boxes.size() + 1), new Envelope());
            }
            check(pageBytes, boxes, random);
        }
    }

    /** Boxes wait in a file in batches of 2^20. */
    @ParameterizedTest
    @ValueSource(ints = {1 << 20, (1 << 20) + 1, (2 << 20) + 52})
    void treesAroundAFullBatchAreSoundAndFindEveryBox(int count) throws IOException, SQLException {
        Random random = new Random(Outside.sweepSeed().hashCode());
        check(4096, boxes(random, count), random);
    }

    /** The nodes of neighbouring keys are recorded together, so the keys run on, skip a few, leap and go back. */
    @Test
    void keysInAnyOrderAndWithAnyGapsAreAllRecorded() throws IOException, SQLException {
        Random random = new Random(1);
        Set<Long> keys = new LinkedHashSet<>(List.of(Long.MIN_VALUE, Long.MAX_VALUE - 1, Long.MAX_VALUE));
        LongStream.range(-10, 30_000).forEach(keys::add);
        for (long key = 30_000; keys.size() < 33_000; key += random.nextInt(-20, 50)) {
            keys.add(key);
        }
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
                PackedRTree tree = new PackedRTree(folder.resolve("boxes"))) {
            SqliteSession sql = new SqliteSession(connection);
            sql.run("CREATE VIRTUAL TABLE tree USING rtree(id, minx, maxx, miny, maxy)");
            Iterator<Envelope> boxes = boxes(random, keys.size()).iterator();
            for (long key : keys) {
                tree.add(key, boxes.next());
            }
            tree.write(sql, "tree");
            assertSound(sql, keys.size());
            assertThat(sql.rows("SELECT rowid FROM tree_rowid", row -> row.getLong(1)))
                    .isEqualTo(keys.stream().sorted().toList());
        }
    }

    /** Points and boxes on both sides of zero in x, and so far north that a float is good to only half a metre. */
    private static List<Envelope> boxes(Random random, int count) {
        List<Envelope> boxes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double x = random.nextDouble(-5000, 5000);
            double y = random.nextDouble(6_250_000, 6_260_000);
            double size = random.nextBoolean() ? 0 : random.nextDouble(500);
            boxes.add(new Envelope(x, x + size, y, y + size * random.nextDouble()));
        }
        return boxes;
    }

    private void check(int pageBytes, List<Envelope> boxes, Random random) throws IOException, SQLException {
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite::memory:");
                PackedRTree tree = new PackedRTree(folder.resolve("boxes"))) {
            SqliteSession sql = new SqliteSession(connection);
            sql.run("PRAGMA page_size = " + pageBytes);
            sql.run("CREATE VIRTUAL TABLE tree USING rtree(id, minx, maxx, miny, maxy)");
            assertThat(sql.number("SELECT (length(data) - 4) / 24 FROM tree_node"))
                    .isEqualTo(pageBytes == 512 ? 18 : 51);
            for (int row = 0; row < boxes.size(); row++) {
                tree.add(KEY_STEP * (row + 1), boxes.get(row));
            }
            tree.write(sql, "tree");

            assertSound(sql, boxes.stream().filter(box -> !box.isNull()).count());
            for (int i = 0; i < 10 && !boxes.isEmpty(); i++) {
                // A window that only touches a box finds it only if the box was rounded outwards.
                Envelope box = boxes.get(random.nextInt(boxes.size()));
                double reach = random.nextDouble(1000);
                double x = i % 2 == 0 ? box.getMaxX() : box.getMinX();
                double y = i % 2 == 0 ? box.getMaxY() : box.getMinY();
                double step = i % 2 == 0 ? reach : -reach;
                assertFound(sql, boxes, new Envelope(x, x + step, y, y + step));
            }

            // Other programs edit the table later, and SQLite then splits and joins our nodes.
            int kept = sql.number("SELECT count(*) FROM tree WHERE id > " + 40 * KEY_STEP);
            sql.run("DELETE FROM tree WHERE id <= " + 40 * KEY_STEP);
            sql.run("INSERT INTO tree VALUES (-1, 0, 1, 6255000, 6255001)");
            assertSound(sql, kept + 1);
        }
    }

    private static void assertSound(SqliteSession sql, long rows) throws SQLException {
        assertThat(sql.rows("SELECT rtreecheck('tree')", row -> row.getString(1)))
                .containsExactly("ok");
        assertThat(sql.number("SELECT count(*) FROM tree")).isEqualTo(rows);
    }

    private static void assertFound(SqliteSession sql, List<Envelope> boxes, Envelope window) throws SQLException {
        List<Integer> found = sql.rows(
                "SELECT id / " + KEY_STEP
                        + " FROM tree WHERE maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ? ORDER BY id",
                row -> row.getInt(1),
                window.getMinX(),
                window.getMaxX(),
                window.getMinY(),
                window.getMaxY());
        Envelope withRounding = window.copy();
        withRounding.expandBy(0.5);
        assertThat(found).allMatch(id -> boxes.get(id - 1).intersects(withRounding));
        assertThat(found.stream()
                        .filter(id -> boxes.get(id - 1).intersects(window))
                        .toList())
                .isEqualTo(IntStream.rangeClosed(1, boxes.size())
                        .filter(id -> boxes.get(id - 1).intersects(window))
                        .boxed()
                        .toList());
    }
}
