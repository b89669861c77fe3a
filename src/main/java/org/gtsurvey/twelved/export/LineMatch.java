package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the marks of a string on one of its lines, which may have been edited since the marks were made.
 *
 * <p>A mark is found by its place, which outlasts the adding and removing of points. Where a line visits a place twice, the
 * longest chain of marks that keeps their order, forwards or backwards, tells which visit is meant. A mark whose place is gone was
 * moved if the count of points around it is still the same, and otherwise it was deleted.
 */
final class LineMatch {
    /** A chain looks back over this many candidates for the link before each. */
    private static final int WINDOW = 64;

    /** One more mark in a chain outweighs a gap of the right size between two marks. */
    private static final int PER_MARK = 4;

    /** Where a line has several points at one place in plan, the right height outweighs a gap of the right size. */
    private static final int PER_HEIGHT = 2;

    /** A mark at a position, which is a slot counted along the string's own direction. */
    private record Link(
            Mark mark, int position, int score, @Nullable Link before) {
        int shift() {
            return position - mark.slot();
        }
    }

    /** A chain by its last link. Position 0 is at the slot {@code origin}. */
    private record Chain(Link last, int origin, int direction) {}

    private final LineSlots line;
    private final Map<Mark, Integer> chained = new HashMap<>();
    private final Map<Mark, Integer> counted = new HashMap<>();
    private final BitSet chainedSlots = new BitSet();
    private int origin;
    private int direction = 1;

    /**
     * Matches a line.
     *
     * @param here the numbered marks whose places are on the line, in the order of their slots
     * @param rows all the string's rows
     * @param elsewhere whether a mark has its place on another line of the string, and not on this
     */
    LineMatch(LineSlots line, List<Mark> here, DetailRows rows, Predicate<Mark> elsewhere) {
        this.line = line;
        if (here.isEmpty()) {
            return;
        }
        List<Link> links = new ArrayList<>();
        if (here.stream().allMatch(mark -> line.isAt(mark.slot(), mark.place()))) {
            here.forEach(mark -> links.add(new Link(mark, mark.slot(), 0, null)));
        } else {
            Chain best = longestChain(here);
            origin = best.origin();
            direction = best.direction();
            for (Link link = best.last(); link != null; link = link.before()) {
                links.add(link);
            }
            Collections.reverse(links);
        }
        for (Link link : links) {
            chained.put(link.mark(), slot(link.position()));
            chainedSlots.set(slot(link.position()));
        }
        countBetween(links, rows, elsewhere);
        countBeyond(links.get(0), links.get(links.size() - 1), rows, elsewhere);
    }

    /** Trusts the numbers of some marks, for a line that has none of their places. */
    void trustNumbers(List<Mark> marks) {
        marks.forEach(mark -> counted.put(mark, slot(mark.slot())));
    }

    private int slot(int position) {
        return line.wrap(origin + direction * position);
    }

    private Chain longestChain(List<Mark> here) {
        List<Chain> chains = new ArrayList<>();
        Mark first = here.get(0);
        for (int way : new int[] {1, -1}) {
            if (line.closed) {
                line.find(first).forEach(slot -> chains.add(chain(here, slot - way * first.slot(), way)));
            } else {
                chains.add(chain(here, way > 0 ? 0 : line.size() - 1, way));
            }
        }
        return chains.stream()
                .max(Comparator.comparingInt(chain -> chain.last().score()))
                .orElseThrow();
    }

    private Chain chain(List<Mark> here, int start, int way) {
        int lowest = here.get(0).slot();
        List<Link> links = new ArrayList<>();
        for (Mark mark : here) {
            for (int slot : line.find(mark)) {
                int position = line.closed ? lowest + line.wrap(way * (slot - start) - lowest) : way * (slot - start);
                // A ring comes back to the place where it began.
                boolean twice = line.closed && position == lowest && mark.slot() > lowest;
                for (int each : twice ? List.of(position, position + line.size()) : List.of(position)) {
                    boolean keepsNumber = each == mark.slot() && (!line.closed || line.wrap(start) == 0);
                    boolean keepsHeight = mark.isVertex()
                            && CurveFit.isNear(
                                    line.point(slot / 2).getZ(), mark.place().getZ());
                    int worth = PER_MARK + (keepsHeight ? PER_HEIGHT : 0);
                    links.add(extend(links, new Link(mark, each, worth + (keepsNumber ? 1 : 0), null), worth));
                }
            }
        }
        return new Chain(
                links.stream().max(Comparator.comparingInt(Link::score)).orElseThrow(), start, way);
    }

    /** A link, joined to the best of the earlier links that it can follow. */
    private static Link extend(List<Link> earlier, Link alone, int worth) {
        Link best = alone;
        for (Link before : earlier.subList(Math.max(0, earlier.size() - WINDOW), earlier.size())) {
            int score = before.score() + worth + (before.shift() == alone.shift() ? 1 : 0);
            if (before.mark().slot() < alone.mark().slot()
                    && before.position() < alone.position()
                    && score > best.score()) {
                best = new Link(alone.mark(), alone.position(), score, before);
            }
        }
        return best;
    }

    private void countBetween(List<Link> links, DetailRows rows, Predicate<Mark> elsewhere) {
        for (int i = 1; i < links.size(); i++) {
            Link before = links.get(i - 1);
            if (before.shift() == links.get(i).shift()) {
                count(
                        rows.between(before.mark(), links.get(i).mark())
                                .filter(elsewhere.negate())
                                .toList(),
                        before);
            }
        }
    }

    /** The marks past either end of the chain were moved only if the line has room for them all. */
    private void countBeyond(Link first, Link last, DetailRows rows, Predicate<Mark> elsewhere) {
        List<Mark> before =
                rows.before(first.mark()).takeWhile(elsewhere.negate()).toList();
        boolean startsAsItDid = line.closed ? slot(first.shift()) == 0 : first.shift() == 0;
        boolean startsMidway = !before.isEmpty()
                && before.get(before.size() - 1).slot() + first.shift() == 0
                && rows.before(before.get(before.size() - 1)).findAny().isPresent();
        if (startsAsItDid || (!line.closed && startsMidway)) {
            count(before, first);
        }
        List<Mark> after = rows.after(last.mark()).takeWhile(elsewhere.negate()).toList();
        int room = line.size() + (line.closed ? first.position() : 0);
        if (after.stream().allMatch(mark -> mark.slot() + last.shift() < room)) {
            count(after, last);
        }
    }

    private void count(List<Mark> marks, Link from) {
        marks.forEach(mark -> counted.put(mark, slot(mark.slot() + from.shift())));
    }

    /** 1 if the line runs as its string did, and -1 if it was reversed. */
    int direction() {
        return direction;
    }

    boolean isChained(Mark mark) {
        return chained.containsKey(mark);
    }

    /** Whether a point of the line is known to have been a vertex of the string. */
    boolean isVertex(int index) {
        return chainedSlots.get(line.wrap(2 * index));
    }

    /** The indexes of the points, or of the segments, that a mark may be, with the likeliest first. */
    List<Integer> indexes(Mark mark) {
        Stream<Integer> slots = isChained(mark)
                ? Stream.of(chained.get(mark))
                : Stream.concat(line.find(mark).stream(), Stream.ofNullable(counted.get(mark)));
        return slots.map(slot -> slot / 2).toList();
    }
}
