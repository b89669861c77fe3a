package org.gtsurvey.crs.shift;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.operation.transform.IdentityTransform;
import org.gtsurvey.crs.epsg.EpsgOperation;

/**
 * A shift by seven parameters, as {@code TOWGS84} gives them.
 *
 * @param terms three translations in metres, three rotations of the position vector in seconds of arc, and the scale
 *     in parts per million
 */
public record Helmert(List<Double> terms) implements Serializable {
    public static final Helmert NONE = of();

    private static final double SECOND = Math.toRadians(1.0 / 3600);

    /** The shift with these first terms, and zero for the rest. */
    public static Helmert of(double... terms) {
        return new Helmert(Arrays.stream(Arrays.copyOf(terms, 7))
                .map(term -> term + 0.0)
                .boxed()
                .toList());
    }

    /** The shift of one of EPSG's steps; empty if its method does not come to seven parameters. */
    static Optional<Helmert> of(EpsgOperation.Step step) {
        // Molodensky-Badekas turns and scales about a point, which comes to another translation.
        return aboutPivot(step).map(shift -> {
            double[] translation = shift.motion(pivot(step)).apply(0, 0, 0);
            return of(IntStream.range(0, 7)
                    .mapToDouble(i -> i < 3 ? translation[i] : shift.terms.get(i))
                    .toArray());
        });
    }

    /** One of EPSG's steps as a transform of degrees; empty if its method does not come to seven parameters. */
    static Optional<MathTransform> transform(EpsgOperation.Step step) {
        return aboutPivot(step)
                .map(shift ->
                        shift.between(step.source().ellipsoid(), step.target().ellipsoid(), pivot(step)));
    }

    /** The point that a step turns about, which for most methods is the centre of the Earth. */
    private static double[] pivot(EpsgOperation.Step step) {
        return IntStream.of(8617, 8618, 8667)
                .mapToDouble(code -> step.values().getOrDefault(code, 0.0))
                .toArray();
    }

    private static Optional<Helmert> aboutPivot(EpsgOperation.Step step) {
        IntToDoubleFunction value = code -> step.values().getOrDefault(code, 0.0);
        // EPSG's coordinate frame turns the other way from the position vector.
        double turn = switch (step.method()) {
            case 9603, 1031, 1035, 9606, 1033, 1037, 1053, 1054, 1055, 1065, 1061, 1062, 1063 -> 1 / SECOND;
            case 9607, 1032, 1038, 1056, 1057, 1058, 1066, 9636, 1034, 1039 -> -1 / SECOND;
            default -> Double.NaN;
        };
        if (Double.isNaN(turn)) {
            return Optional.empty();
        }
        double[] terms = new double[7];
        Arrays.setAll(terms, i -> value.applyAsDouble(8605 + i) * (i < 3 ? 1 : i < 6 ? turn : 1e6));
        return Optional.of(of(terms));
    }

    private GeocentricShift.Motion motion(double[] pivot) {
        return new GeocentricShift.Motion(
                pivot,
                IntStream.range(3, 6).mapToDouble(i -> terms.get(i) * SECOND).toArray(),
                1 + terms.get(6) / 1e6,
                IntStream.range(0, 3).mapToDouble(i -> pivot[i] + terms.get(i)).toArray());
    }

    /** Whether two shifts move a point on the Earth alike, to about the rounding that texts give them. */
    public boolean resembles(Helmert other) {
        return IntStream.range(0, 7)
                .allMatch(i -> Math.abs(terms.get(i) - other.terms.get(i)) < (i < 3 ? 0.01 : 0.001));
    }

    /** This shift as a transform of degrees, between two ellipsoids that are measured in metres. */
    MathTransform between(Ellipsoid source, Ellipsoid target) {
        return between(source, target, new double[3]);
    }

    private MathTransform between(Ellipsoid source, Ellipsoid target, double[] pivot) {
        if (equals(NONE)
                && Math.abs(source.getSemiMajorAxis() - target.getSemiMajorAxis())
                                + Math.abs(source.getSemiMinorAxis() - target.getSemiMinorAxis())
                        < 0.001) {
            return IdentityTransform.create(2);
        }
        return new GeocentricShift(source, motion(pivot), target);
    }
}
