package org.gtsurvey.preview;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.gtsurvey.style.LayerStyle;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Places labels whole or not at all. None overlaps another or the edge, and none lies nearer to another labelled point than to its own. */
final class Labels {
    private static final double GAP = 7;
    private static final int MAX_TRIED = 3000;
    private static final double LEGIBLE = 6;

    private record Label(
            String text,
            Point2D at,
            int rank,
            @Nullable AffineTransform fixed,
            double size,
            double[] anchor,
            Color colour) {}

    private final List<Label> wanted = new ArrayList<>();
    private final List<Shape> taken = new ArrayList<>();
    private final Quadtree points = new Quadtree();

    /** Asks for a name that may go on any side of a point. Labels of lower rank are placed first. */
    void name(String text, Point2D at, int rank) {
        wanted.add(new Label(text, at, rank, null, Pen.SIZE, new double[2], Color.DARK_GRAY));
        points.insert(new Envelope(at.getX(), at.getX(), at.getY(), at.getY()), at);
    }

    /** A text with its own angle in degrees, size, and point of attachment as fractions of its width and height. */
    void text(String text, Point2D at, int rank, double angle, double size, double[] anchor, Color colour) {
        AffineTransform place = AffineTransform.getTranslateInstance(at.getX(), at.getY());
        place.rotate(-Math.toRadians(angle));
        if (size >= LEGIBLE) {
            wanted.add(new Label(text, at, rank, place, Math.min(size, 500), anchor, colour));
        }
    }

    void draw(Pen pen, Rectangle2D frame) {
        for (Label label : wanted.stream()
                .filter(each -> !each.text().isBlank() && each.text().length() < 500)
                .sorted(Comparator.comparingInt(Label::rank))
                .limit(MAX_TRIED)
                .toList()) {
            Shape letters = pen.outline(label.text(), label.size());
            Rectangle2D box = new Rectangle2D.Double(
                    -2, -0.85 * label.size(), letters.getBounds2D().getMaxX() + 4, 1.15 * label.size());
            for (AffineTransform place : places(label, box.getWidth() - 4)) {
                Shape covered = place.createTransformedShape(box);
                if (frame.contains(covered.getBounds2D())
                        && isFree(covered)
                        && (label.fixed() != null || isNearest(label.at(), covered.getBounds2D()))) {
                    taken.add(covered);
                    pen.paint(place.createTransformedShape(letters), label.colour());
                    break;
                }
            }
        }
    }

    private static List<AffineTransform> places(Label label, double width) {
        double height = LayerStyle.CAPITALS * label.size();
        if (label.fixed() != null) {
            AffineTransform place = new AffineTransform(label.fixed());
            place.translate(-label.anchor()[0] * width, label.anchor()[1] * height);
            return List.of(place);
        }
        return DoubleStream.of(-GAP / 2, height + GAP / 2)
                .boxed()
                .flatMap(down -> DoubleStream.of(GAP, -GAP - width)
                        .mapToObj(across -> AffineTransform.getTranslateInstance(
                                label.at().getX() + across, label.at().getY() + down)))
                .toList();
    }

    private boolean isFree(Shape covered) {
        return taken.stream()
                .filter(other -> other.intersects(covered.getBounds2D()))
                .noneMatch(other -> {
                    java.awt.geom.Area both = new java.awt.geom.Area(other);
                    both.intersect(new java.awt.geom.Area(covered));
                    return !both.isEmpty();
                });
    }

    /** Points that a pixel cannot tell apart are one place. */
    private boolean isNearest(Point2D own, Rectangle2D box) {
        Envelope around = new Envelope(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
        around.expandBy(2 * GAP, GAP);
        List<?> near = points.query(around);
        return near.stream()
                .map(Point2D.class::cast)
                .noneMatch(other -> other.distance(own) > 1 && around.contains(other.getX(), other.getY()));
    }
}
