package org.gtsurvey.gis.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.text.WktWriting;
import org.gtsurvey.grid.HeightStatistics;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.NoData;
import org.gtsurvey.grid.RawSampleWriter;

/**
 * Writes an uncompressed GeoTIFF in one pass, as a BigTIFF past 4 GB. GeoTools' writer drops the heights' unit, fails
 * on several projections, and is slower than the disk.
 */
final class GeoTiffOutput {

    private static final int ASCII = 2;
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int LONG8 = 16;
    private static final int STRIP_BYTES = 1 << 16;
    private static final int GEO_ASCII = 34737;
    private static final int USER_DEFINED = 32767;

    private record Entry(int type, int count, byte[] value) {}

    private GeoTiffOutput() {}

    /** The file is written a second time if the usual no-data value turns out to be too near a height. */
    static void write(Heightfield field, CoordinateReferenceSystem crs, Path file) throws IOException {
        double noData = write(field, crs, NoData.USUAL, file).noData(NoData.USUAL);
        if (noData != NoData.USUAL) {
            write(field, crs, noData, file);
        }
    }

    private static HeightStatistics write(Heightfield field, CoordinateReferenceSystem crs, double noData, Path file)
            throws IOException {
        boolean big = isBig(field);
        // The header's size does not depend on where the samples start, so a first draft measures it.
        byte[] header = header(tags(field, crs, noData, 0), big);
        header = header(tags(field, crs, noData, header.length), big);
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE)) {
            return new RawSampleWriter(field, field.sampleBytes(), noData).write(out, header);
        }
    }

    private static boolean isBig(Heightfield field) {
        return field.lattice().all().cells() * field.sampleBytes() > 0xF000_0000L;
    }

    private static SortedMap<Integer, Entry> tags(
            Heightfield field, CoordinateReferenceSystem crs, double noData, long start) {
        Lattice lattice = field.lattice();
        int bytes = field.sampleBytes();
        long rowBytes = (long) lattice.width() * bytes;
        int rows = (int) Math.min(lattice.height(), Math.max(1, STRIP_BYTES / rowBytes));
        int strips = (lattice.height() - 1) / rows + 1;
        long[] offsets = LongStream.range(0, strips)
                .map(i -> start + i * rows * rowBytes)
                .toArray();
        long[] sizes = LongStream.range(0, strips)
                .map(i -> Math.min(rows, lattice.height() - i * rows) * rowBytes)
                .toArray();
        SortedMap<Integer, Entry> tags = new TreeMap<>();
        tags.put(256, whole(LONG, lattice.width()));
        tags.put(257, whole(LONG, lattice.height()));
        tags.put(258, whole(SHORT, 8L * bytes));
        tags.put(259, whole(SHORT, 1)); // No compression.
        tags.put(262, whole(SHORT, 1)); // Black is zero.
        tags.put(273, whole(isBig(field) ? LONG8 : LONG, offsets));
        tags.put(277, whole(SHORT, 1)); // One band.
        tags.put(278, whole(LONG, rows));
        tags.put(279, whole(LONG, sizes));
        tags.put(284, whole(SHORT, 1)); // Interleaved.
        tags.put(339, whole(SHORT, 3)); // Floating point.
        tags.put(33550, reals(lattice.cellWidth(), lattice.cellHeight(), 0));
        tags.put(33922, reals(0, 0, 0, lattice.west(), lattice.north(), 0));
        geoKeys(crs, tags);
        String unit = HeightUnits.name(field.heightUnit());
        if (!unit.isEmpty()) {
            tags.put(
                    42112,
                    text("<GDALMetadata><Item name=\"UNITTYPE\" sample=\"0\" role=\"unittype\">" + unit
                            + "</Item></GDALMetadata>"));
        }
        tags.put(42113, text(Double.toString(noData)));
        return tags;
    }

    /** A system with no code goes in as WKT, under the label by which both GDAL and GeoTools look for it. */
    private static void geoKeys(CoordinateReferenceSystem crs, Map<Integer, Entry> tags) {
        if (!CrsProperties.isOnEarth(crs)) {
            return;
        }
        OptionalInt code = CrsProperties.epsgCode(crs);
        boolean geographic = crs instanceof GeographicCRS;
        if (code.isPresent()) {
            tags.put(34735, keyDirectory(geographic ? 2 : 1, geographic ? 2048 : 3072, 0, 1, code.getAsInt()));
        } else {
            Entry wkt = text("ESRI PE String = " + WktWriting.format(crs).replaceAll("[^ -{]", "_") + "|");
            tags.put(34735, keyDirectory(USER_DEFINED, 3073, GEO_ASCII, wkt.count() - 1, 0));
            tags.put(GEO_ASCII, wkt);
        }
    }

    /** Each key is four numbers: its id, the tag that holds its value or 0, a count, and the value or its place in that tag. */
    private static Entry keyDirectory(int modelType, long... systemKey) {
        long[] versionAndCount = {1, 1, 0, 3};
        long[] model = {1024, 0, 1, modelType};
        long[] pixelIsArea = {1025, 0, 1, 1};
        return whole(
                SHORT,
                Stream.of(versionAndCount, model, pixelIsArea, systemKey)
                        .flatMapToLong(Arrays::stream)
                        .toArray());
    }

    private static byte[] header(SortedMap<Integer, Entry> tags, boolean big) {
        int word = big ? 8 : 4;
        int directory = 2 * word;
        int spill = directory + (big ? 8 : 2) + tags.size() * (4 + 2 * word) + word;
        int values = tags.values().stream()
                .mapToInt(entry -> entry.value().length + 8)
                .sum();
        byte[] header = new byte[(spill + values + 15) & ~15];
        ByteBuffer out = over(header);
        out.putShort((short) 0x4949).putShort((short) (big ? 43 : 42));
        put(big ? out.putInt(8) : out, directory, word);
        put(out, tags.size(), big ? 8 : 2);
        for (Map.Entry<Integer, Entry> tag : tags.entrySet()) {
            byte[] value = tag.getValue().value();
            out.putShort(tag.getKey().shortValue())
                    .putShort((short) tag.getValue().type());
            put(out, tag.getValue().count(), word);
            if (value.length <= word) {
                out.put(Arrays.copyOf(value, word));
            } else {
                put(out.put(spill, value), spill, word);
                spill += (value.length + 1) & ~1;
            }
        }
        return header;
    }

    private static void put(ByteBuffer out, long value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            out.put((byte) (value >> (8 * i)));
        }
    }

    private static Entry whole(int type, long... values) {
        int bytes = type == SHORT ? 2 : type == LONG ? 4 : 8;
        byte[] array = new byte[bytes * values.length];
        ByteBuffer out = over(array);
        Arrays.stream(values).forEach(value -> put(out, value, bytes));
        return new Entry(type, values.length, array);
    }

    private static Entry reals(double... values) {
        byte[] array = new byte[8 * values.length];
        over(array).asDoubleBuffer().put(values);
        return new Entry(DOUBLE, values.length, array);
    }

    private static Entry text(String text) {
        return new Entry(ASCII, text.length() + 1, (text + "\0").getBytes(StandardCharsets.US_ASCII));
    }

    private static ByteBuffer over(byte[] array) {
        return ByteBuffer.wrap(array).order(ByteOrder.LITTLE_ENDIAN);
    }
}
