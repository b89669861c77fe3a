package org.gtsurvey.leveller.format;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * Where a grid of samples lies in its file.
 *
 * @param width in samples
 * @param height in samples
 * @param encoding of each
 * @param first the bit at which the first starts
 * @param columnBits from one sample to the next
 * @param rowBits from one row to the next
 */
public record Samples(int width, int height, Encoding encoding, long first, long columnBits, long rowBits) {

    /** Samples further apart than this many bits are fetched one by one. */
    private static final long FAR_APART = 8 * 4096;

    private static final int MAX_FETCH = 1 << 20;

    /** Checks that the samples fit the data of their tag. */
    static Samples in(Tag data, long width, long height, Encoding encoding, long first, long columnBits, long rowBits)
            throws IOException {
        double needed = first + (height - 1.0) * rowBits + (width - 1.0) * columnBits + encoding.depth();
        double least = (double) width * height * encoding.depth();
        if (width < 1 || height < 1 || width > Integer.MAX_VALUE || height > Integer.MAX_VALUE) {
            throw data.damaged("a grid of " + width + " x " + height + " samples is impossible");
        }
        if (Math.max(needed, least) > 8.0 * data.size()) {
            throw data.damaged(data.size() + " bytes are too few for " + width + " x " + height + " samples of "
                    + encoding.depth() + " bits");
        }
        return new Samples((int) width, (int) height, encoding, 8 * data.position() + first, columnBits, rowBits);
    }

    /** Reads rows of samples through one buffer. It serves one thread. */
    public final class Cursor {
        private final Bytes bytes;
        private final boolean signMagnitude;
        private ByteBuffer buffer = ByteBuffer.allocate(0);

        public Cursor(Bytes bytes, boolean signMagnitude) {
            this.bytes = bytes;
            this.signMagnitude = signMagnitude;
        }

        /** Reads the stored values of some samples of one row, from the west. */
        public void read(int row, int column, int step, double[] into, int at, int count) throws IOException {
            long stride = columnBits * step;
            int together = stride > FAR_APART ? 1 : (int) (8L * MAX_FETCH / stride);
            for (int done = 0; done < count; done += together) {
                int now = Math.min(together, count - done);
                long start = first + row * rowBits + column * columnBits + done * stride;
                int size = (int) (((start & 7) + (now - 1) * stride + encoding.depth() + 7) >>> 3);
                if (buffer.capacity() < size) {
                    buffer = ByteBuffer.allocate(size).order(encoding.order());
                }
                bytes.read(start >>> 3, buffer.clear().limit(size));
                decode(start & 7, stride, into, at + done, now);
            }
        }

        private void decode(long start, long stride, double[] into, int at, int count) {
            if (encoding.floating() && encoding.depth() == 32 && start == 0 && stride % 8 == 0) {
                int bytesApart = (int) (stride / 8);
                for (int i = 0; i < count; i++) {
                    into[at + i] = buffer.getFloat(i * bytesApart);
                }
            } else {
                for (int i = 0; i < count; i++) {
                    into[at + i] = encoding.value(encoding.bits(buffer.array(), start + i * stride), signMagnitude);
                }
            }
        }
    }
}
