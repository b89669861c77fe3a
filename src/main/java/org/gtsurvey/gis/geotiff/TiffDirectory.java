package org.gtsurvey.gis.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.gtsurvey.support.files.FileBytes;

/** The tags of one image in a TIFF or BigTIFF. */
final class TiffDirectory {
    private static final int MAX_IMAGES = 1000;
    private static final int MAX_VALUE_BYTES = 256 << 20;

    /** The bytes of each of TIFF's types, by its number. */
    private static final List<Integer> SIZES = List.of(0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8);

    private record Tag(int type, long count, long position) {}

    private final Path file;
    private final ByteOrder order;
    private final Map<Integer, Tag> tags = new HashMap<>();

    private TiffDirectory(Path file, ByteOrder order) {
        this.file = file;
        this.order = order;
    }

    static boolean isSignature(byte[] start) {
        return HexFormat.of().formatHex(start).matches("49492[ab]00|4d4d002[ab]");
    }

    /** Every image of a file, the main one first. */
    static List<TiffDirectory> all(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer header = FileBytes.read(channel, 0, 8);
            if (!isSignature(FileBytes.array(channel, 0, 4))) {
                throw new IOException("byte 0: this is no TIFF");
            }
            ByteOrder order = header.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            int word = header.order(order).getShort(2) == 43 ? 8 : 4;
            List<TiffDirectory> images = new ArrayList<>();
            long next = unsigned(FileBytes.read(channel, word, word).order(order), 0, word);
            do {
                TiffDirectory image = new TiffDirectory(file, order);
                next = image.readTags(channel, next, word);
                images.add(image);
            } while (next != 0 && images.size() < MAX_IMAGES);
            return images;
        }
    }

    /** Reads the tags at a position, and returns the position of the next image, or 0 after the last. */
    private long readTags(FileChannel channel, long start, int word) throws IOException {
        int countBytes = word == 8 ? 8 : 2;
        int count = (int) (unsigned(FileBytes.read(channel, start, countBytes).order(order), 0, countBytes) & 0xFFFF);
        int size = 4 + 2 * word;
        ByteBuffer entries =
                FileBytes.read(channel, start + countBytes, count * size + word).order(order);
        for (int at = 0; at < count * size; at += size) {
            int type = entries.getShort(at + 2);
            long values = unsigned(entries, at + 4, word);
            if (type > 0 && type < SIZES.size() && SIZES.get(type) > 0) {
                if (values < 0 || values > MAX_VALUE_BYTES / SIZES.get(type)) {
                    throw new IOException("byte " + (start + countBytes + at) + ": a tag is past the limit of "
                            + MAX_VALUE_BYTES + " bytes");
                }
                long position = values * SIZES.get(type) <= word
                        ? start + countBytes + at + 4 + word
                        : unsigned(entries, at + 4 + word, word);
                tags.putIfAbsent(Short.toUnsignedInt(entries.getShort(at)), new Tag(type, values, position));
            }
        }
        return unsigned(entries, count * size, word);
    }

    private static long unsigned(ByteBuffer bytes, int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get(at));
            case 2 -> Short.toUnsignedLong(bytes.getShort(at));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }

    Path file() {
        return file;
    }

    ByteOrder order() {
        return order;
    }

    boolean has(int tag) {
        return tags.containsKey(tag);
    }

    /** The value of a tag as it is stored; empty if the tag is missing. */
    byte[] bytes(int tag) throws IOException {
        Tag found = tags.get(tag);
        if (found == null) {
            return new byte[0];
        }
        try (FileChannel channel = FileChannel.open(file)) {
            return FileBytes.array(channel, found.position(), found.count() * SIZES.get(found.type()));
        }
    }

    /** The values of a tag of any numeric type. Doubles hold positions in a file exactly. */
    double[] numbers(int tag) throws IOException {
        Tag found = tags.get(tag);
        if (found == null) {
            return new double[0];
        }
        ByteBuffer bytes = ByteBuffer.wrap(bytes(tag)).order(order);
        int size = SIZES.get(found.type());
        double[] numbers = new double[(int) found.count()];
        Arrays.setAll(
                numbers,
                i -> found.type() == 12
                        ? bytes.getDouble(8 * i)
                        : found.type() == 11 ? bytes.getFloat(4 * i) : (double) unsigned(bytes, size * i, size));
        return numbers;
    }

    int whole(int tag, int otherwise) throws IOException {
        double[] numbers = numbers(tag);
        return numbers.length == 0 ? otherwise : (int) numbers[0];
    }

    String text(int tag) throws IOException {
        return new String(bytes(tag), StandardCharsets.ISO_8859_1).replaceAll("\0+$", "");
    }
}
