package org.gtsurvey.gis.geotiff;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.testing.Outside;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other people's encoders write random samples, and our decoders must give those samples back. */
class TiffImageTest {
    @TempDir
    Path folder;

    @Test
    void everyCompressionPredictorAndSampleTypeOfGdalIsRead() throws IOException {
        Outside.requireModule("osgeo.gdal");
        Outside.run(Outside.PYTHON, "src/test/resources/tiff_samples.py", folder, System.getProperty("sweep", "1"));
        List<Path> files;
        try (Stream<Path> all = Files.list(folder)) {
            files = all.filter(file -> file.toString().endsWith(".tif"))
                    .sorted()
                    .toList();
        }
        assertThat(files).hasSize(2 * (8 * 8 + 3 * 11 + 28 + 4));
        Random random = new Random(1);
        for (Path file : files) {
            ByteBuffer raw =
                    ByteBuffer.wrap(Files.readAllBytes(Path.of(file.toString().replaceAll("tif$", "raw"))));
            double[] expected = new double[raw.capacity() / 8];
            raw.asDoubleBuffer().get(expected);
            check(file, expected, random);
        }
    }

    /** A large tile fills LZW's table many times over. Only this writer gives Deflate its older number. */
    @ParameterizedTest
    @CsvSource({"LZW, 5", "ZLib, 8", "Deflate, 32946", "PackBits, 32773"})
    void largeTilesOfTheJdkAreRead(String method, int code) throws IOException {
        Random random = new Random(code);
        BufferedImage image = new BufferedImage(250, 200, BufferedImage.TYPE_USHORT_GRAY);
        double[] expected = new double[250 * 200];
        for (int i = 1; i < expected.length; i++) {
            expected[i] = random.nextInt(3) == 0 ? random.nextInt(1 << 16) : expected[i - 1];
        }
        image.getRaster().setSamples(0, 0, 250, 200, 0, expected);
        ImageWriter writer = jdkWriter();
        ImageWriteParam options = writer.getDefaultWriteParam();
        options.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        options.setCompressionType(method);
        options.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
        options.setTiling(192, 192, 0, 0);
        Path file = folder.resolve(method + ".tif");
        try (ImageOutputStream out = new FileImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), options);
        }
        assertThat(TiffDirectory.all(file).get(0).whole(259, 0))
                .as("the compression tag")
                .isEqualTo(code);
        check(file, expected, random);
    }

    /** GeoTools brings two more TIFF writers. */
    private static ImageWriter jdkWriter() {
        var writers = ImageIO.getImageWritersByFormatName("tiff");
        return Stream.generate(writers::next)
                .filter(writer -> writer.getClass().getModule() == ImageIO.class.getModule())
                .findFirst()
                .orElseThrow();
    }

    /** Reads each band whole, and then a random window of it that skips rows and columns. */
    private static void check(Path file, double[] expected, Random random) throws IOException {
        TiffImage image = new TiffImage(TiffDirectory.all(file).get(0));
        assertThat(image.bands * image.height * image.width).isEqualTo(expected.length);
        for (int band = 0; band < image.bands; band++) {
            int column = random.nextInt(image.width);
            int row = random.nextInt(image.height);
            int columnStep = random.nextInt(1, 5);
            int rowStep = random.nextInt(1, 5);
            int width = (image.width - 1 - column) / columnStep + 1;
            int height = (image.height - 1 - row) / rowStep + 1;
            for (CellWindow window : List.of(
                    new CellWindow(0, 0, image.width, image.height, 1, 1),
                    new CellWindow(column, row, width, height, columnStep, rowStep))) {
                double[] wanted = new double[window.width() * window.height()];
                for (int i = 0; i < wanted.length; i++) {
                    int y = window.row() + i / window.width() * window.rowStep();
                    int x = window.column() + i % window.width() * window.columnStep();
                    wanted[i] = expected[(band * image.height + y) * image.width + x];
                }
                double[] samples = new double[wanted.length];
                image.read(window, band, Double.NaN, samples);
                assertThat(samples)
                        .as("%s, band %d, %s", file.getFileName(), band, window)
                        .isEqualTo(wanted);
            }
        }
    }
}
