package org.gtsurvey.convert.heights;

import java.io.IOException;
import java.util.stream.DoubleStream;

/** Heights under the points of one input, in that input's CRS and unit of height. */
public interface Ground {
    /** Ground that is flat at one height. */
    static Ground level(double height) {
        return points ->
                DoubleStream.generate(() -> height).limit(points.length / 2).toArray();
    }

    /** The height at each point, or NaN where there is none. The points are x and y by turns, and are overwritten. */
    double[] at(double[] points) throws IOException;
}
