package org.gtsurvey.gis.geotiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.gtsurvey.grid.BlockCache;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.support.files.FileBytes;
import org.jspecify.annotations.Nullable;

/** The samples of one image in a TIFF, decoded a strip or tile at a time. No file is kept open between reads. */
final class TiffImage {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int BANDS = 277;
    private static final int ROWS_PER_STRIP = 278;
    private static final int STRIP_SIZES = 279;
    private static final int PLANES = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_SIZES = 325;
    private static final int FORMAT = 339;
    private static final long MAX_BLOCK_BYTES = 1L << 30;

    /** No compression that we read packs tighter. */
    private static final long MAX_RATIO = 50_000;

    /** Uncompressed strips are read in pieces of about this size, as one may hold the whole image. */
    private static final int PIECE_BYTES = 1 << 18;

    private static final ByteBuffer ABSENT = ByteBuffer.allocate(0);

    final int width;
    final int height;
    final int bands;
    final TiffSampleType type;

    private final TiffDirectory tags;
    private final @Nullable TiffCompression compression;
    private final int predictor;
    private final int interleaved;
    private final int blockWidth;
    private final int blockHeight;
    private final int pieceHeight;
    private final int rowBytes;
    private final int across;
    private final int down;
    private final double[] offsets;
    private final double[] sizes;
    private final BlockCache cache = new BlockCache();

    TiffImage(TiffDirectory tags) throws IOException {
        boolean tiled = tags.has(TILE_WIDTH);
        int code = tags.whole(COMPRESSION, TiffCompression.NONE);
        this.tags = tags;
        this.width = tags.whole(WIDTH, 0);
        this.height = tags.whole(HEIGHT, 0);
        this.bands = tags.whole(BANDS, 1);
        this.type = TiffSampleType.of(tags.whole(BITS, 1), tags.whole(FORMAT, 1));
        this.compression = code == TiffCompression.NONE ? null : new TiffCompression(code, tags);
        this.predictor = compression != null && compression.allowsPredictor() ? tags.whole(PREDICTOR, 1) : 1;
        this.interleaved = tags.whole(PLANES, 1) == 1 ? bands : 1;
        this.blockWidth = tiled ? tags.whole(TILE_WIDTH, 0) : width;
        this.blockHeight = tiled ? tags.whole(TILE_HEIGHT, 0) : Math.min(height, tags.whole(ROWS_PER_STRIP, height));
        this.offsets = tags.numbers(tags.has(TILE_OFFSETS) ? TILE_OFFSETS : STRIP_OFFSETS);
        this.sizes = tags.numbers(tags.has(TILE_SIZES) ? TILE_SIZES : STRIP_SIZES);
        if (IntStream.of(width, height, bands, blockWidth, blockHeight).anyMatch(size -> size < 1) || bands > 0xFFFF) {
            throw new IOException("byte 0: the TIFF's tags give it no size");
        }
        long bytes = ((long) blockWidth * interleaved * type.bits() + 7) / 8;
        this.pieceHeight = compression == null && blockHeight >= height
                ? (int) Math.max(1, Math.min(blockHeight, PIECE_BYTES / bytes))
                : blockHeight;
        if (bytes > MAX_BLOCK_BYTES / pieceHeight) {
            throw TiffCompression.refusal("a strip or tile past the limit of " + MAX_BLOCK_BYTES + " bytes");
        }
        if (predictor < 1 || predictor > TiffPredictor.FLOATING || (predictor > 1 && type.bits() % 8 != 0)) {
            throw TiffCompression.refusal("predictor " + predictor + " on samples of " + type.bits() + " bits");
        }
        this.rowBytes = (int) bytes;
        this.across = (width - 1) / blockWidth + 1;
        this.down = (height - 1) / blockHeight + 1;
        if (Math.min(offsets.length, sizes.length) < (double) across * down * bands / interleaved) {
            throw new IOException("byte 0: the TIFF lists too few strips or tiles");
        }
    }

    static boolean isSameSize(TiffDirectory one, TiffDirectory other) throws IOException {
        return one.whole(WIDTH, 0) == other.whole(WIDTH, 0) && one.whole(HEIGHT, 0) == other.whole(HEIGHT, 0);
    }

    /** Reads a window of one band. The cells of any block that a sparse file leaves out get the value {@code sparse}. */
    void read(CellWindow window, int band, double sparse, double[] samples) throws IOException {
        int plane = interleaved == 1 ? band : 0;
        int firstAcross = window.column() / blockWidth;
        int lastAcross = (window.column() + (window.width() - 1) * window.columnStep()) / blockWidth;
        try (FileChannel channel = FileChannel.open(tags.file())) {
            for (int row = 0; row < window.height(); ) {
                int piece = (window.row() + row * window.rowStep()) / pieceHeight;
                int end = Math.min(window.height(), (int)
                        -Math.floorDiv(window.row() - (piece + 1L) * pieceHeight, window.rowStep()));
                long first = ((long) plane * height + piece) * across;
                List<ByteBuffer> blocks = cache.get(
                        LongStream.rangeClosed(first + firstAcross, first + lastAcross)
                                .toArray(),
                        key -> load(channel, plane, piece, (int) (key - first)));
                for (; row < end; row++) {
                    int start = (window.row() + row * window.rowStep() - piece * pieceHeight) * rowBytes;
                    for (int i = 0; i < window.width(); ) {
                        int column = window.column() + i * window.columnStep();
                        int count = Math.min(
                                window.width() - i, (blockWidth - column % blockWidth - 1) / window.columnStep() + 1);
                        ByteBuffer block = blocks.get(column / blockWidth - firstAcross);
                        int at = row * window.width() + i;
                        if (block.capacity() == 0) {
                            Arrays.fill(samples, at, at + count, sparse);
                        } else {
                            type.read(
                                    block,
                                    start,
                                    column % blockWidth * interleaved + band - plane,
                                    window.columnStep() * interleaved,
                                    samples,
                                    at,
                                    count);
                        }
                        i += count;
                    }
                }
            }
        }
    }

    private ByteBuffer load(FileChannel channel, int plane, int piece, int column) throws IOException {
        int top = piece * pieceHeight;
        int index = (plane * down + top / blockHeight) * across + column;
        long offset = (long) offsets[index];
        int needed = Math.min(pieceHeight, height - top) * rowBytes;
        if (sizes[index] == 0) {
            return ABSENT;
        }
        if (compression == null) {
            return FileBytes.read(channel, offset + (long) (top % blockHeight) * rowBytes, needed)
                    .order(tags.order());
        }
        byte[] packed = FileBytes.array(channel, offset, (long) sizes[index]);
        byte[] bytes = new byte[(int) Math.min((long) pieceHeight * rowBytes, MAX_RATIO * packed.length)];
        ByteBuffer block = ByteBuffer.wrap(bytes).order(tags.order());
        if (bytes.length < needed || compression.expand(packed, bytes) < needed) {
            throw new IOException("byte " + offset + ": a compressed strip or tile is damaged");
        }
        if (predictor == TiffPredictor.HORIZONTAL) {
            TiffPredictor.horizontal(block, type, rowBytes, interleaved);
        } else if (predictor == TiffPredictor.FLOATING) {
            TiffPredictor.floating(bytes, tags.order(), type, rowBytes, interleaved);
        }
        return block;
    }
}
