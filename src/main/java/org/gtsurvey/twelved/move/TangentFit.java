package org.gtsurvey.twelved.move;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.gtsurvey.twelved.geometry.Transition;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;

/**
 * Makes the elements of a reprojected alignment tangent again.
 *
 * <p>A reprojection bends a long straight by some seconds of arc, so elements drawn between the moved joints meet at an
 * angle. The two ends stay where they are, and the other joints are shifted as little as removes those angles, in the sense
 * of least squares. Arcs keep their radii, and transitions their radii and lengths. Each condition concerns three joints at
 * most, so each step of Newton's method solves a narrow band of equations.
 */
public final class TangentFit {
    /**
     * One element.
     *
     * @param shape the element, anywhere and at any size
     * @param scale what its radius and length are to be multiplied by
     */
    public record Span(PlanElement shape, double scale) {
        /** The scale once the joints are known. A semicircle must span its ends exactly, or it would flatten by far more than it misses. */
        public double scaleBetween(Coordinate start, Coordinate end) {
            return isSemicircle(shape) ? start.distance(end) / chord(shape).length() : scale;
        }
    }

    /** How far a condition is from being met, and how that changes as three joints move, from the first on. */
    private record Condition(int first, double miss, Vector2D[] slopes) {
        double dot(Condition later) {
            double sum = 0;
            for (int i = 0; i < 3; i++) {
                int other = first + i - later.first;
                sum += other >= 0 && other < 3 ? slopes[i].dot(later.slopes[other]) : 0;
            }
            return sum;
        }
    }

    /** An element's direction at one end, and how that changes as its last joint moves away from its first. */
    private record Heading(double angle, Vector2D slope) {}

    private static final int ROUNDS = 5;
    private static final int BAND = 8;

    /** As a part of the longest element. */
    private static final double LARGEST_SHIFT = 1e-3;

    /** Keeps the equations solvable where two conditions say the same. */
    private static final double DAMPING = 1e-13;

    private static final Vector2D NONE = new Vector2D(0, 0);

    private final List<Span> spans;
    private final List<Coordinate> joints;

    private TangentFit(List<Span> spans, List<Coordinate> joints) {
        this.spans = spans;
        this.joints = new ArrayList<>(joints);
    }

    /**
     * The shifted joints.
     *
     * @param joints one more than there are spans
     * @param kinks by the index of a joint, the angle that is wanted there; the other joints are corners, and are left free
     */
    public static List<Coordinate> of(List<Span> spans, List<Coordinate> joints, Map<Integer, Double> kinks) {
        TangentFit fit = new TangentFit(spans, joints);
        for (int round = 0; round < ROUNDS; round++) {
            fit.meet(fit.conditions(kinks));
        }
        double longest = IntStream.range(1, joints.size())
                .mapToDouble(i -> joints.get(i).distance(joints.get(i - 1)))
                .max()
                .orElse(0);
        // Conditions that contradict each other would send the joints far away, which is worse than a slight angle.
        boolean near = IntStream.range(0, joints.size())
                .allMatch(i -> fit.joints.get(i).distance(joints.get(i)) < LARGEST_SHIFT * longest);
        return near ? fit.joints : joints;
    }

    /** The angle by which the direction jumps from one element to the next. */
    public static double kink(PlanElement before, PlanElement after) {
        return Angle.normalize(
                after.at(0).heading() - before.at(before.length()).heading());
    }

    /** The straight line from an element's start to its end. */
    public static Vector2D chord(PlanElement element) {
        Pose start = element.at(0);
        Pose end = element.at(element.length());
        return new Vector2D(end.x() - start.x(), end.y() - start.y());
    }

    private List<Condition> conditions(Map<Integer, Double> kinks) {
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Double kink = kinks.get(i);
            if (kink != null) {
                Heading in = heading(i - 1, 1);
                Heading out = heading(i, 0);
                double miss = Angle.normalize(out.angle() - in.angle() - kink);
                add(
                        conditions,
                        i - 1,
                        miss,
                        in.slope(),
                        in.slope().add(out.slope()).negate(),
                        out.slope());
            }
            Span span = spans.get(i);
            if (span.shape() instanceof Transition) {
                Vector2D chord = new Vector2D(joints.get(i), joints.get(i + 1));
                double miss =
                        chord.length() - span.scale() * chord(span.shape()).length();
                add(conditions, i, miss, chord.normalize().negate(), chord.normalize(), NONE);
            }
        }
        return conditions;
    }

    /** Adds a condition in units of length, without the slopes of the two ends, which do not move. */
    private void add(List<Condition> conditions, int first, double miss, Vector2D... slopes) {
        double squares = 0;
        for (int i = 0; i < 3; i++) {
            slopes[i] = first + i == 0 || first + i >= spans.size() ? NONE : slopes[i];
            squares += slopes[i].lengthSquared();
        }
        if (squares > 0) {
            for (int i = 0; i < 3; i++) {
                slopes[i] = slopes[i].divide(Math.sqrt(squares));
            }
            conditions.add(new Condition(first, miss / Math.sqrt(squares), slopes));
        }
    }

    /** Any other arc gives by sweeping further. The chord of one that is nearly a semicircle hardly changes then, so it keeps its sweep. */
    private static boolean isSemicircle(PlanElement shape) {
        return shape instanceof CircularArc && Math.abs(Math.cos(shape.length() / shape.radius() / 2)) < 0.1;
    }

    /** The end is 0 for the element's start, and 1 for its end. */
    private Heading heading(int index, int end) {
        PlanElement shape = spans.get(index).shape();
        Vector2D chord = new Vector2D(joints.get(index), joints.get(index + 1));
        Vector2D slope = chord.rotateByQuarterCircle(1).divide(chord.lengthSquared());
        if (!(shape instanceof CircularArc) || isSemicircle(shape)) {
            return new Heading(
                    chord.angle()
                            + shape.at(end * shape.length()).heading()
                            - chord(shape).angle(),
                    slope);
        }
        double diameter = 2 * Math.abs(shape.radius()) * spans.get(index).scale();
        double minor = Math.asin(chord.length() / diameter);
        double half = shape.length() > Math.PI * Math.abs(shape.radius()) ? Math.PI - minor : minor;
        double side = Math.signum(shape.radius()) * (1 - 2 * end);
        return new Heading(
                chord.angle() + side * half, slope.add(chord.normalize().multiply(side / (diameter * Math.cos(half)))));
    }

    /** Takes the least step that meets the conditions to first order, by Gaussian elimination within the band. */
    private void meet(List<Condition> conditions) {
        int count = conditions.size();
        double[][] band = new double[count][BAND];
        double[] weights = new double[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < BAND && i + j < count; j++) {
                band[i][j] = conditions.get(i).dot(conditions.get(i + j)) + (j == 0 ? DAMPING : 0);
            }
            weights[i] = -conditions.get(i).miss();
        }
        for (int i = 0; i < count; i++) {
            for (int j = 1; j < BAND && i + j < count; j++) {
                double factor = band[i][j] / band[i][0];
                for (int k = j; k < BAND; k++) {
                    band[i + j][k - j] -= factor * band[i][k];
                }
                weights[i + j] -= factor * weights[i];
            }
        }
        for (int i = count - 1; i >= 0; i--) {
            for (int j = 1; j < BAND && i + j < count; j++) {
                weights[i] -= band[i][j] * weights[i + j];
            }
            weights[i] /= band[i][0];
            Condition condition = conditions.get(i);
            for (int j = 0; j < 3 && condition.first() + j < joints.size(); j++) {
                int joint = condition.first() + j;
                joints.set(joint, condition.slopes()[j].multiply(weights[i]).translate(joints.get(joint)));
            }
        }
    }
}
