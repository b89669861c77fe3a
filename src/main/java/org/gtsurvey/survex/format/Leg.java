package org.gtsurvey.survex.format;

import org.jspecify.annotations.Nullable;

/**
 * A LINE item.
 *
 * @param from the start of the leg, which may be the end that was surveyed last
 * @param to the end of the leg
 * @param survey empty for the top level, and before v3
 * @param flags the bits below
 * @param style null where the file sets none
 * @param dates null where the file gives none
 */
public record Leg(
        Position from,
        Position to,
        String survey,
        int flags,
        @Nullable Style style,
        @Nullable Dates dates) {

    public static final int SURFACE = 1;
    public static final int DUPLICATE = 2;
    public static final int SPLAY = 4;

    public boolean is(int flag) {
        return (flags & flag) != 0;
    }

    /** In metres, along the slope. */
    public double length() {
        return Math.sqrt(east() * east() + north() * north() + rise() * rise()) / 100;
    }

    /** Degrees clockwise from grid north; NaN for a plumb line. */
    public double bearing() {
        double degrees = Math.toDegrees(Math.atan2(east(), north()));
        return east() == 0 && north() == 0 ? Double.NaN : degrees + (degrees < 0 ? 360 : 0);
    }

    /** Degrees above the horizontal; NaN for a leg of no length. */
    public double clino() {
        return Math.toDegrees(Math.atan(rise() / Math.sqrt(east() * east() + north() * north())));
    }

    /** The height of the leg's middle, in metres. */
    public double elevation() {
        return ((double) from.z() + to.z()) / 200;
    }

    private double east() {
        return (double) to.x() - from.x();
    }

    private double north() {
        return (double) to.y() - from.y();
    }

    private double rise() {
        return (double) to.z() - from.z();
    }
}
