package org.gtsurvey.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.gtsurvey.testing.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids that are probably not what they seem. */
class DoubtfulGridsTest {
    @TempDir
    Path folder;

    private Path grid(String values) throws IOException {
        return Files.writeString(
                folder.resolve("in.asc"), "ncols 2 nrows 2 xllcorner 0 yllcorner 0 cellsize 1\n" + values);
    }

    private String warnings(Path input, String... flags) {
        return Cli.run(Stream.concat(
                                Stream.of("convert", input, folder.resolve("out.tif"), "--overwrite"), Stream.of(flags))
                        .toArray())
                .err();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-32768",
                "-32767",
                "-9999",
                "-999",
                "-9999.9",
                "-999.25",
                "-10000",
                "65535",
                "-2147483648",
                "-3.39e38",
                "1e30"
            })
    void anUntaggedVoidIsNamedWithTheOptionThatCuresIt(String mark) throws IOException {
        Path input = grid("500 501 " + mark + " 502");

        Matcher advice = Pattern.compile("nodata=[-+.E\\d]+").matcher(warnings(input));
        assertThat(advice.find()).isTrue();
        assertThat(warnings(input, "--option", advice.group())).doesNotContain("voids");
        assertThat(Conversion.from(folder.resolve("out.tif")).describe().toString())
                .contains("500.0", "502.0");
        assertThat(warnings(input, "--option", "nodata=none")).doesNotContain("voids");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-9999 -9950 -9700 -6000", "-999 -999 -999 -999", "65535 64000 0 100", "-10935 0 1 8849"})
    void groundThatReachesAMarkDrawsNoWarning(String values) throws IOException {
        assertThat(warnings(grid(values))).doesNotContain("voids");
    }

    @Test
    void anUntaggedVoidIsFoundInALevellerFileAndUnderAScale() throws IOException {
        Path input = grid("500 501 -32768 502");
        Conversion.from(input).to(folder.resolve("in.hf"));
        assertThat(warnings(folder.resolve("in.hf"))).contains("nodata=-32768");

        Files.writeString(input, "multiplier 0.1 " + Files.readString(input));
        assertThat(warnings(input)).contains("nodata=-32768");
    }

    @Test
    void tilesThatHideEachOtherAreReported() throws IOException {
        Path copy = Files.copy(grid("1 2 3 4"), folder.resolve("copy.asc"));
        assertThat(Conversion.from(grid("5 6 7 8")).and(copy).describe().toString())
                .contains("on top of each other");
    }

    private Path picture(String name, int type) throws IOException {
        assertThat(ImageIO.write(
                        new BufferedImage(4, 4, type),
                        "tiff",
                        folder.resolve(name).toFile()))
                .isTrue();
        return folder.resolve(name);
    }

    @Test
    void aPaletteOrAColourPictureDrawsAWarning() throws IOException {
        assertThat(warnings(picture("map.tif", BufferedImage.TYPE_BYTE_INDEXED)))
                .contains("palette");
        assertThat(warnings(picture("photo.tif", BufferedImage.TYPE_3BYTE_BGR))).contains("colour picture");
        assertThat(warnings(picture("grey.tif", BufferedImage.TYPE_BYTE_GRAY))).doesNotContain("palette", "picture");
    }

    @Test
    void tilesWithNoPlaceAreRefused() throws IOException {
        Path one = picture("one.tif", BufferedImage.TYPE_BYTE_GRAY);
        Path other = picture("other.tif", BufferedImage.TYPE_BYTE_GRAY);

        assertThat(Cli.failure(1, "convert", one, other, folder.resolve("out.tif")))
                .contains("one.tif: says nothing of where it lies");
    }
}
