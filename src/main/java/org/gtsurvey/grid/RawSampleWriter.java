package org.gtsurvey.grid;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;

/**
 * Writes a header and then all of a grid as little-endian floating point, which is most of several formats.
 *
 * @param field the heights
 * @param sampleBytes {@link Float#BYTES} or {@link Double#BYTES}
 * @param voidValue the sample that is written for a void
 */
public record RawSampleWriter(Heightfield field, int sampleBytes, double voidValue) {
    /** Returns the statistics of the heights, which spares the caller a pass of its own over the grid. */
    public HeightStatistics write(WritableByteChannel out, byte[] header) throws IOException {
        drain(ByteBuffer.wrap(header), out);
        CellWindow all = field.lattice().all();
        boolean doubles = sampleBytes == Double.BYTES;
        ByteBuffer buffer = ByteBuffer.allocateDirect(all.strips().get(0).size() * sampleBytes)
                .order(ByteOrder.LITTLE_ENDIAN);
        float[] floats = new float[doubles ? 0 : all.strips().get(0).size()];
        return HeightStatistics.of(field, all, (strip, heights) -> {
            int count = strip.size();
            buffer.clear().limit(count * sampleBytes);
            if (doubles) {
                for (int i = 0; i < count; i++) {
                    heights[i] = Double.isNaN(heights[i]) ? voidValue : heights[i];
                }
                buffer.asDoubleBuffer().put(heights, 0, count);
            } else {
                for (int i = 0; i < count; i++) {
                    floats[i] = (float) (Double.isNaN(heights[i]) ? voidValue : heights[i]);
                }
                buffer.asFloatBuffer().put(floats, 0, count);
            }
            drain(buffer, out);
        });
    }

    /** Puts a height in place of each NaN among the float32 samples of a file, from a position to its end. */
    public static void fillVoids(FileChannel file, long start, float height) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocateDirect(1 << 20).order(ByteOrder.LITTLE_ENDIAN);
        for (long at = start; at < file.size(); at += buffer.capacity()) {
            buffer.clear().limit((int) Math.min(buffer.capacity(), file.size() - at));
            while (buffer.hasRemaining()) {
                if (file.read(buffer, at + buffer.position()) < 0) {
                    throw new EOFException("the output was cut short while it was written");
                }
            }
            for (int i = 0; i < buffer.limit(); i += Float.BYTES) {
                if (Float.isNaN(buffer.getFloat(i))) {
                    buffer.putFloat(i, height);
                }
            }
            drain(buffer.flip(), file.position(at));
        }
    }

    private static void drain(ByteBuffer buffer, WritableByteChannel out) throws IOException {
        while (buffer.hasRemaining()) {
            out.write(buffer);
        }
    }
}
