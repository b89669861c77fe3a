package org.gtsurvey.gis.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.gtsurvey.gis.raster.StoredGrid;

/**
 * How one sample is stored. Depths that are not whole bytes are a bit stream, most significant bit first.
 *
 * @param bits its depth
 * @param signed for whole numbers
 * @param floating whether it is a floating-point number
 */
record TiffSampleType(int bits, boolean signed, boolean floating) {

    /** Finds the type from the values of the tags BitsPerSample and SampleFormat. */
    static TiffSampleType of(int bits, int format) throws IOException {
        boolean known = format == 3
                ? bits == 16 || bits == 32 || bits == 64
                : (format == 1 || format == 2 || format == 4) && bits > 0 && (bits <= 32 || bits == 64) && bits != 24;
        if (!known) {
            throw TiffCompression.refusal(format > 4 ? "complex samples" : "samples of " + bits + " bits");
        }
        return new TiffSampleType(bits, format == 2, format == 3);
    }

    StoredGrid.Precision precision() {
        if (bits > (floating ? 32 : 24)) {
            return StoredGrid.Precision.DOUBLE;
        }
        return floating ? StoredGrid.Precision.FLOAT : StoredGrid.Precision.SHORT;
    }

    /** Reads every so many samples of the row that starts at a byte. */
    void read(ByteBuffer block, int row, int first, int step, double[] into, int at, int count) {
        if (floating && bits == 32) {
            for (int i = 0; i < count; i++) {
                into[at + i] = block.getFloat(row + 4 * (first + i * step));
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[at + i] = value(raw(block, row, first + i * step));
            }
        }
    }

    long raw(ByteBuffer block, int row, int index) {
        return switch (bits) {
            case 8 -> block.get(row + index);
            case 16 -> block.getShort(row + 2 * index);
            case 32 -> block.getInt(row + 4 * index);
            case 64 -> block.getLong(row + 8 * index);
            default -> packed(block, row, (long) index * bits);
        };
    }

    private long packed(ByteBuffer block, int row, long firstBit) {
        long word = 0;
        long end = firstBit + bits;
        for (long at = firstBit >> 3; at << 3 < end; at++) {
            word = word << 8 | Byte.toUnsignedLong(block.get(row + (int) at));
        }
        return word >> (-end & 7);
    }

    private double value(long raw) {
        if (floating) {
            return bits == 64 ? Double.longBitsToDouble(raw) : half((int) raw);
        }
        if (signed) {
            return (double) (raw << (64 - bits) >> (64 - bits));
        }
        // Halving keeps the lowest bit, which decides the rounding of a number that would otherwise be a tie.
        return bits == 64 && raw < 0
                ? 2.0 * (double) (raw >>> 1 | (raw & 1))
                : (double) (raw << (64 - bits) >>> (64 - bits));
    }

    private static double half(int raw) {
        int exponent = raw >> 10 & 31;
        int fraction = raw & 1023;
        double size = exponent == 31
                ? Double.NaN
                : Math.scalb((double) (exponent == 0 ? fraction : 1024 + fraction), Math.max(1, exponent) - 25);
        return (raw & 0x8000) == 0 ? size : -size;
    }
}
