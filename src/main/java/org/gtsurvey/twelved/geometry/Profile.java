package org.gtsurvey.twelved.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gtsurvey.Internal;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** Height by chainage: grades, parabolas and arcs, end to end. */
@Internal
public final class Profile {

    public static final Profile NONE = new Builder().build();

    /** Chainages this near are the same. */
    static final double REACH = 1e-6;

    /** A profile that was meant to reach an end of its alignment may stop this short, once rounded to centimetres. */
    private static final double ROUNDING = 0.01;

    /** The bend is the most that the grade changes in a unit of chainage. */
    private record Piece(double from, double to, DoubleUnaryOperator height, double bend) {}

    private final List<Piece> pieces;
    private final List<ProfileElement> elements;
    private final double[] starts;

    private Profile(List<Piece> pieces, List<ProfileElement> elements) {
        this.elements = elements;
        this.pieces = pieces;
        this.starts = pieces.stream().mapToDouble(Piece::from).toArray();
    }

    public List<ProfileElement> elements() {
        return elements;
    }

    private @Nullable Piece at(double chainage) {
        Piece piece = within(chainage, REACH);
        return piece == null ? within(chainage, ROUNDING) : piece;
    }

    private @Nullable Piece within(double chainage, double reach) {
        int found = Arrays.binarySearch(starts, chainage);
        int index = found >= 0 ? found : -found - 2;
        for (int i = Math.max(0, index); i <= index + 1 && i < starts.length; i++) {
            if (chainage >= starts[i] - reach && chainage <= pieces.get(i).to() + reach) {
                return pieces.get(i);
            }
        }
        return null;
    }

    /** The height at a chainage. The result is NaN beyond the profile, and where the profile's heights are unknown. */
    public double height(double chainage) {
        Piece piece = at(chainage);
        return piece == null
                ? Double.NaN
                : piece.height().applyAsDouble(Math.max(piece.from(), Math.min(piece.to(), chainage)));
    }

    /** The longest step whose chord stays within a tolerance of the piece at a chainage. */
    double longestStep(double chainage, double tolerance) {
        Piece piece = at(chainage);
        return piece == null ? Double.POSITIVE_INFINITY : Math.sqrt(8 * tolerance / piece.bend());
    }

    /** The chainages at which the profile's elements start and end, in order. */
    double[] joints() {
        return pieces.stream()
                .flatMapToDouble(piece -> DoubleStream.of(piece.from(), piece.to()))
                .distinct()
                .toArray();
    }

    /** Joins pieces between points of chainage (x) and height (y). One with an unknown height leaves a gap. */
    public static final class Builder {
        private final List<Piece> pieces = new ArrayList<>();
        private final List<ProfileElement> elements = new ArrayList<>();

        public void grade(Coordinate from, Coordinate to) {
            double grade = slope(from, to);
            add(from, to, chainage -> from.getY() + grade * (chainage - from.getX()), 0);
            describe(new ProfileElement(ProfileElement.Kind.GRADE, from, to, grade, grade, Double.NaN));
        }

        /** Two parabolas that meet under the apex; they are one when the apex is midway. */
        public void parabola(Coordinate from, Coordinate apex, Coordinate to) throws UnsolvableException {
            double before = apex.getX() - from.getX();
            double after = to.getX() - apex.getX();
            if (!(before >= 0 && after >= 0)) {
                throw new UnsolvableException("a parabola's intersection point lies outside it");
            }
            if (before == 0 || after == 0) {
                grade(from, apex);
                grade(apex, to);
                return;
            }
            double rise = (slope(apex, to) - slope(from, apex)) * before * after / (2 * (before + after));
            Coordinate middle = new Coordinate(apex.getX(), apex.getY() + rise);
            add(
                    from,
                    middle,
                    leaving(from, slope(from, apex), rise / (before * before)),
                    Math.abs(2 * rise / (before * before)));
            add(middle, to, leaving(to, slope(apex, to), rise / (after * after)), Math.abs(2 * rise / (after * after)));
            describe(new ProfileElement(
                    ProfileElement.Kind.PARABOLA, from, to, slope(from, apex), slope(apex, to), Double.NaN));
        }

        private static DoubleUnaryOperator leaving(Coordinate end, double grade, double bend) {
            return chainage -> end.getY() + (chainage - end.getX()) * (grade + bend * (chainage - end.getX()));
        }

        /** A positive radius is a crest. */
        public void arc(Coordinate from, Coordinate to, double radius) throws UnsolvableException {
            double half = Math.asin(from.distance(to) / 2 / radius);
            double first = Angle.angle(from, to) + half;
            double steepest = Math.max(Math.abs(first), Math.abs(first - 2 * half));
            if (!(steepest < 1.55) && !Double.isNaN(from.getY() + to.getY())) {
                throw new UnsolvableException("a vertical arc's radius is too small for its ends");
            }
            DoubleUnaryOperator height = chainage -> {
                double run = chainage - from.getX();
                double here = Math.asin(Math.sin(first) - run / radius);
                return from.getY() + run * Math.tan((first + here) / 2);
            };
            add(from, to, height, 1 / (Math.abs(radius) * Math.pow(Math.cos(steepest), 3)));
            describe(new ProfileElement(
                    ProfileElement.Kind.ARC, from, to, Math.tan(first), Math.tan(first - 2 * half), radius));
        }

        private void describe(ProfileElement element) {
            if (element.to().getX() - element.from().getX() > REACH
                    && Double.isFinite(element.startGrade() + element.endGrade())) {
                elements.add(element);
            }
        }

        private void add(Coordinate from, Coordinate to, DoubleUnaryOperator height, double bend) {
            if (to.getX() > from.getX() && Double.isFinite(from.getY() + to.getY())) {
                pieces.add(new Piece(from.getX(), to.getX(), height, bend));
            }
        }

        static double slope(Coordinate from, Coordinate to) {
            return (to.getY() - from.getY()) / (to.getX() - from.getX());
        }

        public Profile build() {
            return new Profile(
                    pieces.stream()
                            .sorted(Comparator.comparingDouble(Piece::from))
                            .toList(),
                    List.copyOf(elements));
        }
    }
}
