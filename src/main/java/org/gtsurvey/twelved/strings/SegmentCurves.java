package org.gtsurvey.twelved.strings;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.DoubleStream;
import org.gtsurvey.support.names.UniqueNames;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.geometry.CircularArc;
import org.gtsurvey.twelved.geometry.PlanElement;
import org.gtsurvey.twelved.geometry.Straight;
import org.gtsurvey.twelved.geometry.Transition;
import org.gtsurvey.twelved.geometry.TransitionType;
import org.locationtech.jts.geom.Coordinate;

/** Turns recorded segments into exact curves, and says where the two disagree. */
public final class SegmentCurves {

    /** Files rounded to millimetres miss by this much. */
    static final double CLOSE_ENOUGH = 0.002;

    private SegmentCurves() {}

    /** The curve of one segment. The warnings take a message, and a detail to go after the place. */
    public static PlanElement of(Polyline line, int index, Values fields, BiConsumer<String, String> warnings) {
        Coordinate start = new Coordinate(line.x(index), line.y(index));
        Coordinate end = new Coordinate(line.x(index + 1), line.y(index + 1));
        Segment segment = line.segment(index);
        if (segment instanceof Segment.Arc arc && !start.equals2D(end)) {
            if (start.distance(end) > 2 * Math.abs(arc.radius()) + CLOSE_ENOUGH) {
                warnings.accept("an arc whose radius cannot span its ends was drawn as a semicircle", "");
            }
            return CircularArc.between(start, end, arc.radius(), arc.major());
        }
        if (segment instanceof Segment.Transition given && !start.equals2D(end)) {
            String name = given.type().isEmpty() ? fields.text("spiral_type", "clothoid") : given.type();
            Transition.Whole whole = new Transition.Whole(type(name, warnings), given.length(), given.radius());
            if (whole.isDrawable()
                    && given.from() >= 0
                    && given.from() < given.to()
                    && given.to() <= given.length() + CLOSE_ENOUGH) {
                Transition transition = closest(start, end, whole, given);
                report(transition, warnings);
                return transition;
            }
            warnings.accept("a transition without enough data to define it was drawn straight", "");
        } else if (segment instanceof Segment.Parabola) {
            warnings.accept("a parabola in plan was drawn straight", "");
        }
        return new Straight(start, end);
    }

    /** A published formula is taken if it meets the recorded ends. */
    private static Transition closest(
            Coordinate start, Coordinate end, Transition.Whole whole, Segment.Transition given) {
        return whole.published()
                .map(published -> onBestSide(start, end, published, given))
                .filter(drawn -> drawn.miss() <= CLOSE_ENOUGH)
                .orElseGet(() -> onBestSide(start, end, whole, given));
    }

    private static Transition onBestSide(
            Coordinate start, Coordinate end, Transition.Whole whole, Segment.Transition given) {
        return DoubleStream.of(given.offset(), 0 - given.offset(), 0)
                .distinct()
                .mapToObj(whole::parallel)
                .filter(Transition.Whole::isDrawable)
                .map(side -> new Transition(
                        start,
                        end,
                        side,
                        given.leading(),
                        given.from(),
                        given.to(),
                        Math.toRadians(given.angle()),
                        given.angleAt()))
                .min(Comparator.comparingDouble(Transition::miss))
                .orElseThrow();
    }

    static TransitionType type(String name, BiConsumer<String, String> warnings) {
        Optional<TransitionType> type = TransitionType.named(name);
        if (type.isEmpty()) {
            warnings.accept(
                    "a transition of the unknown type \"" + UniqueNames.cut(name, 60)
                            + "\" was approximated by a clothoid",
                    "");
        }
        return type.orElse(TransitionType.NATURAL_CLOTHOID);
    }

    static void report(Transition transition, BiConsumer<String, String> warnings) {
        if (!transition.isExact() || transition.miss() > CLOSE_ENOUGH) {
            warnings.accept(
                    transition.isExact()
                            ? "a transition's formula misses its recorded end, so it was approximated to fit"
                            : "a " + transition.type().label()
                                    + " transition has no known formula that fits it, and was approximated by a clothoid",
                    transition.miss() < 5e-5
                            ? ""
                            : String.format(Locale.ROOT, " (missing by %.4f)", transition.miss()));
        }
    }

    /** Warnings placed at a string. */
    static BiConsumer<String, String> at(StringElement string, Warnings warnings) {
        return (message, detail) -> warnings.accept(message, string.place() + detail);
    }
}
