package org.gtsurvey.survex.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Everything in one file. Legs and stations, of which there can be millions, are held as ints and one run of text,
 * and become records only while they are looked at.
 */
public final class Cave {

    /** The number of ints that store a leg: both ends, the index of a {@link Context}, and the flags. */
    private static final int LEG = 8;

    /** The number of ints that store a station: the position, the flags, and the offset at which the name ends. */
    private static final int STATION = 5;

    /** What a run of legs shares. */
    private record Context(
            String survey, @Nullable Style style, @Nullable Dates dates) {}

    private final Header header;
    private final IntList legs = new IntList();
    private final IntList stations = new IntList();
    private final List<Context> contexts = new ArrayList<>();
    private final StringBuilder names = new StringBuilder();
    private final List<Traverse> traverses = new ArrayList<>();
    private final List<Section> sections = new ArrayList<>();

    private Cave(Header header) {
        this.header = header;
    }

    public Header header() {
        return header;
    }

    public int legCount() {
        return legs.size() / LEG;
    }

    public Leg leg(int index) {
        int at = index * LEG;
        Context context = contexts.get(legs.get(at + 6));
        return new Leg(
                legs.position(at),
                legs.position(at + 3),
                context.survey(),
                legs.get(at + 7),
                context.style(),
                context.dates());
    }

    public int stationCount() {
        return stations.size() / STATION;
    }

    public Station station(int index) {
        return new Station(name(index), position(index), stations.get(index * STATION + 3));
    }

    public String name(int station) {
        return names.substring(nameStart(station), nameStart(station + 1));
    }

    public boolean isNamed(int station) {
        return nameStart(station) < nameStart(station + 1);
    }

    private int nameStart(int station) {
        return station == 0 ? 0 : stations.get(station * STATION - 1);
    }

    public Position position(int station) {
        return stations.position(station * STATION);
    }

    public List<Traverse> traverses() {
        return Collections.unmodifiableList(traverses);
    }

    public List<Section> sections() {
        return Collections.unmodifiableList(sections);
    }

    /** A copy of this cave, shifted by the step between two positions. */
    public Cave moved(Position from, Position to) throws IOException {
        Builder copy = new Builder(header);
        try {
            for (int i = 0; i < legCount(); i++) {
                Leg leg = leg(i);
                copy.add(new Leg(
                        leg.from().moved(from, to),
                        leg.to().moved(from, to),
                        leg.survey(),
                        leg.flags(),
                        leg.style(),
                        leg.dates()));
            }
            for (int i = 0; i < stationCount(); i++) {
                copy.add(new Station(
                        name(i), position(i).moved(from, to), station(i).flags()));
            }
        } catch (ArithmeticException e) {
            throw new IOException("the cave would lie out of range: a .3d file holds up to 21,474 km", e);
        }
        copy.cave.traverses.addAll(traverses);
        copy.cave.sections.addAll(sections);
        return copy.build();
    }

    /** Gathers a file's items in order. A builder can build only one cave. */
    public static final class Builder {
        private final Cave cave;
        private int firstOfRun;

        public Builder(Header header) {
            cave = new Cave(header);
        }

        /** Marks a break, so that no traverse joins the earlier legs to the later ones. */
        public void breakRun() {
            firstOfRun = cave.legCount();
        }

        public void add(Leg leg) {
            Context last = cave.contexts.isEmpty() ? null : cave.contexts.get(cave.contexts.size() - 1);
            if (last == null
                    || !last.survey().equals(leg.survey())
                    || last.style() != leg.style()
                    || !Objects.equals(last.dates(), leg.dates())) {
                cave.contexts.add(new Context(leg.survey(), leg.style(), leg.dates()));
            }
            cave.legs.add(leg.from());
            cave.legs.add(leg.to());
            cave.legs.add(cave.contexts.size() - 1);
            cave.legs.add(leg.flags());
        }

        /** Makes a traverse of the legs just added, taking no more legs than the misclosure counts and none from before a break. */
        public void add(Misclosure misclosure) {
            int end = cave.legCount();
            int first = Math.max(firstOfRun, end - Math.max(0, misclosure.legs()));
            cave.traverses.add(new Traverse(cave.traverses.size() + 1, first, end, misclosure));
            breakRun();
        }

        public void add(Station station) {
            cave.stations.add(station.position());
            cave.stations.add(station.flags());
            cave.stations.add(cave.names.append(station.name()).length());
        }

        public void add(Section section) {
            cave.sections.add(section);
        }

        public Cave build() {
            return cave;
        }
    }
}
