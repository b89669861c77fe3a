package org.gtsurvey.twelved;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.GridCoverage2DReader;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Json;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Stores;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;

class TinGridTest {
    @TempDir
    Path folder;

    @Test
    void northDrainAgreesWithJtsInterpolation() throws IOException {
        Path tin = Outside.corpus("12d/north_drain_tin.12da");
        Cli.run("convert", tin, folder.resolve("dem.tif"), "--option", "cellSize=0.25");
        Json grid = Outside.gdal(folder.resolve("dem.tif"));
        double[] heights = grid.at("heights").numbers();
        double[] transform = grid.at("transform").numbers();
        int width = (int) grid.at("width").number();
        STRtree triangles = new STRtree();
        Stores.features(Stores.open(tin), "triangles").stream()
                .map(Stores::geometry)
                .forEach(each -> triangles.insert(each.getEnvelopeInternal(), each.getCoordinates()));

        assertThat(Arrays.stream(heights).filter(Double::isFinite).count() / 16.0)
                .isCloseTo(3188.8, within(3.0));
        for (int i = 0; i < heights.length; i++) {
            Coordinate centre = new Coordinate(
                    transform[0] + (i % width + 0.5) * transform[1], transform[3] + (i / width + 0.5) * transform[5]);
            double[] expected = {Double.NaN};
            triangles.query(new Envelope(centre), item -> {
                Coordinate[] c = (Coordinate[]) item;
                expected[0] = Triangle.intersects(c[0], c[1], c[2], centre)
                        ? Triangle.interpolateZ(centre, c[0], c[1], c[2])
                        : expected[0];
            });
            if (!(Math.abs(heights[i] - expected[0]) < 1e-6)
                    && Double.isFinite(heights[i]) | Double.isFinite(expected[0])) {
                assertThat(heights[i]).as("at %s", centre).isEqualTo(expected[0]);
            }
        }
    }

    @Test
    void aSuperTinIsTheDefaultAndItsLaterMemberLiesOnTop() throws IOException {
        GridCoverage2DReader reader = Grids.open(Testdata.ALL_TYPES);
        assertThat(reader.getFormat().getName()).isEqualTo("12dTin");
        // The ground is the plane 0.2 x + 0.1 y; the pad is at 9 over the triangle 2 2, 2 6, 6 6.
        Stores.assertClose(Grids.heights(Grids.read(reader, "cellSize", 5.0)), 1e-6, 1.25, 2.25, 9, 1.75);
        Stores.assertClose(
                Grids.heights(Grids.read(reader, "cellSize", 5.0, "tin", "GROUND")), 1e-6, 1.25, 2.25, 0.75, 1.75);
        Stores.assertClose(Grids.heights(Grids.read(reader, "cellSize", 2.0, "tin", "pad")), 0, 9, 9, 9, Double.NaN);
        assertThatThrownBy(() -> Grids.read(reader, "tin", "absent"))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("ground, pad, finished");
    }

    @Test
    void aVastGridIsReadOnlyWhereItIsAsked() throws IOException {
        GridCoverage2D coverage = Grids.read(Grids.open(Testdata.ALL_TYPES), "cellSize", 0.0002, "tin", "ground");
        assertThat(coverage.getRenderedImage().getWidth()).isEqualTo(50_000);
        assertThat(coverage.evaluate((Point2D) new Point2D.Double(7.0001, 1.0001), (double[]) null)[0])
                .isCloseTo(1.50003, within(1e-6));
    }
}
