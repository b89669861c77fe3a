package org.gtsurvey.crs.move;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.definition.CrsProperties;
import org.locationtech.jts.geom.Envelope;

/** The box around a box that is moved into another system. */
public final class MovedBounds {
    /** The steps between samples along each edge, which may bow outwards. The inside is sampled at every fifth step. */
    private static final int STEPS = 100;

    private MovedBounds() {}

    /**
     * The bounds of a box after a transform. Points that cannot be moved are passed over, so the result may be empty.
     * In degrees, a box across the antimeridian
     * runs on past 180, and one around a pole reaches it.
     */
    public static Envelope of(Envelope box, MathTransform transform, CoordinateReferenceSystem target) {
        double turn = CrsProperties.fullTurn(target);
        Envelope plain = new Envelope();
        Envelope eastward = new Envelope();
        for (int row = 0; row <= STEPS; row++) {
            for (int column = 0; column <= STEPS; column++) {
                if (row % STEPS == 0 || column % STEPS == 0 || (row % 5 == 0 && column % 5 == 0)) {
                    double[] point = {
                        box.getMinX() + box.getWidth() * column / STEPS, box.getMinY() + box.getHeight() * row / STEPS
                    };
                    if (Reprojection.tryMove(transform, point)) {
                        plain.expandToInclude(point[0], point[1]);
                        eastward.expandToInclude(point[0] < 0 ? point[0] + turn : point[0], point[1]);
                    }
                }
            }
        }
        if (Double.isNaN(turn) || CrsProperties.isNorthFirst(target)) {
            return reachSeams(box, transform, plain);
        }
        // The points of a whole world leave a small gap either way, which is no reason to turn it.
        Envelope moved = eastward.getWidth() < plain.getWidth() - turn / 10 ? eastward : plain;
        for (double pole : new double[] {turn / 4, -turn / 4}) {
            if (surrounds(box, transform, pole)) {
                moved = new Envelope(-turn / 2, turn / 2, pole, pole > 0 ? moved.getMinY() : moved.getMaxY());
            }
        }
        return moved;
    }

    /** A box, and in degrees also the same place a turn to the west and to the east. */
    public static List<Envelope> everyTurn(Envelope box, CoordinateReferenceSystem crs) {
        double turn = CrsProperties.isNorthFirst(crs) ? Double.NaN : CrsProperties.fullTurn(crs);
        return DoubleStream.of(0, -turn, turn)
                .filter(Double::isFinite)
                .mapToObj(
                        east -> new Envelope(box.getMinX() + east, box.getMaxX() + east, box.getMinY(), box.getMaxY()))
                .toList();
    }

    /** Where a row leaps from one side of a world map to the other, the map's edges lie between two of the samples. */
    private static Envelope reachSeams(Envelope box, MathTransform transform, Envelope moved) {
        double leap = moved.getWidth() / 2;
        for (double y : new double[] {box.getMinY(), box.centre().getY(), box.getMaxY()}) {
            DoubleUnaryOperator across = x -> {
                double[] point = {x, y};
                return Reprojection.tryMove(transform, point) ? point[0] : Double.NaN;
            };
            for (int column = 0; column < STEPS; column++) {
                double left = box.getMinX() + box.getWidth() * column / STEPS;
                double right = left + box.getWidth() / STEPS;
                for (int i = 0;
                        i < 40 && Math.abs(across.applyAsDouble(left) - across.applyAsDouble(right)) > leap;
                        i++) {
                    double middle = (left + right) / 2;
                    double reached = across.applyAsDouble(middle);
                    boolean beforeLeap = Math.abs(reached - across.applyAsDouble(left)) < leap;
                    left = beforeLeap ? middle : left;
                    right = beforeLeap ? right : middle;
                    moved.expandToInclude(Double.isNaN(reached) ? moved.getMinX() : reached, moved.getMinY());
                }
            }
        }
        return moved;
    }

    private static boolean surrounds(Envelope box, MathTransform transform, double pole) {
        double[] one = {0, pole};
        double[] other = {pole, pole};
        try {
            // Only a polar projection has its pole in one place.
            return Reprojection.tryMove(transform.inverse(), one)
                    && Reprojection.tryMove(transform.inverse(), other)
                    && Math.hypot(one[0] - other[0], one[1] - other[1]) < 1e-6 * box.getWidth()
                    && box.contains(one[0], one[1]);
        } catch (TransformException oneWay) {
            return false;
        }
    }
}
