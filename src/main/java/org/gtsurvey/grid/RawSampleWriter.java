package org.gtsurvey.grid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.WritableByteChannel;

/** Writes a header and then all of a grid as little-endian floating point, which is most of several formats. */
public final class RawSampleWriter {

    private RawSampleWriter() {}

    public static void write(
            WritableByteChannel out, byte[] header, Heightfield field, boolean doubles, double voidValue)
            throws IOException {
        drain(ByteBuffer.wrap(header), out);
        CellWindow all = field.lattice().all();
        int size = doubles ? 8 : 4;
        ByteBuffer buffer =
                ByteBuffer.allocateDirect(all.strips().get(0).size() * size).order(ByteOrder.LITTLE_ENDIAN);
        field.forEachStrip(all, (strip, heights) -> {
            int count = strip.size();
            buffer.clear().limit(count * size);
            for (int i = 0; i < count; i++) {
                double height = Double.isNaN(heights[i]) ? voidValue : heights[i];
                if (doubles) {
                    buffer.putDouble(8 * i, height);
                } else {
                    buffer.putFloat(4 * i, (float) height);
                }
            }
            drain(buffer, out);
        });
    }

    private static void drain(ByteBuffer buffer, WritableByteChannel out) throws IOException {
        while (buffer.hasRemaining()) {
            out.write(buffer);
        }
    }
}
