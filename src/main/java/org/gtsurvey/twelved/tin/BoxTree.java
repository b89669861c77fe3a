package org.gtsurvey.twelved.tin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * Nested boxes over runs of triangles, of which neighbours should lie near each other. JTS's trees can only be asked for a box,
 * and the box of a slanting line holds many times more triangles than the line crosses.
 */
final class BoxTree {
    private static final int BRANCHES = 4;

    private interface BoxTest {
        boolean passes(double west, double south, double east, double north);
    }

    /** West, south, east and north of each box. The first level has the smallest boxes, and the last at most one. */
    private final List<double[]> levels = new ArrayList<>();

    private final int count;

    /** Takes x, y and z of the three corners of each triangle. */
    BoxTree(double[] corners) {
        count = corners.length / 9;
        double[] level = around(corners, 3, 3 * BRANCHES);
        levels.add(level);
        while (level.length > 4) {
            level = around(level, 2, 2 * BRANCHES);
            levels.add(level);
        }
    }

    /** The boxes around runs of points, each of which has so many numbers, starting with x and y. */
    private static double[] around(double[] points, int numbers, int run) {
        int step = numbers * run;
        double[] boxes = new double[4 * ((points.length + step - 1) / step)];
        for (int box = 0; box < boxes.length / 4; box++) {
            Envelope bounds = new Envelope();
            for (int i = box * step; i < Math.min(points.length, (box + 1) * step); i += numbers) {
                bounds.expandToInclude(points[i], points[i + 1]);
            }
            boxes[4 * box] = bounds.getMinX();
            boxes[4 * box + 1] = bounds.getMinY();
            boxes[4 * box + 2] = bounds.getMaxX();
            boxes[4 * box + 3] = bounds.getMaxY();
        }
        return boxes;
    }

    /** Gives the index of each triangle that may meet a box. */
    void near(Envelope box, IntConsumer visitor) {
        visit(levels.size() - 1, 0, (west, south, east, north) -> meets(box, west, south, east, north), visitor);
    }

    /** Gives the index of each triangle that may meet a line. */
    void near(LineSegment line, IntConsumer visitor) {
        Envelope box = new Envelope(line.p0, line.p1);
        double x = line.p0.x;
        double y = line.p0.y;
        double dx = line.p1.x - x;
        double dy = line.p1.y - y;
        BoxTest crossed = (west, south, east, north) -> meets(box, west, south, east, north)
                // The box's centre is no further to one side of the line than its corners reach, with a little to spare
                // for rounding.
                && Math.abs((west - x + (east - x)) * dy - (south - y + (north - y)) * dx)
                        <= 1.001 * ((east - west) * Math.abs(dy) + (north - south) * Math.abs(dx));
        visit(levels.size() - 1, 0, crossed, visitor);
    }

    private static boolean meets(Envelope box, double west, double south, double east, double north) {
        return west <= box.getMaxX() && east >= box.getMinX() && south <= box.getMaxY() && north >= box.getMinY();
    }

    private void visit(int level, int first, BoxTest test, IntConsumer visitor) {
        double[] boxes = levels.get(level);
        for (int box = first; box < Math.min(first + BRANCHES, boxes.length / 4); box++) {
            if (!test.passes(boxes[4 * box], boxes[4 * box + 1], boxes[4 * box + 2], boxes[4 * box + 3])) {
                continue;
            }
            if (level > 0) {
                visit(level - 1, box * BRANCHES, test, visitor);
            } else {
                for (int i = box * BRANCHES; i < Math.min(count, (box + 1) * BRANCHES); i++) {
                    visitor.accept(i);
                }
            }
        }
    }
}
