package org.gtsurvey.survex.layers;

import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import org.gtsurvey.survex.format.Dates;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.format.Style;
import org.jspecify.annotations.Nullable;

/** Adds up the legs and stations of a survey by cavern's rules. Lengths and heights are in metres, and NaN if unknown. */
final class SurveyFigures {

    /** What can mark a survey on a map, from the last resort to the first choice. */
    private enum Landmark {
        LEG_END,
        STATION,
        UNDERGROUND_STATION,
        ENTRANCE
    }

    private record Mark(Landmark kind, Position position) {}

    private static final Comparator<Mark> PREFERENCE = Comparator.comparing(Mark::kind)
            .thenComparingInt(mark -> mark.position().z());

    private final IntSummaryStatistics stationHeights = new IntSummaryStatistics();
    private final IntSummaryStatistics legHeights = new IntSummaryStatistics();
    private final Set<Position> entrances = new HashSet<>();
    private double length;
    private @Nullable Dates dates;
    private @Nullable Mark mark;

    void add(Leg leg) {
        if (!leg.is(Leg.SURFACE | Leg.DUPLICATE | Leg.SPLAY) && leg.style() != Style.NOSURVEY) {
            length += leg.length();
        }
        if (!leg.is(Leg.SURFACE | Leg.SPLAY)) {
            legHeights.accept(leg.from().z());
            legHeights.accept(leg.to().z());
        }
        Dates added = leg.dates();
        if (added != null) {
            dates = dates == null
                    ? added
                    : new Dates(
                            added.from().isBefore(dates.from()) ? added.from() : dates.from(),
                            added.to().isAfter(dates.to()) ? added.to() : dates.to());
        }
        consider(new Mark(Landmark.LEG_END, leg.from().z() < leg.to().z() ? leg.to() : leg.from()));
    }

    void add(Station station) {
        consider(new Mark(Landmark.STATION, station.position()));
        if (station.is(Station.UNDERGROUND) && !station.is(Station.ANONYMOUS)) {
            stationHeights.accept(station.position().z());
            consider(new Mark(Landmark.UNDERGROUND_STATION, station.position()));
        }
        if (station.is(Station.ENTRANCE)) {
            entrances.add(station.position());
            consider(new Mark(Landmark.ENTRANCE, station.position()));
        }
    }

    private void consider(Mark candidate) {
        if (mark == null || PREFERENCE.compare(candidate, mark) > 0) {
            mark = candidate;
        }
    }

    /** The place that stands for the survey, which must have a leg or a station. */
    Position place() {
        return Objects.requireNonNull(mark).position();
    }

    double length() {
        return Math.round(length * 100) / 100.0;
    }

    double highest() {
        return metres(heights().getMax());
    }

    double lowest() {
        return metres(heights().getMin());
    }

    double depth() {
        return metres((double) heights().getMax() - heights().getMin());
    }

    /** The heights of the named underground stations, as cavern takes them. A survey with none gives those of its legs. */
    private IntSummaryStatistics heights() {
        return stationHeights.getCount() > 0 ? stationHeights : legHeights;
    }

    private double metres(double centimetres) {
        return heights().getCount() > 0 ? centimetres / 100 : Double.NaN;
    }

    /** The number of entrances. One that has several equated names counts once. */
    int entrances() {
        return entrances.size();
    }

    /** The first and the last day on which a leg was surveyed. */
    @Nullable
    Dates dates() {
        return dates;
    }
}
