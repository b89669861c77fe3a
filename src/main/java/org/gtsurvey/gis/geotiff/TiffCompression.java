package org.gtsurvey.gis.geotiff;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Expands one strip or tile. */
final class TiffCompression {
    static final int NONE = 1;

    private static final int LZW = 5;
    private static final int JPEG = 7;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32946;
    private static final int PACKBITS = 32773;
    private static final int ZSTD = 50000;
    private static final int JPEG_TABLES = 347;
    private static final Map<Integer, String> UNSUPPORTED =
            Map.of(34887, "LERC", 34925, "LZMA", ZSTD, "ZSTD", 50001, "WEBP", 50002, "JPEG XL", 52546, "JPEG XL");

    /** GeoTools' GeoTIFF plugin brings this library, so it is there wherever that could read such a file. */
    private static final String ZSTD_DECODER = "io.airlift.compress.zstd.ZstdDecompressor";

    private final int code;
    private final byte[] jpegTables;

    TiffCompression(int code, TiffDirectory tags) throws IOException {
        this.code = code;
        this.jpegTables = tags.bytes(JPEG_TABLES);
        if (!List.of(NONE, LZW, JPEG, DEFLATE, OLD_DEFLATE, PACKBITS, ZSTD).contains(code)) {
            throw unsupported();
        }
    }

    /** The error for a file that we cannot decode. It gives the command that converts the file. */
    static IOException refusal(String what) {
        return new IOException(
                what
                        + " cannot be read; convert it first, with: gdal_translate -ot Float32 -co COMPRESS=DEFLATE IN OUT.tif");
    }

    private IOException unsupported() {
        return refusal(UNSUPPORTED.getOrDefault(code, "TIFF type " + code) + " compression");
    }

    boolean allowsPredictor() {
        return code != NONE && code != PACKBITS && code != JPEG;
    }

    /** Expands a block into an array, and returns how many bytes that gave. A damaged block gives too few. */
    int expand(byte[] packed, byte[] into) throws IOException {
        try {
            return switch (code) {
                case LZW -> lzw(packed, into);
                case PACKBITS -> packBits(packed, into);
                case ZSTD -> zstd(packed, into);
                case JPEG -> jpeg(packed, into);
                default -> inflate(packed, into);
            };
        } catch (DataFormatException | InvocationTargetException | IndexOutOfBoundsException | IIOException e) {
            return -1;
        }
    }

    private static int inflate(byte[] packed, byte[] into) throws DataFormatException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            return inflater.inflate(into);
        } finally {
            inflater.end();
        }
    }

    private static int packBits(byte[] packed, byte[] into) {
        int out = 0;
        for (int in = 0; in < packed.length && out < into.length; ) {
            int run = packed[in++];
            int count = Math.min(Math.abs(run) + 1, into.length - out);
            if (run >= 0) {
                System.arraycopy(packed, in, into, out, count);
                in += run + 1;
                out += count;
            } else if (run != -128) {
                Arrays.fill(into, out, out + count, packed[in++]);
                out += count;
            }
        }
        return out;
    }

    /** Each string of the table has been written out already, so it is kept as a place and a length in the output. */
    private static int lzw(byte[] packed, byte[] into) {
        int[] starts = new int[4096];
        int[] lengths = new int[4096];
        int next = 258;
        int out = 0;
        int previous = 0;
        int bits = 0;
        int held = 0;
        for (int in = 0; out < into.length; ) {
            int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(next + 1));
            for (; held < width; held += 8) {
                bits = bits << 8 | (in < packed.length ? packed[in] & 0xFF : 0);
                in++;
            }
            held -= width;
            int word = bits >> held & (1 << width) - 1;
            if (word == 257 || word > next || in > packed.length) {
                break;
            }
            if (word == 256) {
                next = 258;
                previous = 0;
                continue;
            }
            if (previous > 0 && next < starts.length) {
                starts[next] = out - previous;
                lengths[next++] = previous + 1;
            }
            previous = word < 256 ? 1 : Math.min(lengths[word], into.length - out);
            for (int i = 0; i < previous; i++) {
                into[out + i] = word < 256 ? (byte) word : into[starts[word] + i];
            }
            out += previous;
        }
        return out;
    }

    private int zstd(byte[] packed, byte[] into) throws IOException, InvocationTargetException {
        try {
            Class<?> decoder = Class.forName(ZSTD_DECODER);
            return (Integer) decoder.getMethod(
                            "decompress", byte[].class, int.class, int.class, byte[].class, int.class, int.class)
                    .invoke(decoder.getConstructor().newInstance(), packed, 0, packed.length, into, 0, into.length);
        } catch (InvocationTargetException damaged) {
            throw damaged;
        } catch (ReflectiveOperationException | LinkageError absent) {
            throw unsupported();
        }
    }

    /** The tables that all blocks share go in front of each, in place of its start mark. */
    private int jpeg(byte[] packed, byte[] into) throws IOException {
        int shared = Math.max(0, jpegTables.length - 2);
        InputStream whole = new SequenceInputStream(
                new ByteArrayInputStream(jpegTables, 0, shared),
                new ByteArrayInputStream(packed, shared == 0 ? 0 : 2, packed.length));
        BufferedImage image = ImageIO.read(new MemoryCacheImageInputStream(whole));
        if (image == null || image.getType() != BufferedImage.TYPE_BYTE_GRAY) {
            throw refusal("JPEG compression of anything but one band of bytes");
        }
        byte[] samples = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        System.arraycopy(samples, 0, into, 0, Math.min(samples.length, into.length));
        return samples.length;
    }
}
