package org.gtsurvey.convert.heights;

import java.io.IOException;
import java.util.function.Consumer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.Reprojection;
import org.gtsurvey.crs.shift.ShiftGrids;
import org.gtsurvey.grid.Clearance;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.grid.TileSet;
import org.gtsurvey.support.report.Messages;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.LineSegment;

/** The grid, tin or tiles that {@code --surface} names, as the ground under inputs in any CRS. */
public final class Surface {
    /** The surface as it lies over the straight lines of one input, in that input's CRS and unit of height. */
    public interface Overhead {
        Clearance over(LineSegment line) throws IOException;
    }

    /** How an input's points reach the surface's CRS, and the surface's unit of height in that of the input. */
    private record Link(MathTransform transform, double scale) {}

    private final String name;
    private final TileSet field;
    private final CoordinateReferenceSystem crs;
    private final ShiftGrids grids;
    private volatile boolean met;
    private volatile boolean missed;
    private volatile boolean measured;

    public Surface(String name, TileSet field, CoordinateReferenceSystem crs, ShiftGrids grids) {
        this.name = name;
        this.field = field;
        this.crs = crs;
        this.grids = grids;
    }

    /** This surface for features that will not be written, of which {@link #report} says nothing. */
    public Surface unreported() {
        return new Surface(name, field, crs, grids);
    }

    /**
     * The ground under one input.
     *
     * @param unit of the input's heights, in metres; NaN if it does not say
     */
    public Ground under(Object input, CoordinateReferenceSystem from, double unit, Warnings warnings)
            throws IOException {
        Link link = link(input, from, unit, warnings);
        return points -> {
            if (!link.transform().isIdentity()) {
                move(link.transform(), points);
            }
            double[] heights = field.heightsAt(points);
            for (int i = 0; i < heights.length; i++) {
                heights[i] *= link.scale();
                if (Double.isNaN(heights[i])) {
                    missed = true;
                } else {
                    met = true;
                }
            }
            return heights;
        };
    }

    /** The surface over the lines of one input, which is described as it is for {@link #under}. */
    public Overhead over(Object input, CoordinateReferenceSystem from, double unit, Warnings warnings)
            throws IOException {
        Link link = link(input, from, unit, warnings);
        return line -> {
            Clearance clearance = field.over(line, link.transform(), link.scale());
            measured = true;
            if (Double.isFinite(clearance.least())) {
                met = true;
            }
            return clearance;
        };
    }

    private Link link(Object input, CoordinateReferenceSystem from, double unit, Warnings warnings) throws IOException {
        if (CrsProperties.isOnEarth(from) != CrsProperties.isOnEarth(crs)) {
            throw CrsProperties.isOnEarth(crs)
                    ? Messages.about(input, "has no CRS, and the surface has; say where it is with --crs")
                    : Messages.about(
                            name, "has no CRS, and the input has; say where it is with --option surface.crs=CRS");
        }
        MathTransform transform = Reprojection.between(from, crs, grids, warnings);
        double scale = unit(
                        field.heightUnit(),
                        crs,
                        assumed -> warnings.addOnce(
                                "the surface" + assumed + "; --option surface.heightUnit=m says otherwise"))
                / unit(unit, from, assumed -> warnings.addOnce("the input" + assumed));
        return new Link(transform, scale);
    }

    /** Heights that state no unit are taken to be in that of their CRS, with a warning unless that is the metre. */
    private static double unit(double stated, CoordinateReferenceSystem system, Consumer<String> warning) {
        double across = CrsProperties.isOnEarth(system) ? CrsProperties.metresPerUnit(system) : Double.NaN;
        if (!Double.isNaN(stated) || Double.isNaN(across) || across == 1) {
            return Double.isNaN(stated) ? 1 : stated;
        }
        warning.accept(" states no unit of height, so that of its CRS was taken (" + HeightUnits.name(across) + ")");
        return across;
    }

    private static void move(MathTransform transform, double[] points) {
        for (int i = 0; i < points.length; i += 2) {
            try {
                transform.transform(points, i, points, i, 1);
            } catch (TransformException farAway) {
                points[i] = Double.NaN;
            }
        }
    }

    /** Says whether any point lay off the surface. That is known only once the features have been read. */
    public void report(Warnings warnings) {
        if (!met && (missed || measured)) {
            warnings.addOnce("nothing overlaps the surface " + name
                    + ", so no cover or height was taken from it; are both their CRSs right?");
        } else if (missed) {
            warnings.addOnce("some points lie off the surface or over its voids, so their heights stay unknown");
        }
    }
}
