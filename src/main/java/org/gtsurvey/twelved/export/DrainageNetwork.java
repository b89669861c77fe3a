package org.gtsurvey.twelved.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToIntBiFunction;
import java.util.stream.Stream;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.kdtree.KdNode;
import org.locationtech.jts.index.kdtree.KdTree;

/**
 * Chains pipes by where they meet, whatever the order of their rows and whichever way each is drawn. A drainage string has no
 * branches, and its pipe i joins its pits i and i + 1, so a network may need several chains.
 */
final class DrainageNetwork {
    /**
     * A pipe, turned to run the way that its string does.
     *
     * @param along whether it also flows that way
     */
    record Pipe(ExportRow row, DrainCourse course, boolean along) {
        String startColumn(String suffix) {
            return (along ? "us_" : "ds_") + suffix;
        }

        String endColumn(String suffix) {
            return (along ? "ds_" : "us_") + suffix;
        }

        Pipe with(DrainCourse other) {
            return new Pipe(row, other, along);
        }

        /** Whether this and another are pieces of one pipe that a GIS split, and so still have the levels of the whole. */
        boolean wasSplitFrom(Pipe other) {
            return row.number("us_level") != row.number("ds_level")
                    && Stream.of("us_level", "ds_level", "us_pit", "ds_pit")
                            .allMatch(column -> row.text(column).equals(other.row.text(column)))
                    && !(row.text("us_level") + row.text("us_pit")).isEmpty();
        }
    }

    /**
     * Pipes in the order of their string.
     *
     * @param pits one more than the pipes, or none
     */
    record Chain(List<Pipe> pipes, List<ExportRow> pits) {
        DrainCourse course() {
            return DrainCourse.joined(pipes.stream().map(Pipe::course).toList());
        }

        Chain part(int from, int to) {
            return new Chain(pipes.subList(from, to), pits.isEmpty() ? pits : pits.subList(from, to + 1));
        }

        /** The longest parts in which each pipe and the next pass a test. */
        List<Chain> runs(BiPredicate<Pipe, Pipe> together) {
            List<Chain> runs = new ArrayList<>();
            for (int first = 0, end = 1; end <= pipes.size(); end++) {
                if (end == pipes.size() || !together.test(pipes.get(end - 1), pipes.get(end))) {
                    runs.add(part(first, end));
                    first = end;
                }
            }
            return runs;
        }
    }

    final List<Chain> chains = new ArrayList<>();

    /** The pipes that no drainage string can hold, as they lack a pit at an end. */
    final List<Pipe> loosePipes = new ArrayList<>();

    private final ElementOutput output;
    private final KdTree joints;
    private final List<ExportRow> pits;
    private final Map<KdNode, List<ExportRow>> pitsAt = new HashMap<>();
    private final Set<ExportRow> chained = Collections.newSetFromMap(new IdentityHashMap<>());

    DrainageNetwork(List<ExportRow> pits, List<ExportRow> pipeRows, DrainArcs arcs, ElementOutput output) {
        this.output = output;
        this.pits = pits;
        this.joints = new KdTree(Stream.concat(pits.stream(), pipeRows.stream())
                .mapToDouble(DrainageNetwork::reach)
                .findFirst()
                .orElse(0));
        pits.forEach(pit -> pitsAt.computeIfAbsent(joints.insert(pit.points()[0]), key -> new ArrayList<>(1))
                .add(pit));
        List<Pipe> pipes = followMovedPits(turned(pipeRows, arcs));
        for (List<Pipe> path : paths(pipes)) {
            addChains(rejoined(path));
        }
    }

    /** How far apart two things may be and still meet: a centimetre. */
    static double reach(ExportRow row) {
        return row.columns().table.crs() instanceof GeographicCRS ? 1e-7 : 0.01;
    }

    /** Whether the string has a {@code flow_direction}. If it has none, each pipe flows down the string, which only its pits can tell. */
    static boolean statesFlow(List<ExportRow> pits) {
        return pits.stream().noneMatch(ExportRow::hasString)
                || pits.stream().anyMatch(pit -> pit.keywords().containsKey("flow_direction"));
    }

    List<ExportRow> lonePits() {
        return pits.stream().filter(pit -> !chained.contains(pit)).toList();
    }

    private List<ExportRow> pitsAt(Coordinate point) {
        return pitsAt.getOrDefault(joints.insert(point), List.of());
    }

    private List<Pipe> turned(List<ExportRow> rows, DrainArcs arcs) {
        boolean mostAlong = 2
                        * rows.stream()
                                .filter(row -> row.number("flow_direction") == 0)
                                .count()
                <= rows.stream()
                        .filter(row -> !Double.isNaN(row.number("flow_direction")))
                        .count();
        boolean oneFlow = !pits.isEmpty() && statesFlow(pits);
        List<Pipe> pipes = new ArrayList<>();
        for (ExportRow row : rows) {
            DrainCourse drawn = arcs.course(row);
            boolean along = (oneFlow || Double.isNaN(row.number("flow_direction")))
                    ? mostAlong
                    : row.number("flow_direction") != 0;
            pipes.add(new Pipe(row, isDrawnDownstream(row, drawn) == along ? drawn : drawn.reversed(), along));
        }
        return pipes;
    }

    /**
     * A GIS reverses a line and leaves its columns, so {@code flow_direction} alone cannot be trusted. The heights of the two ends
     * and the names of the pits there each count for more.
     */
    private boolean isDrawnDownstream(ExportRow row, DrainCourse drawn) {
        int stated = row.number("flow_direction") == 0 ? -1 : 1;
        int heights = agreement(
                drawn, (end, side) -> Math.abs(end.getZ() - row.number(side + "level")) <= CurveFit.TOLERANCE);
        int names = agreement(
                drawn, (end, side) -> pitsAt(end).stream().anyMatch(pit -> isNamed(pit, row.text(side + "pit"))));
        int vote = stated + 2 * heights + 2 * names;
        if (vote * stated < 0 && !Double.isNaN(row.number("flow_direction"))) {
            output.warnings.accept(
                    "a pipe is drawn against its flow_direction, and was written to flow as its levels and pits say",
                    row.id());
        }
        return vote > 0;
    }

    /** 1 if a course's ends better fit the columns of a pipe that is drawn downstream, -1 if upstream, and else 0. */
    private static int agreement(DrainCourse drawn, BiPredicate<Coordinate, String> fits) {
        ToIntBiFunction<Coordinate, String> score = (end, side) -> fits.test(end, side) ? 1 : 0;
        int downstream = score.applyAsInt(drawn.first(), "us_") + score.applyAsInt(drawn.last(), "ds_");
        int upstream = score.applyAsInt(drawn.first(), "ds_") + score.applyAsInt(drawn.last(), "us_");
        return Integer.signum(downstream - upstream);
    }

    private static boolean isNamed(ExportRow pit, String name) {
        return !name.isBlank() && pit.text("pit_name").equals(name.strip());
    }

    /** A pit that no pipe reaches has been moved if a pipe that ends at no pit names it. The pipe's end then follows it. */
    private List<Pipe> followMovedPits(List<Pipe> pipes) {
        Set<KdNode> ends = new HashSet<>();
        pipes.forEach(pipe -> ends.addAll(List.of(start(pipe), end(pipe))));
        List<ExportRow> away = pits.stream()
                .filter(pit -> !ends.contains(joints.insert(pit.points()[0])))
                .toList();
        return pipes.stream()
                .map(pipe -> follow(pipe, 0, pipe.startColumn("pit"), away))
                .map(pipe -> follow(pipe, pipe.course().arcs().size(), pipe.endColumn("pit"), away))
                .toList();
    }

    private Pipe follow(Pipe pipe, int vertex, String column, List<ExportRow> away) {
        Coordinate end = pipe.course().vertices().get(vertex);
        Optional<Coordinate> pit = away.stream()
                .filter(each ->
                        isNamed(each, pipe.row().text(column)) && pitsAt(end).isEmpty())
                .map(each -> each.points()[0])
                .min(Comparator.comparingDouble(end::distance));
        pit.ifPresent(at -> output.disagree(pipe.row(), "the place where a pipe meets its pit", "that of the pit"));
        return pit.map(at -> pipe.with(pipe.course().moved(vertex, at))).orElse(pipe);
    }

    private KdNode start(Pipe pipe) {
        return joints.insert(pipe.course().first());
    }

    private KdNode end(Pipe pipe) {
        return joints.insert(pipe.course().last());
    }

    /** Covers the pipes with paths. They start where more pipes leave than arrive; what is then left over is loops. */
    private List<List<Pipe>> paths(List<Pipe> unordered) {
        List<Pipe> pipes = unordered.stream()
                .sorted(Comparator.comparingDouble(pipe -> pipe.row().number("chainage")))
                .toList();
        Map<KdNode, Deque<Pipe>> leaving = new HashMap<>();
        Map<KdNode, Integer> surplus = new HashMap<>();
        for (Pipe pipe : pipes) {
            leaving.computeIfAbsent(start(pipe), key -> new ArrayDeque<>()).add(pipe);
            surplus.merge(start(pipe), 1, Integer::sum);
            surplus.merge(end(pipe), -1, Integer::sum);
        }
        List<KdNode> starts = new ArrayList<>();
        for (Pipe pipe : pipes) {
            if (surplus.merge(start(pipe), -1, Integer::sum) >= 0) {
                starts.add(start(pipe));
            }
        }
        pipes.forEach(pipe -> starts.add(start(pipe)));
        List<List<Pipe>> paths = new ArrayList<>();
        Deque<Pipe> none = new ArrayDeque<>();
        for (KdNode start : starts) {
            List<Pipe> path = new ArrayList<>();
            for (Pipe next = leaving.getOrDefault(start, none).poll();
                    next != null;
                    next = leaving.getOrDefault(end(next), none).poll()) {
                path.add(next);
            }
            if (!path.isEmpty()) {
                paths.add(path);
            }
        }
        return paths;
    }

    /** Makes one pipe again of pieces that are still alike, where no pit was put between them. */
    private List<Pipe> rejoined(List<Pipe> path) {
        List<Pipe> whole = new ArrayList<>();
        for (Chain pieces : new Chain(path, List.of())
                .runs((one, next) -> pitsAt(next.course().first()).isEmpty()
                        && one.wasSplitFrom(next)
                        && values(one.row()).equals(values(next.row())))) {
            Pipe first = pieces.pipes().get(0);
            if (pieces.pipes().size() > 1) {
                output.warnings.accept(
                        "the pieces of a pipe that has no pit between them were written as one pipe",
                        first.row().id());
            }
            whole.add(first.with(pieces.course()));
        }
        return whole;
    }

    private static List<Object> values(ExportRow pipe) {
        return List.of(
                pipe.text("pipe_name"),
                pipe.text("pipe_type"),
                pipe.colour(),
                pipe.keywords(),
                pipe.attributes().toList());
    }

    /** A string with no pits at all can hold pipes too, if each is one segment. */
    private void addChains(List<Pipe> path) {
        if (path.stream()
                .allMatch(pipe -> pitCount(pipe) == 0 && pipe.course().arcs().size() == 1)) {
            chains.add(new Chain(path, List.of()));
            return;
        }
        for (Chain run : new Chain(path, List.of()).runs((one, next) -> pitCount(one) + pitCount(next) == 4)) {
            Pipe first = run.pipes().get(0);
            if (pitCount(first) < 2) {
                loosePipes.add(first);
                continue;
            }
            List<ExportRow> met = new ArrayList<>(
                    List.of(takePit(first.course().first(), first.row().text(first.startColumn("pit")))));
            run.pipes()
                    .forEach(pipe ->
                            met.add(takePit(pipe.course().last(), pipe.row().text(pipe.endColumn("pit")))));
            chains.add(new Chain(run.pipes(), met));
        }
    }

    private long pitCount(Pipe pipe) {
        return Stream.of(pipe.course().first(), pipe.course().last())
                .filter(end -> !pitsAt(end).isEmpty())
                .count();
    }

    /** Of several pits at one place, one that no chain has yet is best, and then one of the right name. */
    private ExportRow takePit(Coordinate at, String name) {
        ExportRow pit = Collections.min(
                pitsAt(at),
                Comparator.<ExportRow, Boolean>comparing(chained::contains)
                        .thenComparing(each -> !isNamed(each, name)));
        chained.add(pit);
        return pit;
    }

    /**
     * Gives the pits, pipes and connections that were drawn in a GIS, and so have no {@code string_id}, to the strings that they meet.
     *
     * @param strings the rows of each string, which are added to
     * @return the rows that meet no string
     */
    static List<ExportRow> adopt(List<ExportRow> drawn, List<List<ExportRow>> strings) {
        List<ExportRow> waiting = new ArrayList<>(drawn);
        for (List<ExportRow> rows : strings) {
            // The list grows as it is read, so that a new pipe brings the new pit at its far end.
            for (int i = 0; i < rows.size() && !waiting.isEmpty(); i++) {
                ExportRow own = rows.get(i);
                waiting.removeIf(row -> own.isDrainage() && meet(own, row) && rows.add(row));
            }
        }
        return waiting;
    }

    /** A connection may start anywhere on a pipe. Anything else meets at its ends. */
    private static boolean meet(ExportRow own, ExportRow drawn) {
        Geometry shape = drawn.parts().get(0);
        Geometry other = own.parts().get(0);
        double reach = reach(own);
        if (own.layer() == ArchiveRole.CONNECTIONS || !shape.isWithinDistance(other, reach)) {
            return false;
        }
        return drawn.layer() == ArchiveRole.CONNECTIONS
                || ends(own).anyMatch(end -> ends(drawn).anyMatch(point -> point.distance(end) <= reach));
    }

    private static Stream<Coordinate> ends(ExportRow row) {
        Coordinate[] points = row.points();
        return Stream.of(points[0], points[points.length - 1]);
    }
}
