package org.gtsurvey.survex.format;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The bytes of a file, read forwards with every length checked. Failures name the item in which they happen. */
final class ByteCursor {

    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    private final byte[] bytes;
    private int position;
    private int item;

    ByteCursor(byte[] bytes) {
        this.bytes = bytes;
    }

    void startItem() {
        item = position;
    }

    String place() {
        return "byte " + item;
    }

    int itemStart() {
        return item;
    }

    IOException damaged(String cause) {
        return new IOException(place() + ": " + cause);
    }

    int size() {
        return bytes.length;
    }

    /** The next byte without taking it, or -1 at the end. */
    int peek() {
        return position < bytes.length ? bytes[position] & 0xFF : -1;
    }

    int previous() {
        return bytes[position - 1] & 0xFF;
    }

    int u8() throws IOException {
        return bytes[take(1)] & 0xFF;
    }

    int u16() throws IOException {
        return u8() | u8() << 8;
    }

    int i32() throws IOException {
        return (int) INT.get(bytes, take(4));
    }

    long u32() throws IOException {
        return Integer.toUnsignedLong(i32());
    }

    Position position() throws IOException {
        return new Position(i32(), i32(), i32());
    }

    void copy(byte[] into, int at, int count) throws IOException {
        System.arraycopy(bytes, take(count), into, at, count);
    }

    /** The bytes before the next that passes a test, or before the end. */
    byte[] until(IntPredicate stop) throws IOException {
        int start = position;
        while (peek() >= 0 && !stop.test(peek())) {
            if (position++ - start == LabelBuffer.MAX_BYTES) {
                throw damaged("a text is longer than the limit of " + LabelBuffer.MAX_BYTES + " bytes");
            }
        }
        return Arrays.copyOfRange(bytes, start, position);
    }

    private int take(int count) throws IOException {
        if (count > bytes.length - position) {
            throw damaged("the file ends before its data does; it may have been cut short");
        }
        position += count;
        return position - count;
    }
}
