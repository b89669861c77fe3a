package org.gtsurvey.twelved.layers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gtsurvey.twelved.format.AttributeType;
import org.gtsurvey.twelved.format.Fitting;
import org.gtsurvey.twelved.format.Polyline;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.format.StringElement;
import org.gtsurvey.twelved.strings.DrainageLayout;
import org.locationtech.jts.geom.Coordinate;

/** Notes what the drainage layers do not show: the keyword of each pit and whether it is on a vertex, the radius of each arc, and the heights of a string's vertices, which need not be the levels of its pits or pipes. */
public final class DrainageNotes {
    private static final String PIT = "pit";
    private static final String VERTEX_HEIGHT = "vertex height";
    private static final String PIT_PLACE = "pit place";
    private static final String BETWEEN_VERTICES = "between";
    private static final String TOP_OF_PIT = "top";
    private static final String NOTED_UP_TO = "last string";

    /** Limits the size of the note. The strings past it have their arcs found as if there were no notes. */
    private static final int MAX_ARCS = 20_000;

    /** An arc of a string or of one of its property controls, where the archive had it. */
    public record NotedArc(Coordinate start, Coordinate end, double radius) {}

    private final Map<?, ?> arcs;
    private final Spellings spellings;
    private final int string;

    /** Reads the notes of one string. */
    public DrainageNotes(ArchiveNotes notes, int stringId) {
        this.arcs = notes.map(ArchiveNotes.DRAIN_ARCS);
        this.spellings = new Spellings(notes.map(ArchiveNotes.DRAINAGE));
        this.string = notes.originalId(stringId);
    }

    /** The entries for a layer's user data. */
    static Map<String, String> of(List<DrainageLayout> drains) {
        Map<Object, Object> arcs = new LinkedHashMap<>(Map.of(NOTED_UP_TO, Integer.MAX_VALUE));
        int count = 0;
        for (DrainageLayout drain : drains) {
            StringElement string = drain.path().string();
            List<List<Double>> own = Stream.concat(
                            Stream.of(string.line()), string.fittings().stream().map(Fitting::line))
                    .flatMap(DrainageNotes::arcsOf)
                    .toList();
            count += own.size();
            if (count > MAX_ARCS) {
                arcs.put(NOTED_UP_TO, string.id() - 1);
                break;
            }
            if (!own.isEmpty()) {
                arcs.put(string.id(), own);
            }
        }
        return Map.of(
                ArchiveNotes.DRAIN_ARCS,
                ArchiveNotes.json(arcs),
                ArchiveNotes.DRAINAGE,
                ArchiveNotes.json(Spellings.recorded(visitor -> drains.forEach(drain -> visit(drain, visitor)))));
    }

    private static Stream<List<Double>> arcsOf(Polyline line) {
        return IntStream.range(0, line.segmentCount())
                .boxed()
                .flatMap(i -> line.segment(i) instanceof Segment.Arc arc
                        ? Stream.of(List.of(line.x(i), line.y(i), line.x(i + 1), line.y(i + 1), arc.radius()))
                        : Stream.empty());
    }

    /** The arcs that the string had. Empty if that is not known. */
    public Optional<List<NotedArc>> arcs() {
        if (!(arcs.get(NOTED_UP_TO) instanceof Integer last) || string > last) {
            return Optional.empty();
        }
        List<NotedArc> own = new ArrayList<>();
        for (Object each : arcs.get(String.valueOf(string)) instanceof List<?> list ? list : List.of()) {
            if (each instanceof List<?> parts
                    && parts.size() == 5
                    && parts.stream().allMatch(Number.class::isInstance)) {
                double[] numbers = parts.stream()
                        .mapToDouble(part -> ((Number) part).doubleValue())
                        .toArray();
                own.add(new NotedArc(
                        new Coordinate(numbers[0], numbers[1]), new Coordinate(numbers[2], numbers[3]), numbers[4]));
            }
        }
        return Optional.of(own);
    }

    private static void visit(DrainageLayout drain, Spellings.Visitor visitor) {
        int string = drain.path().string().id();
        Map<Coordinate, Double> tops = new HashMap<>();
        Set<Coordinate> vertices = IntStream.range(0, drain.path().line().size())
                .mapToObj(drain.path()::vertex)
                .collect(Collectors.toSet());
        for (DrainageLayout.Placed pit : drain.pits) {
            String name = pit.fitting().fields().text("name", "").strip();
            Coordinate top = pit.line().get().getCoordinate();
            visitor.accept(PIT, pit.fitting().kind().toString(), string, name);
            visitor.accept(PIT_PLACE, vertices.contains(top) ? "vertex" : BETWEEN_VERTICES, string, name);
            tops.put(top, top.getZ());
        }
        for (int i = 0; i < drain.path().line().size(); i++) {
            Coordinate vertex = drain.path().vertex(i);
            Double height = vertex.getZ();
            visitor.accept(
                    VERTEX_HEIGHT,
                    height.equals(tops.get(vertex)) ? TOP_OF_PIT : height.toString(),
                    string,
                    place(vertex));
        }
    }

    private static String place(Coordinate vertex) {
        return vertex.getX() + " " + vertex.getY();
    }

    public boolean isBetweenVertices(String pitName) {
        return spellings.of(PIT_PLACE, string, () -> pitName).equals(Optional.of(BETWEEN_VERTICES));
    }

    public Fitting.Kind pit(String name) {
        return spellings.of(PIT, string, () -> name).equals(Optional.of(Fitting.Kind.PIT_V2.toString()))
                ? Fitting.Kind.PIT_V2
                : Fitting.Kind.PIT;
    }

    /**
     * The height of the string at a vertex. Where nothing is noted it is that of the pipe.
     *
     * @param onPipe the vertex, at the height of the pipe there
     * @param top the top of the pit at the vertex, if it has one
     */
    public double height(Coordinate onPipe, OptionalDouble top) {
        String noted = spellings.of(VERTEX_HEIGHT, string, () -> place(onPipe)).orElse("");
        return noted.equals(TOP_OF_PIT)
                ? top.orElse(onPipe.getZ())
                : (Double) AttributeType.REAL.exactly(noted).orElse(onPipe.getZ());
    }
}
