package org.gtsurvey.survex.format;

import java.io.IOException;
import java.time.LocalDate;
import java.util.function.BiConsumer;

/** The items of v3 to v7. Codes are not tied to versions, as cavern writes later ones into earlier files. */
final class V3ItemReader extends ItemReader {

    /** What cavern writes for "no date" after a dated leg: day -1, overflowed into 2036. */
    private static final int OVERFLOWED_NO_DATE = 2_085_892_096;

    private final boolean countsDays;

    V3ItemReader(
            ByteCursor in, Cave.Builder cave, TextDecoder decoder, BiConsumer<String, String> warnings, int version) {
        super(in, cave, decoder, warnings);
        countsDays = version == 7;
    }

    @Override
    boolean next() throws IOException {
        int code = in.u8();
        if (code == 0) {
            boolean end = label.length() == 0;
            label.drop(label.length());
            return !end;
        }
        if (code < 0x0F) {
            label.trimLevels(code);
        } else if (code >= 0x10 && code < 0x20) {
            if (code - 15 >= label.length()) {
                throw in.damaged("an item shortens its label to nothing");
            }
            label.drop(code - 15L);
        } else if (code >= 0x40 && code < 0x80) {
            suffix();
            cave.add(new Station(label.name(), in.position(), code & 0x3F));
        } else if (code >= 0x80 && code < 0xC0) {
            suffix();
            line(label.text(), code, in.position());
        } else if (!countsDays && code >= 0x20 && code <= 0x21) {
            int from = in.i32();
            seconds(from, code == 0x20 ? from : in.i32());
        } else {
            other(code);
        }
        return true;
    }

    private void other(int code) throws IOException {
        switch (code) {
            case 0x0F -> move(in.position());
            case 0x20 -> oneDay();
            case 0x21 -> shortSpan();
            case 0x22 -> misclosure();
            case 0x23 -> {
                if (!countsDays) {
                    throw unknown(code);
                }
                longSpan();
            }
            case 0x24 -> dates = null;
            case 0x30, 0x31, 0x32, 0x33 -> {
                suffix();
                section(code);
            }
            default -> throw unknown(code);
        }
    }

    private void seconds(int from, int to) {
        boolean none = from == to && (from == 0 || from == OVERFLOWED_NO_DATE);
        dates = none ? null : new Dates(day(from), day(to));
    }

    private static LocalDate day(int unixSeconds) {
        return LocalDate.ofEpochDay(Math.floorDiv(unixSeconds, 86_400));
    }

    private void suffix() throws IOException {
        int small = in.u8();
        label.append(
                switch (small) {
                    case 0xFE -> 254 + in.u16();
                    case 0xFF -> in.u32();
                    default -> small;
                });
    }
}
