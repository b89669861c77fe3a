package org.gtsurvey.leveller.format;

import java.nio.ByteOrder;

/**
 * How one sample is stored.
 *
 * @param depth in bits
 * @param floating whether it is IEEE 754
 * @param signed whether an integer has a sign
 * @param fraction how many of an integer's bits lie after the point
 * @param order of a depth of whole bytes; any other depth is a bit stream, most significant bit first
 */
public record Encoding(int depth, boolean floating, boolean signed, int fraction, ByteOrder order) {

    /** The bits of the sample that starts at a bit of an array. */
    long bits(byte[] bytes, long position) {
        long bits = 0;
        int at = (int) (position >>> 3);
        int skipped = (int) (position & 7);
        for (int left = depth; left > 0; skipped = 0) {
            int taken = Math.min(left, 8 - skipped);
            bits = bits << taken | ((bytes[at++] & 0xFF) >>> (8 - skipped - taken) & (1 << taken) - 1);
            left -= taken;
        }
        return depth % 8 == 0 && order == ByteOrder.LITTLE_ENDIAN ? Long.reverseBytes(bits) >>> (64 - depth) : bits;
    }

    /** Integers are two's complement unless the caller asks for sign and magnitude. */
    public double value(long bits, boolean signMagnitude) {
        if (floating) {
            return depth == 32 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
        }
        long sign = signed ? bits & 1L << (depth - 1) : 0;
        long whole = signMagnitude && sign != 0 ? sign - bits : bits - 2 * sign;
        return Math.scalb((double) whole, -fraction);
    }

    /** The value that a fully set alpha sample has. */
    public double maximum() {
        return floating ? 1 : (double) ((1L << depth) - 1);
    }
}
