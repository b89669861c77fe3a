package org.gtsurvey.host.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.gce.imagemosaic.ImageMosaicReader;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.util.factory.Hints;

/** The mosaics that were indexed with b643d09 open from their stored index and properties. */
final class ReleasedMosaics {
    private static final Path STORED = Path.of("testdata/released/b643d09/mosaics");

    private ReleasedMosaics() {}

    /** The heights are those of sources/slope.asc, and of the tins' plane at the centres of the cells. */
    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        opens(folder.resolve("ter"), 100, 110, 120, 130, 140, 150, 160, 170);
        opens(folder.resolve("hf"), 100, 110, 120, 130, 140, 150, 160, 170);
        opens(folder.resolve("tin"), 35, 45, 55, 65, 15, 25, 35, 45);
        System.out.println("passed");
        System.exit(0);
    }

    private static void opens(Path copy, double... heights) throws Exception {
        String name = copy.getFileName().toString();
        Path stored = STORED.resolve(name);
        copyFolder(stored, copy);
        ImageMosaicReader mosaic = new ImageMosaicReader(copy.toFile(), new Hints());
        for (boolean deferred : List.of(true, false)) {
            GridCoverage2D joined = RasterMaps.read(mosaic, deferred);
            assertThat(RasterMaps.samples(joined)).as(name).containsExactly(heights);
            assertThat(joined.getSampleDimension(0).getNoDataValues()).containsExactly(-9999);
            ReferencedEnvelope box = joined.getEnvelope2D();
            assertThat(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()})
                    .containsExactly(500_000, 5_000_000, 500_040, 5_000_020);
            assertThat(CRS.toSRS(box.getCoordinateReferenceSystem())).isEqualTo("EPSG:32633");
        }
        mosaic.dispose();
        assertThat(copy.resolve(name + ".properties"))
                .as("the mosaic was not indexed again")
                .hasSameBinaryContentAs(stored.resolve(name + ".properties"));
    }

    private static void copyFolder(Path from, Path to) throws IOException {
        Files.createDirectory(to);
        for (String name : from.toFile().list()) {
            Files.copy(from.resolve(name), to.resolve(name));
        }
    }
}
