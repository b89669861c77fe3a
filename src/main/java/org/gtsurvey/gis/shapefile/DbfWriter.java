package org.gtsurvey.gis.shapefile;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.sql.Date;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.gtsurvey.layer.Layer;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;

/** The {@code .dbf} of one layer. Each column is as wide as its longest value, and numbers keep all their digits. */
final class DbfWriter {

    private static final int MAX_NAME = 10;
    private static final int MAX_TEXT = 254;

    /** GDAL reads a wider whole number as a real one. */
    private static final int MAX_WHOLE = 18;

    private static final class Field {
        final int index;
        final String original;
        final String name;
        char kind;
        int width = 1;
        int decimals;

        Field(int index, String original, String name, Class<?> type) {
            this.index = index;
            this.original = original;
            this.name = name;
            boolean real = type == Double.class || type == Float.class || type == BigDecimal.class;
            boolean numeric = Number.class.isAssignableFrom(type) || type == Boolean.class;
            kind = numeric ? 'N' : type == Date.class || type == LocalDate.class ? 'D' : 'C';
            width = real ? 24 : kind == 'D' ? 8 : type == Long.class ? 10 : 1;
            decimals = real ? 15 : 0;
        }
    }

    private final String layer;
    private final Warnings warnings;
    private final List<Field> fields = new ArrayList<>();
    private int recordBytes = 1;
    private int written;

    DbfWriter(Layer features, Warnings warnings) {
        this.layer = features.name();
        this.warnings = warnings;
        int[] columns = features.columns();
        String[] names = new String[columns.length];
        UniqueNames unique = new UniqueNames(List.of());
        // Names that fit are claimed first, so that a longer name which is cut short cannot take one of them.
        for (boolean fitting : new boolean[] {true, false}) {
            for (int i = 0; i < columns.length; i++) {
                String original = features.type().getDescriptor(columns[i]).getLocalName();
                if (UniqueNames.cut(original, MAX_NAME).equals(original) == fitting) {
                    names[i] = unique.claim(original, MAX_NAME);
                }
            }
        }
        for (int i = 0; i < columns.length; i++) {
            AttributeDescriptor column = features.type().getDescriptor(columns[i]);
            fields.add(new Field(
                    columns[i],
                    column.getLocalName(),
                    names[i],
                    column.getType().getBinding()));
        }
        String renamed = fields.stream()
                .filter(field -> !field.name.equals(field.original))
                .map(field -> field.original + " is " + field.name)
                .collect(Collectors.joining(", "));
        if (!renamed.isEmpty()) {
            warnings.add(layer + ": names were shortened: " + renamed);
        }
        if (fields.isEmpty()) {
            fields.add(new Field(-1, "fid", "fid", Long.class));
        }
    }

    private String text(Field field, SimpleFeature feature) {
        Object value = field.index < 0 ? written : feature.getAttribute(field.index);
        if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            return "";
        }
        if (value instanceof Boolean flag) {
            return flag ? "1" : "0";
        }
        return field.kind == 'D' ? value.toString().replace("-", "") : AttributeValues.plainText(value);
    }

    void measure(SimpleFeature feature) {
        for (Field field : fields) {
            boolean fixed = field.decimals > 0
                    && field.index >= 0
                    && feature.getAttribute(field.index) instanceof Double number
                    && Double.isFinite(number);
            if (field.index >= 0
                    && feature.getAttribute(field.index) instanceof Number number
                    && Double.isInfinite(number.doubleValue())) {
                warnings.accept(
                        layer + ": " + field.original + ": an infinite value was left out, as a shapefile holds none",
                        feature.getID());
            }
            int length = fixed ? 0 : text(field, feature).getBytes(StandardCharsets.UTF_8).length;
            field.width = Math.max(field.width, Math.min(MAX_TEXT, length));
            if (length > MAX_TEXT) {
                warnings.accept(
                        layer + ": " + field.original + " was cut to the " + MAX_TEXT + " bytes that a shapefile holds",
                        feature.getID());
            }
        }
    }

    void writeHeader(OutputStream out, long count) throws IOException {
        int size = 32 * fields.size() + 33;
        recordBytes += fields.stream().mapToInt(field -> field.width).sum();
        if (size > 0xFFFF || recordBytes > 0xFFFF || count * recordBytes > Integer.MAX_VALUE) {
            throw new IOException("the attributes of " + layer + " are too large for a shapefile; use a GeoPackage");
        }
        LocalDate today = LocalDate.now(ZoneOffset.UTC);
        ByteBuffer header = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
        header.put((byte) 3)
                .put((byte) (today.getYear() - 1900))
                .put((byte) today.getMonthValue())
                .put((byte) today.getDayOfMonth());
        header.putInt((int) count).putShort((short) size).putShort((short) recordBytes);
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            if (field.kind == 'N' && field.decimals == 0 && field.width > MAX_WHOLE) {
                warnings.add(layer + ": " + field.original + " is text, as its numbers are too long for a shapefile");
                field.kind = 'C';
            }
            int at = 32 * (i + 1);
            header.put(at, field.name.getBytes(StandardCharsets.UTF_8)).put(at + 11, (byte) field.kind);
            header.put(at + 16, (byte) field.width).put(at + 17, (byte) field.decimals);
        }
        out.write(header.put(size - 1, (byte) '\r').array());
    }

    void write(SimpleFeature feature, OutputStream out) throws IOException {
        written++;
        byte[] record = new byte[recordBytes];
        Arrays.fill(record, (byte) ' ');
        int at = 1;
        for (Field field : fields) {
            byte[] value = text(field, feature).getBytes(StandardCharsets.UTF_8);
            if (value.length > field.width) {
                value = UniqueNames.cut(text(field, feature), field.width).getBytes(StandardCharsets.UTF_8);
            }
            if (value.length == 0 && field.kind != 'C') {
                // These are how GDAL marks a missing number or date; blanks read as 0.
                Arrays.fill(record, at, at + field.width, (byte) (field.kind == 'N' ? '*' : '0'));
            }
            System.arraycopy(value, 0, record, field.kind == 'N' ? at + field.width - value.length : at, value.length);
            at += field.width;
        }
        out.write(record);
    }
}
