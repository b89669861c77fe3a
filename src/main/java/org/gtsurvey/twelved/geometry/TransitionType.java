package org.gtsurvey.twelved.geometry;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.gtsurvey.Internal;

/** The ways in which 12d Model eases a straight into an arc. */
@Internal
public enum TransitionType {
    /** 12d Model's series for the Euler spiral. */
    CLOTHOID,
    NATURAL_CLOTHOID,
    /** The New South Wales railway curve. */
    CUBIC_PARABOLA,
    BLOSS,
    SINUSOIDAL,
    COSINUSOIDAL,
    /** That 12d Model uses the published formulas of this and the next is known only where the recorded ends agree. */
    CUBIC_SPIRAL,
    WESTRAIL_CUBIC;

    /** A transition in its own frame: x along the straight, y towards the centre, and the angle turned. */
    interface Shape {
        Pose at(double distance);
    }

    /** The type of a name, in any case and with any separators. */
    public static Optional<TransitionType> named(String name) {
        String plain = name.strip().toUpperCase(Locale.ROOT).replaceAll("[ -]+", "_");
        return Arrays.stream(values())
                .filter(type -> type.name().equals(plain.equals("WESTRAIL") ? "WESTRAIL_CUBIC" : plain))
                .findFirst();
    }

    /** The type's name as 12d Model spells it. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', this == WESTRAIL_CUBIC ? '-' : ' ');
    }

    /** The type whose formula draws a transition of this type and size, when the file gives nothing to choose by. */
    TransitionType usualFormula(double length, double radius) {
        return isUnconfirmed() || (this == CUBIC_PARABOLA && !CubicParabola.exists(length, radius))
                ? NATURAL_CLOTHOID
                : this;
    }

    boolean isUnconfirmed() {
        return this == CUBIC_SPIRAL || this == WESTRAIL_CUBIC;
    }

    /** The radius is unsigned. */
    Shape shape(double length, double radius) {
        double ratio = length / radius;
        return switch (this) {
            case CUBIC_SPIRAL, WESTRAIL_CUBIC ->
                distance -> cubic(distance, distance * distance / (2 * radius * length));
            case CLOTHOID -> distance -> series(distance, distance * distance / (2 * radius * length));
            case CUBIC_PARABOLA -> new CubicParabola(length, radius);
            case BLOSS -> integrated(length, u -> ratio * u * u * u * (1 - u / 2));
            case SINUSOIDAL ->
                integrated(
                        length, u -> ratio * (u * u / 2 + (Math.cos(2 * Math.PI * u) - 1) / (4 * Math.PI * Math.PI)));
            case COSINUSOIDAL -> integrated(length, u -> ratio / 2 * (u - Math.sin(Math.PI * u) / Math.PI));
            default -> integrated(length, u -> ratio * u * u / 2);
        };
    }

    /** The first term of the clothoid's y. Westrail's x has two terms, and the cubic spiral's one. */
    private Pose cubic(double distance, double turn) {
        double second = this == WESTRAIL_CUBIC ? turn * turn : 0;
        return new Pose(distance * (1 - second / 10), distance * turn / 3, Math.atan2(turn, 1 - second / 2));
    }

    private static Pose series(double distance, double turn) {
        double t2 = turn * turn;
        return new Pose(
                distance * (1 - t2 * (1.0 / 10 - t2 * (1.0 / 216 - t2 / 9360))),
                distance * turn * (1.0 / 3 - t2 * (1.0 / 42 - t2 * (1.0 / 1320 - t2 / 75600))),
                turn);
    }

    /** From the angle turned at each fraction of the length. */
    private static Shape integrated(double length, DoubleUnaryOperator turn) {
        return distance -> {
            double u = distance / length;
            int pieces = 2 + (int) (4 * turn.applyAsDouble(u));
            return new Pose(
                    length * Quadrature.integrate(v -> Math.cos(turn.applyAsDouble(v)), u, pieces),
                    length * Quadrature.integrate(v -> Math.sin(turn.applyAsDouble(v)), u, pieces),
                    turn.applyAsDouble(u));
        };
    }
}
