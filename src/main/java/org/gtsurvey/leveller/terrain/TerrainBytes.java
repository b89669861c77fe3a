package org.gtsurvey.leveller.terrain;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gtsurvey.leveller.clipboard.SystemClipboard;
import org.gtsurvey.leveller.format.Bytes;
import org.gtsurvey.support.files.FileChangedException;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.files.FileVersion;

/** One version of a heightfield's bytes, which can be opened again and again. */
interface TerrainBytes {

    /** A file this small is kept in memory, so that it stays in service while it is being replaced. */
    int KEPT_BYTES = 4 << 20;

    /** Does something with the bytes while they are open. */
    interface Use<T> {
        T with(Bytes bytes) throws IOException;
    }

    <T> T use(Use<T> use) throws IOException;

    default boolean isInMemory() {
        return true;
    }

    static TerrainBytes of(Object source) throws IOException {
        if (SystemClipboard.isNamedBy(source)) {
            return inMemory(SystemClipboard.paste());
        }
        if (source instanceof byte[] bytes) {
            return inMemory(bytes);
        }
        if (source instanceof InputStream in) {
            return inMemory(in.readAllBytes());
        }
        Path file = FileLocations.toPath(source);
        if (file == null) {
            throw new IOException("a " + source.getClass().getSimpleName() + " names no local file, bytes or stream");
        }
        return Files.size(file) <= KEPT_BYTES ? inMemory(Files.readAllBytes(file)) : onDisk(file, FileVersion.of(file));
    }

    private static TerrainBytes inMemory(byte[] bytes) {
        return new TerrainBytes() {
            @Override
            public <T> T use(Use<T> use) throws IOException {
                return use.with(Bytes.of(bytes));
            }
        };
    }

    private static TerrainBytes onDisk(Path file, FileVersion version) {
        return new TerrainBytes() {
            @Override
            public <T> T use(Use<T> use) throws IOException {
                try (FileChannel channel = FileChannel.open(file)) {
                    check();
                    T result = use.with(Bytes.of(channel));
                    check();
                    return result;
                } catch (IOException e) {
                    check();
                    throw e;
                }
            }

            @Override
            public boolean isInMemory() {
                return false;
            }

            private void check() throws FileChangedException {
                if (!FileVersion.of(file).equals(version)) {
                    throw new FileChangedException();
                }
            }
        };
    }
}
