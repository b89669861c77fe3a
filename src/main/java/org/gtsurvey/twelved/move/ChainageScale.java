package org.gtsurvey.twelved.move;

import java.util.Arrays;

/** The new chainage of each old one, along an alignment whose lengths have changed and whose start chainage has not. */
public final class ChainageScale {
    private final double[] before;
    private final double[] after;

    /** Chainages between those given are interpolated, and those beyond them extrapolated. Both lists must increase. */
    public ChainageScale(double[] before, double[] after) {
        this.before = before;
        this.after = after;
    }

    /** This scale, stretched evenly so that the alignment ends at a given chainage. */
    public ChainageScale endingAt(double end) {
        double stretch = (end - after[0]) / (after[after.length - 1] - after[0]);
        return new ChainageScale(
                before,
                Arrays.stream(after)
                        .map(each -> after[0] + (each - after[0]) * stretch)
                        .toArray());
    }

    public double of(double chainage) {
        int i = step(chainage);
        return after[i] + (chainage - before[i]) * slope(chainage);
    }

    /** The new chainage of a point that keeps its place between two others, as the apex of a parabola must. */
    public double between(double from, double chainage, double to) {
        return from == to ? of(chainage) : of(from) + (of(to) - of(from)) * (chainage - from) / (to - from);
    }

    /** What short lengths are multiplied by at an old chainage. */
    public double slope(double chainage) {
        int i = step(chainage);
        return (after[i + 1] - after[i]) / (before[i + 1] - before[i]);
    }

    /** The new radius or K of a vertical curve. Its length grows with the scale, and its change of grade shrinks. */
    public double verticalRadius(double radius, double chainage) {
        return radius * slope(chainage) * slope(chainage);
    }

    private int step(double chainage) {
        int found = Arrays.binarySearch(before, chainage);
        return Math.max(0, Math.min(before.length - 2, found >= 0 ? found : -found - 2));
    }
}
