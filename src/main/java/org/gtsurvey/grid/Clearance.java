package org.gtsurvey.grid;

import java.util.Arrays;

/** The least depth of one straight line below a surface, which is given a stretch at a time. Where stretches overlap, the first counts. */
public final class Clearance {
    /** A share of the line that is too short to be more than rounding. */
    private static final double ROUNDING = 1e-7;

    private final double start;
    private final double slope;

    /** The starts and ends, by turns and in order, of the parts that have no surface yet. */
    private double[] gaps = {0, 1, 0, 0, 0, 0, 0, 0};

    private int size = 2;
    private double least = Double.POSITIVE_INFINITY;

    /** Takes the heights of the line's two ends. */
    Clearance(double start, double end) {
        this.start = start;
        this.slope = end - start;
    }

    void add(Stretch ground) {
        for (int i = size - 2; i >= 0 && gaps[i + 1] > ground.from(); i -= 2) {
            double from = Math.max(gaps[i], ground.from());
            double to = Math.min(gaps[i + 1], ground.to());
            if (from < to) {
                // A lower surface must not show through a crack that rounding left between two stretches.
                if (gaps[i + 1] - gaps[i] > ROUNDING) {
                    double lowest = ground.sag() > 0 ? Math.max(from, Math.min(to, ground.placeOfSlope(slope))) : from;
                    least = Math.min(least, Math.min(depth(ground, lowest), depth(ground, to)));
                }
                close(i, from, to);
            }
        }
    }

    private double depth(Stretch ground, double place) {
        return ground.heightAt(place) - (start + slope * place);
    }

    /** Takes a part out of the gap at an index, which leaves two gaps, one or none. */
    private void close(int gap, double from, double to) {
        if (from > gaps[gap] && to < gaps[gap + 1]) {
            gaps = size == gaps.length ? Arrays.copyOf(gaps, 2 * size) : gaps;
            System.arraycopy(gaps, gap + 1, gaps, gap + 3, size - gap - 1);
            gaps[gap + 1] = from;
            gaps[gap + 2] = to;
            size += 2;
        } else if (from > gaps[gap]) {
            gaps[gap + 1] = from;
        } else if (to < gaps[gap + 1]) {
            gaps[gap] = to;
        } else {
            size -= 2;
            System.arraycopy(gaps, gap + 2, gaps, gap, size - gap);
        }
    }

    /** Negative above the surface, and infinite if no part of the line has a surface. */
    public double least() {
        return least;
    }

    /** Whether the whole line has a surface. */
    public boolean isWhole() {
        double open = 0;
        for (int i = 0; i < size; i += 2) {
            open += gaps[i + 1] - gaps[i];
        }
        return open < ROUNDING;
    }
}
