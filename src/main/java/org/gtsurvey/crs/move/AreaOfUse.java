package org.gtsurvey.crs.move;

import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.gtsurvey.crs.definition.CrsProperties;
import org.gtsurvey.crs.epsg.EpsgSystems;
import org.gtsurvey.crs.projection.Projections;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The part of the Earth in which a system's coordinates are believable. Points are given in the system itself. */
public final class AreaOfUse {
    /** In degrees of arc, and about 800 km. The far side of a neighbouring UTM zone is at most 6 degrees away. */
    private static final double MARGIN = 7.2;

    /** In metres. Site coordinates, and degrees that are taken for metres, lie this close to 0, 0. */
    private static final double SITE_REACH = 25_000;

    /** In degrees. The outer cells of a grid of the whole world may reach past the pole. */
    private static final double HIGHEST_LATITUDE = 91;

    private final CoordinateReferenceSystem crs;
    private final MathTransform toDegrees;
    private final Envelope area;

    public AreaOfUse(CoordinateReferenceSystem system) throws FactoryException, TransformException {
        this.crs = CrsProperties.horizontal(system);
        this.toDegrees = Projections.uncheckedToDegrees(crs);
        this.area = Projections.areaOfUse(crs);
    }

    /** EPSG's name for the area; empty for a system that has no code. */
    public Optional<String> name() {
        return CrsProperties.epsgCode(crs).stream().boxed().findFirst().flatMap(EpsgSystems::areaName);
    }

    /** A point's longitude and latitude on the system's own datum; empty if there is no such place. */
    public Optional<Coordinate> toDegrees(Coordinate point) {
        double[] moved = {point.getX(), point.getY()};
        return Reprojection.tryMove(toDegrees, moved)
                        && Math.abs(moved[0]) <= 540
                        && Math.abs(moved[1]) <= HIGHEST_LATITUDE
                ? Optional.of(new Coordinate(Math.IEEEremainder(moved[0], 360), moved[1]))
                : Optional.empty();
    }

    /** Whether a point is too far away for the system to be the right one. */
    public boolean isAstray(Coordinate point) {
        return toDegrees(point).map(place -> distance(place) > MARGIN).orElse(true) || isAtUnusedZero(point);
    }

    /** Whether the system is in degrees, and no place has such a longitude and latitude. */
    public boolean isBeyondPole(Coordinate point) {
        return crs instanceof GeographicCRS && toDegrees(point).isEmpty();
    }

    /**
     * Whether a point is near 0, 0 of a map grid that has no work there. Distance from the area does not tell, because a
     * false origin puts 0, 0 only just outside it, and a map of the world has it in the sea off Africa.
     */
    public boolean isAtUnusedZero(Coordinate point) {
        double fromZero = Math.hypot(point.getX(), point.getY()) * CrsProperties.metresPerUnit(crs);
        if (!(crs instanceof ProjectedCRS grid) || fromZero > SITE_REACH) {
            return false;
        }
        double falseOrigin = Math.hypot(
                CrsProperties.parameter(grid, "false_easting"), CrsProperties.parameter(grid, "false_northing"));
        return toDegrees(new Coordinate(0, 0))
                .filter(zero -> Math.hypot(zero.getX(), zero.getY()) < 0.01
                        || (fromZero < falseOrigin / 10 && !isWellInside(zero)))
                .isPresent();
    }

    /** A system that states no area may be a site's own grid, which is in use around 0, 0. */
    private boolean isWellInside(Coordinate place) {
        return area.getArea() == 360 * 180
                || (fromMiddleMeridian(place) < 0.45 * area.getWidth()
                        && Math.abs(place.getY() - area.centre().getY()) < 0.45 * area.getHeight());
    }

    private double fromMiddleMeridian(Coordinate place) {
        return Math.abs(Math.IEEEremainder(place.getX() - area.centre().getX(), 360));
    }

    /** Roughly how far a place is outside the area, in degrees of arc. */
    private double distance(Coordinate place) {
        double across = Math.max(0, fromMiddleMeridian(place) - area.getWidth() / 2);
        double along = Math.max(0, Math.abs(place.getY() - area.centre().getY()) - area.getHeight() / 2);
        return Math.hypot(across * Math.cos(Math.toRadians(place.getY())), along);
    }
}
