package org.gtsurvey.survex.layers;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Position;

/**
 * Finds stations by their exact position, which is all that ties a leg to its ends.
 *
 * <p>An open hash table holds the first named station at each position. The few positions with several names get a
 * {@link CoincidentStations}.
 */
final class StationIndex {

    private final Cave cave;

    /** Keeps a crafted file from filling one bucket. */
    private final long seed = ThreadLocalRandom.current().nextLong() | 1;

    /** Station numbers plus one, so that 0 is free. */
    private final int[] slots;

    private final BitSet shared = new BitSet();
    private final Map<Integer, CoincidentStations> junctions = new HashMap<>();
    private final BitSet repeats = new BitSet();
    private final Map<Integer, Integer> repeatedFlags = new HashMap<>();
    private int lastFound;

    StationIndex(Cave cave) {
        this.cave = cave;
        this.slots = new int[Integer.highestOneBit(cave.stationCount() * 3 / 2 + 1) * 2];
        for (int station = 0; station < cave.stationCount(); station++) {
            if (cave.isNamed(station)) {
                add(station);
            }
        }
    }

    private void add(int station) {
        int slot = slot(cave.position(station));
        if (slots[slot] == 0) {
            slots[slot] = station + 1;
            return;
        }
        int first = slots[slot] - 1;
        shared.set(first);
        shared.set(station);
        int namesake = junctions
                .computeIfAbsent(first, key -> new CoincidentStations(cave, key))
                .add(station);
        if (namesake != station) {
            repeats.set(station);
            repeatedFlags.merge(namesake, cave.station(station).flags(), (a, b) -> a | b);
        }
    }

    private int slot(Position position) {
        long hash = (position.x() * seed + position.y()) * seed + position.z();
        int slot = (int) (((hash ^ (hash >>> 32)) * seed) >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && !cave.position(slots[slot] - 1).equals(position)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** The station that best names the end of a leg in a survey, or -1. Not for use by several threads. */
    int at(Position position, String survey) {
        // The next leg's end is usually the next station in the file, which saves a leap into the table.
        for (int near = Math.max(0, lastFound - 1); near <= lastFound + 1 && near < cave.stationCount(); near++) {
            if (cave.position(near).equals(position) && cave.isNamed(near) && !shared.get(near)) {
                lastFound = near;
                return near;
            }
        }
        int first = slots[slot(position)] - 1;
        lastFound = first < 0 ? lastFound : first;
        return first >= 0 && shared.get(first)
                ? Objects.requireNonNull(junctions.get(first)).best(survey)
                : first;
    }

    /** The stations that only repeat an earlier one's name and position. */
    BitSet repeats() {
        return repeats;
    }

    /** For each station that is repeated, the flags of its repeats. */
    Map<Integer, Integer> repeatedFlags() {
        return repeatedFlags;
    }
}
