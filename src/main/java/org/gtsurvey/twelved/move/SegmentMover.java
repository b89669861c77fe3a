package org.gtsurvey.twelved.move;

import java.util.List;
import org.gtsurvey.twelved.format.Block;
import org.locationtech.jts.geom.Coordinate;

/** Moves the blocks that give the segments of a line their shapes. */
final class SegmentMover {
    private SegmentMover() {}

    /** The owner holds {@code radius_data} or {@code geometry_data}. Entries past the end of the moves belong to no segment. */
    static void move(Block owner, List<Similarity> moves) {
        for (Block radii : owner.blocks("radius_data")) {
            for (int i = 0; i < Math.min(radii.size(), moves.size()); i++) {
                radii.change(i, moves.get(i)::length);
            }
        }
        for (Block geometry : owner.blocks("geometry_data")) {
            List<Block> segments = geometry.blocks();
            for (int i = 0; i < Math.min(segments.size(), moves.size()); i++) {
                move(segments.get(i), moves.get(i));
            }
        }
    }

    private static void move(Block segment, Similarity move) {
        segment.change(move::length, "radius", "length", "start", "end", "offset", "l1", "r1", "l2", "r2");
        segment.change(move::angle, "angle", "a1", "a2");
        // A cubic parabola is y = m x³.
        segment.change(m -> m / (move.scale() * move.scale()), "mvalue");
        Coordinate origin = new Coordinate(segment.number("xorigin"), segment.number("yorigin"));
        if (origin.isValid()) {
            segment.put("xorigin", move.point(origin).getX());
            segment.put("yorigin", move.point(origin).getY());
        }
    }

    /** Whether a block gives the shapes of segments. */
    static boolean moves(Block block) {
        return block.keyword().equals("radius_data") || block.keyword().equals("geometry_data");
    }

    /** Warns of a kind of segment that is not known, and so may be defined by more than is moved. */
    static void reportUnknown(Block owner, MoveReport report) {
        for (Block geometry : owner.blocks("geometry_data")) {
            if (geometry.blocks().stream()
                    .anyMatch(each ->
                            !List.of("arc", "spiral", "curve").contains(each.keyword()) && each.holdsNumbers())) {
                report.warn("a segment of an unknown kind had its ends reprojected, but maybe not all that defines it");
            }
        }
    }
}
