package org.gtsurvey.leveller;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Writes clipboard blocks from the specification. It shares no code with the reader or the writer. */
public final class Block {
    private final ByteOrder order;
    private final Map<String, Object> root = new LinkedHashMap<>();

    public Block(ByteOrder order) {
        this.order = order;
    }

    /** A little-endian block of float32 heights. */
    public static Block of(int width, float... heights) {
        ByteBuffer data = ByteBuffer.allocate(4 * heights.length).order(ByteOrder.LITTLE_ENDIAN);
        data.asFloatBuffer().put(heights);
        return new Block(ByteOrder.LITTLE_ENDIAN)
                .grid(width, heights.length / width, 32)
                .put("heixels/format/fp", 1)
                .put("heixels/data", data.array());
    }

    public Block grid(int width, int breadth, int depth) {
        return put("heixels/extents/width", width)
                .put("heixels/extents/breadth", breadth)
                .put("heixels/format/depth", depth);
    }

    public Block placed(String wkt, double x, double z, double stepX, double stepZ) {
        String transform = "coordsys/pixelmapping/transform/";
        return put("coordsys/geometry", 1)
                .put("coordsys/projection/data", wkt.getBytes(StandardCharsets.UTF_8))
                .put(transform + "origin/x", x)
                .put(transform + "origin/z", z)
                .put(transform + "scale/x", stepX)
                .put(transform + "scale/z", stepZ);
    }

    /** Sets a tag under {@code body} to an Integer, a Double or bytes; a Long only declares so many bytes. */
    @SuppressWarnings("unchecked")
    public Block put(String path, Object value) {
        Map<String, Object> parent = root;
        String[] names = ("body/" + path).split("/");
        for (int i = 0; i < names.length - 1; i++) {
            parent = (Map<String, Object>) parent.computeIfAbsent(names[i], name -> new LinkedHashMap<>());
        }
        parent.put(names[names.length - 1], value);
        return this;
    }

    /** Lays samples among random bits. */
    byte[] pack(long[] samples, int width, int depth, int first, int column, int row, Random noise) {
        byte[] data = new byte[(first + (samples.length / width - 1) * row + (width - 1) * column + depth + 7) / 8];
        noise.nextBytes(data);
        for (int i = 0; i < samples.length; i++) {
            for (int bit = 0; bit < depth; bit++) {
                int source = depth % 8 == 0 && order == ByteOrder.LITTLE_ENDIAN
                        ? bit / 8 * 8 + 7 - bit % 8
                        : depth - 1 - bit;
                int target = first + i / width * row + i % width * column + bit;
                data[target / 8] = (byte)
                        (data[target / 8] & ~(0x80 >> target % 8) | (samples[i] >>> source & 1) << (7 - target % 8));
            }
        }
        return data;
    }

    public byte[] bytes() {
        return bytes(null);
    }

    /** With noise, siblings are shuffled and unused header bytes are garbage. */
    byte[] bytes(Random noise) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        tag(out, order == ByteOrder.LITTLE_ENDIAN ? "hf10" : "hf01", new byte[0], true, noise);
        tag(out, "body", root.get("body"), false, noise);
        return out.toByteArray();
    }

    private void tag(ByteArrayOutputStream out, String name, Object value, boolean sibling, Random noise) {
        byte[] data = value instanceof byte[] bytes ? bytes : new byte[0];
        if (value instanceof Integer whole) {
            data = ByteBuffer.allocate(4).order(order).putInt(whole).array();
        } else if (value instanceof Double real) {
            data = ByteBuffer.allocate(8).order(order).putDouble(real).array();
        }
        byte[] header = new byte[36];
        if (noise != null) {
            noise.nextBytes(header);
        }
        ByteBuffer.wrap(header)
                .order(order)
                .put((name + "\0").getBytes(StandardCharsets.US_ASCII))
                .putInt(16, value instanceof Long size ? size.intValue() : data.length)
                .putInt(20, 0)
                .putShort(32, (short) ((value instanceof Map ? 1 : 0) + (sibling ? 2 : 0)));
        out.writeBytes(header);
        out.writeBytes(data);
        if (value instanceof Map<?, ?> children) {
            List<Object> names = new ArrayList<>(children.keySet());
            if (noise != null) {
                Collections.shuffle(names, noise);
            }
            for (int i = 0; i < names.size(); i++) {
                tag(out, (String) names.get(i), children.get(names.get(i)), i + 1 < names.size(), noise);
            }
        }
    }
}
