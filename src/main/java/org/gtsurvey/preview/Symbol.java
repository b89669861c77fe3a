package org.gtsurvey.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import org.gtsurvey.style.LayerStyle.Rule;
import org.gtsurvey.style.LayerStyle.Trait;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Puntal;

/** How a rule draws one form of geometry, alike on the map and in the key. */
record Symbol(Rule rule, Form form) {
    enum Form {
        DOT,
        LINE,
        AREA;

        static Form of(Geometry part) {
            return part instanceof Puntal ? DOT : part instanceof Lineal ? LINE : AREA;
        }
    }

    /** A line's width or a dot's diameter, in pixels. */
    float size() {
        return (float) (rule.size() * MapCanvas.DOTS);
    }

    void draw(Graphics2D graphics, Shape shape, Color colour) {
        if (form != Form.LINE) {
            graphics.setColor(
                    form == Form.AREA && size() > 0
                            ? new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 60)
                            : colour);
            graphics.fill(shape);
        }
        if (form != Form.DOT && size() > 0) {
            graphics.setColor(colour);
            graphics.setStroke(new BasicStroke(
                    size(),
                    BasicStroke.CAP_ROUND,
                    BasicStroke.JOIN_ROUND,
                    1,
                    rule.has(Trait.DASHED) ? new float[] {5, 4} : null,
                    0));
            graphics.draw(shape);
        }
    }

    /** Adds the rule's arrow, if it has one, halfway along a segment that has just been drawn. */
    void arrow(Graphics2D graphics, Point2D from, Point2D to) {
        if (rule.hasArrows()) {
            double reach = (rule.has(Trait.ARROWS_ALONG) ? 2.5 : -2.5) * size();
            AffineTransform place =
                    AffineTransform.getTranslateInstance((from.getX() + to.getX()) / 2, (from.getY() + to.getY()) / 2);
            place.rotate(to.getX() - from.getX(), to.getY() - from.getY());
            place.scale(reach / 3, reach / 3);
            graphics.fill(
                    place.createTransformedShape(new java.awt.Polygon(new int[] {3, -2, -2}, new int[] {0, 2, -2}, 3)));
        }
    }
}
