package org.gtsurvey.survex.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a cave as v8: legs, then stations, then cross-sections, as cavern does. */
public final class CaveWriter {

    private final OutputStream out;
    private byte[] label = {};
    private @Nullable Style style;
    private @Nullable Dates dates;

    private CaveWriter(OutputStream out) {
        this.out = out;
    }

    /**
     * Writes a whole file. All dates must {@link Dates#fit fit}. A style cannot be unset, so a leg with none after one
     * that has one is written as normal.
     */
    public static void write(Cave cave, OutputStream target) throws IOException {
        CaveWriter writer = new CaveWriter(new BufferedOutputStream(target, 1 << 16));
        writer.header(cave.header());
        writer.legs(cave);
        for (int i = 0; i < cave.stationCount(); i++) {
            Station station = cave.station(i);
            writer.out.write(0x80 | station.flags());
            writer.edit(station.name());
            writer.position(station.position());
        }
        for (Section section : cave.sections()) {
            writer.section(section);
        }
        writer.style(Style.NORMAL);
        writer.out.write(0);
        writer.out.flush();
    }

    private void header(Header header) throws IOException {
        String separator = header.separator() == '.' ? "" : "\0" + header.separator();
        String crs = header.crs().isEmpty() && separator.isEmpty() ? "" : "\0" + oneLine(header.crs());
        String text = String.join(
                "\n", CaveReader.SIGNATURE, "v8", oneLine(header.title()) + crs + separator, header.timestamp(), "");
        out.write(text.getBytes(StandardCharsets.UTF_8));
        out.write(header.extended() ? 0x80 : 0);
    }

    private static String oneLine(String text) {
        return text.replaceAll("[\r\n\0]", " ");
    }

    private void legs(Cave cave) throws IOException {
        Deque<Traverse> traverses = new ArrayDeque<>(cave.traverses());
        Position pen = null;
        for (int i = 0; i < cave.legCount(); i++) {
            Leg leg = cave.leg(i);
            if (!leg.from().equals(pen)
                    || (!traverses.isEmpty() && traverses.element().firstLeg() == i)) {
                out.write(0x0F);
                position(leg.from());
            }
            dates(leg.dates());
            if (style != null || leg.style() != null) {
                style(Objects.requireNonNullElse(leg.style(), Style.NORMAL));
            }
            boolean same = Arrays.equals(label, leg.survey().getBytes(StandardCharsets.UTF_8));
            out.write(0x40 | leg.flags() | (same ? 0x20 : 0));
            if (!same) {
                edit(leg.survey());
            }
            pen = leg.to();
            position(pen);
            while (!traverses.isEmpty() && traverses.element().endLeg() <= i + 1) {
                misclosure(traverses.remove().misclosure());
                // Aven spreads an error back to the last move.
                pen = null;
            }
        }
    }

    private void misclosure(Misclosure figures) throws IOException {
        out.write(0x1F);
        numbers(4, figures.legs(), figures.length(), figures.error(), figures.horizontal(), figures.vertical());
    }

    private void style(Style next) throws IOException {
        if (next != style) {
            out.write(next.code());
            style = next;
        }
    }

    private void dates(@Nullable Dates next) throws IOException {
        if (Objects.equals(next, dates)) {
            return;
        }
        dates = next;
        if (next == null) {
            out.write(0x10);
            return;
        }
        int from = (int) Dates.day(next.from());
        int span = (int) Dates.day(next.to()) - from;
        if (span == 0) {
            out.write(0x11);
            numbers(2, from);
        } else if (span > 0 && span <= 256) {
            out.write(0x12);
            numbers(2, from);
            out.write(span - 1);
        } else {
            out.write(0x13);
            numbers(2, from, from + span);
        }
    }

    private void section(Section section) throws IOException {
        int[] distances = {section.left(), section.right(), section.up(), section.down()};
        boolean wide = Arrays.stream(distances).anyMatch(distance -> distance != (short) distance);
        dates(section.dates());
        out.write(0x30 | (wide ? 2 : 0) | (section.last() ? 1 : 0));
        edit(section.station());
        numbers(wide ? 4 : 2, distances);
    }

    private void edit(String name) throws IOException {
        byte[] next = name.getBytes(StandardCharsets.UTF_8);
        if (next.length > LabelBuffer.MAX_BYTES) {
            throw new IOException("a name is longer than the limit of " + LabelBuffer.MAX_BYTES + " bytes");
        }
        int differ = Arrays.mismatch(label, next);
        int shared = differ < 0 ? next.length : differ;
        int drop = label.length - shared;
        int add = next.length - shared;
        if (drop < 16 && add < 16 && drop + add > 0) {
            out.write(drop << 4 | add);
        } else {
            out.write(0);
            count(drop);
            count(add);
        }
        out.write(next, shared, add);
        label = next;
    }

    private void count(int count) throws IOException {
        out.write(Math.min(count, 255));
        if (count >= 255) {
            numbers(4, count);
        }
    }

    private void position(Position position) throws IOException {
        numbers(4, position.x(), position.y(), position.z());
    }

    private void numbers(int width, int... values) throws IOException {
        for (int value : values) {
            for (int i = 0; i < width; i++) {
                out.write(value >> (8 * i));
            }
        }
    }
}
