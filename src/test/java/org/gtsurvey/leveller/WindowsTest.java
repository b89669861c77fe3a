package org.gtsurvey.leveller;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

@net.jqwik.api.Tag("crs")
class WindowsTest {
    /** Each height of this grid spells its own place: 1000 times its row plus its column. */
    private static GridCoverage2DReader numbered() throws Exception {
        float[] heights = new float[600 * 300];
        IntStream.range(0, heights.length).forEach(i -> heights[i] = i / 600 * 1000 + i % 600);
        return Grids.open(Block.of(600, heights)
                .placed(CRS.decode("EPSG:32630").toWKT(), 540_005, 6_004_995, 10, -10)
                .bytes());
    }

    private static void assertEachCellIsInItsPlace(GridCoverage2D coverage) {
        double[] edges = Grids.edges(coverage);
        double[] heights = Grids.heights(coverage);
        int width = coverage.getRenderedImage().getWidth();
        int height = coverage.getRenderedImage().getHeight();
        double[] expected = IntStream.range(0, heights.length)
                .mapToDouble(i -> {
                    double x = edges[0] + (i % width + 0.5) * (edges[2] - edges[0]) / width;
                    double y = edges[3] - (i / width + 0.5) * (edges[3] - edges[1]) / height;
                    return Math.round((6_004_995 - y) * 100 + (x - 540_005) / 10);
                })
                .toArray();
        assertThat(Arrays.mismatch(heights, expected)).isEqualTo(-1);
    }

    @Property(seed = "1", tries = 60)
    void aWindowIsCroppedAndThinnedAndStaysInPlace(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        GridCoverage2DReader reader = numbered();
        double x = random.nextDouble(539_500, 545_000);
        double y = random.nextDouble(6_001_500, 6_004_000);
        ReferencedEnvelope box =
                new ReferencedEnvelope(x, x + 1500, y, y + 1500, reader.getCoordinateReferenceSystem());
        int pixels = random.nextInt(10, 400);
        GridCoverage2D coverage = Grids.window(reader, box, pixels, pixels);

        assertEachCellIsInItsPlace(coverage);
        assertThat(coverage.getRenderedImage().getWidth()).isLessThanOrEqualTo(Math.min(152, 2 * pixels + 2));
        // Every window at one scale must be thinned to the same cells, or the tiles of a map would not agree.
        double cell = coverage.getEnvelope2D().getWidth()
                / coverage.getRenderedImage().getWidth();
        assertThat(Math.IEEEremainder(coverage.getEnvelope2D().getMinX() - 540_000, cell))
                .isBetween(-5.0, 0.0);
        Envelope shown = new Envelope(coverage.getEnvelope2D());
        shown.expandBy(1500.0 / pixels);
        assertThat(shown.covers(box.intersection(new Envelope(540_000, 546_000, 6_002_000, 6_005_000))))
                .isTrue();
    }

    @Tag("crs")
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWindowMayBeInAnotherCrs(boolean longitudeFirst) throws Exception {
        ReferencedEnvelope box =
                new ReferencedEnvelope(542_000, 543_000, 6_003_000, 6_004_000, CRS.decode("EPSG:32630"));
        GridCoverage2D coverage =
                Grids.window(numbered(), box.transform(CRS.decode("EPSG:4326", longitudeFirst), true), 20, 20);
        assertEachCellIsInItsPlace(coverage);
        Stores.assertClose(Grids.edges(coverage), 60, 542_000, 6_003_000, 543_000, 6_004_000);
        assertThat(coverage.getRenderedImage().getWidth()).isBetween(20, 45);
    }

    @Tag("crs")
    @Test
    void aWorldMapFindsTheGridAndAMissGivesNull() throws Exception {
        assertEachCellIsInItsPlace(Grids.window(
                numbered(), new ReferencedEnvelope(-180, 180, -90, 90, DefaultGeographicCRS.WGS84), 512, 256));
        assertThat(Grids.window(numbered(), new ReferencedEnvelope(0, 10, 0, 10, CRS.decode("EPSG:32630")), 5, 5))
                .isNull();
    }

    @Tag("crs")
    @Test
    void aBlockPast2GbOpensLazily(@TempDir Path folder) throws IOException {
        Block header = new Block(ByteOrder.LITTLE_ENDIAN)
                .grid(30_000, 30_000, 32)
                .put("heixels/format/fp", 1)
                .put("heixels/data", 3_600_000_000L);
        GridCoverage2D coverage =
                Grids.read(Grids.open(Document.sparse(folder.resolve("vast.hf"), header.bytes(), 900_000_000, 42)));
        assertThat(coverage.getRenderedImage().getTileWidth()).isEqualTo(256);
        assertThat(coverage.evaluate((Point2D) new Point2D.Double(29_999, -29_999), (double[]) null))
                .containsExactly(42);
    }
}
