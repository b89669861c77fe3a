package org.gtsurvey.survex.format;

/**
 * A LABEL item.
 *
 * @param name in full; empty for an anonymous station
 * @param position where the station is
 * @param flags the bits below
 */
public record Station(String name, Position position, int flags) {

    public static final int SURFACE = 1;
    public static final int UNDERGROUND = 2;
    public static final int ENTRANCE = 4;
    public static final int EXPORTED = 8;
    public static final int FIXED = 16;
    public static final int ANONYMOUS = 32;
    public static final int WALL = 64;

    public boolean is(int flag) {
        return (flags & flag) != 0;
    }

    /** The name without its last level. */
    public String survey(char separator) {
        return name.substring(0, Math.max(0, name.lastIndexOf(separator)));
    }
}
