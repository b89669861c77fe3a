package org.gtsurvey.gis.asciigrid;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.gtsurvey.gis.raster.StoredGrid;
import org.gtsurvey.grid.BlockCache;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.Lattice;
import org.gtsurvey.grid.SampleMeaning;
import org.gtsurvey.support.files.FileBytes;
import org.gtsurvey.support.files.TextFiles;
import org.gtsurvey.support.report.Warnings;

/**
 * An Esri or GRASS text grid. One scan checks it and notes where each block of rows starts, since
 * its lines need not be its rows. Blocks that have left the cache are parsed again.
 */
final class AsciiGrid implements StoredGrid {
    private static final int BLOCK_CELLS = 1 << 15;

    /** A sign, a point and the nine digits that tell any two float32 values apart. */
    private static final int FLOAT_LENGTH = 11;

    private final Path file;
    private final Charset charset;
    private final Map<String, Double> header = new HashMap<>();
    private final int width;
    private final int height;
    private final int blockRows;
    private final long[] starts;
    private final BlockCache cache = new BlockCache();
    private final Warnings warnings;
    private boolean scanned;
    private boolean doubles;

    /** Reads the header alone. */
    AsciiGrid(Path file, Warnings warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        this.charset = TextFiles.charset(FileBytes.start(file, 2));
        try (FileChannel channel = FileChannel.open(file)) {
            AsciiWords words = new AsciiWords(channel, charset, 0);
            while (words.next() && Character.isLetter(words.text().charAt(0)) && !words.isVoid()) {
                String keyword = words.text().toLowerCase(Locale.ROOT).replace(":", "");
                words.next();
                header.put(keyword, keyword.equals("type") ? 0 : words.number());
            }
            Lattice size = Lattice.checked(required("ncols", "cols"), required("nrows", "rows"), 0, 0, 1, 1);
            this.width = size.width();
            this.height = size.height();
            if (width < 1 || height < 1) {
                throw new IOException("byte 0: its header gives it no cells");
            }
            if (size.all().cells() > channel.size()) {
                throw FileBytes.cutShort(channel.size());
            }
            this.blockRows = Math.max(1, BLOCK_CELLS / width);
            this.starts = new long[(height - 1) / blockRows + 1];
            starts[0] = words.position();
        }
    }

    /** Scans the cells, unless that has been done. The first read does so too, but until then the precision is unknown. */
    synchronized AsciiGrid scanned() throws IOException {
        if (scanned) {
            return this;
        }
        try (FileChannel channel = FileChannel.open(file)) {
            AsciiWords words = new AsciiWords(channel, charset, starts[0]);
            words.next();
            for (int block = 0; block < starts.length; block++) {
                starts[block] = words.position();
                cache.put(block, parse(words, block));
            }
            if (words.length() > 0) {
                warnings.accept(
                        "there are more values than ncols and nrows ask for, and the rest were ignored",
                        "byte " + words.position());
            }
        }
        scanned = true;
        return this;
    }

    private double required(String... keywords) throws IOException {
        return Stream.of(keywords)
                .map(header::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new IOException("byte 0: its header has no " + keywords[0]));
    }

    /** Parses a block that starts at the current word, and stops on the first word after the block. */
    private ByteBuffer parse(AsciiWords words, int block) throws IOException {
        int cells = Math.min(blockRows, height - block * blockRows) * width;
        double[] values = new double[cells];
        for (int i = 0; i < cells; i++) {
            double value = words.number();
            if (value != (float) value && !doubles && Math.abs(value) < 3.4e38) {
                doubles = Math.abs(value) > 1 << 24
                        || (words.length() > FLOAT_LENGTH
                                && new BigDecimal(words.text())
                                                .stripTrailingZeros()
                                                .precision()
                                        > 9);
            }
            values[i] = value;
            words.next();
        }
        ByteBuffer bytes = ByteBuffer.allocate(8 * cells).order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(values);
        return bytes;
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    /** Float32, as in GDAL, unless the file has more digits than that holds. */
    @Override
    public Precision precision() {
        return doubles ? Precision.DOUBLE : Precision.FLOAT;
    }

    @Override
    public AffineTransform place() throws IOException {
        if (header.containsKey("north")) {
            return new AffineTransform(
                    (required("east") - required("west")) / width,
                    0,
                    0,
                    (required("south") - required("north")) / height,
                    required("west"),
                    required("north"));
        }
        double across = required("cellsize", "dx");
        double down = required("cellsize", "dy");
        double west =
                required("xllcorner", "xllcenter", "xllcentre") - (header.containsKey("xllcorner") ? 0 : across / 2);
        double south =
                required("yllcorner", "yllcenter", "yllcentre") - (header.containsKey("yllcorner") ? 0 : down / 2);
        return new AffineTransform(across, 0, 0, -down, west, south + height * down);
    }

    @Override
    public SampleMeaning meaning() {
        return new SampleMeaning(
                header.getOrDefault("nodata_value", header.getOrDefault("null", Double.NaN)),
                header.getOrDefault("multiplier", 1.0),
                0,
                Double.NaN);
    }

    @Override
    public void read(CellWindow window, double[] samples) throws IOException {
        scanned();
        for (int row = 0; row < window.height(); row++) {
            int stored = window.row() + row * window.rowStep();
            ByteBuffer block =
                    cache.get(new long[] {stored / blockRows}, this::load).get(0);
            int first = stored % blockRows * width + window.column();
            int at = row * window.width();
            DoubleBuffer values = block.asDoubleBuffer();
            if (window.columnStep() == 1) {
                values.get(first, samples, at, window.width());
            } else {
                for (int i = 0; i < window.width(); i++) {
                    samples[at + i] = values.get(first + i * window.columnStep());
                }
            }
            for (int i = at; i < at + window.width() && !doubles; i++) {
                samples[i] = (float) samples[i];
            }
        }
    }

    private ByteBuffer load(long block) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            AsciiWords words = new AsciiWords(channel, charset, starts[(int) block]);
            words.next();
            return parse(words, (int) block);
        }
    }
}
