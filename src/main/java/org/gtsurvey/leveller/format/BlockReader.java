package org.gtsurvey.leveller.format;

import java.awt.Cursor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the tag tree of a clipboard block. */
final class BlockReader {

    static final int HEADER = 36;
    static final int CHILD = 1;
    static final int SIBLING = 2;

    private static final int MAX_DEPTH = 32;
    private static final String HEIGHTS = "body/heixels/";
    private static final String EXTENTS = HEIGHTS + "extents/";
    private static final String ALPHA = "body/alpha/";
    private static final String SYSTEM = "body/coordsys/";
    private static final String MAPPING = SYSTEM + "pixelmapping/";

    private final Bytes bytes;
    private final ByteOrder order;
    private final TagReader tags;

    BlockReader(Bytes bytes, BiConsumer<String, String> warnings) throws IOException {
        this.bytes = bytes;
        this.order = bytes.get(2, 1).get() == '1' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        this.tags = new TagReader(bytes, order, warnings);
    }

    Terrain read() throws IOException {
        walk(0, "", 0);
        String format = HEIGHTS + "format/";
        Encoding encoding = encoding(format, tags.whole(format + "depth"), tags.whole(format + "unsigned", 0) == 0);
        Samples samples = samples(HEIGHTS, tags.whole(EXTENTS + "width"), tags.whole(EXTENTS + "breadth"), encoding);
        OptionalLong voidBits = sample(HEIGHTS + "specialelevs/void", encoding);
        boolean sized = !tags.has(SYSTEM + "altitude") && tags.has(EXTENTS + "size/span");
        double usualScale = tags.has(SYSTEM + "altitude") ? 1 : tags.factor(EXTENTS + "scale/y", 1);
        return new Terrain(
                Terrain.Kind.BLOCK,
                "clipboard block, " + (order == ByteOrder.LITTLE_ENDIAN ? "little" : "big") + "-endian",
                samples,
                placement(samples),
                sized ? spanScale(samples, voidBits) : tags.factor(SYSTEM + "altitude/scale", usualScale),
                tags.real(SYSTEM + "altitude/offset", 0),
                sized ? Measure.ofMetres(1) : tags.unit(SYSTEM + "altitude/units"),
                voidBits,
                mask(samples));
    }

    /** Reads one list of siblings with all below it, and gives the position after. */
    private long walk(long start, String parent, int depth) throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IOException("byte " + start + ": tags are nested deeper than the limit of " + MAX_DEPTH);
        }
        long position = start;
        int relations;
        do {
            // The name's tail, the tag size and the reserved words may all be garbage.
            byte[] raw = bytes.copy(position, HEADER);
            ByteBuffer header = ByteBuffer.wrap(raw).order(order);
            String name = new String(raw, 0, 16, StandardCharsets.ISO_8859_1).split("\0", 2)[0];
            Tag tag = new Tag(
                    parent + name.replace('/', '\\'), position + HEADER, Integer.toUnsignedLong(header.getInt(16)));
            tags.add(tag);
            relations = header.getShort(32);
            position = tag.position() + tag.size();
            if ((relations & CHILD) != 0) {
                position = walk(position, tag.name() + "/", depth + 1);
            }
        } while ((relations & SIBLING) != 0);
        return position;
    }

    private Encoding encoding(String format, long depth, boolean signed) throws IOException {
        boolean floating = tags.whole(format + "fp", 0) != 0;
        long fraction = floating ? 0 : tags.whole(format + "fracsize", 0);
        if (floating ? depth != 32 && depth != 64 : depth < 1 || depth > 32 || fraction > 64) {
            throw tags.get(format.substring(0, format.length() - 1))
                    .damaged((floating ? "floating-point" : "integer") + " samples of " + depth + " bits"
                            + (fraction > 0 ? ", " + fraction + " after the point," : "") + " are not defined");
        }
        return new Encoding((int) depth, floating, signed, (int) fraction, order);
    }

    private Samples samples(String parent, long width, long height, Encoding encoding) throws IOException {
        long column = offset(parent, "column", (encoding.depth() + 7) / 8 * 8L);
        long row = offset(parent, "row", column * Math.min(width, Integer.MAX_VALUE));
        return Samples.in(tags.get(parent + "data"), width, height, encoding, offset(parent, "first", 0), column, row);
    }

    /** The specification has these in two places. Zero is what a cleared structure holds, so it means the default. */
    private long offset(String parent, String name, long usual) throws IOException {
        long bits = tags.whole(parent + "readoffsets/" + name, tags.whole(parent + "format/readoffsets/" + name, 0));
        return bits == 0 ? usual : bits;
    }

    /** A tag that holds one sample. Some writers give a whole integer instead. */
    private OptionalLong sample(String name, Encoding encoding) throws IOException {
        if (!tags.has(name)) {
            return OptionalLong.empty();
        }
        int size = (encoding.depth() + 7) / 8;
        if (tags.get(name).size() == 4 && size < 4) {
            return OptionalLong.of(tags.whole(name) & (1L << encoding.depth()) - 1);
        }
        return OptionalLong.of(encoding.bits(tags.bytes(name, size), 0));
    }

    private Terrain.@Nullable Mask mask(Samples heights) throws IOException {
        if (!tags.has("body/alpha")) {
            return null;
        }
        Samples samples = samples(
                ALPHA,
                tags.whole(ALPHA + "extents/width", heights.width()),
                tags.whole(ALPHA + "extents/breadth", heights.height()),
                encoding(ALPHA + "format/", tags.whole(ALPHA + "format/depth", 8), false));
        return new Terrain.Mask(
                samples,
                tags.whole(ALPHA + "extents/offsets/column", tags.whole(ALPHA + "offsets/column", 0)),
                tags.whole(ALPHA + "extents/offsets/row", tags.whole(ALPHA + "offsets/row", 0)));
    }

    /** The coordinate system supersedes the older size, and that the older scale. Rows run south unless it says not. */
    private Placement placement(Samples samples) throws IOException {
        String wkt = tags.text(SYSTEM + "projection/data");
        if (tags.whole(SYSTEM + "geometry", 0) > 1
                || (!wkt.isEmpty() && tags.whole(SYSTEM + "projection/format", 0) != 0)) {
            tags.warn("the block's base shape or projection is of an unknown kind, so it has no CRS", "body/coordsys");
            wkt = "";
        }
        if (tags.has(SYSTEM + "pixelmapping")) {
            return new Placement(
                    tags.real(MAPPING + "transform/origin/x", 0),
                    tags.real(MAPPING + "transform/origin/z", 0),
                    tags.factor(MAPPING + "transform/scale/x", 1),
                    tags.factor(MAPPING + "transform/scale/z", -1),
                    tags.unit(MAPPING + "units"),
                    wkt);
        }
        if (!wkt.isEmpty()) {
            tags.warn("the block names a CRS but no place in it, so it has no CRS", "body/coordsys");
        }
        if (tags.has(EXTENTS + "size")) {
            return new Placement(
                    0,
                    0,
                    spacing("width", samples.width()),
                    -spacing("breadth", samples.height()),
                    Measure.ofMetres(1),
                    "",
                    false);
        }
        return new Placement(
                0,
                0,
                tags.factor(EXTENTS + "scale/x", 1),
                -tags.factor(EXTENTS + "scale/z", 1),
                Measure.UNKNOWN,
                "",
                false);
    }

    private double spacing(String side, int count) throws IOException {
        return count == 1 ? 1 : tags.factor(EXTENTS + "size/" + side, count - 1) / (count - 1);
    }

    /** The older size tag gives the metres between the lowest and highest samples. */
    private double spanScale(Samples samples, OptionalLong voidBits) throws IOException {
        Encoding encoding = samples.encoding();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (String name : List.of("lowest", "highest")) {
            sample(EXTENTS + name, encoding).ifPresent(bits -> range.accept(encoding.value(bits, false)));
        }
        if (range.getCount() < 2) {
            double none = voidBits.isPresent() ? encoding.value(voidBits.getAsLong(), false) : Double.NaN;
            Samples.Cursor cursor = samples.new Cursor(bytes, false);
            double[] run = new double[Math.min(samples.width(), 1 << 16)];
            for (int row = 0; row < samples.height(); row++) {
                for (long column = 0; column < samples.width(); column += run.length) {
                    int count = (int) Math.min(run.length, samples.width() - column);
                    cursor.read(row, (int) column, 1, run, 0, count);
                    Arrays.stream(run, 0, count)
                            .filter(value -> Double.isFinite(value) && value != none)
                            .forEach(range);
                }
            }
        }
        return range.getMax() > range.getMin()
                ? tags.factor(EXTENTS + "size/span", 1) / (range.getMax() - range.getMin())
                : 1;
    }
}
