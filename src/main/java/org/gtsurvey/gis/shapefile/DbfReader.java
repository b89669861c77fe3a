package org.gtsurvey.gis.shapefile;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Date;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import org.gtsurvey.support.attributes.Column;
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

    private record Field(String name, Class<?> type, int start, int width) {}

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
            if (used > recordBytes || headerBytes < DESCRIPTOR) {
                throw new IOException("byte 8: its header is damaged");
            }
            if (headerBytes + count * recordBytes > channel.size()) {
                throw FileBytes.cutShort(channel.size());
            }
        } catch (IOException e) {
            throw Messages.about(file, e);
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
            fields.add(new Field(name, type, start, width));
        }
        return width;
    }

    long count() {
        return count;
    }

    List<Column> columns() {
        return fields.stream()
                .map(field -> new Column(field.name(), field.type(), null))
                .toList();
    }

    /** Reads the records in turn. */
    final class Cursor implements Closeable {
        private final InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        private final byte[] record = new byte[recordBytes];
        private final char[] digits = new char[256];
        private final Warnings warnings;
        private long number;

        Cursor(Warnings warnings) throws IOException {
            this.warnings = warnings;
            in.skipNBytes(headerBytes);
        }

        /** Reads the next record into an array whose first place is left for the shape. Returns false if the record was deleted. */
        boolean next(@Nullable Object[] values) throws IOException {
            if (in.readNBytes(record, 0, recordBytes) < recordBytes) {
                throw Messages.about(file, new FileChangedException());
            }
            number++;
            for (int i = 0; i < fields.size() && record[0] != '*'; i++) {
                values[i + 1] = value(fields.get(i));
            }
            return record[0] != '*';
        }

        private @Nullable Object value(Field field) {
            if (field.type() == String.class) {
                String text = text(record, field.start(), field.width(), warnings);
                return text.isEmpty() ? null : text;
            }
            int length = 0;
            for (int at = field.start(); at < field.start() + field.width(); at++) {
                if (record[at] != ' ' && record[at] != 0) {
                    digits[length++] = record[at] == ',' ? '.' : (char) record[at];
                }
            }
            if (length == 0 || digits[0] == '*' || digits[0] == '?') {
                return null;
            }
            try {
                return parse(field.type(), length);
            } catch (NumberFormatException | ArithmeticException | DateTimeException e) {
                warnings.accept(
                        field.name() + ": a value that does not fit the field's type was left out", "record " + number);
                return null;
            }
        }

        private @Nullable Object parse(Class<?> type, int length) {
            if (type == Boolean.class) {
                return "TtYy1".indexOf(digits[0]) >= 0;
            }
            if (type == Date.class) {
                String day = new String(digits, 0, length).replaceAll("[-/]", "");
                return day.matches("0+") ? null : Date.valueOf(LocalDate.parse(day, DateTimeFormatter.BASIC_ISO_DATE));
            }
            double value = NumberParser.parse(digits, 0, length);
            if (Double.isNaN(value) || (type == Integer.class && value != (int) value)) {
                throw new NumberFormatException();
            }
            if (type == Long.class) {
                return new BigDecimal(digits, 0, length).longValueExact();
            }
            return type == Integer.class ? (Object) (int) value : (Object) value;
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
