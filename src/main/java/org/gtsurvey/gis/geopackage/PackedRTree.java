package org.gtsurvey.gis.geopackage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.gtsurvey.support.files.FileBytes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Builds SQLite's R-tree in bulk, straight into its shadow tables. Inserting row by row takes longer than all the
 * rest of a conversion. Boxes are sorted along a Hilbert curve and packed into evenly filled nodes, level by level. A large layer
 * is sorted a batch at a time, and its boxes wait in a file.
 */
final class PackedRTree implements Closeable {

    private static final int CELL_BYTES = 24;

    private static final int ROOT = 1;
    private static final int BATCH = 1 << 20;
    private static final int BOX_BYTES = 4 * Float.BYTES;
    private static final int BATCH_BYTES = BATCH * (BOX_BYTES + Long.BYTES);
    private static final int ARRAY_LENGTH = 100_000;
    private static final int WIDEST_GAP = 32;

    /** Minimum x, maximum x, minimum y and maximum y of each row, rounded outwards; NaN for an empty geometry. */
    private float[] boxes = new float[1024];

    private long[] keys = new long[boxes.length / 4];
    private final Envelope bounds = new Envelope();
    private final Path scratch;
    private @Nullable FileChannel spilled;
    private int batches;
    private int count;
    private int nextNode = ROOT + 1;

    PackedRTree(Path scratch) {
        this.scratch = scratch;
    }

    /** Adds the box of the row that has a key. */
    void add(long key, Envelope box) throws IOException {
        if (count == BATCH) {
            spill();
        }
        if (4 * count == boxes.length) {
            boxes = Arrays.copyOf(boxes, 2 * boxes.length);
            keys = Arrays.copyOf(keys, 2 * keys.length);
        }
        bounds.expandToInclude(box);
        keys[count] = key;
        int at = 4 * count++;
        boxes[at] = box.isNull() ? Float.NaN : below(box.getMinX());
        boxes[at + 1] = -below(-box.getMaxX());
        boxes[at + 2] = below(box.getMinY());
        boxes[at + 3] = -below(-box.getMaxY());
    }

    private void spill() throws IOException {
        if (spilled == null) {
            spilled = FileChannel.open(
                    scratch,
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        }
        ByteBuffer bytes = ByteBuffer.allocate(BATCH_BYTES);
        bytes.asFloatBuffer().put(boxes);
        bytes.slice(BATCH * BOX_BYTES, BATCH * Long.BYTES).asLongBuffer().put(keys);
        while (bytes.hasRemaining()) {
            spilled.write(bytes);
        }
        batches++;
        count = 0;
    }

    @Override
    public void close() throws IOException {
        if (spilled != null) {
            spilled.close();
        }
    }

    private static float below(double value) {
        float rounded = (float) value;
        return rounded > value ? Math.nextDown(rounded) : rounded;
    }

    Envelope bounds() {
        return bounds;
    }

    /** Fills an R-tree table that has just been created. */
    void write(SqliteSession sql, String index) throws IOException, SQLException {
        if (bounds.isNull()) {
            return;
        }
        int nodeBytes = sql.number("SELECT length(data) FROM " + SqliteSession.name(index + "_node"));
        try (PreparedStatement insert =
                sql.prepare("INSERT OR REPLACE INTO " + SqliteSession.name(index + "_node") + " VALUES (?, ?)")) {
            Packer packer = new Packer(sql, index, insert, nodeBytes);
            float[] level = packer.pack(boxes, Arrays.copyOf(keys, count), 0, spilled == null);
            for (int batch = 0; spilled != null && batch < batches; batch++) {
                ByteBuffer bytes = FileBytes.read(spilled, (long) BATCH_BYTES * batch, BATCH_BYTES);
                bytes.asFloatBuffer().get(boxes);
                bytes.position(BATCH * BOX_BYTES).asLongBuffer().get(keys);
                float[] leaves = packer.pack(boxes, keys, 0, false);
                level = Arrays.copyOf(level, level.length + leaves.length);
                System.arraycopy(leaves, 0, level, level.length - leaves.length, leaves.length);
            }
            for (int depth = 1; !packer.rooted; depth++) {
                level = packer.pack(
                        level,
                        LongStream.range(nextNode - level.length / 4, nextNode).toArray(),
                        depth,
                        true);
            }
        }
    }

    /** Writes nodes, numbering them in turn. */
    private final class Packer {
        private final SqliteSession sql;
        private final String index;
        private final PreparedStatement insert;
        private final int nodeBytes;
        private boolean rooted;

        Packer(SqliteSession sql, String index, PreparedStatement insert, int nodeBytes) {
            this.sql = sql;
            this.index = index;
            this.insert = insert;
            this.nodeBytes = nodeBytes;
        }

        /** Packs children, which are rows or nodes, and gives the boxes of their nodes. One node for a whole level is the root. */
        float[] pack(float[] level, long[] ids, int depth, boolean whole) throws SQLException {
            int size = ids.length;
            int[] order = HilbertOrder.of(level, size, bounds);
            int nodes = -Math.floorDiv(-order.length, (nodeBytes - 4) / CELL_BYTES);
            rooted = whole && nodes == 1;
            int firstNode = rooted ? ROOT : nextNode;
            int[] owners = new int[size];
            float[] above = new float[4 * nodes];
            for (int node = 0; node < nodes; node++) {
                int from = (int) ((long) order.length * node / nodes);
                int to = (int) ((long) order.length * (node + 1) / nodes);
                byte[] bytes = new byte[nodeBytes];
                ByteBuffer data = ByteBuffer.wrap(bytes)
                        .putShort((short) (rooted ? depth : 0))
                        .putShort((short) (to - from));
                for (int i = from; i < to; i++) {
                    owners[order[i]] = firstNode + node;
                    cell(data.putLong(ids[order[i]]), level, 4 * order[i], above, 4 * node, i == from);
                }
                SqliteSession.run(insert, new Object[] {firstNode + node, bytes}, 2);
            }
            link(sql, index + (depth == 0 ? "_rowid" : "_parent"), ids, owners);
            nextNode += nodes;
            return above;
        }
    }

    /** Writes a child's box, and grows its node's to hold it. */
    private static void cell(ByteBuffer data, float[] level, int child, float[] above, int node, boolean first) {
        for (int side = 0; side < 4; side++) {
            float value = level[child + side];
            data.putFloat(value);
            if (first || (side % 2 == 0 ? value < above[node + side] : value > above[node + side])) {
                above[node + side] = value;
            }
        }
    }

    /**
     * Records the node that holds each child. One JSON array of the nodes of neighbouring keys, with 0 for a key that has none, is
     * far quicker than a binding for each number.
     */
    private static void link(SqliteSession sql, String table, long[] ids, int[] owners) throws SQLException {
        try (PreparedStatement insert = sql.prepare("INSERT INTO " + SqliteSession.name(table)
                + " SELECT ? + key, value FROM json_each(?) WHERE value > 0")) {
            for (int i = 0; i < ids.length; ) {
                long first = ids[i];
                StringBuilder nodes = new StringBuilder("[").append(owners[i++]);
                for (; i < ids.length && nodes.length() < ARRAY_LENGTH && follows(ids[i], ids[i - 1]); i++) {
                    nodes.append(",0".repeat((int) (ids[i] - ids[i - 1] - 1)))
                            .append(',')
                            .append(owners[i]);
                }
                SqliteSession.run(insert, new Object[] {first, nodes.append(']').toString()}, 2);
            }
        }
    }

    private static boolean follows(long key, long previous) {
        return key > previous && Long.compareUnsigned(key - previous, WIDEST_GAP) <= 0;
    }
}
