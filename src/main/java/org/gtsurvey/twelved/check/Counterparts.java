package org.gtsurvey.twelved.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds, among the rows that were read back, those that lie where a given row does. */
final class Counterparts {
    /** Bounds the search along a long string. A segment in more pieces is reported. */
    private static final int MOST_PIECES = 100;

    private final List<Row> back;
    private final Courses courses;
    private final Set<Row> taken = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Rows mostly come back in their order, so the next of each role is tried before any search. */
    private final Map<ArchiveRole, Deque<Row>> waiting = new EnumMap<>(ArchiveRole.class);

    private @Nullable STRtree index;

    Counterparts(List<Row> back, Courses courses) {
        this.back = back;
        this.courses = courses;
        back.forEach(row ->
                waiting.computeIfAbsent(row.role(), role -> new ArrayDeque<>()).add(row));
    }

    /** Takes the row that is most like a given one, of those on its course that are not yet taken and pass a test. */
    Optional<Row> take(Row given, Predicate<Row> eligible) {
        Predicate<Row> fits = row -> !taken.contains(row) && eligible.test(row) && courses.agree(given, row.points());
        Deque<Row> queue = waiting.getOrDefault(given.role(), new ArrayDeque<>(0));
        while (!queue.isEmpty() && taken.contains(queue.peek())) {
            queue.pop();
        }
        Row next = queue.peek();
        Optional<Row> found = next != null
                        && fits.test(next)
                        && (queue.size() == 1 || Meaning.lost(given, next).isEmpty())
                ? Optional.of(next)
                : near(given.points()[0])
                        .filter(fits)
                        .min(Comparator.comparing((Row row) -> row.role() != given.role())
                                .thenComparing(row -> Meaning.lost(given, row).size()));
        found.ifPresent(taken::add);
        return found;
    }

    /** The segments that now join the two ends of a given one, as vertices were inserted in it; empty if there are none. */
    List<Row> pieces(Row segment) {
        Coordinate[] points = segment.points();
        Coordinate first = points[0];
        Coordinate last = points[points.length - 1];
        // In a ring the ends are also joined the long way round, by other segments.
        return Stream.of(chain(first, last, segment), chain(last, first, segment))
                .filter(chain -> chain.size() > 1 && (points.length == 2 || courses.agree(segment, joined(chain))))
                .min(Comparator.comparingInt(chain -> chain.stream()
                        .mapToInt(piece -> Meaning.lost(segment, piece).size())
                        .sum()))
                .orElse(List.of());
    }

    private List<Row> chain(Coordinate from, Coordinate to, Row segment) {
        List<Row> chain = new ArrayList<>();
        Optional<Row> next = leaving(from, segment, chain);
        while (next.isPresent() && chain.size() < MOST_PIECES) {
            chain.add(next.get());
            Coordinate end = next.get().points()[next.get().points().length - 1];
            if (end.distance(to) <= Courses.NEAR) {
                return chain;
            }
            next = leaving(end, segment, chain);
        }
        return List.of();
    }

    private Optional<Row> leaving(Coordinate at, Row segment, List<Row> passed) {
        return near(at).filter(row -> row.role() == ArchiveRole.SEGMENTS
                        && row.points()[0].distance(at) <= Courses.NEAR
                        && !taken.contains(row)
                        && !passed.contains(row))
                .min(Comparator.comparing(row -> Meaning.lost(segment, row).size()));
    }

    private static Coordinate[] joined(List<Row> chain) {
        return chain.stream().flatMap(row -> Stream.of(row.points())).toArray(Coordinate[]::new);
    }

    /** The rows whose boxes hold a place. */
    private Stream<Row> near(Coordinate at) {
        if (index == null) {
            index = new STRtree();
            for (Row row : back) {
                index.insert(CoordinateArrays.envelope(row.points()), row);
            }
        }
        Envelope box = new Envelope(at);
        box.expandBy(courses.near);
        List<?> found = index.query(box);
        return found.stream().map(Row.class::cast);
    }

    List<Row> untaken() {
        return back.stream().filter(row -> !taken.contains(row)).toList();
    }
}
