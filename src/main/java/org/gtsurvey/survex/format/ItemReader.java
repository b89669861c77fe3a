package org.gtsurvey.survex.format;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the items of one family of versions. It holds the state that all of them share. */
abstract class ItemReader {

    final ByteCursor in;
    final Cave.Builder cave;
    final LabelBuffer label;
    final BiConsumer<String, String> warnings;

    @Nullable
    Style style;

    @Nullable
    Dates dates;

    private @Nullable Position pen;

    ItemReader(ByteCursor in, Cave.Builder cave, TextDecoder decoder, BiConsumer<String, String> warnings) {
        this.in = in;
        this.cave = cave;
        this.label = new LabelBuffer(in, decoder, warnings);
        this.warnings = warnings;
    }

    /** Reads one item; false at the end of the data. */
    abstract boolean next() throws IOException;

    final void move(Position to) {
        pen = to;
        cave.breakRun();
    }

    final void line(String survey, int flags, Position to) {
        if (pen == null) {
            warnings.accept("the first leg has no start, and is drawn from 0, 0, 0", in.place());
            pen = new Position(0, 0, 0);
        }
        cave.add(new Leg(pen, to, survey, flags & (Leg.SURFACE | Leg.DUPLICATE | Leg.SPLAY), style, dates));
        pen = to;
    }

    final void oneDay() throws IOException {
        int day = in.u16();
        dates = Dates.ofDays(day, day);
    }

    /** The span is stored less one, which the specifications omit. */
    final void shortSpan() throws IOException {
        int day = in.u16();
        dates = Dates.ofDays(day, day + in.u8() + 1L);
    }

    final void longSpan() throws IOException {
        dates = Dates.ofDays(in.u16(), in.u16());
    }

    final void misclosure() throws IOException {
        cave.add(new Misclosure(in.i32(), in.i32(), in.i32(), in.i32(), in.i32()));
    }

    final void section(int code) throws IOException {
        boolean wide = (code & 2) != 0;
        cave.add(new Section(
                label.name(), distance(wide), distance(wide), distance(wide), distance(wide), dates, (code & 1) != 0));
    }

    private int distance(boolean wide) throws IOException {
        return wide ? in.i32() : (short) in.u16();
    }

    final IOException unknown(int code) {
        return in.damaged("0x" + Integer.toHexString(code) + " is not an item code of this version");
    }
}
