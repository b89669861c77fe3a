package org.gtsurvey.leveller.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The tags of a file by name, and their values. Of two with one name, the first counts. */
final class TagReader {

    static final int MAX_TAGS = 100_000;

    private static final int MAX_TEXT = 1 << 16;

    private final Bytes bytes;
    private final ByteOrder order;
    private final BiConsumer<String, String> warnings;
    private final Map<String, Tag> byName = new LinkedHashMap<>();
    private int count;

    TagReader(Bytes bytes, ByteOrder order, BiConsumer<String, String> warnings) {
        this.bytes = bytes;
        this.order = order;
        this.warnings = warnings;
    }

    void add(Tag tag) throws IOException {
        if (tag.position() + tag.size() > bytes.size()) {
            throw tag.damaged(
                    "its " + tag.size() + " bytes run past the end of the file, which may have been cut short");
        }
        if (++count > MAX_TAGS) {
            throw tag.damaged("the file has more than the limit of " + MAX_TAGS + " tags");
        }
        byName.putIfAbsent(tag.name(), tag);
    }

    /** In file order. */
    List<String> names() {
        return List.copyOf(byName.keySet());
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    Tag get(String name) throws IOException {
        Tag tag = byName.get(name);
        if (tag == null) {
            throw new IOException("byte " + bytes.size() + ": the file ends without its tag " + name);
        }
        return tag;
    }

    private ByteBuffer value(String name, int size) throws IOException {
        return ByteBuffer.wrap(bytes(name, size)).order(order);
    }

    byte[] bytes(String name, int size) throws IOException {
        Tag tag = get(name);
        if (tag.size() != size) {
            throw tag.damaged("it has " + tag.size() + " bytes where " + size + " are needed");
        }
        return bytes.copy(tag.position(), size);
    }

    long whole(String name) throws IOException {
        return Integer.toUnsignedLong(value(name, 4).getInt());
    }

    long whole(String name, long otherwise) throws IOException {
        return has(name) ? whole(name) : otherwise;
    }

    double real(String name, double otherwise) throws IOException {
        double value = has(name) ? value(name, 8).getDouble() : otherwise;
        if (has(name) && !Double.isFinite(value)) {
            throw get(name).damaged("it is " + value);
        }
        return value;
    }

    /** A number by which heights or distances are multiplied. */
    double factor(String name, double otherwise) throws IOException {
        double value = real(name, otherwise);
        if (value == 0) {
            throw get(name).damaged("a scale of zero leaves nothing to read");
        }
        return value;
    }

    /** Up to any NUL; empty if absent. */
    String text(String name) throws IOException {
        if (has(name) && get(name).size() > MAX_TEXT) {
            throw get(name).damaged("it is longer than the limit of " + MAX_TEXT + " bytes");
        }
        byte[] raw = has(name) ? bytes(name, (int) get(name).size()) : new byte[0];
        String text = new String(raw, StandardCharsets.UTF_8).split("\0", 2)[0];
        return text.indexOf('\uFFFD') < 0 ? text : new String(raw, StandardCharsets.ISO_8859_1).split("\0", 2)[0];
    }

    Measure unit(String name) throws IOException {
        Optional<Measure> unit = Measure.ofCode((int) whole(name, 0));
        if (unit.isEmpty()) {
            warn("the unit code 0x" + Long.toHexString(whole(name)) + " is unknown, and was ignored", name);
        }
        return unit.orElse(Measure.UNKNOWN);
    }

    void warn(String message, String name) throws IOException {
        warnings.accept(message, get(name).place());
    }
}
