package org.gtsurvey.preview;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.IntFunction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.gtsurvey.style.FittedStyle;
import org.gtsurvey.style.LayerStyle;
import org.gtsurvey.support.attributes.AttributeValues;
import org.gtsurvey.support.geometry.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.awt.PointShapeFactory;
import org.locationtech.jts.awt.ShapeWriter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.math.Vector3D;

/** Paints the features of one layer by its style, and asks for their labels. */
final class LayerPainter {
    /** The heights of a layer of triangles, and the lengths on the ground of a step in x and in y. */
    record Relief(DoubleSummaryStatistics heights, double unitX, double unitY) {}

    private final MapCanvas canvas;
    private final Graphics2D graphics;
    private final Viewpoint view;
    private final FittedStyle fitted;
    private final double scale;
    private final @Nullable Relief relief;

    LayerPainter(MapCanvas canvas, Viewpoint view, FittedStyle fitted, double scale, @Nullable Relief relief) {
        this.scale = scale;
        this.canvas = canvas;
        this.graphics = canvas.graphics;
        this.view = view;
        this.fitted = fitted;
        this.relief = relief;
    }

    private Point2D pixel(Coordinate point) {
        return canvas.pixel(view.x(point), view.y(point));
    }

    void paint(SimpleFeature feature) {
        LayerStyle.Rule rule = fitted.style().ruleFor(feature, scale);
        if (rule == null) {
            return;
        }
        Color colour = rule.paint() == LayerStyle.Paint.RAMP
                ? Shading.along(
                        Shading.RAMP,
                        (AttributeValues.number(feature, "elevation") - fitted.low()) / (fitted.high() - fitted.low()))
                : Color.decode(FittedStyle.colour(feature, rule));
        for (Geometry part : Geometries.parts((Geometry) feature.getDefaultGeometry()).stream()
                .filter(view::sees)
                .toList()) {
            Symbol symbol = new Symbol(rule, Symbol.Form.of(part));
            Shape shape = new ShapeWriter(
                            (from, to) -> to.setLocation(pixel(from)), new PointShapeFactory.Circle(symbol.size()))
                    .toShape(part);
            if (relief == null || !facet(shape, part.getCoordinates(), relief)) {
                draw(shape, part, symbol, colour);
            }
            if (rule.label() != null && rule.label().scales().contains(scale)) {
                label(feature, rule.label(), pixel(middle(part)), colour);
            }
        }
    }

    private void draw(Shape shape, Geometry part, Symbol symbol, Color colour) {
        symbol.draw(graphics, shape, colour);
        canvas.symbols.add(symbol, colour);
        if (part instanceof LineString line) {
            int middle = line.getNumPoints() / 2;
            symbol.arrow(graphics, pixel(line.getCoordinateN(middle - 1)), pixel(line.getCoordinateN(middle)));
        }
    }

    /** False for a triangle that has no slope to shade. */
    private boolean facet(Shape shape, Coordinate[] corners, Relief ground) {
        if (corners.length != 4) {
            return false;
        }
        IntFunction<Vector3D> edge = i -> new Vector3D(
                (corners[i].getX() - corners[0].getX()) * ground.unitX(),
                (corners[i].getY() - corners[0].getY()) * ground.unitY(),
                corners[i].getZ() - corners[0].getZ());
        Vector3D one = edge.apply(1);
        Vector3D other = edge.apply(2);
        double area = one.getX() * other.getY() - one.getY() * other.getX();
        double east = (one.getZ() * other.getY() - one.getY() * other.getZ()) / area;
        double north = (one.getX() * other.getZ() - one.getZ() * other.getX()) / area;
        if (!Double.isFinite(east + north)) {
            return false;
        }
        double height = (corners[0].getZ() + corners[1].getZ() + corners[2].getZ()) / 3;
        graphics.setColor(Shading.lit(
                Shading.along(
                        Shading.TERRAIN,
                        (height - ground.heights().getMin())
                                / (ground.heights().getMax() - ground.heights().getMin())),
                east,
                -north));
        graphics.fill(shape);
        // Smoothing would leave a pale seam between neighbours.
        graphics.setStroke(new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        graphics.draw(shape);
        return true;
    }

    private static Coordinate middle(Geometry part) {
        return part instanceof Lineal
                ? new LengthIndexedLine(part).extractPoint(part.getLength() / 2)
                : part.getCoordinate();
    }

    private void label(SimpleFeature feature, LayerStyle.Label label, Point2D at, Color colour) {
        String text = fitted.label(feature, label);
        if (text.isEmpty()) {
            return;
        }
        switch (view.fromSide() ? LayerStyle.Lettering.NAME : label.lettering()) {
            case TEXT -> {
                String justify = AttributeValues.text(feature, "justify").toLowerCase(Locale.ROOT);
                double pixels = switch (AttributeValues.text(feature, "size_unit")) {
                    case "world" -> canvas.pixelsPerUnit;
                    case "paper" -> MapCanvas.DOTS;
                    default -> 1;
                };
                double size = AttributeValues.number(feature, "size") * pixels / LayerStyle.CAPITALS;
                double angle = AttributeValues.number(feature, "angle");
                canvas.labels.text(
                        text,
                        at,
                        0,
                        Double.isNaN(angle) ? 0 : angle,
                        size > 0 ? size : Pen.SIZE,
                        new double[] {
                            justify.endsWith("right") ? 1 : justify.contains("cent") ? 0.5 : 0,
                            justify.startsWith("top") ? 1 : justify.startsWith("middle") ? 0.5 : 0
                        },
                        colour.darker());
            }
            case CHAINAGE -> {
                double bearing = AttributeValues.number(feature, "bearing");
                boolean upsideDown = bearing > 90 && bearing < 270;
                if (AttributeValues.number(feature, "chainage")
                                % MapCanvas.roundDown(120 / canvas.pixelsPerUnit)
                                        .doubleValue()
                        == 0) {
                    canvas.labels.text(
                            text,
                            at,
                            2,
                            (upsideDown ? 180 : 0) - bearing,
                            Pen.SIZE,
                            new double[] {upsideDown ? 1.4 : -0.4, 0.5},
                            Color.DARK_GRAY);
                }
            }
            default -> canvas.labels.name(text, at, (label.lettering().isMinor() ? 1000 : 1) + text.length());
        }
    }
}
