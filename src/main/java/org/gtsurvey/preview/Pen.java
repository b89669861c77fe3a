package org.gtsurvey.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;

/** Writes on a picture, and does without if Java has no fonts. */
final class Pen {
    static final int SIZE = 12;

    private final Graphics2D graphics;
    private final Warnings warnings;
    private boolean hasFonts = true;

    Pen(Graphics2D graphics, Warnings warnings) {
        this.graphics = graphics;
        this.warnings = warnings;
    }

    /** A pen for another picture, which does not warn again that fonts are missing. */
    Pen on(Graphics2D other) {
        Pen pen = new Pen(other, warnings);
        pen.hasFonts = hasFonts;
        return pen;
    }

    /** The outlines of a text's letters, standing on the origin. */
    Shape outline(String text, double size) {
        try {
            if (hasFonts) {
                return new Font(Font.SANS_SERIF, Font.PLAIN, SIZE)
                        .deriveFont((float) size)
                        .createGlyphVector(graphics.getFontRenderContext(), Messages.printable(text.replace('\n', ' ')))
                        .getOutline();
            }
        } catch (InternalError | LinkageError | RuntimeException noFonts) {
            hasFonts = false;
            warnings.add("this Java has no fonts, so the picture has no lettering");
        }
        return new Path2D.Double();
    }

    /** The anchor is 0 for the text's left end, and 1 for its right. */
    void write(String text, double size, double x, double y, double anchor) {
        Shape letters = outline(text, size);
        paint(
                AffineTransform.getTranslateInstance(
                                x - anchor * letters.getBounds2D().getMaxX(), y)
                        .createTransformedShape(letters),
                Color.DARK_GRAY);
    }

    void paint(Shape letters, Color colour) {
        graphics.setColor(Color.WHITE);
        graphics.setStroke(new BasicStroke(2.5f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(letters);
        graphics.setColor(colour);
        graphics.fill(letters);
    }
}
