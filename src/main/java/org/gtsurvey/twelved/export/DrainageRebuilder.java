package org.gtsurvey.twelved.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.twelved.export.DrainageNetwork.Chain;
import org.gtsurvey.twelved.export.DrainageNetwork.Pipe;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.gtsurvey.twelved.layers.DrainageNotes;
import org.locationtech.jts.geom.Coordinate;

/** Rebuilds drainage strings from the rows of one string: several, if its pipes no longer make one chain. */
final class DrainageRebuilder {
    /**
     * One string, ready to be written.
     *
     * @param head the row that gives its name and settings
     * @param pits in order, each with its position along the course
     * @param statesFlow false if the heights of the course tell which way each pipe flows
     */
    record Drain(ExportRow head, DrainCourse course, List<Stop> pits, List<Pipe> pipes, boolean statesFlow) {}

    /** A pit at a position: the index of a segment plus the fraction of its length. */
    record Stop(ExportRow pit, double position) {}

    private final List<ExportRow> pits;
    private final List<ExportRow> pipes;
    private final List<ExportRow> connections;
    private final ElementOutput output;

    /** The rows of arcs have the string's own heights, where pipes have their levels. */
    private final Map<Coordinate, Double> arcEndHeights = new HashMap<>();

    DrainageRebuilder(List<ExportRow> pits, List<ExportRow> pipes, List<ExportRow> connections, ElementOutput output) {
        this.output = output;
        this.pits = singleParts(pits);
        this.pipes = singleParts(pipes);
        this.connections = singleParts(connections);
    }

    private List<ExportRow> singleParts(List<ExportRow> rows) {
        rows.stream()
                .filter(row -> row.parts().size() > 1)
                .forEach(row -> output.warnings.accept(
                        "each part of a pit, pipe or connection was written as one of its own", row.id()));
        return rows.stream()
                .flatMap(row ->
                        row.parts().stream().map(part -> new ExportRow(row.columns(), row.feature(), List.of(part))))
                .toList();
    }

    /**
     * Writes the strings, and takes the rows that it has used from the two lists.
     *
     * @param lines a string that its pipes do not wholly draw has a line too
     * @param segments the string's arcs, which its pipes draw too
     */
    void write(List<ExportRow> lines, List<ExportRow> segments) throws IOException {
        List<ExportRow> all =
                Stream.of(pipes, pits, connections).flatMap(List::stream).toList();
        ExportRow first = all.stream().filter(ExportRow::hasString).findFirst().orElse(all.get(0));
        DrainArcs arcs = new DrainArcs(notes(first).arcs().or(() -> arcsOf(segments)));
        for (ExportRow segment : segments) {
            Stream.of(segment.points()[0], last(segment)).forEach(end -> arcEndHeights.put(end, end.getZ()));
        }
        DrainageNetwork network = new DrainageNetwork(pits, pipes, arcs, output);
        List<Chain> chains = new ArrayList<>(network.chains);
        List<ExportRow> lonePits = new ArrayList<>(network.lonePits());
        List<Drain> drains = new ArrayList<>();
        if (lines.size() == 1 && lines.get(0).parts().size() == 1) {
            ExportRow line = lines.remove(0);
            drains.add(alongLine(line, arcs.course(line), chains, lonePits));
        }
        chains.forEach(chain -> drains.addAll(ofChain(chain)));
        for (ExportRow pit : lonePits) {
            Coordinate top = pit.points()[0];
            Coordinate vertex = vertex(top, pit, OptionalDouble.of(top.getZ()));
            drains.add(
                    new Drain(pit, DrainCourse.straight(List.of(vertex)), List.of(new Stop(pit, 0)), List.of(), false));
        }
        DrainWriter writer = new DrainWriter(sharedAttributes(drains), arcs, output);
        IdentityHashMap<Drain, List<ExportRow>> joining = connectionsOf(drains);
        for (Drain drain : drains) {
            writer.write(drain, chainage(drain, segments), joining.getOrDefault(drain, List.of()));
        }
        for (ExportRow connection : drains.isEmpty() ? connections : List.<ExportRow>of()) {
            PlainStrings.write(connection, output);
        }
        for (Pipe pipe : network.loosePipes) {
            writer.writeLoose(pipe.row(), pipe.course());
        }
        if (lines.isEmpty()) {
            if (arcs.hasLostAny() && !first.columns().table.selection().isNarrowed()) {
                output.warnings.accept(
                        "an arc of a drainage string is gone, or was written as chords, as no pipe draws it now",
                        first.id());
            }
            segments.clear();
        }
    }

    private static Optional<List<DrainageNotes.NotedArc>> arcsOf(List<ExportRow> segments) {
        return Optional.of(segments.stream()
                        .map(row -> new DrainageNotes.NotedArc(row.points()[0], last(row), row.number("radius")))
                        .toList())
                .filter(arcs -> !arcs.isEmpty());
    }

    private static Coordinate last(ExportRow row) {
        return row.points()[row.points().length - 1];
    }

    /** The attributes of the string, which all of its rows repeat. A row that was drawn in a GIS has none of them. */
    private Values sharedAttributes(List<Drain> drains) {
        List<ExportRow> rows = Stream.of(drains.stream().map(Drain::head).toList(), pits, pipes, connections)
                .flatMap(List::stream)
                .filter(ExportRow::hasString)
                .toList();
        return rows.isEmpty() ? Values.NONE : ExportRow.sharedAttributes(rows);
    }

    private IdentityHashMap<Drain, List<ExportRow>> connectionsOf(List<Drain> drains) {
        IdentityHashMap<Drain, List<ExportRow>> joining = new IdentityHashMap<>();
        for (ExportRow connection : connections) {
            drains.stream()
                    .min(Comparator.comparingDouble(drain ->
                            drain.course().nearest(connection.points()[0]).distance()))
                    .ifPresent(drain -> joining.computeIfAbsent(drain, key -> new ArrayList<>())
                            .add(connection));
        }
        return joining;
    }

    /**
     * A string starts at the lowest chainage of its pipes, whichever way it now runs. A pipe shows 0 as its chainage where the string
     * has none, but an arc's row does not.
     */
    private static double chainage(Drain drain, List<ExportRow> segments) {
        double chainage = drain.head().layer() == ArchiveRole.PIPES
                ? drain.pipes().stream()
                        .mapToDouble(pipe -> pipe.row().number("chainage"))
                        .filter(Double::isFinite)
                        .min()
                        .orElse(Double.NaN)
                : drain.head().number("chainage");
        return chainage == 0 && segments.stream().anyMatch(row -> Double.isNaN(row.number("chainage")))
                ? Double.NaN
                : chainage;
    }

    /** The string of a line, with the lone pits that lie on it, and a chain if one runs along it from its first pit. Those are taken from the lists. */
    private static Drain alongLine(ExportRow line, DrainCourse drawn, List<Chain> chains, List<ExportRow> lonePits) {
        List<ExportRow> onLine = lonePits.stream()
                .filter(pit -> isOn(drawn, pit.points()[0], line))
                .toList();
        lonePits.removeIf(pit -> isOn(drawn, pit.points()[0], line));
        for (DrainCourse course : List.of(drawn, drawn.reversed())) {
            for (int i = 0; i < chains.size(); i++) {
                Chain chain = chains.get(i);
                List<Stop> stops = stops(course, Stream.concat(chain.pits().stream(), onLine.stream()));
                List<Integer> joints =
                        IntStream.rangeClosed(0, chain.pipes().size()).boxed().toList();
                boolean statesFlow = line.keywords().containsKey("flow_direction");
                Drain drain = new Drain(
                        line, course, stops, chain.pipes(), statesFlow || !isDownhill(chain, course, stops, joints));
                if (runsAlong(chain, drain)
                        && (!drain.statesFlow()
                                || chain.runs(DrainageRebuilder::flowAlike).size() == 1)) {
                    chains.remove(i);
                    return drain;
                }
            }
        }
        return new Drain(line, drawn, stops(drawn, onLine.stream()), List.of(), false);
    }

    private static boolean isOn(DrainCourse course, Coordinate point, ExportRow row) {
        return course.nearest(point).distance() <= DrainageNetwork.reach(row);
    }

    private static List<Stop> stops(DrainCourse course, Stream<ExportRow> pits) {
        return pits.map(pit -> new Stop(pit, course.nearest(pit.points()[0]).position()))
                .sorted(Comparator.comparingDouble(Stop::position))
                .toList();
    }

    /** Whether a reader would lay the pipes of a chain where they are. It lays them from pit to pit, or with no pits from vertex to vertex. */
    private static boolean runsAlong(Chain chain, Drain drain) {
        List<Coordinate> own = chain.course().vertices();
        List<Coordinate> line = drain.course().vertices();
        if (chain.pits().isEmpty()) {
            return drain.pits().isEmpty() && own.size() <= line.size() && own.equals(line.subList(0, own.size()));
        }
        List<Stop> stops = drain.pits().subList(0, chain.pits().size());
        double from = stops.get(0).position();
        double to = stops.get(stops.size() - 1).position();
        DrainCourse pipes = chain.course();
        return stops.stream().map(Stop::pit).toList().equals(chain.pits())
                && own.stream().allMatch(point -> isOn(drain.course(), point, drain.head()))
                && IntStream.range((int) Math.ceil(from), (int) Math.ceil(to))
                        .allMatch(i -> isOn(pipes, line.get(i), drain.head()));
    }

    /** One string, or one for each run of pipes that flow the same way if a single string cannot tell how each flows. */
    private List<Drain> ofChain(Chain chain) {
        List<Integer> joints = new ArrayList<>(List.of(0));
        chain.pipes()
                .forEach(pipe -> joints.add(
                        joints.get(joints.size() - 1) + pipe.course().arcs().size()));
        List<Stop> stops = IntStream.range(0, chain.pits().size())
                .mapToObj(i -> new Stop(chain.pits().get(i), joints.get(i)))
                .toList();
        DrainCourse course = withStringHeights(chain);
        List<Chain> runs = chain.runs(DrainageRebuilder::flowAlike);
        boolean stated = chain.pits().isEmpty() ? runs.size() == 1 : DrainageNetwork.statesFlow(chain.pits());
        boolean statesFlow = stated || !isDownhill(chain, course, stops, joints);
        if (statesFlow && runs.size() > 1) {
            return runs.stream().flatMap(run -> ofChain(run).stream()).toList();
        }
        ExportRow head = Stream.concat(chain.pipes().stream().map(Pipe::row), chain.pits().stream())
                .filter(ExportRow::hasString)
                .findFirst()
                .orElse(chain.pipes().get(0).row());
        return List.of(withoutAddedVertices(new Drain(head, course, stops, chain.pipes(), statesFlow)));
    }

    /** Takes the vertex from under each pit that had none, wherever the string still runs straight through the pit or along one arc. */
    private static Drain withoutAddedVertices(Drain drain) {
        DrainCourse course = drain.course();
        List<Integer> joints =
                drain.pits().stream().map(stop -> (int) stop.position()).toList();
        Set<Integer> added = drain.pits().stream()
                .filter(stop -> notes(stop.pit()).isBetweenVertices(stop.pit().text("pit_name")))
                .map(stop -> (int) stop.position())
                .collect(Collectors.toSet());
        if (added.isEmpty()) {
            return drain;
        }
        List<DrainCourse> pieces = new ArrayList<>();
        double[] positions = new double[course.vertices().size()];
        for (int first = 0, last = 1; last < positions.length; last++) {
            if (added.contains(last) && last + 1 < positions.length) {
                continue;
            }
            DrainCourse part = course.part(first, last);
            Optional<DrainCourse> one = last - first > 1 ? part.asOneSegment() : Optional.empty();
            for (int i = first + 1; i <= last; i++) {
                Coordinate vertex = course.vertices().get(i);
                positions[i] = positions[first]
                        + (one.isPresent() ? one.get().nearest(vertex).position() : i - first);
            }
            pieces.add(one.orElse(part));
            first = last;
        }
        List<Stop> stops = IntStream.range(0, joints.size())
                .mapToObj(i -> new Stop(drain.pits().get(i).pit(), positions[joints.get(i)]))
                .toList();
        DrainCourse shorter = DrainCourse.joined(pieces);
        boolean statesFlow = drain.statesFlow()
                || !isDownhill(
                        new Chain(drain.pipes(), stops.stream().map(Stop::pit).toList()), shorter, stops, joints);
        boolean oneFlow = drain.pipes().stream().map(Pipe::along).distinct().count() == 1;
        return statesFlow && !oneFlow ? drain : new Drain(drain.head(), shorter, stops, drain.pipes(), statesFlow);
    }

    private static boolean flowAlike(Pipe one, Pipe other) {
        return one.along() == other.along();
    }

    /** Whether each pipe flows down the course, as a reader assumes where a string has no {@code flow_direction}. */
    private static boolean isDownhill(Chain chain, DrainCourse course, List<Stop> stops, List<Integer> joints) {
        IntToDoubleFunction height = i -> course.height(
                chain.pits().isEmpty() ? joints.get(i) : stops.get(i).position());
        return IntStream.range(0, chain.pipes().size())
                .allMatch(i -> chain.pipes().get(i).along() != (height.applyAsDouble(i + 1) > height.applyAsDouble(i)));
    }

    /** Where a pipe has no level its heights are the string's. Elsewhere the string's heights come from its arcs or its notes. */
    private DrainCourse withStringHeights(Chain chain) {
        List<Coordinate> vertices = new ArrayList<>();
        for (int i = 0; i < chain.pipes().size(); i++) {
            Pipe pipe = chain.pipes().get(i);
            List<Coordinate> own = pipe.course().vertices();
            boolean bareStart = Double.isNaN(pipe.row().number(pipe.startColumn("level")));
            boolean bareEnd = Double.isNaN(pipe.row().number(pipe.endColumn("level")));
            if (i == 0 || bareStart) {
                vertices.subList(Math.max(0, vertices.size() - 1), vertices.size())
                        .clear();
                vertices.add(bareStart ? own.get(0) : atJoint(own.get(0), chain, 0));
            }
            for (Coordinate bend : own.subList(1, own.size() - 1)) {

                vertices.add(bareStart && bareEnd ? bend : vertex(bend, pipe.row(), OptionalDouble.empty()));
            }
            vertices.add(bareEnd ? pipe.course().last() : atJoint(pipe.course().last(), chain, i + 1));
        }
        return new DrainCourse(vertices, chain.course().arcs());
    }

    private Coordinate atJoint(Coordinate end, Chain chain, int joint) {
        boolean bare = chain.pits().isEmpty();
        ExportRow row = bare ? chain.pipes().get(0).row() : chain.pits().get(joint);
        OptionalDouble top = bare ? OptionalDouble.empty() : OptionalDouble.of(row.points()[0].getZ());
        return vertex(end, row, top);
    }

    /** The vertex of the string at a point of a pit or pipe. */
    private Coordinate vertex(Coordinate at, ExportRow row, OptionalDouble top) {
        return new Coordinate(
                at.getX(), at.getY(), arcEndHeights.getOrDefault(at, notes(row).height(at, top)));
    }

    static DrainageNotes notes(ExportRow row) {
        return new DrainageNotes(row.notes(), (int) row.number("string_id"));
    }
}
