package org.gtsurvey.twelved.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.gtsurvey.twelved.format.Segment;
import org.gtsurvey.twelved.format.StringType;
import org.gtsurvey.twelved.format.Values;
import org.gtsurvey.twelved.layers.ArchiveRole;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;

/** A string of vertices while it is put together from features. */
final class StringDraft {
    static final String CHORDS = "a curve was written as chords";

    /** What is said of one vertex, or of one segment. */
    static final class Detail {
        final Map<String, Object> keywords = new LinkedHashMap<>();
        Values attributes = Values.NONE;
        String text = "";
        Map<String, Object> annotation = Map.of();
    }

    final ExportRow head;
    final Map<String, Object> keywords;
    final Values attributes;
    final List<Coordinate> points = new ArrayList<>();

    /** By the index of the vertex, and of the vertex that a segment leaves. */
    final Map<Integer, Detail> vertices = new HashMap<>();

    final Map<Integer, Detail> segments = new HashMap<>();
    final Map<Integer, Segment.Arc> arcs = new HashMap<>();
    final Map<Integer, SegmentFit.Spiral> transitions = new HashMap<>();

    /** The points that only draw a curve, and are no vertices. */
    final BitSet onArcs = new BitSet();

    /** What it was, which it stays if that type can still hold it. */
    final StringType type;

    boolean closed;

    StringDraft(ExportRow head, Values attributes) {
        this.head = head;
        this.keywords = head.keywords();
        this.attributes = attributes;
        this.type = head.layer() == ArchiveRole.LINES || head.layer() == ArchiveRole.POINTS
                ? Objects.requireNonNullElse(StringType.of(head.text("string_type")), StringType.SUPER)
                : StringType.SUPER;
    }

    /** A ring's last point is left out, unless its height is not the first's. */
    void add(Coordinate[] run, boolean ring) {
        closed = ring;
        boolean repeats = ring && Double.compare(run[0].getZ(), run[run.length - 1].getZ()) == 0;
        points.addAll(Arrays.asList(run).subList(0, run.length - (repeats ? 1 : 0)));
    }

    /** Adds a run that an invisible segment parts from the last. */
    void addAfterGap(Coordinate[] run) {
        addGap();
        add(run, false);
    }

    /** Makes the segment that leaves the last point invisible, if there is a point yet. */
    void addGap() {
        if (!points.isEmpty()) {
            segment(points.size() - 1).keywords.put("visible", 0);
        }
    }

    boolean isGap(int index) {
        return segments.containsKey(index)
                && Objects.equals(segment(index).keywords.get("visible"), 0);
    }

    /** Adds a range of another draft's points, with all that is said of them and of the segments that leave them. */
    void append(StringDraft other, int first, int end) {
        for (int i = first; i < end; i++) {
            carry(other.vertices.get(i), vertices);
            carry(other.segments.get(i), segments);
            carry(other.arcs.get(i), arcs);
            carry(other.transitions.get(i), transitions);
            onArcs.set(points.size(), other.onArcs.get(i));
            points.add(other.points.get(i));
        }
    }

    private <T> void carry(@Nullable T value, Map<Integer, T> into) {
        if (value != null) {
            into.put(points.size(), value);
        }
    }

    /** Makes one curved segment of the chords between two points. */
    void addCurve(int first, int last, SegmentFit fit) {
        if (fit instanceof SegmentFit.Arc arc) {
            arcs.put(first, arc.shape());
        } else if (fit instanceof SegmentFit.Spiral spiral) {
            transitions.put(first, spiral);
        }
        onArcs.set(first + 1, last);
    }

    boolean isCurved() {
        return !arcs.isEmpty() || !transitions.isEmpty();
    }

    /** The direction, in radians from east, halfway along a segment. An arc runs there as its chord does. */
    double headingAtMiddle(int index) {
        SegmentFit spiral = transitions.get(index);
        return spiral == null
                ? Angle.angle(point(index), point(onArcs.nextClearBit(index + 1)))
                : spiral.curve().at(spiral.curve().length() / 2).heading();
    }

    Detail vertex(int index) {
        return vertices.computeIfAbsent(index, key -> new Detail());
    }

    Detail segment(int index) {
        return segments.computeIfAbsent(index, key -> new Detail());
    }

    /** The point after the last of a closed string is its first. */
    Coordinate point(int index) {
        return points.get(index % points.size());
    }

    int segmentCount() {
        return points.size() - (closed ? 0 : 1);
    }

    /** The indexes of the points that are vertices. */
    List<Integer> kept() {
        return IntStream.range(0, points.size())
                .filter(i -> !onArcs.get(i))
                .boxed()
                .toList();
    }
}
