package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Predicate;
import javax.imageio.ImageIO;
import org.gtsurvey.leveller.Block;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
    @TempDir
    Path folder;

    private static long count(Path png, Predicate<Color> test) throws IOException {
        BufferedImage image = ImageIO.read(png.toFile());
        // The band at the foot holds the key.
        int height = image.getHeight() - 50;
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), height, null, 0, image.getWidth()))
                .mapToObj(Color::new)
                .filter(test)
                .count();
    }

    private static Predicate<Color> near(int rgb) {
        Color wanted = new Color(rgb);
        return colour -> Math.abs(colour.getRed() - wanted.getRed())
                        + Math.abs(colour.getGreen() - wanted.getGreen())
                        + Math.abs(colour.getBlue() - wanted.getBlue())
                < 60;
    }

    private Path preview(Path input) {
        Cli.run("preview", input, folder.resolve("preview.png"));
        return folder.resolve("preview.png");
    }

    private Path qgis(Path input) throws IOException {
        Outside.sweepSeed();
        Outside.requireModule("qgis.core");
        Conversion.from(input).to(folder.resolve("map.gpkg"));
        Outside.run(
                Outside.PYTHON,
                "src/test/resources/qgis_render.py",
                folder.resolve("map.gpkg"),
                folder.resolve("map.png"));
        return folder.resolve("map.png");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCaveHasPassagesEntrancesAndLegsColouredByHeight(boolean inQgis) throws IOException {
        Path picture = inQgis ? qgis(Testdata.CAVE) : preview(Testdata.CAVE);
        assertThat(count(picture, new Color(0xe9dfcb)::equals)).isGreaterThan(5000);
        for (int rgb : new int[] {0x1b7a2b, 0x3b2f8f, 0x1fa37a, 0xc9372c}) {
            assertThat(count(picture, near(rgb))).as("%06x", rgb).isGreaterThan(20);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRoadIsInItsOwnColours(boolean inQgis) throws IOException {
        Path picture = inQgis ? qgis(Testdata.ROAD) : preview(Testdata.ROAD);
        for (int rgb : new int[] {0xff0000, 0x0000ff, 0xff00ff, 0xff9d00}) {
            assertThat(count(picture, near(rgb))).as("%06x", rgb).isGreaterThan(20);
        }
    }

    @Test
    void aHillIsLitFromTheNorthWest() throws IOException {
        // A ridge that runs north, with equal heights on its two flanks.
        Path ridge = Files.write(
                folder.resolve("ridge.hf"),
                Block.of(5, 0, 1, 2, 1, 0, 0, 1, 2, 1, 0).bytes());
        BufferedImage image = ImageIO.read(preview(ridge).toFile());
        Color west = new Color(image.getRGB(image.getWidth() * 32 / 100, 200));
        Color east = new Color(image.getRGB(image.getWidth() * 68 / 100, 200));
        assertThat(west.getGreen()).isGreaterThan(2 * east.getGreen());
    }
}
