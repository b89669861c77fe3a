package org.gtsurvey.support.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads parts of a file whose own numbers say where they are, and so cannot be trusted. */
public final class FileBytes {
    private FileBytes() {}

    /** Nothing is allocated for a part that the file does not have. */
    public static byte[] array(FileChannel channel, long position, long length) throws IOException {
        if (position < 0 || length < 0 || length > Integer.MAX_VALUE - 8 || position > channel.size() - length) {
            throw cutShort(channel.size());
        }
        byte[] array = new byte[(int) length];
        for (ByteBuffer bytes = ByteBuffer.wrap(array); bytes.hasRemaining(); ) {
            if (channel.read(bytes, position + bytes.position()) < 0) {
                throw cutShort(position + bytes.position());
            }
        }
        return array;
    }

    public static ByteBuffer read(FileChannel channel, long position, long length) throws IOException {
        return ByteBuffer.wrap(array(channel, position, length));
    }

    public static IOException cutShort(long size) {
        return new IOException("byte " + size + ": the file ends before its data does; it is damaged or was cut short");
    }

    /** As many of a file's first bytes as it has; none for a folder. */
    public static byte[] start(Path file, int count) throws IOException {
        if (!Files.isRegularFile(file)) {
            return new byte[0];
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        }
    }
}
