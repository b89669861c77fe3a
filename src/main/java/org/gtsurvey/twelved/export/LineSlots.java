package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.strtree.STRtree;

/** The places on a line at which a {@link Mark} can stand. Slot 2i is point i, and slot 2i + 1 is the middle of the segment that leaves it. */
final class LineSlots {
    /** A label is at the middle of its segment to within this, even after a reprojection has bent that segment. */
    static final double NEAR = 0.01;

    /** Of the many points that a line may repeat at one place, only this many are tried. */
    private static final int MAX_CANDIDATES = 8;

    /** Whether the last point is joined to the first. */
    final boolean closed;

    /** The angle, in radians anticlockwise, through which the line was turned from these slots. */
    final double turn;

    final Envelope box = new Envelope();
    private final List<Coordinate> points;
    private final double tolerance;
    private @Nullable STRtree index;

    LineSlots(List<Coordinate> points, boolean closed) {
        this(points, closed, 0);
    }

    private LineSlots(List<Coordinate> points, boolean closed, double turn) {
        this.points = points;
        this.closed = closed;
        this.turn = turn;
        points.forEach(box::expandToInclude);
        this.tolerance = Math.min(1e-4, box.getDiameter() * 1e-6);
        box.expandBy(NEAR);
    }

    int size() {
        return 2 * points.size() - (closed ? 0 : 1);
    }

    int segments() {
        return size() / 2;
    }

    /** The slots of a closed line go round and round. */
    int wrap(int slot) {
        return closed ? Math.floorMod(slot, size()) : slot;
    }

    boolean has(int slot) {
        return closed || (slot >= 0 && slot < size());
    }

    Coordinate point(int index) {
        return points.get(Math.floorMod(index, points.size()));
    }

    private Coordinate place(int slot) {
        return slot % 2 == 0 ? point(slot / 2) : LineSegment.midPoint(point(slot / 2), point(slot / 2 + 1));
    }

    private double reach(int slot) {
        return slot % 2 == 0 ? tolerance : Math.min(NEAR, point(slot / 2).distance(point(slot / 2 + 1)) / 10);
    }

    /** How far a place is from the point of an even slot, or from the whole segment of an odd one. */
    double distance(int slot, Coordinate place) {
        return Distance.pointToSegment(place, point(slot / 2), point((slot + 1) / 2));
    }

    boolean isAt(int slot, Coordinate place) {
        return has(slot) && place(wrap(slot)).distance(place) <= reach(wrap(slot));
    }

    /**
     * The slots at a mark's place, with those nearest to its own slot first. A label that is at the middle of no segment may still lie
     * on one, which a new vertex or a split has cut from its own.
     */
    List<Integer> find(Mark mark) {
        if (!box.contains(mark.place())) {
            return List.of();
        }
        if (index == null) {
            index = new STRtree();
            for (int slot = 0; slot < size(); slot++) {
                Envelope around = new Envelope(point(slot / 2), point((slot + 1) / 2));
                around.expandBy(reach(slot));
                index.insert(around, slot);
            }
        }
        List<Integer> found = new ArrayList<>();
        index.query(new Envelope(mark.place()), slot -> found.add((Integer) slot));
        found.removeIf(slot -> (slot % 2 == 0) != mark.isVertex() || distance(slot, mark.place()) > reach(slot));
        if (found.stream().anyMatch(slot -> isAt(slot, mark.place()))) {
            found.removeIf(slot -> !isAt(slot, mark.place()));
        }
        return found.stream()
                .sorted(Comparator.comparingInt(slot -> Math.abs(slot - mark.slot())))
                .limit(MAX_CANDIDATES)
                .toList();
    }

    boolean holds(Mark mark) {
        return (mark.isNumbered() && isAt(mark.slot(), mark.place()))
                || !find(mark).isEmpty();
    }

    /**
     * A way in which a line may have been moved and turned away from its marks.
     *
     * @param back what takes the line back to them
     * @param turn the angle through which it was turned
     * @param met how many of the marks it then meets
     * @param keepsNumbers whether it meets them at their own slots
     */
    record Motion(AffineTransformation back, double turn, long met, boolean keepsNumbers) {
        private boolean isUnturned() {
            return Math.abs(turn) < 1e-6;
        }
    }

    /**
     * The motion that brings this line onto the most of some marks, which are in the order of their slots. A regular shape allows
     * several, and then one with no turn is the likeliest.
     */
    Optional<Motion> motionFrom(List<Mark> marks) {
        int[] pairs = IntStream.range(1, marks.size())
                .filter(i -> marks.get(i).slot() > marks.get(i - 1).slot()
                        && !marks.get(i).place().equals2D(marks.get(i - 1).place()))
                .toArray();
        List<Motion> motions = new ArrayList<>();
        // The line may be any part of the string, or edited in places, so pairs from all along the string are tried.
        for (int pair = 0; pair < pairs.length; pair += 1 + pairs.length / MAX_CANDIDATES) {
            Mark first = marks.get(pairs[pair] - 1);
            Mark second = marks.get(pairs[pair]);
            for (int direction : new int[] {1, -1}) {
                for (int slot = first.slot() % 2; slot < size(); slot += 2) {
                    Motion motion = motion(marks, List.of(first, second), slot - direction * first.slot(), direction);
                    if (motion != null && motion.met() == marks.size() && motion.isUnturned()) {
                        return Optional.of(motion);
                    }
                    Optional.ofNullable(motion).ifPresent(motions::add);
                }
            }
        }
        return motions.stream()
                .max(Comparator.comparingLong(Motion::met)
                        .thenComparing(Motion::isUnturned)
                        .thenComparing(Motion::keepsNumbers));
    }

    /** The motion that puts a pair of marks in their slots, as counted from an origin in a direction. Null if none does. */
    private @Nullable Motion motion(List<Mark> marks, List<Mark> pair, int origin, int direction) {
        int first = wrap(origin + direction * pair.get(0).slot());
        int second = wrap(origin + direction * pair.get(1).slot());
        Coordinate from = pair.get(0).place();
        Coordinate to = pair.get(1).place();
        if (!has(second) || Math.abs(place(first).distance(place(second)) - from.distance(to)) > reach(second)) {
            return null;
        }
        double turned = Angle.normalize(Angle.angle(place(first), place(second)) - Angle.angle(from, to));
        AffineTransformation forth = shift(from, turned, place(first));
        long met = marks.stream()
                .filter(mark -> isAt(origin + direction * mark.slot(), forth.transform(mark.place(), new Coordinate())))
                .count();
        return new Motion(shift(place(first), -turned, from), turned, met, wrap(origin) == 0 && direction == 1);
    }

    private static AffineTransformation shift(Coordinate from, double turn, Coordinate to) {
        return AffineTransformation.translationInstance(-from.getX(), -from.getY())
                .rotate(turn)
                .translate(to.getX(), to.getY());
    }

    /** This line as it lay before a motion. */
    LineSlots before(Motion motion) {
        return new LineSlots(
                points.stream()
                        .map(point -> motion.back().transform(point, new Coordinate()))
                        .toList(),
                closed,
                motion.turn());
    }
}
