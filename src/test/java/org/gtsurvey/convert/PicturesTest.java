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
import org.gtsurvey.testing.Preview;
import org.gtsurvey.testing.Testdata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PicturesTest {
    @TempDir
    Path folder;

    private static long count(BufferedImage image, Predicate<Color> test) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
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

    private Preview preview(Path input) throws IOException {
        Cli.run("preview", input, folder.resolve("preview.png"));
        return Preview.read(folder.resolve("preview.png"));
    }

    private BufferedImage qgis(Path input) throws IOException {
        Outside.sweepSeed();
        Outside.requireModule("qgis.core");
        Conversion.from(input).to(folder.resolve("map.gpkg"));
        Outside.run(
                Outside.PYTHON,
                "src/test/resources/qgis_render.py",
                folder.resolve("map.gpkg"),
                folder.resolve("map.png"));
        return ImageIO.read(folder.resolve("map.png").toFile());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCaveHasPassagesEntrancesAndLegsColouredByHeight(boolean inQgis) throws IOException {
        BufferedImage picture =
                inQgis ? qgis(Testdata.CAVE) : preview(Testdata.CAVE).map();
        assertThat(count(picture, new Color(0xe9dfcb)::equals)).isGreaterThan(5000);
        for (int rgb : new int[] {0x1b7a2b, 0x3b2f8f, 0x1fa37a, 0xc9372c}) {
            assertThat(count(picture, near(rgb))).as("%06x", rgb).isGreaterThan(20);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRoadIsInItsOwnColours(boolean inQgis) throws IOException {
        BufferedImage picture =
                inQgis ? qgis(Testdata.ROAD) : preview(Testdata.ROAD).map();
        for (int rgb : new int[] {0xff0000, 0x0000ff, 0xff00ff, 0xff9d00}) {
            assertThat(count(picture, near(rgb))).as("%06x", rgb).isGreaterThan(20);
        }
    }

    @Test
    void theKeyHasTheSymbolsThatAreDrawnAndNoOthers() throws IOException {
        Predicate<Color> entrance = new Color(0x1b7a2b)::equals;
        Predicate<Color> passage = new Color(0xe9dfcb)::equals;
        BufferedImage all = preview(Testdata.CAVE).symbolKey();
        assertThat(count(all, entrance)).isPositive();
        assertThat(count(all, passage)).isGreaterThan(300);

        Path png = folder.resolve("some.png");
        Cli.run("preview", Testdata.CAVE, png, "--layer", "stations", "--where", "entrance = false");
        assertThat(count(Preview.read(png).symbolKey(), entrance.or(passage))).isZero();
    }

    @Test
    void aHillIsLitFromTheNorthWest() throws IOException {
        // A ridge that runs north, with equal heights on its two flanks.
        Path ridge = Files.write(
                folder.resolve("ridge.hf"),
                Block.of(5, 0, 1, 2, 1, 0, 0, 1, 2, 1, 0).bytes());
        BufferedImage image = preview(ridge).map();
        Color west = new Color(image.getRGB(image.getWidth() * 32 / 100, 200));
        Color east = new Color(image.getRGB(image.getWidth() * 68 / 100, 200));
        assertThat(west.getGreen()).isGreaterThan(2 * east.getGreen());
    }
}
