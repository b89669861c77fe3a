package org.gtsurvey.leveller;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Writes {@code .ter} documents from the notes on them. It shares no code with the reader or the writer. */
public final class Document {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Document(int version, int width, int breadth) {
        out.writeBytes(new byte[] {'t', 'r', 'r', 'n', (byte) version});
        put("hf_type", 1).put("hf_w", width).put("hf_b", breadth);
    }

    /** Adds an Integer, a Double, a text or floats; a Long only declares so many bytes. */
    public Document put(String name, Object value) {
        ByteBuffer data = ByteBuffer.allocate(4096).order(ByteOrder.LITTLE_ENDIAN);
        if (value instanceof Integer whole) {
            data.putInt(whole);
        } else if (value instanceof Double real) {
            data.putDouble(real);
        } else if (value instanceof String text) {
            data.put(text.getBytes(StandardCharsets.US_ASCII));
        } else if (value instanceof float[] samples) {
            data.asFloatBuffer().put(samples);
            data.position(4 * samples.length);
        }
        out.write(name.length());
        out.writeBytes(name.getBytes(StandardCharsets.US_ASCII));
        out.writeBytes(ByteBuffer.allocate(4)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(value instanceof Long size ? size.intValue() : data.position())
                .array());
        out.write(data.array(), 0, data.position());
        return this;
    }

    public Document axis(int number, int style, int fixedEnd, double v0, double v1) {
        String prefix = "coordsys_da" + number;
        return put(prefix + "_style", style)
                .put(prefix + "_fixedend", fixedEnd)
                .put(prefix + "_v0", v0)
                .put(prefix + "_v1", v1);
    }

    public byte[] bytes() {
        return out.toByteArray();
    }

    /** A file of zeros that takes no room on disk, with one height in its last cell. */
    public static Path sparse(Path file, byte[] header, long cells, float last) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(header);
            out.seek(header.length + 4 * (cells - 1));
            out.writeInt(Integer.reverseBytes(Float.floatToIntBits(last)));
        }
        return file;
    }
}
