package org.gtsurvey.grid;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.geotools.util.logging.Logging;
import org.gtsurvey.support.report.Messages;
import org.jspecify.annotations.Nullable;

/** Decoded blocks of grids. All instances share one store, from which the least recently used block goes first. */
public final class BlockCache {
    private static final String SIZE_PROPERTY = "gtsurvey.cacheMegabytes";
    private static final long CAPACITY =
            capacity(System.getProperty(SIZE_PROPERTY), Runtime.getRuntime().maxMemory());
    private static final AtomicLong OWNERS = new AtomicLong();
    private static final Map<Key, ByteBuffer> BLOCKS = new LinkedHashMap<>(256, 0.75f, true);
    private static long held;

    /** Decodes one block. */
    public interface Loader {
        ByteBuffer load(long block) throws IOException;
    }

    private record Key(long owner, long block) {}

    private final long owner = OWNERS.incrementAndGet();

    /** A thread that wants a block which another is decoding waits for it. Neighbouring blocks have different locks. */
    private final List<Object> decoding = Stream.generate(Object::new).limit(61).toList();

    /** The bytes that an administrator's setting allows; without a good one, a quarter of the heap and 256 MB at most. */
    static long capacity(@Nullable String megabytes, long heap) {
        long usual = Math.min(256L << 20, heap / 4);
        if (megabytes == null) {
            return usual;
        }
        if (megabytes.strip().matches("[0-9]{1,9}") && Long.parseLong(megabytes.strip()) < heap >> 20) {
            return Long.parseLong(megabytes.strip()) << 20;
        }
        Logging.getLogger("org.gtsurvey")
                .warning(Messages.printable(
                        SIZE_PROPERTY + "=" + megabytes + " is ignored, as it is not a whole number below the heap's "
                                + (heap >> 20) + " MB; the cache holds " + (usual >> 20) + " MB"));
        return usual;
    }

    /** Frees the blocks of this instance. */
    public void clear() {
        synchronized (BLOCKS) {
            for (Key key : BLOCKS.keySet().stream()
                    .filter(each -> each.owner() == owner)
                    .toList()) {
                held -= Objects.requireNonNull(BLOCKS.remove(key)).capacity();
            }
        }
    }

    /** The blocks are shared between threads, so they must be read by absolute position. Missing ones are loaded side by side. */
    public List<ByteBuffer> get(long[] blocks, Loader loader) throws IOException {
        @Nullable ByteBuffer[] known = new ByteBuffer[blocks.length];
        Arrays.setAll(known, i -> find(blocks[i]));
        if (Collections.frequency(Arrays.asList(known), null) > 1) {
            Arrays.parallelSetAll(known, i -> known[i] != null ? known[i] : tryToLoad(blocks[i], loader));
        }
        List<ByteBuffer> all = new ArrayList<>();
        for (int i = 0; i < blocks.length; i++) {
            ByteBuffer block = known[i];
            all.add(block != null ? block : load(blocks[i], loader));
        }
        return all;
    }

    /** A parallel loop that throws leaves its other tasks running, so a bad block is left to fail on the caller's thread. */
    private @Nullable ByteBuffer tryToLoad(long block, Loader loader) {
        try {
            return load(block, loader);
        } catch (IOException triedAgain) {
            return null;
        }
    }

    private @Nullable ByteBuffer find(long block) {
        synchronized (BLOCKS) {
            return BLOCKS.get(new Key(owner, block));
        }
    }

    private ByteBuffer load(long block, Loader loader) throws IOException {
        synchronized (decoding.get(Math.floorMod(block, decoding.size()))) {
            ByteBuffer bytes = find(block);
            if (bytes == null) {
                bytes = loader.load(block);
                put(block, bytes);
            }
            return bytes;
        }
    }

    /** The newest block stays even if it alone is over the capacity, or each read would decode it again. */
    public void put(long block, ByteBuffer bytes) {
        synchronized (BLOCKS) {
            ByteBuffer replaced = BLOCKS.put(new Key(owner, block), bytes);
            held += bytes.capacity() - (replaced == null ? 0 : replaced.capacity());
            for (Iterator<ByteBuffer> oldest = BLOCKS.values().iterator();
                    held > CAPACITY && BLOCKS.size() > 1;
                    oldest.remove()) {
                held -= oldest.next().capacity();
            }
        }
    }
}
