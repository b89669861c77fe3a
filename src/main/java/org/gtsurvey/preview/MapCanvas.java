package org.gtsurvey.preview;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Envelope;

/** A picture with a map on it, its title above, the scale bar and the key to heights in a band below, and then the key to symbols. */
final class MapCanvas {
    /** Pixels to a millimetre, in which styles give their sizes. */
    static final double DOTS = 4.5;

    static final double METRES_PER_DEGREE = 111_320;
    static final int MAP_WIDTH = 1100;

    private static final int MAP_HEIGHT = 800;
    private static final int MARGIN = 60;
    private static final int BAND = 50;

    final Graphics2D graphics;
    final Pen pen;
    final Labels labels = new Labels();
    final SymbolKey symbols = new SymbolKey();

    /** From the map's coordinates to pixels. */
    final AffineTransform toPixels = new AffineTransform();

    /** Along x. */
    final double pixelsPerUnit;

    private final BufferedImage image;
    private final double unit;

    /** The ground unit is in metres, or NaN for a map in degrees. The stretch is the scale of y over that of x. */
    MapCanvas(Envelope bounds, double groundUnit, double stretch, Warnings warnings) {
        Envelope box = bounds.isNull() ? new Envelope(0, 1, 0, 1) : bounds.copy();
        box.expandBy(box.getDiameter() == 0 ? 1 : 0);
        double squeeze = Double.isNaN(groundUnit)
                ? Math.max(0.01, Math.cos(Math.toRadians(box.centre().getY())))
                : 1 / stretch;
        double scale = Math.min(MAP_WIDTH / (box.getWidth() * squeeze), MAP_HEIGHT / box.getHeight());
        int width = (int) Math.max(600, box.getWidth() * squeeze * scale) + 2 * MARGIN;
        int height = (int) Math.max(100, box.getHeight() * scale) + 2 * MARGIN;
        unit = Double.isNaN(groundUnit) ? 1 : groundUnit;
        pixelsPerUnit = Double.isNaN(groundUnit) ? scale / METRES_PER_DEGREE : scale * squeeze;
        toPixels.translate(width / 2.0, height / 2.0 + BAND / 2.0);
        toPixels.scale(scale * squeeze, -scale);
        toPixels.translate(-box.centre().getX(), -box.centre().getY());
        image = new BufferedImage(width, height + 3 * BAND / 2, BufferedImage.TYPE_INT_RGB);
        graphics = blank(image);
        pen = new Pen(graphics, warnings);
    }

    private static Graphics2D blank(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        return graphics;
    }

    Point2D pixel(double x, double y) {
        return toPixels.transform(new Point2D.Double(x, y), null);
    }

    /** The largest of 1, 2 or 5 times a power of ten that is no more than a number. */
    static BigDecimal roundDown(double most) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen(
                (int) Math.floor(Math.log10(Double.isFinite(most) && most > 0 ? most : 1)));
        return power.multiply(
                BigDecimal.valueOf(most >= 5 * power.doubleValue() ? 5 : most >= 2 * power.doubleValue() ? 2 : 1));
    }

    /** A long one is made smaller, and not cut. */
    void title(String text) {
        double room = image.getWidth() - 2.0 * MARGIN;
        pen.write(
                text,
                Math.min(
                        18,
                        18
                                * room
                                / Math.max(
                                        1, pen.outline(text, 18).getBounds2D().getWidth())),
                MARGIN,
                32,
                0);
    }

    void northArrow() {
        int x = image.getWidth() - MARGIN / 2;
        graphics.setColor(Color.DARK_GRAY);
        graphics.fillPolygon(new int[] {x, x + 7, x, x - 7}, new int[] {8, 34, 27, 34}, 4);
        pen.write("N", Pen.SIZE, x, 47, 0.5);
    }

    void key(List<Color> ramp, double low, double high, String heightUnit) {
        int left = image.getWidth() - MARGIN - 200;
        int top = image.getHeight() - BAND;
        for (int x = 0; x < 200; x++) {
            graphics.setColor(Shading.along(ramp, x / 199.0));
            graphics.fillRect(left + x, top, 1, 8);
        }
        pen.write(String.format(Locale.ROOT, "%.1f", low), Pen.SIZE, left, top + 24, 0);
        pen.write(String.format(Locale.ROOT, "%.1f %s", high, heightUnit), Pen.SIZE, left + 200, top + 24, 1);
    }

    /** The map's scale, as the N of 1:N. */
    double scale() {
        return 1000 * DOTS * unit / pixelsPerUnit;
    }

    /** Adds the labels, the scale bar and the key to symbols, and saves the picture. With no CRS, a bar has no unit unless the data names one. */
    void save(Path file, boolean unitKnown) throws IOException {
        labels.draw(pen, new Rectangle2D.Double(0, BAND, image.getWidth(), image.getHeight() - 2.0 * BAND));
        BigDecimal length = roundDown(250 / pixelsPerUnit);
        int top = image.getHeight() - BAND;
        graphics.setColor(Color.DARK_GRAY);
        graphics.fillRect(MARGIN, top + 2, (int) Math.round(length.doubleValue() * pixelsPerUnit), 5);
        pen.write(
                length.toPlainString() + " " + (unitKnown ? HeightUnits.name(unit) : "units"),
                Pen.SIZE,
                MARGIN,
                top + 24,
                0);
        BufferedImage whole = withSymbolKey();
        graphics.dispose();
        // Given a plain stream, ImageIO would need the temporary folder.
        try (OutputStream out = Files.newOutputStream(file);
                ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(whole, "png", buffered);
        }
    }

    /** The picture grows by as many rows as the key needs, which is known only when all is drawn. */
    private BufferedImage withSymbolKey() {
        int room = image.getWidth() - 2 * MARGIN;
        BufferedImage whole =
                new BufferedImage(image.getWidth(), image.getHeight() + symbols.height(pen, room), image.getType());
        Graphics2D sheet = blank(whole);
        sheet.drawImage(image, 0, 0, null);
        sheet.translate(MARGIN, image.getHeight() - 8);
        symbols.draw(sheet, pen.on(sheet), room);
        sheet.dispose();
        return whole;
    }
}
