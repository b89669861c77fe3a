package org.gtsurvey.leveller.format;

/**
 * Where the samples stand on the ground.
 *
 * @param x of the first sample stored
 * @param y of the first sample stored
 * @param stepX from one column to the next
 * @param stepY from one row to the next; negative when rows run from north to south
 * @param unit of all four
 * @param wkt the CRS; empty for none
 * @param stated false if the file gives the samples no place, so that x and y are only customary
 */
public record Placement(double x, double y, double stepX, double stepY, Measure unit, String wkt, boolean stated) {
    /** A place that a file states. */
    public Placement(double x, double y, double stepX, double stepY, Measure unit, String wkt) {
        this(x, y, stepX, stepY, unit, wkt, true);
    }
}
