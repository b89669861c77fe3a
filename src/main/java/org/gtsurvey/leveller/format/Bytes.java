package org.gtsurvey.leveller.format;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;

/** Bytes that can be read at any place. */
public interface Bytes {

    long size() throws IOException;

    /** Fills what remains of a buffer. */
    void read(long position, ByteBuffer into) throws IOException;

    /** A few bytes, in little-endian order. */
    default ByteBuffer get(long position, int count) throws IOException {
        return ByteBuffer.wrap(copy(position, count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    default byte[] copy(long position, int count) throws IOException {
        if (position + count > size()) {
            throw new EOFException(
                    "byte " + position + ": the file ends before its data does; it may have been cut short");
        }
        byte[] array = new byte[count];
        read(position, ByteBuffer.wrap(array));
        return array;
    }

    static Bytes of(byte[] array) {
        return new Bytes() {
            @Override
            public long size() {
                return array.length;
            }

            @Override
            public void read(long position, ByteBuffer into) {
                into.put(array, (int) position, into.remaining());
            }
        };
    }

    static Bytes of(FileChannel channel) throws IOException {
        long size = channel.size();
        return new Bytes() {
            @Override
            public long size() {
                return size;
            }

            @Override
            public void read(long position, ByteBuffer into) throws IOException {
                long start = position - into.position();
                while (into.hasRemaining()) {
                    if (channel.read(into, start + into.position()) < 0) {
                        throw new EOFException("byte " + position + ": the file became shorter while it was read");
                    }
                }
            }
        };
    }
}
