package org.gtsurvey.leveller.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What either container says of its heightfield.
 *
 * @param kind which container it is
 * @param container its kind and version, for people
 * @param samples the stored heights
 * @param placement where they stand
 * @param scale a height is its sample times this
 * @param offset plus this
 * @param unit of the heights
 * @param voidBits the bits of a sample that has no height, if any are named
 * @param mask a clipboard block's alpha channel
 */
public record Terrain(
        Kind kind,
        String container,
        Samples samples,
        Placement placement,
        double scale,
        double offset,
        Measure unit,
        OptionalLong voidBits,
        @Nullable Mask mask) {

    /**
     * An alpha channel.
     *
     * @param samples its own grid, which may be smaller than the heights'
     * @param column of the heights at which it starts
     * @param row of the heights at which it starts
     */
    public record Mask(Samples samples, long column, long row) {}

    /** The containers that can be told by their first bytes. */
    public enum Kind {
        BLOCK,
        DOCUMENT,
        TERRAGEN,
        OTHER;

        public static final int SIGNATURE_BYTES = 8;

        public static Kind of(byte[] start) {
            String text = new String(start, 0, Math.min(start.length, SIGNATURE_BYTES), StandardCharsets.ISO_8859_1);
            if (text.startsWith("hf10\0") || text.startsWith("hf01\0")) {
                return BLOCK;
            }
            if (text.length() > 4 && text.regionMatches(true, 0, "trrn", 0, 4) && text.charAt(4) < ' ') {
                return DOCUMENT;
            }
            return text.equals("TERRAGEN") ? TERRAGEN : OTHER;
        }
    }

    /** Reads the tags of either container. The warnings take a message and a place. */
    public static Terrain read(Bytes bytes, BiConsumer<String, String> warnings) throws IOException {
        return switch (Kind.of(bytes.copy(0, (int) Math.min(bytes.size(), Kind.SIGNATURE_BYTES)))) {
            case BLOCK -> new BlockReader(bytes, warnings).read();
            case DOCUMENT -> new DocumentReader(bytes, warnings).read();
            case TERRAGEN ->
                throw new IOException(
                        "this is a Terragen terrain, which shares the extension .ter with Leveller; GDAL can convert it");
            case OTHER ->
                throw new IOException("byte 0: this is neither a Leveller document nor a Leveller clipboard block");
        };
    }
}
