package org.gtsurvey.survex.format;

import java.io.IOException;
import java.util.function.BiConsumer;

/** The items of v8. */
final class V8ItemReader extends ItemReader {

    V8ItemReader(ByteCursor in, Cave.Builder cave, TextDecoder decoder, BiConsumer<String, String> warnings) {
        super(in, cave, decoder, warnings);
    }

    @Override
    boolean next() throws IOException {
        int code = in.u8();
        if (code >= 0x80) {
            edit();
            cave.add(new Station(label.name(), in.position(), code & 0x7F));
        } else if (code >= 0x40) {
            if ((code & 0x20) == 0) {
                edit();
            }
            line(label.text(), code, in.position());
        } else if (code == 0 && style == Style.NORMAL) {
            return false;
        } else {
            other(code);
        }
        return true;
    }

    private void other(int code) throws IOException {
        switch (code) {
            case 0, 1, 2, 3, 4 -> style = Style.ofCode(code);
            case 0x0F -> move(in.position());
            case 0x10 -> dates = null;
            case 0x11 -> oneDay();
            case 0x12 -> shortSpan();
            case 0x13 -> longSpan();
            case 0x1F -> misclosure();
            case 0x30, 0x31, 0x32, 0x33 -> {
                edit();
                section(code);
            }
            default -> throw unknown(code);
        }
    }

    /** Bytes to drop and to add, as two nibbles or else in full. The specification wrongly repeats v3's scheme. */
    private void edit() throws IOException {
        int nibbles = in.u8();
        label.drop(nibbles == 0 ? count() : nibbles >> 4);
        label.append(nibbles == 0 ? count() : nibbles & 15);
    }

    private long count() throws IOException {
        int small = in.u8();
        return small == 255 ? in.u32() : small;
    }
}
