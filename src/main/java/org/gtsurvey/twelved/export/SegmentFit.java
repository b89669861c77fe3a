package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Pose;
import org.gtsurvey.twelved.geometry.Transition;
import org.gtsurvey.twelved.geometry.TransitionType;
import org.locationtech.jts.algorithm.Angle;

/** The arc or transition that some chords draw. The chords decide, and a recorded radius is kept only where it fits them as well as any. */
sealed interface SegmentFit {
    /** Coordinates of seven figures are good to a tenth of this. */
    double NOISE = 2e-8;

    PlanElement curve();

    /**
     * What the rows say of a curve. They say neither whether it is a transition, nor of which type.
     *
     * @param radius unsigned; for a transition, that of its sharper end
     * @param neighbours the radii of the curves on either side, at which a partial transition may start
     * @param usualType the string's type of transition
     */
    record Recorded(double radius, List<Double> neighbours, TransitionType usualType) {}

    /**
     * An arc.
     *
     * @param curve as the reader will draw it
     * @param shape as it is written
     */
    record Arc(PlanElement curve, Segment.Arc shape) implements SegmentFit {
        static Arc over(EvenChords chords, double radius, boolean major) {
            return new Arc(
                    CircularArc.between(chords.start(), chords.end(), radius, major), new Segment.Arc(radius, major));
        }
    }

    /**
     * A transition, whole or in part.
     *
     * @param curve as the reader will draw it
     * @param whole the whole transition
     * @param form which part of that is drawn
     */
    record Spiral(Transition curve, Transition.Whole whole, Form form) implements SegmentFit {
        /** The keywords of a {@code spiral} block. Exports describe a trailing transition backwards, from its flatter end. */
        Map<String, Object> keywords() {
            double turned = form.leading() ? 0 : 180;
            Map<String, Object> keywords = new LinkedHashMap<>();
            keywords.put("type", whole.type().label());
            keywords.put("leading", form.leading() ? 1 : 0);
            keywords.put("l1", form.from() * whole.length());
            keywords.put("r1", form.from() == 0 ? 0 : whole.radius() / form.from());
            keywords.put(
                    "a1",
                    Math.toDegrees(curve.at(form.leading() ? 0 : curve.length()).heading()) + turned);
            keywords.put("l2", whole.length());
            keywords.put("r2", whole.radius());
            keywords.put(
                    "a2",
                    Math.toDegrees(curve.at(form.leading() ? curve.length() : 0).heading()) + turned);
            return keywords;
        }
    }

    /**
     * A kind of transition, of any size.
     *
     * @param type whose formula draws it
     * @param leading whether it starts at its flatter end
     * @param from the share of the whole transition that is left off at that end
     */
    record Form(TransitionType type, boolean leading, double from) {
        private static final int ROUNDS = 12;

        private Transition.Whole whole(double length, double radius) {
            Transition.Whole whole = new Transition.Whole(type, length, radius);
            return whole.published().orElse(whole);
        }

        /** The transition of this form that spans the chords, with the radius given for travel from its flatter end. */
        private Optional<SegmentFit> withRadius(EvenChords chords, double radius) {
            Transition.Whole whole = whole(chords.length() / (1 - from), radius);
            for (int round = 0; round < ROUNDS && whole.isDrawable(); round++) {
                whole = whole(whole.length() * chords.start().distance(chords.end()) / span(whole), radius);
            }
            if (!whole.isDrawable()) {
                return Optional.empty();
            }
            Transition curve = new Transition(
                    chords.start(), chords.end(), whole, leading, from * whole.length(), whole.length(), Double.NaN, 0);
            return curve.isExact() ? Optional.of(new Spiral(curve, whole, this)) : Optional.empty();
        }

        /** The unsigned radius at which this form turns as much as the chords do. */
        private double radius(EvenChords chords) {
            double share = Math.floor(chords.steps() / 2.0) / chords.steps();
            double middle = from + (1 - from) * (leading ? share : 1 - share);
            double turn = Math.abs(chords.turn());
            Transition.Whole unit = whole(1, (1 - from * from) / (4 * turn));
            for (int round = 0; round < ROUNDS && unit.isDrawable(); round++) {
                Pose between = unit.at(middle);
                double drawn = Angle.normalize(direction(between, unit.at(1)) - direction(unit.at(from), between));
                unit = whole(1, unit.radius() * drawn / turn);
            }
            return unit.isDrawable() ? unit.radius() * chords.start().distance(chords.end()) / span(unit) : Double.NaN;
        }

        private double span(Transition.Whole whole) {
            Pose end = whole.at(whole.length());
            return whole.at(from * whole.length()).distance(end.x(), end.y());
        }

        private static double direction(Pose start, Pose end) {
            return Math.atan2(end.y() - start.y(), end.x() - start.x());
        }
    }

    /** The curve that two or more chords draw, if they draw one. */
    static Optional<SegmentFit> of(EvenChords chords, Recorded recorded) {
        if (chords.start().equals2D(chords.end()) || chords.turn() == 0 || !chords.risesEvenly()) {
            return Optional.empty();
        }
        Optional<SegmentFit> arc = closest(chords, arcs(chords, recorded.radius()));
        if (arc.filter(fit -> fit.hasMapScale(recorded))
                .filter(fit -> chords.steps() == 2 || chords.departure(fit.curve()) < CurveFit.TOLERANCE)
                .isPresent()) {
            return arc;
        }
        // Some transition of every form passes through any three points, so then only its radius can speak for it.
        Stream<SegmentFit> spirals =
                spirals(chords, recorded).filter(fit -> chords.steps() > 2 || fit.hasMapScale(recorded));
        return closest(chords, chords.steps() > 2 ? Stream.concat(arc.stream(), spirals) : spirals)
                .or(() -> arc);
    }

    /** The ratio of this curve's radius to the recorded one. */
    default double scale(Recorded recorded) {
        return Math.abs(curve().radius()) / recorded.radius();
    }

    default boolean hasMapScale(Recorded recorded) {
        return EvenChords.isMapScale(scale(recorded));
    }

    private static Stream<SegmentFit> arcs(EvenChords chords, double recorded) {
        // An arc turns through twice the angle between the chords to any point on it.
        double turn = chords.turn();
        boolean major = Math.abs(turn) > Math.PI / 2 + NOISE;
        return Stream.of(
                        Arc.over(chords, Math.copySign(recorded, turn), major),
                        Arc.over(chords, chords.start().distance(chords.end()) / (2 * Math.sin(turn)), major))
                .filter(arc ->
                        2 * Math.abs(arc.shape().radius()) > chords.start().distance(chords.end()) - NOISE)
                .map(SegmentFit.class::cast);
    }

    /** Those with the recorded radius come first, and among them those of the usual type. */
    private static Stream<SegmentFit> spirals(EvenChords chords, Recorded recorded) {
        List<Double> starts = new ArrayList<>(List.of(0.0));
        recorded.neighbours().stream()
                .map(flatter -> recorded.radius() / flatter)
                .filter(share -> share < 1)
                .forEach(starts::add);
        List<Form> forms = Stream.of(TransitionType.values())
                .sorted(Comparator.comparing(type -> type != recorded.usualType()))
                .flatMap(type -> starts.stream()
                        .flatMap(from -> Stream.of(new Form(type, true, from), new Form(type, false, from))))
                .toList();
        double side = Math.signum(chords.turn());
        return Stream.of(true, false)
                .flatMap(asRecorded -> forms.stream()
                        .flatMap(form -> form
                                .withRadius(
                                        chords,
                                        (form.leading() ? side : -side)
                                                * (asRecorded ? recorded.radius() : form.radius(chords)))
                                .stream()));
    }

    /** Of the candidates that the chords draw, the first that fits them about as well as any does. */
    private static Optional<SegmentFit> closest(EvenChords chords, Stream<SegmentFit> candidates) {
        List<SegmentFit> all = candidates.toList();
        double[] departures =
                all.stream().mapToDouble(fit -> chords.departure(fit.curve())).toArray();
        double least = Arrays.stream(departures).filter(Double::isFinite).min().orElse(0);
        double allowed = Math.min(chords.tolerance(), 2 * least + NOISE);
        return IntStream.range(0, all.size())
                .filter(i -> departures[i] <= allowed)
                .mapToObj(all::get)
                .findFirst();
    }
}
