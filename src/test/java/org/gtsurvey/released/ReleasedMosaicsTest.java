package org.gtsurvey.released;

import static org.assertj.core.api.Assertions.assertThat;

import it.geosolutions.imageio.core.CoreCommonImageMetadata;
import it.geosolutions.imageio.stream.input.FileImageInputStreamExtImpl;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.io.AbstractGridFormat;
import org.gtsurvey.testing.Converted;
import org.gtsurvey.testing.Grids;
import org.gtsurvey.testing.Stores;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

/**
 * The mosaics that were indexed with b643d09 still work. The default build has no ImageMosaic, so this takes its steps: it makes the classes that the properties name, and opens each granule of the index with them. {@code HostIT} uses the real one.
 */
class ReleasedMosaicsTest {
    /** The heights are those of sources/slope.asc, and of the tins' plane at the centres of the cells. */
    @ParameterizedTest
    @CsvSource({
        "ter, west.ter, 100 110 140 150",
        "ter, east.ter, 120 130 160 170",
        "hf, west.hf, 100 110 140 150",
        "hf, east.hf, 120 130 160 170",
        "tin, west.12da, 35 45 15 25",
        "tin, east.12da, 55 65 35 45"
    })
    void aGranuleOpensWhereTheIndexPutsIt(String mosaic, String granule, String expected) throws Exception {
        Path folder = SecondRelease.FOLDER.resolve("mosaics").resolve(mosaic);
        File file = folder.resolve(granule).toFile();
        double[] heights =
                Stream.of(expected.split(" ")).mapToDouble(Double::parseDouble).toArray();
        Properties stored = new Properties();
        try (Reader in = Files.newBufferedReader(folder.resolve(mosaic + ".properties"))) {
            stored.load(in);
        }
        AbstractGridFormat format = (AbstractGridFormat) make(stored.getProperty("SuggestedFormat"));
        ImageReaderSpi images = (ImageReaderSpi) make(stored.getProperty("SuggestedSPI"));
        Envelope box = indexed(folder.resolve(mosaic + ".shp"), granule);

        assertThat(format.accepts(file)).isTrue();
        GridCoverage2D coverage = Grids.read(format.getReader(file));
        assertThat("EPSG:" + Stores.code(coverage.getCoordinateReferenceSystem()))
                .isEqualTo(stored.getProperty("MosaicCRS"));
        Stores.assertClose(Grids.edges(coverage), 1e-9, box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
        Stores.assertClose(Grids.heights(coverage), 0, heights);
        Stores.assertClose(pixels(images, file), 0, heights);
    }

    private static Object make(String className) throws ReflectiveOperationException {
        return Class.forName(className).getConstructor().newInstance();
    }

    private static Envelope indexed(Path index, String granule) throws IOException {
        List<SimpleFeature> rows = Converted.of(index).features().stream()
                .filter(row -> granule.equals(row.getAttribute("location")))
                .toList();
        assertThat(rows).hasSize(1);
        return Stores.geometry(rows.get(0)).getEnvelopeInternal();
    }

    private static double[] pixels(ImageReaderSpi images, File file) throws IOException {
        try (ImageInputStream stream = new FileImageInputStreamExtImpl(file)) {
            assertThat(images.canDecodeInput(stream)).isTrue();
            ImageReader reader = images.createReaderInstance();
            reader.setInput(stream);
            assertThat(((CoreCommonImageMetadata) reader.getImageMetadata(0)).getNoData())
                    .containsExactly(-9999.0);
            return reader.read(0).getRaster().getSamples(0, 0, reader.getWidth(0), reader.getHeight(0), 0, (double[])
                    null);
        }
    }
}
