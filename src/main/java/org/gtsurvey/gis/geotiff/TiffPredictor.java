package org.gtsurvey.gis.geotiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Undoes the differences that a writer took along each row so that it would compress better. */
final class TiffPredictor {
    static final int HORIZONTAL = 2;
    static final int FLOATING = 3;

    private TiffPredictor() {}

    /** Each sample was stored as its difference from the previous sample of its band. */
    static void horizontal(ByteBuffer block, TiffSampleType type, int rowBytes, int bands) {
        int size = type.bits() / 8;
        for (int row = 0; row + rowBytes <= block.limit(); row += rowBytes) {
            for (int i = bands; i < rowBytes / size; i++) {
                long sum = type.raw(block, row, i) + type.raw(block, row, i - bands);
                switch (size) {
                    case 1 -> block.put(row + i, (byte) sum);
                    case 2 -> block.putShort(row + 2 * i, (short) sum);
                    case 4 -> block.putInt(row + 4 * i, (int) sum);
                    default -> block.putLong(row + 8 * i, sum);
                }
            }
        }
    }

    /** The bytes of a row were sorted by significance, the highest first, and then stored as differences. */
    static void floating(byte[] bytes, ByteOrder order, TiffSampleType type, int rowBytes, int bands) {
        int size = type.bits() / 8;
        int samples = rowBytes / size;
        byte[] planes = new byte[rowBytes];
        for (int row = 0; row + rowBytes <= bytes.length; row += rowBytes) {
            for (int i = 0; i < rowBytes; i++) {
                planes[i] = (byte) (bytes[row + i] + (i < bands ? 0 : planes[i - bands]));
            }
            for (int plane = 0; plane < size; plane++) {
                int at = row + (order == ByteOrder.BIG_ENDIAN ? plane : size - 1 - plane);
                for (int i = 0; i < samples; i++) {
                    bytes[at + i * size] = planes[plane * samples + i];
                }
            }
        }
    }
}
