package org.gtsurvey.testing;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;

/** A preview cut at its scale bar, so that a colour in a key is never taken for one on the map. */
public record Preview(BufferedImage map, BufferedImage symbolKey) {
    public static Preview read(Path png) throws IOException {
        BufferedImage image = ImageIO.read(png.toFile());
        int width = image.getWidth();
        int bar = image.getHeight() - 1;
        while (!Arrays.stream(image.getRGB(60, bar, 90, 1, null, 0, 90))
                .allMatch(rgb -> rgb == Color.DARK_GRAY.getRGB())) {
            bar--;
        }
        return new Preview(
                image.getSubimage(0, 0, width, bar - 6),
                image.getSubimage(0, bar + 25, width, image.getHeight() - bar - 25));
    }
}
