package org.gtsurvey.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.testing.Outside;
import org.gtsurvey.testing.Preview;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The README and every page of docs: their commands run, their output and pictures are real, and their links lead somewhere. */
@Tag("crs")
class ManualTest {
    private static final Path IMAGES = Path.of("docs/images");

    /** This picture is a window of QGIS. All the others are made by the page that shows them. */
    private static final Path SCREENSHOT = IMAGES.resolve("qgis.png");

    private static final Path README = Path.of("README.md");

    /** The side of the squares, in pixels, whose mean colours stand for a picture. */
    private static final int SQUARE = 32;

    @TempDir
    Path folder;

    static List<Page> pages() throws IOException {
        List<Page> pages = new ArrayList<>(List.of(Page.read(README)));
        try (Stream<Path> files = Files.walk(Path.of("docs"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                pages.add(Page.read(file));
            }
        }
        return pages;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void theCommandsGiveWhatThePageShows(Page page) throws IOException {
        Terminal terminal = new Terminal(folder);
        for (Page.Command command : page.commands()) {
            terminal.run(command.line()).ifPresent(run -> check(page, command, run));
        }
        for (String link : page.relativeLinks()) {
            Path picture = page.file().resolveSibling(link).normalize();
            // The README borrows the pictures of the worked examples.
            if (picture.startsWith(IMAGES)
                    && !picture.equals(SCREENSHOT)
                    && !page.file().equals(README)) {
                checkPicture(folder.resolve(picture.getFileName()), picture);
            }
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pages")
    void theLinksLeadSomewhere(Page page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : page.relativeLinks()) {
            String[] parts = link.split("#", 2);
            Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
            if (!Files.exists(target)
                    || (parts.length == 2 && !Page.read(target).anchors().contains(parts[1]))) {
                broken.add(link);
            }
        }
        assertThat(broken).as("the broken links of %s", page).isEmpty();
    }

    @Test
    void onToDxfKmlAndGpx() throws IOException {
        Terminal terminal = new Terminal(folder);
        Page.read(Path.of("docs/gis-files.md")).commands().stream()
                .map(Page.Command::line)
                .filter(line -> line.contains(" cave.gpkg"))
                .forEach(terminal::run);
        assertThat(Outside.run("ogrinfo", "-al", folder.resolve("cave.dxf")))
                .contains("Feature Count: 45", "Layer (String) = curlew.entrance", "374210 473580 392");
        assertThat(Outside.run("ogrinfo", "-al", folder.resolve("cave.kml")))
                .contains("Feature Count: 45", "LINESTRING Z (-2.39");
        assertThat(folder.resolve("cave.gpx")).content().contains("<name>curlew.entrance.1</name>", "<ele>392");
    }

    /** A command must succeed, unless the page shows its error. In the page's output, a line of three dots stands for any lines. */
    private static void check(Page page, Page.Command command, Outside.Run run) {
        String printed = (run.err() + run.out()).replaceAll(" *\\R", "\n");
        if (command.shown().stream().flatMap(List::stream).noneMatch(line -> line.startsWith("gt-survey: "))) {
            assertThat(run.status())
                    .as("the exit status in %s of%n$ %s%n%s", page, command.line(), printed)
                    .isZero();
        }
        command.shown().ifPresent(shown -> {
            String pattern = shown.stream()
                    .map(line -> line.strip().equals("...") ? "(?s:.*\n)?" : Pattern.quote(line.stripTrailing() + "\n"))
                    .collect(Collectors.joining());
            assertThat(printed)
                    .withFailMessage(
                            "%s shows%n$ %s%n%s%nbut the command prints%n%s",
                            page, command.line(), String.join("\n", shown), printed)
                    .matches(pattern);
        });
    }

    /** Fonts differ between machines. So the key, whose rows depend on the font, is cut off, and the maps are compared blurred. */
    private static void checkPicture(Path made, Path published) throws IOException {
        assertThat(made).as("a command of the page makes %s", published).exists();
        BufferedImage actual = Preview.read(made).map();
        BufferedImage expected = Preview.read(published).map();
        assertThat(List.of(actual.getWidth(), actual.getHeight()))
                .as("the size of the map in %s", published)
                .isEqualTo(List.of(expected.getWidth(), expected.getHeight()));
        double difference = 0;
        double ink = 0;
        for (int y = 0; y + SQUARE <= actual.getHeight(); y += SQUARE) {
            for (int x = 0; x + SQUARE <= actual.getWidth(); x += SQUARE) {
                int[] actualInk = ink(actual, x, y);
                int[] expectedInk = ink(expected, x, y);
                for (int channel = 0; channel < 3; channel++) {
                    difference += Math.abs(actualInk[channel] - expectedInk[channel]);
                    ink += expectedInk[channel];
                }
            }
        }
        // Quite another font changes about 0.02 of the ink.
        assertThat(difference / ink)
                .as("the share of the ink in %s that differs", published)
                .isLessThan(0.05);
    }

    /** Sums how far the red, green and blue of a square are from white, since most of a plan is blank paper. */
    private static int[] ink(BufferedImage image, int x, int y) {
        int[] ink = new int[3];
        for (int rgb : image.getRGB(x, y, SQUARE, SQUARE, null, 0, SQUARE)) {
            Color colour = new Color(rgb);
            ink[0] += 255 - colour.getRed();
            ink[1] += 255 - colour.getGreen();
            ink[2] += 255 - colour.getBlue();
        }
        return ink;
    }
}
