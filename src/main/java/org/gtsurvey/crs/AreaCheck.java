package org.gtsurvey.crs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.move.AreaOfUse;
import org.gtsurvey.support.report.WarningKind;
import org.gtsurvey.support.report.Warnings;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Warns of data that lies far outside the area of its CRS, which nearly always means that the CRS is wrong.
 *
 * <p>It judges a sample of points, most of which must be astray: real drawings often have a stray point at 0, 0.
 */
public final class AreaCheck {
    private final CoordinateReferenceSystem crs;
    private final List<Coordinate> sample = new ArrayList<>();

    public AreaCheck(CoordinateReferenceSystem crs) {
        this.crs = crs;
    }

    /** Judges a grid by the centres of the nine equal parts of its bounds. */
    public static void ofGrid(Envelope bounds, CoordinateReferenceSystem crs, Warnings warnings) {
        AreaCheck check = new AreaCheck(crs);
        for (int row : new int[] {0, -1, 1}) {
            for (int column : new int[] {0, -1, 1}) {
                check.sample.add(new Coordinate(
                        bounds.centre().getX() + column * bounds.getWidth() / 3,
                        bounds.centre().getY() + row * bounds.getHeight() / 3));
            }
        }
        check.report(warnings);
    }

    /** Adds a geometry's first vertex to the sample. */
    public synchronized void add(Geometry geometry) {
        Coordinate first = geometry.getCoordinate();
        if (first != null && first.isValid()) {
            sample.add(first.copy());
        }
    }

    public synchronized void report(Warnings warnings) {
        if (sample.isEmpty() || !CrsProperties.isOnEarth(crs)) {
            return;
        }
        AreaOfUse area;
        try {
            area = new AreaOfUse(crs);
        } catch (FactoryException | TransformException noWayToDegrees) {
            // Such a system can still label data, and reprojection refuses it by name.
            return;
        }
        List<Coordinate> astray = sample.stream().filter(area::isAstray).toList();
        // Swapped axes put only a part of a map of the world beyond the poles.
        Optional<Coordinate> witness = 2 * astray.size() > sample.size()
                ? Optional.of(astray.get(0))
                : astray.stream().filter(area::isBeyondPole).findFirst();
        witness.ifPresent(
                point -> warnings.add(new WarningKind.OutsideArea(CrsProperties.label(crs)), describe(point, area)));
    }

    private String describe(Coordinate point, AreaOfUse area) {
        String system = CrsProperties.label(crs)
                + area.name().map(name -> " (" + name + ")").orElse("");
        String place = area.toDegrees(point)
                .map(degrees ->
                        String.format(Locale.ROOT, "at longitude %.2f, latitude %.2f", degrees.getX(), degrees.getY()))
                .orElse("nowhere on Earth");
        String fault = area.isAtUnusedZero(point)
                ? "the data is near 0, 0, outside the area in which " + system + " is used"
                : "the data is far outside the area of " + system;
        return String.format(
                Locale.ROOT,
                "%s: its point %.2f, %.2f would lie %s; %s",
                fault,
                point.getX(),
                point.getY(),
                place,
                likelyCause(point, area));
    }

    private String likelyCause(Coordinate point, AreaOfUse area) {
        if (!area.isAstray(new Coordinate(point.getY(), point.getX()))) {
            return "are its axes swapped, or is its CRS wrong?";
        }
        boolean likeDegrees = Math.abs(point.getX()) <= 180 && Math.abs(point.getY()) <= 90;
        if (Double.isNaN(CrsProperties.metresPerUnit(crs))) {
            return likeDegrees ? "is its CRS right?" : "is it in metres or feet, and not degrees?";
        }
        return likeDegrees ? "is it in degrees, or on a site grid?" : "is it on a site grid, or in another CRS?";
    }
}
