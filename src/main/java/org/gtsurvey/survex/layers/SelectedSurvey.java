package org.gtsurvey.survex.layers;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gtsurvey.support.lazy.LazyLists;
import org.gtsurvey.support.report.Warnings;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Station;
import org.gtsurvey.survex.format.Traverse;
import org.jspecify.annotations.Nullable;

/** The part of a cave that was asked for, with each leg tied to its stations and its traverse. */
final class SelectedSurvey {

    /**
     * A leg with what the rest of the file says of it.
     *
     * @param leg the item itself
     * @param from the name of the station at the leg's start, if there is one
     * @param to the name of the station at the leg's end, if there is one
     * @param traverse null outside loops
     */
    record NamedLeg(
            Leg leg,
            @Nullable String from,
            @Nullable String to,
            @Nullable Traverse traverse) {}

    private final Cave cave;
    private final String prefix;
    private final int[] ends;
    private final int[] traverseOfLeg;
    private final BitSet repeats;
    private final Map<Integer, Integer> repeatedFlags;
    private final IntPredicate keepsLeg;
    private final List<NamedLeg> shots;
    private final List<Station> stations;

    private SelectedSurvey(Cave cave, String prefix) {
        this.cave = cave;
        this.prefix = prefix;
        StationIndex index = new StationIndex(cave);
        repeats = index.repeats();
        repeatedFlags = index.repeatedFlags();
        ends = nameEnds(cave, index);
        traverseOfLeg = new int[cave.traverses().isEmpty() ? 0 : cave.legCount()];
        cave.traverses().forEach(each -> Arrays.fill(traverseOfLeg, each.firstLeg(), each.endLeg(), each.number()));
        if (prefix.isEmpty()) {
            keepsLeg = leg -> true;
            shots = LazyLists.of(cave.legCount(), this::shot);
        } else {
            SurveyTree tree = new SurveyTree(cave);
            keepsLeg = leg -> keepsSurvey(tree.surveyOf(cave.leg(leg)));
            int[] legs = IntStream.range(0, cave.legCount()).filter(keepsLeg).toArray();
            shots = LazyLists.of(legs.length, row -> shot(legs[row]));
        }
        int[] kept = IntStream.range(0, cave.stationCount())
                .filter(station -> !repeats.get(station) && (prefix.isEmpty() || keeps(cave.name(station))))
                .toArray();
        stations = LazyLists.of(kept.length, row -> station(kept[row]));
    }

    static SelectedSurvey of(Cave cave, @Nullable String name, Warnings warnings) {
        String separator = String.valueOf(cave.header().separator());
        String prefix = name == null ? "" : name.strip();
        SelectedSurvey survey =
                new SelectedSurvey(cave, prefix.isEmpty() || prefix.endsWith(separator) ? prefix : prefix + separator);
        if (name != null && survey.shots.isEmpty() && survey.stations.isEmpty()) {
            warnings.add("there is no survey " + name);
        }
        return survey;
    }

    private static int[] nameEnds(Cave cave, StationIndex index) {
        int[] ends = new int[2 * cave.legCount()];
        Leg previous = null;
        for (int i = 0; i < cave.legCount(); i++) {
            Leg leg = cave.leg(i);
            boolean continues = previous != null
                    && previous.to().equals(leg.from())
                    && previous.survey().equals(leg.survey());
            ends[2 * i] = continues ? ends[2 * i - 1] : index.at(leg.from(), leg.survey());
            ends[2 * i + 1] = index.at(leg.to(), leg.survey());
            previous = leg;
        }
        return ends;
    }

    private NamedLeg shot(int leg) {
        int traverse = traverseOfLeg.length == 0 ? 0 : traverseOfLeg[leg];
        return new NamedLeg(
                cave.leg(leg),
                name(ends[2 * leg]),
                name(ends[2 * leg + 1]),
                traverse == 0 ? null : cave.traverses().get(traverse - 1));
    }

    private @Nullable String name(int station) {
        return station < 0 ? null : cave.name(station);
    }

    private Station station(int index) {
        Station station = cave.station(index);
        Integer more = repeatedFlags.isEmpty() ? null : repeatedFlags.get(index);
        return more == null ? station : new Station(station.name(), station.position(), station.flags() | more);
    }

    boolean keeps(String station) {
        return station.startsWith(prefix);
    }

    boolean keepsSurvey(String survey) {
        return keeps(survey + cave.header().separator());
    }

    Cave cave() {
        return cave;
    }

    List<NamedLeg> shots() {
        return shots;
    }

    List<Station> stations() {
        return stations;
    }

    /** The traverses that have a leg in the selected survey. Each traverse keeps all its legs. */
    List<Traverse> traverses() {
        return LazyLists.where(
                cave.traverses(),
                each -> prefix.isEmpty()
                        || IntStream.range(each.firstLeg(), each.endLeg()).anyMatch(keepsLeg));
    }

    static @Nullable String orNull(String name) {
        return name.isEmpty() ? null : name;
    }
}
