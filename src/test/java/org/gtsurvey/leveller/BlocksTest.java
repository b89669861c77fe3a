package org.gtsurvey.leveller;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.CRS;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlocksTest {
    private static final double VOID = Double.NaN;
    private static final int FOOT = 0x66740000;

    private static double[] heights(Block block, Object... parameters) throws IOException {
        return Grids.heights(Grids.read(Grids.open(block.bytes()), parameters));
    }

    @Property(seed = "1", generation = GenerationMode.EXHAUSTIVE, tries = 256)
    void everyDepthSignOrderAndOffsetIsRead(
            @ForAll @IntRange(min = 1, max = 32) int depth,
            @ForAll boolean signed,
            @ForAll boolean little,
            @ForAll boolean offsets)
            throws IOException {
        Random random = new Random(depth * 8L + (signed ? 4 : 0) + (little ? 2 : 0));
        long lowest = signed ? -(1L << (depth - 1)) : 0;
        long[] samples = LongStream.concat(
                        LongStream.of(lowest, lowest + (1L << depth) - 1),
                        random.longs(13, lowest, lowest + (1L << depth)))
                .toArray();
        int fraction = random.nextInt(depth + 1);
        int first = offsets ? random.nextInt(20) : 0;
        int column = offsets ? depth + random.nextInt(12) : (depth + 7) / 8 * 8;
        int row = 5 * column + (offsets ? random.nextInt(20) : 0);
        Block block = new Block(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .grid(5, 3, depth)
                .put("heixels/format/unsigned", signed ? 0 : 1)
                .put("heixels/format/fracsize", fraction)
                .put("heixels/novel/width", 99);
        block.put("heixels/data", block.pack(samples, 5, depth, first, column, row, random));
        if (offsets) {
            block.put("heixels/readoffsets/first", first)
                    .put("heixels/readoffsets/column", column)
                    .put("heixels/readoffsets/row", row);
        }
        assertThat(Grids.heights(Grids.read(Grids.open(block.bytes(random)))))
                .containsExactly(Arrays.stream(samples)
                        .mapToDouble(sample -> sample / Math.pow(2, fraction))
                        .toArray());
    }

    @Property(seed = "1", tries = 60)
    void floatsAreReadAtAnyOffset(
            @ForAll boolean doubles, @ForAll boolean little, @ForAll @IntRange(max = 17) int gap, @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        int depth = doubles ? 64 : 32;
        double[] heights = random.doubles(6, -9000, 9000)
                .map(height -> doubles ? height : (float) height)
                .toArray();
        long[] bits = Arrays.stream(heights)
                .mapToLong(height -> doubles ? Double.doubleToLongBits(height) : Float.floatToIntBits((float) height))
                .toArray();
        Block block = new Block(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .grid(3, 2, depth)
                .put("heixels/format/fp", 1)
                .put("heixels/readoffsets/first", gap)
                .put("heixels/readoffsets/column", depth + gap);
        block.put("heixels/data", block.pack(bits, 3, depth, gap, depth + gap, 3 * (depth + gap), random))
                .put("heixels/specialelevs/void", block.pack(new long[] {bits[4]}, 1, depth, 0, depth, depth, random));
        heights[4] = VOID;
        Stores.assertClose(Grids.heights(Grids.read(Grids.open(block.bytes(random)))), 0, heights);
    }

    @Test
    void signMagnitudeIsAChoice() throws IOException {
        Block block = new Block(ByteOrder.BIG_ENDIAN).grid(2, 1, 8).put("heixels/data", new byte[] {(byte) 0x83, 3});
        assertThat(heights(block)).containsExactly(-125, 3);
        assertThat(heights(block, "signMagnitude", true)).containsExactly(-3, 3);
    }

    @Test
    void aMaskHasItsOwnExtentsDepthAndOffsets() throws IOException {
        Block block = Block.of(3, 1, 2, 3, 4, 5, 6, 7, 8, 9)
                .put("alpha/extents/width", 2)
                .put("alpha/extents/breadth", 2)
                .put("alpha/extents/offsets/column", 1)
                .put("alpha/extents/offsets/row", 1)
                .put("alpha/format/depth", 2)
                .put("alpha/readoffsets/first", 2)
                .put("alpha/readoffsets/column", 2)
                .put("alpha/readoffsets/row", 8)
                .put("alpha/data", new byte[] {0b00_11_00_00, 0b00_01_11_00});
        Stores.assertClose(heights(block), 0, 1, 2, 3, 4, VOID, 6, 7, 8, VOID);
        Stores.assertClose(heights(block, "alpha", "zeroIsVoid"), 0, 1, 2, 3, 4, 5, VOID, 7, 8, 9);
        Stores.assertClose(heights(block, "alpha", "ignore"), 0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    }

    @Test
    void vtBuildersMaskIsKnownByItsVoids() throws IOException {
        Block block = Block.of(2, -32768, 5).put("alpha/data", new byte[] {0, -1});
        Stores.assertClose(heights(block), 0, VOID, 5);
        Stores.assertClose(heights(block, "alpha", "maxIsVoid"), 0, -32768, VOID);
    }

    @Test
    void theOlderScaleAndSizeTagsPlaceAndScale() throws IOException {
        Block block = Block.of(3, 0, 1, 2, 3, 4, 10)
                .put("heixels/extents/scale/x", 2.0)
                .put("heixels/extents/scale/y", 3.0)
                .put("heixels/extents/scale/z", 4.0);
        assertThat(heights(block)).containsExactly(0, 3, 6, 9, 12, 30);
        assertThat(Grids.edges(Grids.read(Grids.open(block.bytes())))).containsExactly(-1, -6, 5, 2);

        block.put("heixels/extents/size/width", 100.0)
                .put("heixels/extents/size/breadth", 20.0)
                .put("heixels/extents/size/span", 50.0);
        assertThat(heights(block)).containsExactly(0, 5, 10, 15, 20, 50);
        assertThat(Grids.edges(Grids.read(Grids.open(block.bytes())))).containsExactly(-25, -30, 125, 10);

        block.put("heixels/extents/lowest", Float.floatToIntBits(0))
                .put("heixels/extents/highest", Float.floatToIntBits(25));
        assertThat(heights(block)).containsExactly(0, 2, 4, 6, 8, 20);
    }

    @ParameterizedTest
    @ValueSource(ints = {9002, FOOT})
    void groundUnitsBecomeThoseOfTheCrs(int foot) throws Exception {
        Block block = Block.of(2, 1, 2, 3, 4)
                .placed(CRS.decode("EPSG:32610").toWKT() + "\0", 1000, 2000, 100, -100)
                .put("coordsys/pixelmapping/units", foot)
                .put("coordsys/altitude/units", foot)
                .put("coordsys/altitude/scale", 2.0)
                .put("coordsys/altitude/offset", 10.0);
        GridCoverage2D coverage = Grids.read(Grids.open(block.bytes()));
        Stores.assertClose(Grids.edges(coverage), 1e-9, 950 * 0.3048, 1850 * 0.3048, 1150 * 0.3048, 2050 * 0.3048);
        assertThat(Grids.heights(coverage)).containsExactly(12, 14, 16, 18);
        assertThat(Grids.unit(coverage)).isCloseTo(0.3048, within(1e-12));
        assertThat(Stores.code(coverage.getCoordinateReferenceSystem())).isEqualTo(32610);
    }

    @Test
    void aGridStoredFromTheSouthEastIsTurnedNorthUp() throws IOException {
        GridCoverage2D coverage = Grids.read(
                Grids.open(Block.of(2, 1, 2, 3, 4).placed("", 10, 20, -2, 4).bytes()));
        assertThat(Grids.heights(coverage)).containsExactly(4, 3, 2, 1);
        assertThat(Grids.edges(coverage)).containsExactly(7, 18, 11, 26);
    }

    @Test
    void aStreamIsASource() throws IOException {
        InputStream in = new ByteArrayInputStream(Block.of(1, 7).bytes());
        assertThat(Grids.format("Leveller").accepts(in)).isTrue();
        assertThat(Grids.heights(Grids.read(Grids.format("Leveller").getReader(in))))
                .containsExactly(7);
    }
}
