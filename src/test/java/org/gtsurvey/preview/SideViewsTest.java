package org.gtsurvey.preview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gtsurvey.testing.Cli;
import org.gtsurvey.testing.Preview;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class SideViewsTest {
    private static final int GRADE = 0x2a5fa1;
    private static final int CURVE = 0xc9372c;
    private static final int RED = 0xff0000;

    @TempDir
    Path folder;

    private Object[] command(String archive) throws IOException {
        Path input = Files.writeString(folder.resolve("job.12da"), archive);
        return new Object[] {"preview", input, folder.resolve("side.png"), "--option", "view=elevation"};
    }

    /** The box around the pixels of one colour, with y downwards. */
    private Envelope pixels(int colour) throws IOException {
        BufferedImage image = Preview.read(folder.resolve("side.png")).map();
        Envelope box = new Envelope();
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if ((image.getRGB(x, y) & 0xffffff) == colour) {
                    box.expandToInclude(x, y);
                }
            }
        }
        return box;
    }

    @Test
    void aLongSectionShowsTheCrestOfTheLongestAlignmentAtItsChainages() throws IOException {
        String archive = """
                string alignment { hipdata { 0 0 0  30 0 0 } vipdata { 0 1 0  30 2 0 } }
                string alignment { hipdata { 0 0 0  120 160 0 } vipdata { 0 10 0  80 14 60  200 10 0 } }""";
        assertThat(Cli.run(command(archive)).err()).contains("only the longest of 2 alignments");
        Envelope grades = pixels(GRADE);
        Envelope curve = pixels(CURVE);
        double metresPerPixel = 200 / grades.getWidth();
        assertThat((curve.getMinX() - grades.getMinX()) * metresPerPixel).isCloseTo(80 - 30, within(1.0));
        assertThat((curve.getMaxX() - grades.getMinX()) * metresPerPixel).isCloseTo(80 + 30, within(1.0));
        assertThat(curve.getMaxY()).isLessThan(grades.centre().getY());

        BufferedImage map = Preview.read(folder.resolve("side.png")).map();
        assertThat(Arrays.stream(map.getRGB(map.getWidth() / 2 - 20, map.getHeight() - 32, 40, 10, null, 0, 40)))
                .as("the title below the chainages")
                .anyMatch(rgb -> (rgb & 0xff) < 150);
        assertThat(Arrays.stream(map.getRGB(40, 61, 40, 10, null, 0, 40)))
                .as("the title above the heights")
                .anyMatch(rgb -> (rgb & 0xff) < 150);
    }

    @Test
    void anElevationShowsALineAtItsTrueSlopeAndLeavesOutOneWithNoHeights() throws IOException {
        Cli.run(command("""
                string 3d { colour red data { 0 0 0  300 400 100 } }
                string 3d { colour red data { -300 -400 -999  0 0 -999 } }"""));
        Envelope line = pixels(RED);
        assertThat(line.getWidth()).isCloseTo(MapCanvas.MAP_WIDTH, within(10.0));
        assertThat(line.getHeight() / line.getWidth()).isCloseTo(100.0 / 500, within(0.005));
    }

    @Test
    void theLineOfSightIsSquareToTheData() {
        List<Coordinate> northEast = List.of(new Coordinate(0, 0), new Coordinate(10, 10));
        assertThat(Viewpoint.across(northEast, 1, 1).bearing(1, 1)).isEqualTo(315);
        // Where a step east is the square root of three steps north, the line bears 060.
        assertThat(Viewpoint.across(northEast, Math.sqrt(3), 1).bearing(Math.sqrt(3), 1))
                .isEqualTo(330);
    }

    @Test
    void anElevationNeedsHeights() throws IOException {
        assertThat(Cli.failure(1, command("string 3d { data { 0 0 -999  3 4 -999 } }")))
                .contains("nothing has a height");
    }
}
