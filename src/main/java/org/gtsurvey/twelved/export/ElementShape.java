package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Straight;
import org.gtsurvey.twelved.geometry.Transition;
import org.gtsurvey.twelved.geometry.TransitionType;
import org.locationtech.jts.geom.Coordinate;

/** What a row of {@code elements} says of its curve: the shape and size that it had when it was read, wherever it is now. */
sealed interface ElementShape {
    /** Along the curve. */
    double length();

    /** The distance between the curve's ends. */
    double chord();

    /** The curve between two points, with its radius and length multiplied by a scale. */
    PlanElement between(Coordinate start, Coordinate end, double scale);

    /** The keyword and the fields of that curve in {@code geometry_data}. */
    Map.Entry<String, Map<String, Object>> segment(PlanElement curve, double scale);

    /** A straight. */
    record OfStraight(double length) implements ElementShape {
        @Override
        public double chord() {
            return length;
        }

        @Override
        public PlanElement between(Coordinate start, Coordinate end, double scale) {
            return new Straight(start, end);
        }

        @Override
        public Map.Entry<String, Map<String, Object>> segment(PlanElement curve, double scale) {
            return Map.entry("straight", Map.of());
        }
    }

    /** A circular arc. */
    record OfArc(double length, double radius) implements ElementShape {
        private boolean isMajor() {
            return length > Math.PI * Math.abs(radius);
        }

        @Override
        public double chord() {
            return Math.abs(2 * radius * Math.sin(length / radius / 2));
        }

        @Override
        public PlanElement between(Coordinate start, Coordinate end, double scale) {
            return CircularArc.between(start, end, radius * scale, isMajor());
        }

        @Override
        public Map.Entry<String, Map<String, Object>> segment(PlanElement curve, double scale) {
            return Map.entry("arc", Map.of("radius", radius * scale, "major", isMajor() ? 1 : 0));
        }
    }

    /** The last part of a whole transition, which is all of it unless its flatter end is curved too. */
    record OfTransition(double length, Transition.Whole whole, boolean leading) implements ElementShape {
        /** A curve is no longer in a straight line than it is along itself, so it falls short of such an end by the difference. */
        @Override
        public double chord() {
            return length
                    - between(new Coordinate(0, 0), new Coordinate(length, 0), 1)
                            .miss();
        }

        @Override
        public Transition between(Coordinate start, Coordinate end, double scale) {
            double to = whole.length() * scale;
            Transition.Whole scaled =
                    new Transition.Whole(whole.type(), whole.formula(), to, whole.radius() * scale, 0);
            return new Transition(start, end, scaled, leading, to - length * scale, to, Double.NaN, 0);
        }

        @Override
        public Map.Entry<String, Map<String, Object>> segment(PlanElement curve, double scale) {
            double from = whole.length() - length;
            double turned = leading ? 0 : 180;
            return Map.entry(
                    "spiral",
                    Map.ofEntries(
                            Map.entry("type", whole.type().label()),
                            Map.entry("leading", leading ? 1 : 0),
                            Map.entry("l1", from * scale),
                            Map.entry("r1", from == 0 ? 0 : whole.radius() * scale * whole.length() / from),
                            Map.entry(
                                    "a1",
                                    Math.toDegrees(curve.at(leading ? 0 : curve.length())
                                                    .heading())
                                            + turned),
                            Map.entry("l2", whole.length() * scale),
                            Map.entry("r2", whole.radius() * scale),
                            Map.entry(
                                    "a2",
                                    Math.toDegrees(curve.at(leading ? curve.length() : 0)
                                                    .heading())
                                            + turned)));
        }
    }

    /** Reads one of an alignment's rows, which the points now draw. Empty if its columns describe no curve. */
    static Optional<ElementShape> of(List<ExportRow> rows, int index, Coordinate[] points) {
        ExportRow row = rows.get(index);
        double length = row.number("end_ch") - row.number("start_ch");
        if (!(length > 0) || points[0].equals2D(points[points.length - 1])) {
            return Optional.empty();
        }
        Optional<ElementShape> shape = switch (row.text("kind")) {
            case "straight" -> Optional.of(new OfStraight(length));
            case "arc" -> Optional.of(new OfArc(length, row.number("radius")));
            case "transition" ->
                transitions(rows, index, length).stream().min(Comparator.comparingDouble(each -> gap(each, points)));
            default -> Optional.empty();
        };
        return shape.filter(each -> each.chord() > 0);
    }

    /**
     * A row does not say which end of a transition is the flatter, nor how flat. That end is straight, or as curved as its
     * neighbour. The likelier come first, for a transition so short that its points cannot tell.
     */
    private static List<ElementShape> transitions(List<ExportRow> rows, int index, double length) {
        double radius = rows.get(index).number("radius");
        boolean followsItsArc = radius(rows, index - 1) == radius;
        List<ElementShape> candidates = new ArrayList<>();
        for (boolean leading : List.of(!followsItsArc, followsItsArc)) {
            DoubleStream.of(Double.POSITIVE_INFINITY, radius(rows, index + (leading ? -1 : 1)))
                    .map(flatter -> length / (1 - Math.abs(radius / flatter)))
                    .forEach(to -> TransitionType.named(rows.get(index).text("transition"))
                            .map(type -> new Transition.Whole(type, to, leading ? radius : -radius))
                            .map(whole -> whole.published().orElse(whole))
                            .filter(Transition.Whole::isDrawable)
                            .ifPresent(whole -> candidates.add(new OfTransition(length, whole, leading))));
        }
        return candidates;
    }

    private static double radius(List<ExportRow> rows, int index) {
        return index < 0 || index >= rows.size() ? Double.NaN : rows.get(index).number("radius");
    }

    /** How far the inner points are from a shape that is drawn between the first and the last. */
    private static double gap(ElementShape shape, Coordinate[] points) {
        Coordinate end = points[points.length - 1];
        PlanElement curve = shape.between(points[0], end, points[0].distance(end) / shape.chord());
        return Arrays.stream(points, 1, points.length - 1)
                .mapToDouble(point ->
                        curve.at(curve.nearest(point.getX(), point.getY())).distance(point.getX(), point.getY()))
                .max()
                .orElse(0);
    }
}
