package org.gtsurvey.leveller.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The bytes that go before the samples in each container. Both put the samples last, so that they can be streamed, and
 * so that a file which is cut short is always seen to be.
 *
 * @param width in samples
 * @param height in samples
 * @param placement where the samples stand
 * @param unit of the heights, which are stored as they are
 */
public record HeaderWriter(int width, int height, Placement placement, Measure unit) {

    /** The longest WKT with which GDAL will open a document. */
    public static final int GDAL_MAX_WKT = 1023;

    private record Node(String name, int kind, byte[] value, long size, List<Node> children) {}

    /** The start of a version 7 document of little-endian float32 samples. */
    public byte[] document() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes("trrn\7".getBytes(StandardCharsets.US_ASCII));
        tag(out, "hf_w", whole(width));
        tag(out, "hf_b", whole(height));
        // A tag that GDAL never writes also tells readers that the axes hold samples, not corners.
        text(out, "info_note", "Written by gt-survey");
        tag(out, "csclass", whole(placement.wkt().isEmpty() ? 1 : 2));
        if (placement.wkt().isEmpty()) {
            tag(
                    out,
                    "coordsys_units",
                    whole(
                            Double.isNaN(placement.unit().metres())
                                    ? Measure.ofMetres(1).code()
                                    : placement.unit().code()));
        } else {
            text(out, "coordsys_wkt", placement.wkt());
        }
        for (int axis = 0; axis < 2; axis++) {
            tag(out, "coordsys_da" + axis + "_style", whole(2));
            tag(out, "coordsys_da" + axis + "_fixedend", whole(0));
            tag(out, "coordsys_da" + axis + "_v0", real(axis == 0 ? placement.y() : placement.x()));
            tag(out, "coordsys_da" + axis + "_v1", real(axis == 0 ? placement.stepY() : placement.stepX()));
        }
        tag(out, "coordsys_haselevm", whole(unit.code() == 0 ? 0 : 1));
        if (unit.code() != 0) {
            tag(out, "coordsys_em_scale", real(1));
            tag(out, "coordsys_em_base", real(0));
            tag(out, "coordsys_em_units", whole(unit.code()));
        }
        start(out, "hf_data", dataSize(4));
        return out.toByteArray();
    }

    private static void text(ByteArrayOutputStream out, String name, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        tag(out, name + "l", whole(bytes.length));
        tag(out, name + "d", bytes);
    }

    private static void tag(ByteArrayOutputStream out, String name, byte[] value) {
        start(out, name, value.length);
        out.writeBytes(value);
    }

    private static void start(ByteArrayOutputStream out, String name, long size) {
        out.write(name.length());
        out.writeBytes(name.getBytes(StandardCharsets.US_ASCII));
        out.writeBytes(whole((int) size));
    }

    /** The start of a little-endian block of floating-point samples. The void value is NaN if there is none. */
    public byte[] block(boolean doubles, double voidValue) throws IOException {
        List<Node> heights = new ArrayList<>(List.of(
                parent("extents", leaf("width", width), leaf("breadth", height)),
                parent("format", leaf("depth", doubles ? 64 : 32), leaf("fp", 1))));
        if (!Double.isNaN(voidValue)) {
            heights.add(parent(
                    "specialelevs",
                    binary("void", doubles ? real(voidValue) : whole(Float.floatToIntBits((float) voidValue)))));
        }
        heights.add(new Node("data", 1, new byte[0], dataSize(doubles ? 8 : 4), List.of()));
        List<Node> system =
                new ArrayList<>(List.of(leaf("geometry", placement.wkt().isEmpty() ? 0 : 1)));
        if (!placement.wkt().isEmpty()) {
            system.add(parent(
                    "projection",
                    leaf("format", 0),
                    binary("data", placement.wkt().getBytes(StandardCharsets.UTF_8))));
        }
        Node transform = parent(
                "transform",
                parent("origin", leaf("x", placement.x()), leaf("z", placement.y())),
                parent("scale", leaf("x", placement.stepX()), leaf("z", placement.stepY())));
        system.add(parent("pixelmapping", leaf("units", placement.unit().code()), transform));
        system.add(parent("altitude", leaf("units", unit.code()), leaf("scale", 1.0), leaf("offset", 0.0)));
        Node body = parent(
                "body",
                parent("coordsys", system.toArray(Node[]::new)),
                parent("heixels", heights.toArray(Node[]::new)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        siblings(out, List.of(parent("hf10"), parent("header", leaf("version", 0)), body));
        return out.toByteArray();
    }

    private static void siblings(ByteArrayOutputStream out, List<Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            int relations = (node.children().isEmpty() ? 0 : BlockReader.CHILD)
                    | (i + 1 < nodes.size() ? BlockReader.SIBLING : 0);
            out.writeBytes(buffer(BlockReader.HEADER)
                    .put(node.name().getBytes(StandardCharsets.US_ASCII))
                    .putInt(16, (int) node.size())
                    .putShort(32, (short) relations)
                    .putShort(34, (short) node.kind())
                    .array());
            out.writeBytes(node.value());
            siblings(out, node.children());
        }
    }

    private static Node parent(String name, Node... children) {
        return new Node(name, 0, new byte[0], 0, List.of(children));
    }

    private static Node binary(String name, byte[] value) {
        return new Node(name, 1, value, value.length, List.of());
    }

    private static Node leaf(String name, int value) {
        return new Node(name, 7, whole(value), 4, List.of());
    }

    private static Node leaf(String name, double value) {
        return new Node(name, 9, real(value), 8, List.of());
    }

    private long dataSize(int bytesEach) throws IOException {
        long size = (long) width * height * bytesEach;
        if (size > 0xFFFF_FFFFL) {
            throw new IOException(
                    "Leveller's formats hold under 4 GiB of samples, and " + width + " x " + height + " need more");
        }
        return size;
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] whole(int value) {
        return buffer(4).putInt(value).array();
    }

    private static byte[] real(double value) {
        return buffer(8).putDouble(value).array();
    }
}
