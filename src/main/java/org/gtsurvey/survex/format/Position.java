package org.gtsurvey.survex.format;

import java.io.IOException;

/**
 * A place, in the whole centimetres that the format stores.
 *
 * @param x east
 * @param y north
 * @param z up
 */
public record Position(int x, int y, int z) {

    /** Rounds metres as Survex does, halves away from zero. */
    public static Position ofMetres(double x, double y, double z) throws IOException {
        return new Position(centimetres(x), centimetres(y), centimetres(z));
    }

    public static int centimetres(double metres) throws IOException {
        double rounded = Math.floor(Math.abs(metres) * 100 + 0.5);
        if (!(rounded <= Integer.MAX_VALUE)) {
            throw new IOException("the value " + metres + " is out of range: a .3d file holds up to 21,474 km");
        }
        return (int) Math.copySign(rounded, metres);
    }

    /** Throws an ArithmeticException past the range of the format. */
    Position moved(Position from, Position to) {
        return new Position(
                Math.toIntExact((long) x - from.x + to.x),
                Math.toIntExact((long) y - from.y + to.y),
                Math.toIntExact((long) z - from.z + to.z));
    }

    public double east() {
        return x / 100.0;
    }

    public double north() {
        return y / 100.0;
    }

    public double height() {
        return z / 100.0;
    }
}
