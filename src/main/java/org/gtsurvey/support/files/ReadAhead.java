package org.gtsurvey.support.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Reads parts of a file that mostly follow each other, with one call to the system for many. */
public final class ReadAhead {
    private static final int SIZE = 1 << 16;

    private final FileChannel channel;
    private ByteBuffer held = ByteBuffer.allocate(0);
    private long start;

    public ReadAhead(FileChannel channel) {
        this.channel = channel;
    }

    public ByteBuffer read(long position, int length) throws IOException {
        if (position < start || position + length > start + held.limit()) {
            held = FileBytes.read(channel, position, Math.max(length, Math.min(SIZE, channel.size() - position)));
            start = position;
        }
        return held.slice((int) (position - start), length);
    }
}
