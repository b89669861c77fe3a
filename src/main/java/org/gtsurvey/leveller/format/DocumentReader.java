package org.gtsurvey.leveller.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the flat list of tags of a {@code .ter} document, versions 4 to 12. */
final class DocumentReader {

    private static final int MAX_NAME = 64;

    /** 64-bit GDAL declares 8 bytes for these and writes 4. */
    private static final Set<String> MISDECLARED = Set.of("hf_w", "hf_b", "coordsys_wktl");

    private static final Pattern MISDECLARING =
            Pattern.compile("trrn\7\4hf_w\10\0\0\0....\4hf_b".replace("\0", "\\x00"), Pattern.DOTALL);
    private static final Pattern GDAL_TAGS = Pattern.compile(
            "hf_(w|b|data)|csclass|coordsys_(units|wkt[ld]|haselevm|em_(scale|base|units)|da[01]_(style|fixedend|v[01]))");

    private final Bytes bytes;
    private final TagReader tags;
    private final int version;

    DocumentReader(Bytes bytes, BiConsumer<String, String> warnings) throws IOException {
        this.bytes = bytes;
        this.tags = new TagReader(bytes, ByteOrder.LITTLE_ENDIAN, warnings);
        this.version = bytes.get(4, 1).get();
    }

    Terrain read() throws IOException {
        if (version < 4 || version > 12) {
            throw new IOException("byte 4: version " + version + " is not one of the known versions, 4 to 12");
        }
        listTags();
        long width = tags.whole("hf_w");
        Encoding encoding = new Encoding(32, version > 5, true, version > 5 ? 0 : 16, ByteOrder.LITTLE_ENDIAN);
        Samples samples = Samples.in(tags.get("hf_data"), width, tags.whole("hf_b"), encoding, 0, 32, 32 * width);
        if (tags.get("hf_data").size() != 4L * samples.width() * samples.height()) {
            throw tags.get("hf_data").damaged("it is longer than " + width + " x " + samples.height() + " samples");
        }
        return version < 7 ? spaced(samples) : georeferenced(samples);
    }

    private void listTags() throws IOException {
        String start = new String(bytes.copy(0, (int) Math.min(23, bytes.size())), StandardCharsets.ISO_8859_1);
        boolean misdeclared = MISDECLARING.matcher(start).matches();
        for (long position = 5; position < bytes.size() && !(tags.has("hf_data") && isPadding(position)); ) {
            int length = bytes.get(position, 1).get() & 0xFF;
            if (length < 1 || length > MAX_NAME) {
                throw new IOException("byte " + position + ": a tag's name cannot be " + length + " bytes long");
            }
            ByteBuffer header = bytes.get(position + 1, length + 4);
            String name =
                    StandardCharsets.ISO_8859_1.decode(header.slice(0, length)).toString();
            long size = misdeclared && MISDECLARED.contains(name) ? 4 : Integer.toUnsignedLong(header.getInt(length));
            Tag tag = new Tag(name, position + length + 5, size);
            tags.add(tag);
            position = tag.position() + size;
        }
        if (misdeclared) {
            tags.warn("the wrong tag lengths that 64-bit GDAL writes were corrected", "hf_w");
        }
    }

    /** Whether only NULs, Ctrl-Zs and line ends follow. A tag's length can be such a byte, but its name cannot. */
    private boolean isPadding(long from) throws IOException {
        for (long position = from; position < bytes.size(); ) {
            byte[] some = bytes.copy(position, (int) Math.min(position == from ? 2 : 1 << 16, bytes.size() - position));
            for (byte each : some) {
                if (each != 0 && each != 0x1A && each != '\r' && each != '\n') {
                    return false;
                }
            }
            position += some.length;
        }
        return true;
    }

    /** Before version 7 there is one spacing, for heights too, and no place: the grid is centred on the origin. */
    private Terrain spaced(Samples samples) throws IOException {
        double spacing = tags.factor("hf_worldspacing", 1);
        String label = tags.text("hf_worldspacinglabeld").strip().split(" ", 2)[0];
        Optional<Measure> named = Measure.ofId(label.isEmpty() ? "m" : label);
        if (named.isEmpty()) {
            tags.warn("the unit " + label + " is unknown, and was ignored", "hf_worldspacinglabeld");
        }
        Measure unit = named.orElse(Measure.UNKNOWN);
        Placement placement = new Placement(
                -spacing * (samples.width() - 1) / 2,
                spacing * (samples.height() - 1) / 2,
                spacing,
                -spacing,
                unit,
                "",
                false);
        return new Terrain(
                Terrain.Kind.DOCUMENT,
                "TER " + version,
                samples,
                placement,
                spacing,
                0,
                unit,
                OptionalLong.empty(),
                null);
    }

    private Terrain georeferenced(Samples samples) throws IOException {
        boolean measured = tags.whole("coordsys_haselevm", 0) != 0;
        if (measured && tags.real("coordsys_em_scale", 1) == 0) {
            throw tags.get("coordsys_em_scale")
                    .damaged(
                            "the elevation scale is zero, so the heights are lost; GDAL writes that for square cells when the band has a unit");
        }
        return new Terrain(
                Terrain.Kind.DOCUMENT,
                "TER " + version + (isByGdal() ? ", written by GDAL" : ""),
                samples,
                placement(samples),
                measured ? tags.real("coordsys_em_scale", 1) : 1,
                measured ? tags.real("coordsys_em_base", 0) : 0,
                measured ? tags.unit("coordsys_em_units") : Measure.UNKNOWN,
                OptionalLong.empty(),
                null);
    }

    private boolean isByGdal() throws IOException {
        List<String> names = tags.names();
        return version == 7
                && names.get(0).equals("hf_w")
                && names.get(names.size() - 1).equals("hf_data")
                && names.stream().allMatch(name -> GDAL_TAGS.matcher(name).matches())
                && tags.whole("coordsys_da0_style", 2) == 2
                && tags.whole("coordsys_da1_style", 2) == 2;
    }

    private Placement placement(Samples samples) throws IOException {
        long kind = tags.whole("csclass", 0);
        if (kind > 2) {
            throw tags.get("csclass").damaged("coordinate class " + kind + " is unknown");
        }
        boolean hasAxes = Stream.of("0_style", "0_fixedend", "0_v0", "0_v1", "1_style", "1_fixedend", "1_v0", "1_v1")
                .allMatch(name -> tags.has("coordsys_da" + name));
        if (kind != 0 && !hasAxes) {
            tags.warn("the document lacks some of its axis tags, so it has no place and no CRS", "csclass");
        }
        if (kind == 0 || !hasAxes) {
            return new Placement(0.5, samples.height() - 0.5, 1, -1, Measure.UNKNOWN, "", false);
        }
        double[] x = axis("coordsys_da1_", samples.width());
        double[] y = axis("coordsys_da0_", samples.height());
        // GDAL stores its corner where Leveller stores its first sample.
        double shift = isByGdal() ? 0.5 : 0;
        Measure local = tags.has("coordsys_units") ? tags.unit("coordsys_units") : Measure.ofMetres(1);
        return new Placement(
                x[0] + shift * x[1],
                y[0] + shift * y[1],
                x[1],
                y[1],
                kind == 1 ? local : Measure.UNKNOWN,
                kind == 2 ? tags.text("coordsys_wktd") : "");
    }

    /** The first sample's position and the step, as Daylon's own readers work them out. */
    private double[] axis(String prefix, int count) throws IOException {
        long style = tags.whole(prefix + "style");
        boolean farEnd = tags.whole(prefix + "fixedend") != 0;
        double v0 = tags.real(prefix + "v0", 0);
        double v1 = tags.real(prefix + "v1", 0);
        int gaps = Math.max(1, count - 1);
        if (style > 2) {
            throw tags.get(prefix + "style").damaged("axis style " + style + " is unknown");
        }
        double size = farEnd ? v0 : v1;
        double step = style == 0 ? (v1 - v0) / gaps : size / (style == 1 ? gaps : 1);
        if (step == 0 && count > 1) {
            throw tags.get(prefix + "v1").damaged("the axis has no length");
        }
        if (style != 0 && farEnd) {
            tags.warn(
                    "an axis fixed at its far end was placed as GDAL places it, which no sample confirms",
                    prefix + "fixedend");
            return new double[] {v1 + step * (count - 1), step};
        }
        return new double[] {v0, step == 0 ? 1 : step};
    }
}
