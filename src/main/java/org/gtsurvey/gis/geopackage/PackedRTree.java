package org.gtsurvey.gis.geopackage;

import java.nio.ByteBuffer;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Builds SQLite's R-tree in bulk, straight into its shadow tables. Inserting row by row takes longer than all the
 * rest of a conversion. Boxes are sorted along a Hilbert curve and packed into evenly filled nodes, level by level.
 */
final class PackedRTree {

    private static final int CELL_BYTES = 24;
    private static final int HILBERT_LEVEL = 15;
    private static final int ROOT = 1;
    private static final int PER_STATEMENT = 20_000;

    /** Minimum x, maximum x, minimum y and maximum y of each row, rounded outwards; NaN for an empty geometry. */
    private float[] boxes = new float[1024];

    private final Envelope bounds = new Envelope();
    private int count;

    /** Rows are numbered from 1 in the order in which they are added. */
    void add(Envelope box) {
        if (4 * count == boxes.length) {
            boxes = Arrays.copyOf(boxes, 2 * boxes.length);
        }
        bounds.expandToInclude(box);
        int at = 4 * count++;
        boxes[at] = box.isNull() ? Float.NaN : below(box.getMinX());
        boxes[at + 1] = -below(-box.getMaxX());
        boxes[at + 2] = below(box.getMinY());
        boxes[at + 3] = -below(-box.getMaxY());
    }

    private static float below(double value) {
        float rounded = (float) value;
        return rounded > value ? Math.nextDown(rounded) : rounded;
    }

    Envelope bounds() {
        return bounds;
    }

    /** Fills an R-tree table that has just been created. */
    void write(SqliteSession sql, String index) throws SQLException {
        int[] order = hilbertOrder();
        if (order.length == 0) {
            return;
        }
        int nodeBytes = sql.number("SELECT length(data) FROM " + SqliteSession.name(index + "_node"));
        int capacity = (nodeBytes - 4) / CELL_BYTES;
        float[] level = boxes;
        int firstId = 1;
        int nextNode = ROOT + 1;
        try (PreparedStatement insert =
                sql.prepare("INSERT OR REPLACE INTO " + SqliteSession.name(index + "_node") + " VALUES (?, ?)")) {
            for (int depth = 0; depth == 0 || order.length > 1; depth++) {
                int nodes = (order.length - 1) / capacity + 1;
                int firstNode = nodes == 1 ? ROOT : nextNode;
                int[] owners = new int[depth == 0 ? count : order.length];
                float[] above = new float[4 * nodes];
                for (int node = 0; node < nodes; node++) {
                    int from = (int) ((long) order.length * node / nodes);
                    int to = (int) ((long) order.length * (node + 1) / nodes);
                    ByteBuffer data = ByteBuffer.allocate(nodeBytes)
                            .putShort((short) (nodes == 1 ? depth : 0))
                            .putShort((short) (to - from));
                    for (int i = from; i < to; i++) {
                        owners[order[i]] = firstNode + node;
                        cell(data.putLong((long) firstId + order[i]), level, 4 * order[i], above, 4 * node, i == from);
                    }
                    SqliteSession.run(insert, new Object[] {firstNode + node, data.array()}, 2);
                }
                link(sql, index + (depth == 0 ? "_rowid" : "_parent"), firstId, owners);
                level = above;
                order = IntStream.range(0, nodes).toArray();
                firstId = firstNode;
                nextNode += nodes;
            }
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

    /** Records the node that holds each child. One JSON array is far quicker than a binding for each number. */
    private static void link(SqliteSession sql, String table, int firstId, int[] owners) throws SQLException {
        for (int from = 0; from < owners.length; from += PER_STATEMENT) {
            sql.run(
                    "INSERT INTO " + SqliteSession.name(table)
                            + " SELECT key + ?, value FROM json_each(?) WHERE value > 0",
                    firstId + from,
                    Arrays.toString(Arrays.copyOfRange(owners, from, Math.min(owners.length, from + PER_STATEMENT))));
        }
    }

    private int[] hilbertOrder() {
        int side = HilbertCode.maxOrdinate(HILBERT_LEVEL);
        double scale = side / Math.max(1e-30, Math.max(bounds.getWidth(), bounds.getHeight()));
        long[] keys = new long[count];
        int kept = 0;
        for (int row = 0; row < count; row++) {
            if (!Float.isNaN(boxes[4 * row])) {
                int x = (int) Math.max(
                        0,
                        Math.min(side, (boxes[4 * row] / 2.0 + boxes[4 * row + 1] / 2.0 - bounds.getMinX()) * scale));
                int y = (int) Math.max(
                        0,
                        Math.min(
                                side,
                                (boxes[4 * row + 2] / 2.0 + boxes[4 * row + 3] / 2.0 - bounds.getMinY()) * scale));
                keys[kept++] = (long) HilbertCode.encode(HILBERT_LEVEL, x, y) << 32 | row;
            }
        }
        Arrays.sort(keys, 0, kept);
        int[] order = new int[kept];
        Arrays.setAll(order, i -> (int) keys[i]);
        return order;
    }
}
