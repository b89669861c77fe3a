package org.gtsurvey.gis.shapefile;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Date;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gtsurvey.support.attributes.Column;
import org.gtsurvey.support.attributes.ColumnType;
import org.gtsurvey.support.attributes.IsoTimes;
import org.gtsurvey.support.files.FileBytes;
import org.gtsurvey.support.files.FileChangedException;
import org.gtsurvey.support.files.FileLocations;
import org.gtsurvey.support.numbers.NumberParser;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.jspecify.annotations.Nullable;

/** The fields of a {@code .dbf}, and the values of its records. */
final class DbfReader {
    private static final int DESCRIPTOR = 32;
    private static final int LANGUAGE = 29;

    /** The type is the one that the header declares, and the column is the one that holds all the values. */
    private record Field(String name, Class<?> type, int start, int width, ColumnType column) {}

    private final Path file;
    private final @Nullable Charset charset;
    private final List<Field> fields = new ArrayList<>();
    private final long count;
    private final int headerBytes;
    private final int recordBytes;

    /** With no charset given or stated, each text is UTF-8 if it can be, and else Windows-1252. */
    DbfReader(Path file, @Nullable Charset given, Warnings warnings) throws IOException {
        this.file = file;
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer start = FileBytes.read(channel, 0, DESCRIPTOR).order(ByteOrder.LITTLE_ENDIAN);
            count = Integer.toUnsignedLong(start.getInt(4));
            headerBytes = Short.toUnsignedInt(start.getShort(8));
            recordBytes = Short.toUnsignedInt(start.getShort(10));
            charset = given != null
                    ? given
                    : DbfCharsets.of(
                            FileLocations.sibling(file, ".cpg"), Byte.toUnsignedInt(start.get(LANGUAGE)), warnings);
            byte[] header = FileBytes.array(channel, 0, headerBytes);
            int used = 1;
            for (int at = DESCRIPTOR; at + DESCRIPTOR <= header.length && header[at] != '\r'; at += DESCRIPTOR) {
                used += addField(header, at, used, warnings);
            }
            // Some writers give the records of an empty table no length.
            if ((count > 0 && used > recordBytes) || headerBytes < DESCRIPTOR) {
                throw new IOException("byte 8: its header is damaged");
            }
            if (headerBytes + count * recordBytes > channel.size()) {
                throw FileBytes.cutShort(channel.size());
            }
        } catch (IOException e) {
            throw Messages.about(file, e);
        }
        findColumnTypes(warnings);
    }

    /** A field is only characters, so any value may be in it, whatever its declared type. */
    private void findColumnTypes(Warnings warnings) throws IOException {
        List<Field> typed =
                fields.stream().filter(field -> field.type() != String.class).toList();
        Set<Field> withLongNumbers = new HashSet<>();
        try (Cursor cursor = new Cursor(new Warnings())) {
            for (long i = 0; i < count && !typed.isEmpty(); i++) {
                if (cursor.advance()) {
                    for (Field field : typed) {
                        Object value = cursor.stored(field);
                        field.column().include(value);
                        if (ColumnType.isBeyondDouble(value)) {
                            withLongNumbers.add(field);
                        }
                    }
                }
            }
        }
        for (Field field : fields) {
            field.column().includeClass(withLongNumbers.contains(field) ? Long.class : field.type());
            if (field.column().type() != field.type()) {
                warnings.add(FileLocations.name(file) + ": " + field.column().widened(field.name()));
            }
        }
    }

    /** Adds the field that the header describes at an index, and returns the field's width. */
    private int addField(byte[] header, int at, int start, Warnings warnings) {
        String name = text(header, at, 11, warnings);
        int width = Byte.toUnsignedInt(header[at + 16]);
        Class<?> type = switch (header[at + 11]) {
            case 'C' -> String.class;
            case 'N', 'F' ->
                header[at + 17] != 0 || width > 19 ? Double.class : width < 10 ? Integer.class : Long.class;
            case 'D' -> Date.class;
            case 'L' -> Boolean.class;
            default -> null;
        };
        if (type == null) {
            warnings.add("the field " + name + " was left out, as its type, " + (char) header[at + 11]
                    + ", is none that shapefiles have");
        } else {
            fields.add(new Field(name, type, start, width, new ColumnType()));
        }
        return width;
    }

    long count() {
        return count;
    }

    List<Column> columns() {
        return fields.stream()
                .map(field -> new Column(field.name(), field.column().type(), null))
                .toList();
    }

    /** Reads the records in turn. */
    final class Cursor implements Closeable {
        private final InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        private final byte[] record = new byte[recordBytes];
        private final char[] digits = new char[256];
        private final Warnings warnings;

        Cursor(Warnings warnings) throws IOException {
            this.warnings = warnings;
            in.skipNBytes(headerBytes);
        }

        /** Reads the next record into an array whose first place is left for the shape. Returns false if the record was deleted. */
        boolean next(@Nullable Object[] values) throws IOException {
            if (!advance()) {
                return false;
            }
            for (int i = 0; i < fields.size(); i++) {
                values[i + 1] = value(fields.get(i));
            }
            return true;
        }

        private boolean advance() throws IOException {
            if (in.readNBytes(record, 0, recordBytes) < recordBytes) {
                throw Messages.about(file, new FileChangedException());
            }
            return record[0] != '*';
        }

        private @Nullable Object value(Field field) {
            if (field.type() == String.class) {
                return textOf(field);
            }
            Object stored = stored(field);
            return stored != null && field.column().type() == String.class
                    ? textOf(field)
                    : field.column().convert(stored);
        }

        private @Nullable String textOf(Field field) {
            String text = text(record, field.start(), field.width(), warnings);
            return text.isEmpty() ? null : text;
        }

        /** The value of a field that is not declared as text, in the narrowest class that holds it. */
        private @Nullable Object stored(Field field) {
            int used = 0;
            int length = 0;
            for (int at = field.start(); at < field.start() + field.width(); at++) {
                boolean blank = record[at] == ' ' || record[at] == 0;
                if (!blank || used > 0) {
                    digits[used++] = record[at] == ',' ? '.' : (char) record[at];
                    length = blank ? length : used;
                }
            }
            if (length == 0 || digits[0] == '*' || digits[0] == '?') {
                return null;
            }
            if (field.type() == Boolean.class) {
                return "TtYy1FfNn0".indexOf(digits[0]) < 0 ? textOf(field) : (Object) ("TtYy1".indexOf(digits[0]) >= 0);
            }
            return field.type() == Date.class ? day(length) : number(length);
        }

        private @Nullable Object day(int length) {
            String day = new String(digits, 0, length).replaceAll("[-/]", "");
            if (day.matches("[0 ]*")) {
                return null;
            }
            return day.length() == 8
                    ? IsoTimes.parse(day.substring(0, 4) + "-" + day.substring(4, 6) + "-" + day.substring(6))
                    : day;
        }

        private @Nullable Object number(int length) {
            double value = NumberParser.parse(digits, 0, length);
            if (value == (int) value) {
                return (int) value;
            }
            if (Double.isFinite(value) && value != Math.rint(value)) {
                return value;
            }
            String spelt = new String(digits, 0, length);
            if (spelt.matches("[-+]?\\d+")) {
                BigInteger whole = new BigInteger(spelt);
                return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : spelt;
            }
            if (!Double.isNaN(value)) {
                return Math.abs(value) < 1L << 53 ? (Object) (long) value : (Object) value;
            }
            // These are how C libraries print what is no finite number.
            if (spelt.matches("(?i)[-+]?(inf|infinity|1\\.#INF0*)")) {
                return digits[0] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
            }
            return spelt.matches("(?i)[-+]?(nan|null|1\\.#(QNAN|IND)0*|\\.?)") ? null : spelt;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }

    /** Decodes the text of a field as far as any NUL, without the blanks around it. */
    private String text(byte[] bytes, int start, int width, Warnings warnings) {
        int length = 0;
        int allBits = 0;
        for (int at = start; at < start + width && bytes[at] != 0; at++) {
            allBits |= bytes[at];
            length = bytes[at] == ' ' ? length : at - start + 1;
        }
        if (allBits >= 0 || (charset != null && !charset.equals(StandardCharsets.UTF_8))) {
            return new String(bytes, start, length, allBits >= 0 ? StandardCharsets.ISO_8859_1 : charset)
                    .stripLeading();
        }
        String text = new String(bytes, start, length, StandardCharsets.UTF_8);
        // A field's end may cut its last letter in two.
        if (text.indexOf('\uFFFD') < 0
                || (charset != null && length == width && text.indexOf('\uFFFD') == text.length() - 1)) {
            return text.replace("\uFFFD", "").stripLeading();
        }
        warnings.addOnce(FileLocations.name(file)
                + ": text that is not UTF-8 was read as Windows-1252; if that is wrong, give --option charset=NAME");
        return new String(bytes, start, length, Charset.forName("windows-1252")).stripLeading();
    }
}
