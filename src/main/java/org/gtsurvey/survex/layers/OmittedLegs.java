package org.gtsurvey.survex.layers;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Misclosure;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Section;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.format.Traverse;

/** Copies a cave without some kinds of leg, and without the stations and cross-sections that only those legs reach. */
public final class OmittedLegs {

    /** A kind of leg that can be left out. */
    public enum Kind {
        SPLAY(Leg.SPLAY),
        DUPLICATE(Leg.DUPLICATE),
        SURFACE(Leg.SURFACE);

        private final int flag;

        Kind(int flag) {
            this.flag = flag;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Cave cave;
    private final int omittedFlags;
    private final Cave.Builder copy;

    private OmittedLegs(Cave cave, List<Kind> kinds) {
        this.cave = cave;
        this.omittedFlags = kinds.stream().mapToInt(kind -> kind.flag).reduce(0, (a, b) -> a | b);
        this.copy = new Cave.Builder(cave.header());
    }

    /** Gives what is left of a cave when the legs of some kinds are taken out. */
    public static Cave without(List<Kind> kinds, Cave cave, Warnings warnings) {
        if (kinds.isEmpty()) {
            return cave;
        }
        if (cave.header().number() < 2) {
            warnings.add("omit left nothing out, as a " + cave.header().version() + " file does not flag its legs");
            return cave;
        }
        OmittedLegs omitted = new OmittedLegs(cave, kinds);
        int next = 0;
        for (Traverse traverse : cave.traverses()) {
            omitted.copyLegs(next, traverse.firstLeg());
            omitted.copyTraverse(traverse);
            next = traverse.endLeg();
        }
        omitted.copyLegs(next, cave.legCount());
        omitted.copySections(omitted.copyStations());
        return omitted.copy.build();
    }

    private boolean keeps(int leg) {
        return !cave.leg(leg).is(omittedFlags);
    }

    private void copyLegs(int first, int end) {
        IntStream.range(first, end).filter(this::keeps).mapToObj(cave::leg).forEach(copy::add);
    }

    /** A traverse that loses legs becomes pieces, so that no line is drawn across the gaps. */
    private void copyTraverse(Traverse traverse) {
        int first = traverse.firstLeg();
        for (int end = first; end <= traverse.endLeg(); end++) {
            if (end == traverse.endLeg() || !keeps(end)) {
                if (end > first) {
                    copy.breakRun();
                    copyLegs(first, end);
                    copy.add(misclosureOfPiece(traverse, first, end));
                }
                first = end + 1;
            }
        }
    }

    private Misclosure misclosureOfPiece(Traverse traverse, int first, int end) {
        Misclosure whole = traverse.misclosure();
        if (first == traverse.firstLeg() && end == traverse.endLeg()) {
            return whole;
        }
        double metres = IntStream.range(first, end)
                .mapToDouble(leg -> cave.leg(leg).length())
                .sum();
        int length = whole.isPartial() ? whole.length() : (int) Math.rint(metres * 100);
        return new Misclosure(end - first, length, whole.error(), whole.horizontal(), whole.vertical());
    }

    /** Copies the stations that stay, and gives the names of the others. */
    private Set<String> copyStations() {
        List<Station> stations = LazyLists.of(cave.stationCount(), cave::station);
        Set<Position> omittedEnds = ends(leg -> !keeps(leg)).collect(Collectors.toSet());
        Set<Position> cutOff = new HashSet<>(omittedEnds);
        ends(this::keeps).forEach(cutOff::remove);
        // An entrance or a fixed point stays under all its equated names.
        stations.stream()
                .filter(station -> station.is(Station.ENTRANCE | Station.FIXED))
                .forEach(station -> cutOff.remove(station.position()));

        Set<String> lost = stations.stream()
                .filter(station -> cutOff.contains(station.position()))
                .map(Station::name)
                .collect(Collectors.toSet());
        Set<Position> cutOffIfAnonymous = new HashSet<>();
        for (Station station : stations) {
            if (!station.name().isEmpty() && !cutOff.contains(station.position())) {
                // An extended elevation draws one station in several places. Losing only some would move its
                // cross-sections.
                lost.remove(station.name());
                // A splay of no length ends in an anonymous station on top of a named one.
                if (omittedEnds.contains(station.position())) {
                    cutOffIfAnonymous.add(station.position());
                }
            }
        }
        stations.stream()
                .filter(station -> station.name().isEmpty()
                        ? !cutOff.contains(station.position()) && !cutOffIfAnonymous.contains(station.position())
                        : !lost.contains(station.name()))
                .forEach(copy::add);
        return lost;
    }

    private Stream<Position> ends(IntPredicate ofLeg) {
        return IntStream.range(0, cave.legCount())
                .filter(ofLeg)
                .mapToObj(cave::leg)
                .flatMap(leg -> Stream.of(leg.from(), leg.to()));
    }

    /** A passage ends before a station that is lost, so that no wall is drawn through rock. */
    private void copySections(Set<String> lost) {
        List<Section> sections = cave.sections();
        for (int i = 0; i < sections.size(); i++) {
            Section each = sections.get(i);
            if (!lost.contains(each.station())) {
                boolean last = each.last()
                        || (i + 1 < sections.size()
                                && lost.contains(sections.get(i + 1).station()));
                copy.add(new Section(
                        each.station(), each.left(), each.right(), each.up(), each.down(), each.dates(), last));
            }
        }
    }
}
