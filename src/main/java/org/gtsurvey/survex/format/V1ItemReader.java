package org.gtsurvey.survex.format;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The items of Bv0.01 and v2, which differ only in the width of their codes. */
final class V1ItemReader extends ItemReader {

    private final TextDecoder decoder;
    private final boolean wideCodes;
    private Position lastPoint = new Position(0, 0, 0);

    /** In Bv0.01 a move just before a label only places that label, so it waits for the next code. */
    private @Nullable Position heldMove;

    V1ItemReader(
            ByteCursor in, Cave.Builder cave, TextDecoder decoder, BiConsumer<String, String> warnings, int version) {
        super(in, cave, decoder, warnings);
        this.decoder = decoder;
        this.wideCodes = version == 1;
    }

    @Override
    boolean next() throws IOException {
        int code = wideCodes ? in.i32() : in.u8();
        if (heldMove != null && !(wideCodes && code == 2)) {
            move(heldMove);
        }
        heldMove = null;
        switch (code) {
            case -1, 0 -> {
                return false;
            }
            case 1 -> in.position();
            case 2 -> cave.add(new Station(unescaped(textLine()), lastPoint, Station.UNDERGROUND));
            case 3 -> cave.add(new Station(unescaped(textLine()), point(), Station.UNDERGROUND));
            case 4 -> heldMove = point();
            case 5 -> line("", 0, point());
            case 6, 7 -> {
                int flags = code == 7 ? in.u8() & 0x7F : Station.UNDERGROUND;
                label.drop(label.length());
                label.append(in.u32());
                cave.add(new Station(label.name(), point(), flags));
            }
            default -> flagged(code);
        }
        return true;
    }

    private void flagged(int code) throws IOException {
        if (code >= 0x40 && code < 0x80) {
            cave.add(new Station(textLine(), point(), code & 0x3F));
        } else if (code >= 0x80 && code < 0xC0) {
            line("", code, point());
        } else {
            throw unknown(code);
        }
    }

    private Position point() throws IOException {
        lastPoint = in.position();
        return lastPoint;
    }

    private String textLine() throws IOException {
        String text = decoder.decode(in.until(c -> c == '\n'));
        in.u8();
        return text;
    }

    /** The oldest versions start a name with a backslash, the root of all surveys. */
    static String unescaped(String name) {
        return name.startsWith("\\") ? name.substring(1) : name;
    }
}
