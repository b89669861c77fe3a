package org.gtsurvey.grid;

import java.io.IOException;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;

/** Looks at samples as they are read, and warns once of a value that usually marks voids but is not declared to. */
public final class UntaggedVoids {
    /** Runs of nines and their like, and the ends of the ranges of whole numbers. */
    private static final Set<Double> MARKS = Set.of(
            -999.0,
            -999.25,
            -999.9,
            -9999.9,
            -1000.0,
            -10_000.0,
            -8888.0,
            -9998.0,
            -9999.0,
            -99_999.0,
            -999_999.0,
            -9_999_999.0,
            9999.0,
            99_999.0,
            999_999.0,
            -32_768.0,
            -32_767.0,
            -32_766.0,
            32_767.0,
            65_535.0);

    /** No height is this far out in any unit. The ends of 32-bit whole numbers and of float32 are. */
    private static final double BEYOND_HEIGHTS = 2e9;

    /** Ground that really reaches a mark, as the sea floor does -9999, has other samples within this share of it. */
    private static final double NEAR = 0.2;

    /** Fewer equal samples than this may be a level patch of ground. */
    private static final int LEVEL_PATCH = 16;

    private final Warnings warnings;
    private final AtomicBoolean warned = new AtomicBoolean();

    public UntaggedVoids(Warnings warnings) {
        this.warnings = warnings;
    }

    /** A field whose heights are looked at as they are read. */
    public Heightfield watching(Heightfield field) {
        return new DerivedField(field, field.lattice()) {
            @Override
            public void read(CellWindow window, double[] heights) throws IOException {
                source.read(window, heights);
                inspect(heights, window.size());
            }
        };
    }

    /** Looks at the start of an array, in which the declared voids are NaN. */
    public void inspect(double[] samples, int count) {
        if (warned.get()) {
            return;
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            low = samples[i] < low ? samples[i] : low;
            high = samples[i] > high ? samples[i] : high;
        }
        if (low > high || (low == high && count < LEVEL_PATCH && Math.abs(low) < 9999)) {
            return;
        }
        for (double extreme : new double[] {low, high}) {
            if (isMark(extreme) && standsAlone(extreme, samples, count) && !warned.getAndSet(true)) {
                String value = Math.abs(extreme) < 1e15 && extreme == Math.rint(extreme)
                        ? Long.toString((long) extreme)
                        : Math.abs(extreme) < 1e15 ? Float.toString((float) extreme) : Double.toString(extreme);
                warnings.add(
                        new WarningKind.DefaultTaken(SampleMeaning.NO_DATA),
                        "cells of " + value
                                + " were taken for heights, but look like voids; if they are, set the option "
                                + SampleMeaning.NO_DATA + "=" + value);
            }
        }
    }

    private static boolean isMark(double sample) {
        return MARKS.stream().anyMatch(mark -> mark.floatValue() == (float) sample)
                || Math.abs(sample) > BEYOND_HEIGHTS;
    }

    private static boolean standsAlone(double mark, double[] samples, int count) {
        return Arrays.stream(samples, 0, count)
                .noneMatch(sample -> sample != mark && Math.abs(sample - mark) < NEAR * Math.abs(mark));
    }
}
