package org.gtsurvey.convert.grids;

import java.io.IOException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.gtsurvey.grid.CellWindow;
import org.gtsurvey.grid.DerivedField;
import org.gtsurvey.grid.Heightfield;
import org.gtsurvey.support.report.Messages;

/**
 * One input of heights.
 *
 * @param name for messages
 * @param field the heights
 * @param crs where they lie
 */
public record InputGrid(String name, Heightfield field, CoordinateReferenceSystem crs) {
    /** A grid whose heights have a unit, in metres or NaN, and whose failures name it. */
    public static InputGrid of(String name, Heightfield heights, CoordinateReferenceSystem crs, double unit) {
        return new InputGrid(
                name,
                new DerivedField(heights, heights.lattice()) {
                    @Override
                    public void read(CellWindow window, double[] into) throws IOException {
                        try {
                            source.read(window, into);
                        } catch (IOException e) {
                            throw Messages.about(name, e);
                        }
                    }

                    @Override
                    public double[] heightsAt(double[] points, CoordinateReferenceSystem system) throws IOException {
                        try {
                            return source.heightsAt(points, system);
                        } catch (IOException e) {
                            throw Messages.about(name, e);
                        }
                    }

                    @Override
                    public double heightUnit() {
                        return unit;
                    }
                },
                crs);
    }
}
