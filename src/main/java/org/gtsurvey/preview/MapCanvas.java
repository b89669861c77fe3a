package org.gtsurvey.preview;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.names.UniqueNames;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.Warnings;
import org.gtsurvey.style.LayerStyle;
import org.locationtech.jts.geom.Envelope;

/** A picture with a map on it, north up, and the scale bar and key in a band below. */
final class MapCanvas {

    /** Pixels to a millimetre, in which looks give their sizes. */
    static final double DOTS = 4.5;

    private static final int MAP_WIDTH = 1100;
    private static final int MAP_HEIGHT = 800;
    private static final int MARGIN = 40;
    private static final int BAND = 50;
    static final double METRES_PER_DEGREE = 111_320;
    private static final List<Color> RAMP =
            LayerStyle.RAMP.stream().map(Color::decode).toList();

    final Graphics2D graphics;

    /** From the map's coordinates to pixels. */
    final AffineTransform toPixels = new AffineTransform();

    private final BufferedImage image;
    private final Warnings warnings;
    private final List<Rectangle2D> labels = new ArrayList<>();
    private final double pixelsPerUnit;
    private final double unit;
    private boolean hasFonts = true;

    /** The ground unit is in metres, or NaN for a map in degrees. */
    MapCanvas(Envelope bounds, double groundUnit, Warnings warnings) {
        this.warnings = warnings;
        Envelope box = bounds.isNull() ? new Envelope(0, 1, 0, 1) : bounds.copy();
        box.expandBy(box.getDiameter() == 0 ? 1 : 0);
        double squeeze = Double.isNaN(groundUnit)
                ? Math.max(0.01, Math.cos(Math.toRadians(box.centre().getY())))
                : 1;
        double scale = Math.min(MAP_WIDTH / (box.getWidth() * squeeze), MAP_HEIGHT / box.getHeight());
        int width = (int) Math.max(600, box.getWidth() * squeeze * scale) + 2 * MARGIN;
        int height = (int) Math.max(100, box.getHeight() * scale) + 2 * MARGIN;
        unit = Double.isNaN(groundUnit) ? 1 : groundUnit;
        pixelsPerUnit = Double.isNaN(groundUnit) ? scale / METRES_PER_DEGREE : scale;
        toPixels.translate(width / 2.0, height / 2.0);
        toPixels.scale(scale * squeeze, -scale);
        toPixels.translate(-box.centre().getX(), -box.centre().getY());
        image = new BufferedImage(width, height + BAND, BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    }

    /** The colour at a fraction of the ramp. */
    static Color ramp(double fraction) {
        double position = Math.max(0, Math.min(1, Double.isNaN(fraction) ? 0 : fraction)) * (RAMP.size() - 1);
        int below = Math.min(RAMP.size() - 2, (int) position);
        float[] from = RAMP.get(below).getRGBColorComponents(null);
        float[] to = RAMP.get(below + 1).getRGBColorComponents(null);
        float part = (float) (position - below);
        return new Color(
                from[0] + (to[0] - from[0]) * part,
                from[1] + (to[1] - from[1]) * part,
                from[2] + (to[2] - from[2]) * part);
    }

    /** Writes a text beside a point, unless another is already there. */
    void label(String text, double x, double y) {
        String shown = Messages.printable(UniqueNames.cut(text, 40));
        double width = 7.0 * shown.length();
        Rectangle2D box =
                new Rectangle2D.Double(x + 8 + width > image.getWidth() ? x - 8 - width : x + 8, y - 18, width, 14);
        if (labels.stream().noneMatch(box::intersects)) {
            labels.add(box);
            write(shown, box.getX(), box.getMaxY() - 2);
        }
    }

    private void write(String text, double x, double y) {
        try {
            if (hasFonts) {
                graphics.setColor(Color.DARK_GRAY);
                graphics.drawString(text, (float) x, (float) y);
            }
        } catch (InternalError | LinkageError | RuntimeException noFonts) {
            hasFonts = false;
            warnings.add("this Java has no fonts, so the picture has no lettering");
        }
    }

    void key(double low, double high, String heightUnit) {
        int left = image.getWidth() - MARGIN - 200;
        int top = image.getHeight() - BAND;
        for (int x = 0; x < 200; x++) {
            graphics.setColor(ramp(x / 199.0));
            graphics.fillRect(left + x, top, 1, 8);
        }
        String highest = String.format(Locale.ROOT, "%.1f %s", high, heightUnit);
        write(String.format(Locale.ROOT, "%.1f", low), left, top + 24);
        write(highest, left + 200 - 7.0 * highest.length(), top + 24);
    }

    /** Adds the scale bar and saves the picture. With no CRS, a bar has no unit unless the data names one. */
    void save(Path file, boolean unitKnown) throws IOException {
        double most = 250 / pixelsPerUnit;
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(
                (int) Math.floor(Math.log10(Double.isFinite(most) && most > 0 ? most : 1)));
        BigDecimal length = power.multiply(
                BigDecimal.valueOf(most >= 5 * power.doubleValue() ? 5 : most >= 2 * power.doubleValue() ? 2 : 1));
        int top = image.getHeight() - BAND;
        graphics.setColor(Color.DARK_GRAY);
        graphics.fillRect(MARGIN, top + 2, (int) Math.round(length.doubleValue() * pixelsPerUnit), 5);
        write(length.toPlainString() + " " + (unitKnown ? HeightUnits.name(unit) : "units"), MARGIN, top + 24);
        graphics.dispose();
        try (OutputStream out = Files.newOutputStream(file)) {
            ImageIO.write(image, "png", out);
        }
    }
}
