package org.gtsurvey.convert;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.Warning;
import org.gtsurvey.crs.CrsProperties;
import org.gtsurvey.crs.Reprojection;
import org.gtsurvey.grid.HeightUnits;
import org.gtsurvey.report.Messages;
import org.gtsurvey.report.WarningKind;
import org.gtsurvey.report.Warnings;

/** The ground that {@code --surface} names, as heights under the points of any CRS. */
final class Surface implements Closeable {
    /** The ground as one input sees it. */
    interface Ground {
        /** For x and y by turns, which are overwritten. In the input's unit of height; NaN where there is none. */
        double[] at(double[] points) throws IOException;
    }

    private final Endpoint file;
    private final OpenedGrid grid;
    private final CoordinateReferenceSystem crs;
    private final ConversionSettings settings;
    private final Warnings warnings;
    private final Warnings findings = new Warnings();
    private volatile boolean asked;
    private volatile boolean met;
    private volatile boolean missed;

    private Surface(Endpoint file, OpenedGrid grid, ConversionSettings settings, Warnings warnings) {
        this.file = file;
        this.grid = grid;
        this.settings = settings;
        this.warnings = warnings;
        this.crs = CrsProperties.isOnEarth(grid.crs())
                ? grid.crs()
                : settings.givenCrs(new Warnings()).orElse(CrsProperties.NONE);
    }

    /** One that states no CRS is taken to be in the one that the caller gave for the input. */
    static Surface open(ConversionSettings settings, Warnings warnings) throws IOException {
        Endpoint file = new Endpoint.LocalFile(Path.of(settings.surface));
        if (!Files.isRegularFile(Path.of(settings.surface))) {
            throw Messages.about(file, "no such file");
        }
        Map<String, String> options = new HashMap<>(settings.surfaceOptions);
        String crs = Objects.requireNonNullElse(options.remove("crs"), "");
        Warnings own = new Warnings();
        OpenedGrid grid = new GridOpener(file, options, crs, own)
                .open(Double.NaN)
                .orElseThrow(() -> Messages.about(file, "is no grid or tin, so it cannot be the surface"));
        own.forEach((kind, warning) -> warnings.add(
                kind,
                new Warning(
                        "the surface: " + warning.message()
                                + (kind instanceof WarningKind.DefaultTaken choice
                                        ? ", as --option surface." + choice.parameter()
                                        : ""),
                        warning.count(),
                        warning.firstPlace())));
        return new Surface(file, grid, settings, warnings);
    }

    /** The unit of the input's heights is in metres, or NaN if it does not say. */
    Ground under(Object input, CoordinateReferenceSystem from, double unit) throws IOException {
        if (CrsProperties.isOnEarth(from) != CrsProperties.isOnEarth(crs)) {
            throw CrsProperties.isOnEarth(crs)
                    ? Messages.about(input, "has no CRS, and the surface has; say where it is with --crs")
                    : Messages.about(
                            file, "has no CRS, and the input has; say where it is with --option surface.crs=CRS");
        }
        MathTransform transform = Reprojection.between(from, crs, settings.grids, warnings);
        double scale =
                unit(grid.field().heightUnit(), crs, "the surface", "; --option surface.heightUnit=m says otherwise")
                        / unit(unit, from, "the input", "");
        return points -> {
            if (!transform.isIdentity()) {
                move(transform, points);
            }
            double[] heights = grid.field().heightsAt(points, CrsProperties.fullTurn(crs));
            for (int i = 0; i < heights.length; i++) {
                heights[i] *= scale;
                if (Double.isNaN(heights[i])) {
                    missed = true;
                } else {
                    met = true;
                }
            }
            asked = asked || heights.length > 0;
            return heights;
        };
    }

    /** Heights are taken to be in the unit of their grid, unless something says otherwise. */
    private double unit(double stated, CoordinateReferenceSystem system, String subject, String advice) {
        double across = CrsProperties.isOnEarth(system) ? CrsProperties.metresPerUnit(system) : Double.NaN;
        if (!Double.isNaN(stated) || Double.isNaN(across) || across == 1) {
            return Double.isNaN(stated) ? 1 : stated;
        }
        warnings.addOnce(subject + " states no unit of height, so that of its CRS was taken ("
                + HeightUnits.name(across) + ")" + advice);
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

    /** To be asked once the features have been read. */
    Warnings findings() {
        if (asked && !met) {
            findings.addOnce("nothing overlaps the surface " + file
                    + ", so no cover or height was taken from it; are both their CRSs right?");
        } else if (missed) {
            findings.addOnce(
                    "some points lie off the surface or over its voids; cover is taken from a feature's other points, and is null if it has none");
        }
        return findings;
    }

    @Override
    public void close() throws IOException {
        grid.reader().close();
    }
}
