package org.gtsurvey.grid;

import java.util.stream.DoubleStream;

/** The values that mark voids. They are modest, as GeoTools counts contours up from them, and finite, as its resampling turns NaN into junk. */
public final class NoData {
    public static final double USUAL = -9999;

    /** GDAL's usual mark in float32, and ours in the first release. Nothing so far out is a height. */
    public static final double EXTREME = -Float.MAX_VALUE;

    private NoData() {}

    /** Chooses a mark that is well below the lowest height: the customary one if it is, else a lower one. */
    public static double below(double lowest, double customary) {
        return DoubleStream.of(customary, -32_768, -99_999, -9_999_999)
                .filter(mark -> !(lowest <= mark + 1))
                .findFirst()
                .orElse(EXTREME);
    }

    /** False for NaN, and for what float32 cannot hold. */
    public static boolean isHeight(double value) {
        return value > EXTREME && value <= Float.MAX_VALUE;
    }
}
