package org.gtsurvey.survex.layers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gtsurvey.survex.format.Cave;
import org.gtsurvey.survex.format.Leg;
import org.gtsurvey.survex.format.Position;
import org.gtsurvey.survex.format.Section;
import org.jspecify.annotations.Nullable;

/**
 * Finds the stations that cross-sections name. An extended elevation repeats a name where it cuts a loop, and so may a file that
 * was joined from several.
 *
 * <p>A passage takes the stations that legs join, and failing that those nearest to each other. Of equal choices it takes the
 * stations that no passage has yet, and then the first in the file.
 */
final class Namesakes {
    /** The work for each cross-section grows with the square of this. */
    private static final int MAX_PLACES = 64;

    /** The cost of a station that a passage already has, in centimetres. It is so small that it only breaks ties. */
    private static final double TAKEN = 1e-6;

    /** One choice of stations for the start of a passage, by its last station. Its cost is the length that follows no leg. */
    private record Route(
            Position end, double cost, @Nullable Route before) {}

    private final Map<String, List<Position>> places = new HashMap<>();
    private final Map<Position, Set<Position>> neighbours = new HashMap<>();
    private final Set<Position> taken = new HashSet<>();

    Namesakes(Cave cave) {
        cave.sections().forEach(section -> places.putIfAbsent(section.station(), new ArrayList<>(1)));
        places.remove("");
        for (int i = 0; i < cave.stationCount() && !places.isEmpty(); i++) {
            List<Position> found = places.get(cave.name(i));
            if (found != null && found.size() < MAX_PLACES && !found.contains(cave.position(i))) {
                found.add(cave.position(i));
            }
        }
        places.values().stream()
                .filter(found -> found.size() > 1)
                .flatMap(List::stream)
                .forEach(place -> neighbours.put(place, new HashSet<>()));
        for (int i = 0; i < cave.legCount() && !neighbours.isEmpty(); i++) {
            Leg leg = cave.leg(i);
            neighbours.getOrDefault(leg.from(), new HashSet<>()).add(leg.to());
            neighbours.getOrDefault(leg.to(), new HashSet<>()).add(leg.from());
        }
    }

    /** The places of the stations that have a cross-section's name. */
    List<Position> of(Section section) {
        return places.getOrDefault(section.station(), List.of());
    }

    /** One place for each cross-section of a passage. Each must have at least one to choose from. */
    List<Position> along(List<Section> passage) {
        List<Route> routes = List.of();
        for (Section section : passage) {
            List<Route> longer = new ArrayList<>();
            for (Position place : of(section)) {
                longer.add(best(routes, place));
            }
            routes = longer;
        }
        Deque<Position> chosen = new ArrayDeque<>();
        Route route =
                routes.stream().min(Comparator.comparingDouble(Route::cost)).orElse(null);
        for (; route != null; route = route.before()) {
            chosen.addFirst(route.end());
        }
        chosen.stream().filter(neighbours::containsKey).forEach(taken::add);
        return List.copyOf(chosen);
    }

    private Route best(List<Route> routes, Position place) {
        double own = taken.contains(place) ? TAKEN : 0;
        Route best = new Route(place, routes.isEmpty() ? own : Double.POSITIVE_INFINITY, null);
        for (Route route : routes) {
            double cost = route.cost() + own + gap(route.end(), place);
            if (cost < best.cost()) {
                best = new Route(place, cost, route);
            }
        }
        return best;
    }

    private double gap(Position from, Position to) {
        boolean joined = neighbours.getOrDefault(from, Set.of()).contains(to)
                || neighbours.getOrDefault(to, Set.of()).contains(from);
        return joined ? 0 : 100 * new Leg(from, to, "", 0, null, null).length();
    }
}
