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
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decoded blocks of grids, shared by all readers, with the least recently used going first. It holds a quarter of the
 * heap, and 256 MB at most.
 */
public final class BlockCache {
    private static final long CAPACITY =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 4);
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
