package org.gtsurvey.grid;

/**
 * A part of a straight line over which a surface is one parabola, as it is within a cell of a grid, or one slope, as it is within a triangle.
 *
 * @param from where the part starts, as a share of the line's length
 * @param to where it ends, further along
 * @param start the height at its start
 * @param end the height at its end
 * @param sag how far the surface lies below an even slope, halfway along the part
 */
public record Stretch(double from, double to, double start, double end, double sag) {
    double heightAt(double place) {
        double share = (place - from) / (to - from);
        return start + (end - start) * share - 4 * sag * share * (1 - share);
    }

    /** Where the parabola has a given slope, in height for the whole line's length. It may lie outside the part. */
    double placeOfSlope(double slope) {
        return from + (to - from) * (0.5 + (slope * (to - from) - (end - start)) / (8 * sag));
    }

    /** This stretch as a part of a longer line, given where its own line lies on that one, and with its heights in another unit. */
    Stretch within(double first, double last, double factor) {
        double length = last - first;
        return new Stretch(first + from * length, first + to * length, start * factor, end * factor, sag * factor);
    }
}
