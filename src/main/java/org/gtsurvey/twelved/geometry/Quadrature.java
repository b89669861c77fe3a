package org.gtsurvey.twelved.geometry;

import java.util.function.DoubleUnaryOperator;

/** Eight-point Gauss-Legendre integration, which is good to the last few bits on curves as smooth as these. */
final class Quadrature {

    private static final double[] NODES = {0.1834346424956498, 0.525532409916329, 0.7966664774136267, 0.9602898564975363
    };
    private static final double[] WEIGHTS = {
        0.362683783378362, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763
    };

    private Quadrature() {}

    /** From 0 to an end, in equal pieces. */
    static double integrate(DoubleUnaryOperator function, double end, int pieces) {
        double half = end / pieces / 2;
        double sum = 0;
        for (int piece = 0; piece < pieces; piece++) {
            double middle = (2 * piece + 1) * half;
            for (int i = 0; i < NODES.length; i++) {
                sum += WEIGHTS[i]
                        * (function.applyAsDouble(middle - half * NODES[i])
                                + function.applyAsDouble(middle + half * NODES[i]));
            }
        }
        return sum * half;
    }
}
